using System.Globalization;
using System.Text;
using Dragoman.Core.IO;
using Dragoman.Formats.Splicing;

namespace Dragoman.Formats.Ttx;

public enum TtxContentType
{
    /// <summary>Display formatting, or anything else; see <see cref="TtxContent.Children"/>.</summary>
    Unknown = 0,
    Text = 1,
    Segment = 2,
    Open = 3,
    Close = 4,

    /// <summary>A tag that neither opens nor closes.</summary>
    Mark = 5,
}

/// <summary>A piece of a TTX body. What is not changed is written exactly as it was read.</summary>
public sealed class TtxContent
{
    private readonly string? name;
    private OrderedDictionary<string, string> attributes = [];
    private List<TtxContent> children = [];

    /// <summary>For text and comments, their markup; for an element, its start tag as it was read, or null once that has changed.</summary>
    private string? markup;
    private string? text;

    internal TtxContent(string? name, params (string Name, string? Value)[] attributes)
    {
        this.name = name;
        foreach (var (attribute, value) in attributes)
            this[attribute] = value;
    }

    public TtxContentType Type =>
        (name, this["Type"]) switch
        {
            _ when text is not null => TtxContentType.Text,
            ("Tu", _) => TtxContentType.Segment,
            ("ut", "start") => TtxContentType.Open,
            ("ut", "end") => TtxContentType.Close,
            ("ut", _) => TtxContentType.Mark,
            _ => TtxContentType.Unknown,
        };

    public IReadOnlyList<TtxContent> Children => children;

    /// <summary>The name that a tag is displayed with; empty for anything else.</summary>
    public string Tag
    {
        get => this["DisplayText"] ?? "";
        set => When(name == "ut")?["DisplayText"] = value;
    }

    /// <summary>
    /// A segment's source, or else the content itself, with tags as their native markup. Setting it affects only a segment.
    /// </summary>
    public string Source
    {
        get => string.Concat(SourceContent.Select(piece => piece.Plain));
        set => WriteSource(FromText(value));
    }

    /// <summary>A segment's translation, or its source if it has none; otherwise like <see cref="Source"/>.</summary>
    public string Translated
    {
        get => string.Concat(TranslatedContent.Select(piece => piece.Plain));
        set => WriteTranslated(FromText(value));
    }

    public IReadOnlyList<TtxContent> SourceContent => Type == TtxContentType.Segment ? Variant(0)?.children ?? [] : [this];

    public IReadOnlyList<TtxContent> TranslatedContent => Variant(1)?.children ?? SourceContent;

    /// <summary>0 for anything but a segment.</summary>
    public int Match
    {
        get => int.TryParse(this["MatchPercent"], CultureInfo.InvariantCulture, out var percent) ? percent : 0;
        set => When(name == "Tu")?["MatchPercent"] = value.ToString(CultureInfo.InvariantCulture);
    }

    public string? Origin
    {
        get => this["Origin"];
        set => When(name == "Tu")?["Origin"] = value;
    }

    public string? SourceLanguage
    {
        get => Variant(0)?["Lang"];
        set => Variant(0)?["Lang"] = value;
    }

    public string? TargetLanguage
    {
        get => Variant(1)?["Lang"];
        set => Variant(1)?["Lang"] = value;
    }

    internal List<TtxContent> Content => children;

    internal string? Name => name;

    private string Plain => text ?? string.Concat(children.Select(child => child.Plain));

    internal string? this[string attribute]
    {
        get => attributes.GetValueOrDefault(attribute);
        set
        {
            markup = value == this[attribute] ? markup : null;
            if (value is null)
                attributes.Remove(attribute);
            else
                attributes[attribute] = value;
        }
    }

    public static TtxContent FromText(string text) => new(null) { text = text, markup = TtxSource.Escape(text) };

    /// <summary>Replaces a segment's source with copies of the pieces.</summary>
    public void WriteSource(params IEnumerable<TtxContent> content) => Variant(0)?.children = [.. content.Select(piece => piece.Copy())];

    /// <summary>Replaces a segment's translation with copies of the pieces.</summary>
    public void WriteTranslated(params IEnumerable<TtxContent> content)
    {
        if (Variant(0) is not null && Variant(1) is null)
            children.Add(new TtxContent("Tuv", ("Lang", "")));
        Variant(1)?.children = [.. content.Select(piece => piece.Copy())];
    }

    public TtxContent Copy()
    {
        var copy = (TtxContent)MemberwiseClone();
        (copy.attributes, copy.children) = (new(attributes), children.ConvertAll(child => child.Copy()));
        return copy;
    }

    public override string ToString() => Source;

    internal static TtxContent Read(SourceElement element, XmlSource xml)
    {
        var content = new TtxContent(
            element.QualifiedName,
            [.. element.Attributes.Select(attribute => (attribute.Name, (string?)attribute.Value))]
        );
        content.markup = xml.Text[element.Start..element.ContentStart];
        var position = element.ContentStart;
        foreach (var child in element.Children.Append(null))
        {
            // What lies between the nodes is a comment or a processing instruction.
            if (xml.Text[position..(child?.Start ?? element.ContentEnd)] is { Length: > 0 } other)
                content.children.Add(new TtxContent(null) { markup = other });
            if (child is not null)
                content.children.Add(
                    child is SourceElement inner
                        ? Read(inner, xml)
                        : new TtxContent(null) { text = ((SourceText)child).Value, markup = xml.Markup(child) }
                );
            position = child?.End ?? position;
        }

        return content;
    }

    internal StringBuilder AppendTo(StringBuilder xml)
    {
        if (name is null)
            return xml.Append(markup);
        var start = markup
            ?? $"<{name}{string.Concat(attributes.Select(attribute => XmlSplices.Attribute(attribute.Key, attribute.Value)))}/>";
        var isSelfClosed = start.EndsWith("/>", StringComparison.Ordinal);
        if (isSelfClosed && children.Count == 0)
            return xml.Append(start);
        xml.Append(isSelfClosed ? start[..^2] + ">" : start);
        children.ForEach(child => child.AppendTo(xml));
        return xml.Append("</").Append(name).Append('>');
    }

    private TtxContent? When(bool condition) => condition ? this : null;

    private TtxContent? Variant(int index) => name == "Tu" ? children.Where(child => child.name == "Tuv").ElementAtOrDefault(index) : null;
}
