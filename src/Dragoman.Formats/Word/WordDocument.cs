using Dragoman.Core;
using Dragoman.Core.Documents;
using Dragoman.Core.Documents.Model;
using Dragoman.Core.IO;
using Dragoman.Formats.Splicing;

namespace Dragoman.Formats.Word;

/// <summary>Walks the parts of a Word file that hold text, the body first.</summary>
internal sealed class WordDocument(Original original, WordFileType settings) : SourceDocument
{
    /// <summary>In reading order. SmartArt's data comes before its drawing, which is a copy of it.</summary>
    private static readonly OrderedDictionary<string, string> Contexts = new()
    {
        ["officeDocument"] = StandardContextTypes.Paragraph,
        ["header"] = StandardContextTypes.PageHeader,
        ["footer"] = StandardContextTypes.PageFooter,
        ["footnotes"] = StandardContextTypes.Footnote,
        ["endnotes"] = StandardContextTypes.Footnote,
        ["comments"] = StandardContextTypes.Comment,
        ["chart"] = StandardContextTypes.Graphic,
        ["chartEx"] = StandardContextTypes.Graphic,
        ["chartUserShapes"] = StandardContextTypes.Graphic,
        ["diagramData"] = StandardContextTypes.Graphic,
        ["diagramDrawing"] = StandardContextTypes.Graphic,
    };

    private readonly OfficePackage package = new(original.Path);

    public override IEnumerable<ParagraphUnit> Read()
    {
        var (parts, finder) = Prepare();
        var languages = new LanguageTally(finder.Styles);
        foreach (var (index, part) in parts.Index())
        {
            var xml = XmlSource.Load(package.Zip, part.Part);
            foreach (var (sites, end) in finder.Find(xml, part.Kind, Contexts[part.Kind]))
            {
                // The body is most of the work, however many small parts follow it.
                Progress = index == 0 ? 0.9 * end / xml.Text.Length : 0.9 + (0.1 * index / parts.Count);
                foreach (var site in sites.Where(site => !site.IsCopy))
                {
                    if (site is WordParagraph paragraph)
                        languages.Add(paragraph);
                    yield return site.Unit;
                }
            }
        }

        SourceLanguage = languages.MostUsed;
    }

    public override void Write(Edits edits, Stream output)
    {
        var (parts, finder) = Prepare();
        var changed = new Dictionary<string, byte[]>();
        foreach (var part in parts)
        {
            var xml = XmlSource.Load(package.Zip, part.Part);
            var splices = new SpliceList(xml.Text);
            // Backwards, so that a text box is done before the paragraph that takes its markup along.
            foreach (var site in finder.Find(xml, part.Kind, Contexts[part.Kind]).SelectMany(block => Enumerable.Reverse(block.Sites)))
            {
                if (edits.TranslationOf(site.Unit) is { } pieces)
                    site.Write(pieces, splices, edits);
            }

            if (splices.IsEmpty)
                continue;
            using var content = new MemoryStream();
            xml.File.Write(splices.Render(), content);
            changed[part.Part] = content.ToArray();
        }

        if (changed.Count > 0)
        {
            package.Zip.Write(output, changed);
            return;
        }

        using var untouched = InputFile.Open(original.Path);
        untouched.CopyTo(output);
    }

    public override void Dispose()
    {
        package.Dispose();
        base.Dispose();
    }

    private (List<PartLink> Parts, SiteFinder Finder) Prepare()
    {
        var links = package.LinksOf(package.MainPart);
        if (links.Exists(link => link.Kind is "aFChunk" or "afChunk"))
            original.Warn?.Invoke(new Problem("An embedded document was not read.", original.Path,
                Remedy: "Saving the file in Word merges it into the text."));

        List<PartLink> parts = [new("officeDocument", package.MainPart)];
        var seen = new HashSet<string>([parts[0].Part], StringComparer.OrdinalIgnoreCase);
        for (var i = 0; i < parts.Count; i++)
            parts.AddRange((i == 0 ? links : package.LinksOf(parts[i].Part))
                .Where(link => Contexts.ContainsKey(link.Kind) && seen.Add(link.Part)));

        var styles = links.Find(link => link.Kind == "styles") is { } part ? XmlSource.Load(package.Zip, part.Part).ReadRoot() : null;
        return (
            [.. parts.OrderBy(link => (Contexts.IndexOf(link.Kind), link.Part.Length)).ThenBy(link => link.Part, StringComparer.Ordinal)],
            new SiteFinder(settings, new WordStyles(styles)));
    }
}
