using System.Globalization;
using System.Text;
using System.Xml.Linq;
using Dragoman.Core;
using Dragoman.Core.IO;

namespace Dragoman.Terminology.Formats;

/// <summary>MultiTerm's entries: with long element names in its XML, and with short ones inside an .sdltb.</summary>
internal static class MultiTerm
{
    public static List<Entry> ReadDatabase(string path)
    {
        using var database = new JetDatabase(path);
        return
        [
            .. database
                .Rows("mtConcepts", "conceptid", "text")
                .Where(row => row[1] is string { Length: > 0 })
                .Select(row =>
                {
                    var entry = Read(
                        XmlSource
                            .From([.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes((string)row[1]!)], path, $"entry {row[0]}", null)
                            .ReadRoot()
                    );
                    entry.Id = row[0] as int? ?? entry.Id;
                    return entry;
                }),
        ];
    }

    public static Entry Read(SourceElement concept) =>
        new()
        {
            Id = int.TryParse(Parts(concept, "concept", "c").FirstOrDefault()?.Text, CultureInfo.InvariantCulture, out var id) ? id : 0,
            Fields = FieldsIn(concept),
            Transactions = HistoryIn(concept),
            Languages =
            [
                .. Parts(concept, "languageGrp", "lG")
                    .Select(group =>
                    {
                        var index = Parts(group, "language", "l").FirstOrDefault();
                        var language = EntryLanguage.Of(index?["lang"], index?["type"]);
                        (language.Fields, language.Transactions) = (FieldsIn(group), HistoryIn(group));
                        language.Terms =
                        [
                            .. Parts(group, "termGrp", "tG")
                                .Select(term => new EntryTerm
                                {
                                    Value = TextOf(term, "term", "t"),
                                    Fields = FieldsIn(term),
                                    Transactions = HistoryIn(term),
                                }),
                        ];
                        return language;
                    }),
            ],
        };

    public static XElement Write(Entry entry) =>
        new(
            "conceptGrp",
            new XElement("concept", entry.Id),
            entry.Transactions.Select(Transaction),
            entry.Fields.Select(Field),
            entry.Languages.Select(language => new XElement(
                "languageGrp",
                new XElement(
                    "language",
                    new XAttribute("type", language.Name),
                    new XAttribute("lang", language.Locale?.Name.ToUpperInvariant() ?? "")
                ),
                language.Transactions.Select(Transaction),
                language.Fields.Select(Field),
                language.Terms.Select(term => new XElement(
                    "termGrp",
                    new XElement("term", term.Value),
                    term.Transactions.Select(Transaction),
                    term.Fields.Select(Field)
                ))
            ))
        );

    private static IEnumerable<SourceElement> Parts(SourceElement parent, string name, string abbreviation) =>
        parent.Elements.Where(child => child.Name == name || child.Name == abbreviation);

    private static string TextOf(SourceElement parent, string name, string abbreviation) =>
        Parts(parent, name, abbreviation).FirstOrDefault()?.Text.Trim() ?? "";

    private static List<EntryField> FieldsIn(SourceElement parent) => [.. Parts(parent, "descripGrp", "dG").Select(FieldOf)];

    private static EntryField FieldOf(SourceElement group)
    {
        var value = Parts(group, "descrip", "d").FirstOrDefault();
        return new EntryField
        {
            Name = value?["type"] ?? "",
            Value = value?.Text.Trim() ?? "",
            Target = value?.Descendants().Select(link => link["Tlink"] ?? link["Ulink"]).FirstOrDefault(target => target is not null),
            Fields = FieldsIn(group),
        };
    }

    private static List<EntryTransaction> HistoryIn(SourceElement parent) =>
        [
            .. Parts(parent, "transacGrp", "trG")
                .Select(group => new EntryTransaction(
                    Parts(group, "transac", "tr").FirstOrDefault()?["type"] ?? "",
                    TextOf(group, "transac", "tr"),
                    TextOf(group, "date", "dt")
                )),
        ];

    private static XElement Field(EntryField field) =>
        new(
            "descripGrp",
            new XElement(
                "descrip",
                new XAttribute("type", field.Name),
                field.Target is null
                    ? field.Value
                    : new XElement(
                        "xref",
                        new XAttribute(field.Target.Contains("://", StringComparison.Ordinal) ? "Ulink" : "Tlink", field.Target),
                        field.Value
                    )
            ),
            field.Fields.Select(Field)
        );

    private static XElement Transaction(EntryTransaction change) =>
        new(
            "transacGrp",
            new XElement("transac", new XAttribute("type", change.Type), change.UserName),
            new XElement(
                "date",
                Timestamps.Parse(change.Date.Replace(":", "", StringComparison.Ordinal)) is { } date
                    ? Timestamps.Format(date, "s")
                    : change.Date
            )
        );
}
