using System.Globalization;
using Dragoman.Core.Documents;
using Dragoman.Core.Documents.Model;
using Dragoman.Core.IO;
using Dragoman.Formats.Office;

namespace Dragoman.Formats.Word;

/// <summary>Finds the text in the parts of one Word file, numbers it, and recognises what is stored twice.</summary>
internal sealed class SiteFinder(WordFileType settings, WordStyles styles)
{
    private readonly Originals diagrams = new();
    private readonly RevisionIds revisionIds = new();
    private int units;

    public WordStyles Styles => styles;

    /// <summary>Streams a part block by block, with the position reached.</summary>
    public IEnumerable<(List<Site> Sites, int End)> Find(XmlSource xml, string kind, string context)
    {
        var isDiagram = kind is "diagramData" or "diagramDrawing";
        var scope = new Scope(xml, NewStory(), context, isDiagram ? diagrams : new Originals(), IsCopy: kind == "diagramDrawing");
        foreach (var block in xml.Read(element => element.Parent is not null && element.Name != "body"))
        {
            var sites = new List<Site>();
            Visit(block, scope, sites);
            yield return (sites, block.End);
        }
    }

    private WordAtomReader NewStory() => new(styles, settings.ExtractHiddenText);

    private void Visit(SourceElement element, Scope scope, List<Site> sites)
    {
        if (WordAtomReader.IsWord(element))
        {
            if (IsOutOfSight(element, scope))
                return;
            if (element.Name == "p" && scope.Story.Read(element) is var atoms && RunMerger.HasText(atoms))
                Add(new WordParagraph(scope.Xml, element, atoms, revisionIds), scope with { Context = ContextOf(element) ?? scope.Context },
                    sites);
            else if (element.Name == "tc")
                scope = scope with { Context = StandardContextTypes.TableCell };
            else if (element.Name == "txbxContent")
                scope = scope with { Context = StandardContextTypes.TextBox, Story = NewStory() };
            else if (element.Name == "drawing" && !element.Ancestors.Any(ancestor => ancestor.Name is "Choice" or "Fallback"))
                scope = scope with { Originals = new Originals() };
        }
        else if (DrawingParagraph.Is(element))
        {
            if (DrawingParagraph.Read(scope.Xml, element) is { } paragraph)
                Add(paragraph, scope, sites);
            return;
        }
        else if (element.Name == "AlternateContent" && element.Parent?.Name != "Choice" && !scope.IsCopy)
        {
            scope = scope with { Originals = new Originals() };
        }
        else if (element.Name is "Choice" or "Fallback" && element.Parent?.Elements.FirstOrDefault() is { } first && first != element)
        {
            scope = scope with { IsCopy = true, Story = NewStory() };
        }
        else
        {
            AddValues(element, scope, sites);
        }

        foreach (var child in element.Elements)
            Visit(child, scope, sites);
    }

    private static bool IsOutOfSight(SourceElement element, Scope scope) => element.Name switch
    {
        "del" or "moveFrom" or "rt" or "pPr" or "rPr" or "sdtPr" => true,
        "tr" => element.Child("trPr")?.Child("del") is not null,
        "tc" => element.Child("tcPr")?.Child("cellDel") is not null,
        "footnote" or "endnote" => element["type"] is "separator" or "continuationSeparator",
        "r" => scope.Story.IsHidden(element),
        _ => false,
    };

    private string? ContextOf(SourceElement paragraph) =>
        styles.ParagraphProperty(paragraph, "outlineLvl")?["val"] is not (null or "9") ? StandardContextTypes.Heading
        : styles.ParagraphProperty(paragraph, "numPr") is not null ? StandardContextTypes.ListItem
        : null;

    private void AddValues(SourceElement element, Scope scope, List<Site> sites)
    {
        // A chart repeats its category names for every series.
        var isChartLabel = element.Name == "v"
            && (element.Parent?.Name is "tx" || element.Ancestors.Any(a => a.Name is "strCache" or "multiLvlStrCache" or "strLit"));
        if (isChartLabel && element.Text.Any(char.IsLetter))
            Add(new ValueSite(scope.Xml.File, element.ContentStart, element.ContentEnd, element.Text), scope with { IsCopy = true }, sites);

        string[] names = element.Name switch
        {
            "docPr" or "cNvPr" => ["title", "descr"],
            "shape" or "rect" or "roundrect" or "oval" or "group" => ["alt"],
            "textpath" => ["string"],
            _ => [],
        };
        foreach (var name in settings.ExtractPictureText ? names : [])
        {
            if (element.Attribute(name) is { } attribute && !string.IsNullOrWhiteSpace(attribute.Value))
            {
                var site = new ValueSite(scope.Xml.File, attribute.ValueStart, attribute.ValueEnd, attribute.Value);
                Add(site, scope with { Context = StandardContextTypes.Attribute, IsCopy = scope.IsCopy || element.Name == "cNvPr" }, sites);
            }
        }
    }

    private void Add(Site site, Scope scope, List<Site> sites)
    {
        var signature = site.Signature;
        var original = scope.IsCopy ? scope.Originals.Take(signature) : null;
        site.IsCopy = original is not null;
        site.Unit.ParagraphUnitId = original ?? new((++units).ToString(CultureInfo.InvariantCulture));
        site.Unit.Contexts = ContextProperties.Of(scope.Context);
        if (original is null)
            scope.Originals.Add(signature, site.Unit.ParagraphUnitId);
        sites.Add(site);
    }

    /// <param name="IsCopy">Text here that equals one of the originals is a copy of it.</param>
    private sealed record Scope(XmlSource Xml, WordAtomReader Story, string Context, Originals Originals, bool IsCopy);

    /// <summary>Equal texts may have been translated differently, so copies are matched with them in order.</summary>
    private sealed class Originals
    {
        private readonly Dictionary<string, Queue<ParagraphUnitId>> ids = [];

        public void Add(string signature, ParagraphUnitId id)
        {
            if (!ids.TryGetValue(signature, out var queue))
                ids[signature] = queue = new();
            queue.Enqueue(id);
        }

        public ParagraphUnitId? Take(string signature) =>
            !ids.TryGetValue(signature, out var queue) ? null : queue.Count > 1 ? queue.Dequeue() : queue.Peek();
    }
}
