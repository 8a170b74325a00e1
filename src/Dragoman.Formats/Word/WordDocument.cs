using Dragoman.Core;
using Dragoman.Core.Documents;
using Dragoman.Core.Documents.Model;
using Dragoman.Core.IO;
using Dragoman.Formats.Office;
using Dragoman.Formats.Splicing;

namespace Dragoman.Formats.Word;

/// <summary>Walks the parts of a Word file that hold text, the body first.</summary>
internal sealed class WordDocument(Original original, WordFileType settings) : OfficeDocument(new OfficePackage(original.Path))
{
    /// <summary>In reading order.</summary>
    private static readonly OrderedDictionary<string, string> Contexts = new()
    {
        ["officeDocument"] = StandardContextTypes.Paragraph,
        ["header"] = StandardContextTypes.PageHeader,
        ["footer"] = StandardContextTypes.PageFooter,
        ["footnotes"] = StandardContextTypes.Footnote,
        ["endnotes"] = StandardContextTypes.Footnote,
        ["comments"] = StandardContextTypes.Comment,
    };

    private LanguageTally? languages;

    public override IEnumerable<ParagraphUnit> Read()
    {
        foreach (var unit in base.Read())
            yield return unit;
        SourceLanguage = languages?.MostUsed;
    }

    protected override Site Seen(Site site)
    {
        if (site is WordParagraph paragraph)
            languages?.Add(paragraph);
        return site;
    }

    protected override IEnumerable<PackagePart> Parts()
    {
        var links = Package.LinksOf(Package.MainPart);
        if (links.Exists(link => link.Kind is "aFChunk" or "afChunk"))
            original.Warn?.Invoke(
                new Problem("An embedded document was not read.", original.Path, Remedy: "Saving the file in Word merges it into the text.")
            );

        var styles = new WordStyles(
            links.Find(link => link.Kind == "styles") is { } part ? XmlSource.Load(Zip, part.Part).ReadRoot() : null
        );
        var finder = new WordSiteFinder(settings, styles);
        languages = new LanguageTally(styles);
        return Reach(new("officeDocument", Package.MainPart), [.. Contexts.Keys, .. OfficeSiteFinder.GraphicKinds])
            .Select(link => PartOf(link, finder, Contexts.GetValueOrDefault(link.Kind)));
    }
}
