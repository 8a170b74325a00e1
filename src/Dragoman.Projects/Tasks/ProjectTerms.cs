using System.Globalization;
using Dragoman.Core;
using Dragoman.Plugins;
using Dragoman.Terminology;

namespace Dragoman.Projects.Tasks;

/// <summary>The terms of some termbases in one language pair.</summary>
internal sealed class ProjectTerms : IDisposable
{
    private readonly List<ITerminologyProvider> opened = [];
    private readonly List<(TermRecognizer Source, TermRecognizer Target)> recognizers = [];

    /// <summary>Each entry is fetched once, so that hits on both sides can be compared by it.</summary>
    private readonly Dictionary<(ITerminologyProvider, int), Entry?> fetched = [];

    /// <param name="termbases">Files, and URIs of providers.</param>
    /// <param name="host">For its plug-ins, credentials and warnings.</param>
    public ProjectTerms(IEnumerable<string> termbases, CultureInfo source, CultureInfo target, DocumentTranslator host)
    {
        (Source, Target) = (DefinitionLanguage.Of(source), DefinitionLanguage.Of(target));
        var options = new TermbaseOptions
        {
            SourceLanguage = source,
            TargetLanguage = target,
            Warnings = host.Warnings,
        };
        try
        {
            foreach (var name in termbases)
                Add(name, host.Plugins.OpenTerms(name, options, host.Credentials));
        }
        catch
        {
            Dispose();
            throw;
        }

        void Add(string name, ITerminologyProvider provider)
        {
            if (provider is not Termbase termbase)
            {
                opened.Add(provider);
                return;
            }

            using (termbase)
                recognizers.Add((termbase.RecognizerOf(Source), termbase.RecognizerOf(Target)));
            if (recognizers[^1].Target.Terms.Count == 0)
                host.Warnings?.Invoke(new Problem($"The termbase has no terms in {target.Name}.", name));
        }
    }

    /// <summary>Further sources of terms, which stay open.</summary>
    public IEnumerable<ITerminologyProvider> Providers { get; init; } = [];

    public ILanguage Source { get; }

    public ILanguage Target { get; }

    /// <summary>Whole words only, and not those inside a longer term: "door" has no say in "door handle".</summary>
    public static List<TermHit> Outermost(List<TermHit> hits) =>
        hits.FindAll(hit =>
            !hit.IsPart
            && !hits.Exists(other =>
                other.Range.Length > hit.Range.Length && other.Range.Start <= hit.Range.Start && other.Range.End >= hit.Range.End
            )
        );

    public List<TermHit> InSource(string text) =>
        Outermost([.. recognizers.SelectMany(pair => pair.Source.Recognize(text)), .. Provided(text, Source, Target)]);

    public List<TermHit> InTarget(string text) =>
        [.. recognizers.SelectMany(pair => pair.Target.Recognize(text)), .. Provided(text, Target, Source)];

    /// <summary>The preferred one first.</summary>
    public List<string> Translations(Entry entry) =>
        [.. entry.TermsIn(Target).Where(term => term.Status != TermStatus.Forbidden && term.Value.Length > 0).Select(term => term.Value)];

    public List<(string Source, string Target)> Glossary(string text) =>
        [
            .. InSource(text)
                .SelectMany(hit => Translations(hit.Entry).Take(1).Select(translation => (hit.Term.Value, translation)))
                .Distinct(),
        ];

    public void Dispose() => opened.ForEach(provider => provider.Dispose());

    /// <summary>The terms that any provider finds in a text.</summary>
    public static IEnumerable<TermHit> Recognize(
        ITerminologyProvider provider,
        string text,
        ILanguage language,
        ILanguage? other,
        Func<int, Entry?> entryOf
    )
    {
        foreach (var result in provider.Search(text, language, other, int.MaxValue, SearchMode.Fuzzy, targetRequired: false))
        {
            if (entryOf(result.Id) is not { } entry)
                continue;
            // A simple provider gives neither positions nor the term that it found.
            var term = entry.TermsIn(language).FirstOrDefault(own => own.Value == result.Text) ?? new EntryTerm { Value = result.Text };
            var start = Math.Max(0, text.IndexOf(result.Text, StringComparison.OrdinalIgnoreCase));
            foreach (
                var range in result
                    .Positions.Where(range => range is { Start: >= 0, Length: >= 0 } && range.End <= text.Length)
                    .DefaultIfEmpty(new(start, Math.Min(result.Text.Length, text.Length - start)))
            )
                yield return new TermHit(entry, term, range, result.Score);
        }
    }

    /// <summary>An open termbase gives the same hits as its file: none for a word that is only spelled nearly like a term.</summary>
    private IEnumerable<TermHit> Provided(string text, ILanguage language, ILanguage other) =>
        opened
            .Concat(Providers)
            .SelectMany(provider =>
                provider is Termbase termbase
                    ? termbase.RecognizerOf(language).Recognize(text)
                    : Recognize(provider, text, language, other, id =>
                        fetched[(provider, id)] = fetched.GetValueOrDefault((provider, id)) ?? provider.GetEntry(id)
                    )
            );
}
