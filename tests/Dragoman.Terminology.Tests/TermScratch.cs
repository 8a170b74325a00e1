namespace Dragoman.Terminology.Tests;

public abstract class TermScratch : Scratch
{
    public static bool HasCorpus => Repository.HasCorpus;

    protected static DefinitionLanguage In(string code) => new() { Locale = Culture(code) };

    /// <summary>From "language=term" pairs.</summary>
    protected static Entry EntryOf(params string[] terms) =>
        new()
        {
            Languages =
            [
                .. terms
                    .Select(term => term.Split('='))
                    .GroupBy(parts => parts[0], parts => new EntryTerm { Value = parts[1] })
                    .Select(same => new EntryLanguage
                    {
                        Name = same.Key,
                        Locale = Culture(same.Key),
                        Terms = [.. same],
                    }),
            ],
        };

    /// <summary>All of an entry but its history, on one line.</summary>
    protected static string Spelled(Entry entry) =>
        Spelled(entry.Fields)
        + string.Join(
            " ",
            entry.Languages.Select(language =>
                $"{language.Locale?.Name}{Spelled(language.Fields)}:{string.Join("|", language.Terms.Select(term => term.Value + Spelled(term.Fields)))}"
            )
        );

    protected static List<Entry> Read(string path, TermbaseOptions options = null)
    {
        using var termbase = Termbase.Open(path, options);
        return [.. termbase.GetEntries()];
    }

    private static string Spelled(IList<EntryField> fields) =>
        string.Concat(fields.Select(field => $"[{field.Name}={field.Value}{Spelled(field.Fields)}]"));
}
