using System.Globalization;
using System.Text.RegularExpressions;
using Dragoman.Core.Translation;
using Dragoman.Plugins;
using Dragoman.Terminology;
using SearchMode = Dragoman.Terminology.SearchMode;
using SearchResult = Dragoman.Terminology.SearchResult;

namespace LabelsPlugin;

[TerminologyProviderFactory(Id = "colours", IsLocal = true, Name = "Colours_Name", Description = "Colours_Description")]
public sealed class ColourTermsFactory : ITerminologyProviderFactory
{
    public ITerminologyProvider CreateTerminologyProvider(Uri uri, ProviderContext context) => new ColourTerms();
}

/// <summary>The names of a device's lamp colours, at <c>colours://</c>. A real provider would ask a database or a service.</summary>
internal sealed class ColourTerms : ITerminologyProvider
{
    private static readonly CultureInfo[] Languages = [.. "en de fr".Split(' ').Select(CultureInfo.GetCultureInfo)];
    private static readonly string[][] Names =
    [
        ["red", "rot", "rouge"],
        ["amber", "gelb", "orange"],
        ["green", "grün", "vert"],
        ["blue", "blau", "bleu"],
    ];

    public string Name => "Lamp colours";

    public IList<ILanguage> GetLanguages() =>
        [.. Languages.Select(locale => new DefinitionLanguage { Name = locale.EnglishName, Locale = locale })];

    public Entry? GetEntry(int id) =>
        id < 1 || id > Names.Length ? null : new Entry { Id = id, Languages = [.. Languages.Zip(Names[id - 1], InLanguage)] };

    public IList<SearchResult> Search(
        string text,
        ILanguage source,
        ILanguage? destination,
        int maxResultsCount,
        SearchMode mode,
        bool targetRequired
    ) =>
        [
            .. Enumerable
                .Range(1, Names.Length)
                .Select(id => GetEntry(id)!)
                .Where(entry => !targetRequired || destination is null || entry.TermsIn(destination).Count > 0)
                .SelectMany(entry => entry.TermsIn(source).Select(term => Find(entry.Id, term.Value, text, mode)))
                .OfType<SearchResult>()
                .OrderByDescending(result => result.Score)
                .Take(maxResultsCount),
        ];

    public void Dispose() { }

    private static SearchResult? Find(int id, string term, string text, SearchMode mode)
    {
        if (mode == SearchMode.Normal)
        {
            return term.StartsWith(text, StringComparison.OrdinalIgnoreCase)
                ? new SearchResult
                {
                    Id = id,
                    Text = term,
                    Score = 100 * text.Length / term.Length,
                }
                : null;
        }

        // The endings are those of German and French adjectives.
        var found = Regex.Matches(text, $@"\b{term}(?:e[mnrs]?|s)?\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
        return found.Count == 0
            ? null
            : new SearchResult
            {
                Id = id,
                Text = term,
                Score = found.Any(word => word.Length == term.Length) ? 100 : 90,
                Positions = [.. found.Select(word => new TextRange(word.Index, word.Length))],
            };
    }

    private static EntryLanguage InLanguage(CultureInfo locale, string name) =>
        new()
        {
            Name = locale.EnglishName,
            Locale = locale,
            Terms = [new EntryTerm { Value = name }],
        };
}
