using Dragoman.Core.IO;
using Dragoman.Core.Languages;
using Dragoman.Core.Segments;
using Dragoman.Formats.Office;
using Dragoman.Formats.Splicing;

namespace Dragoman.Formats.OpenDocument;

/// <summary>What the styles of one part do to text.</summary>
internal sealed class OdfStyles(OdfStyles? common = null)
{
    private const string Formatter = "urn:oasis:names:tc:opendocument:xmlns:xsl-fo-compatible:1.0";

    private readonly Dictionary<(string Family, string Name), SourceElement> styles = [];

    public string? DefaultLanguage =>
        Find("paragraph", "")?.Child("text-properties") is { } text && text["language"] is { } language
            ? text["country"] is { } country and not "none"
                ? $"{language}-{country}"
                : language
            : null;

    /// <summary>Makes the target's language the default, and its direction that of every style.</summary>
    public static void MarkLanguage(XmlSource xml, XmlSplices splices, Edits edits)
    {
        if (edits.TargetLanguage is not { CultureInfo: var culture })
            return;
        var (from, to) = culture.TextInfo.IsRightToLeft ? ("lr", "rl-tb") : ("rl", "lr-tb");
        foreach (var style in xml.Read(element => element.Name is "style" or "default-style" or "page-layout"))
        {
            var isDefault = style.Name == "default-style" && style["family"] is "paragraph" or "graphic" or "table-cell";
            foreach (
                var properties in style.Elements.Where(child =>
                    child["writing-mode"]?.StartsWith(from, StringComparison.Ordinal) == true
                    || (isDefault && from == "lr" && child.Name == "paragraph-properties")
                )
            )
            {
                splices.SetAttribute(properties, properties.Qualify("writing-mode"), to);
            }

            if (from == "lr" && style.Child("paragraph-properties") is { } layout && layout["writing-mode"] is not ['r', ..])
                Mirror(splices, layout, isDefault && style["family"] != "table-cell");
            if (isDefault && style.Child("text-properties") is { } text)
                SetLanguage(splices, text, culture);
        }
    }

    public void Add(SourceElement list)
    {
        foreach (var style in list.Elements.Where(style => style.Name is "style" or "default-style"))
            styles[(style["family"] ?? "", style["name"] ?? "")] = style;
    }

    /// <summary>Equal for spans that look the same; empty for one that only records a revision or a language.</summary>
    public string KeyOf(SourceElement span) =>
        Find("text", span["style-name"] ?? "?") is { Parent.Name: "automatic-styles" } style
            ? string.Join(' ', Run.Describe(style.Child("text-properties")?.Attributes.Where(IsVisible) ?? [])) + style["parent-style-name"]
            : span["style-name"] ?? "";

    public Formatting FormattingOf(SourceElement span)
    {
        string? Text(string name) => Property("text", span["style-name"], "text-properties", name);
        return (Text("font-weight") is "bold" or "700" ? Formatting.Bold : 0)
            | (Text("font-style") == "italic" ? Formatting.Italic : 0)
            | (Text("text-underline-style") is not (null or "none") ? Formatting.Underline : 0)
            | Text("text-position") switch
            {
                null or ['0', ..] => 0,
                ['-', ..] or ['s', 'u', 'b', ..] => Formatting.Subscript,
                _ => Formatting.Superscript,
            };
    }

    public bool IsHidden(SourceElement element) =>
        element.Name switch
        {
            "span" => Property("text", element["style-name"], "text-properties", "display") == "none",
            "p" or "h" => Property("paragraph", element["style-name"], "text-properties", "display") == "none",
            "table" => Property("table", element["style-name"], "table-properties", "display") == "false",
            "page" => Property("drawing-page", element["style-name"], "drawing-page-properties", "visibility") == "hidden",
            "section" or "header" or "footer" or "header-left" or "footer-left" or "header-first" or "footer-first" => element["display"]
                is "none"
                    or "false",
            _ => element["visibility"] is "collapse" or "filter",
        };

    private static bool IsVisible(SourceAttribute property) =>
        !property.Name.Contains("rsid", StringComparison.Ordinal)
        && property.Name.Split('-')[0] is not ("language" or "country" or "script" or "rfc");

    /// <summary>Programs disagree on which side "start" is in right-to-left text, so the sides are named.</summary>
    private static void Mirror(XmlSplices splices, SourceElement layout, bool isDefault)
    {
        var prefix = layout
            .Ancestors.SelectMany(element => element.Attributes)
            .FirstOrDefault(declaration => declaration.Value == Formatter)
            .Name;
        var side = layout["text-align"] switch
        {
            "start" or "left" => "right",
            "end" or "right" => "left",
            null when isDefault => "right",
            _ => null,
        };
        if (side is not null && prefix is not null)
            splices.SetAttribute(layout, $"{prefix}:text-align", side);
    }

    /// <summary>Each script has its own pair of attributes. Only those that the style has are set.</summary>
    private static void SetLanguage(XmlSplices splices, SourceElement text, System.Globalization.CultureInfo culture)
    {
        var suffix =
            culture.TextInfo.IsRightToLeft ? "-complex"
            : CultureInfoExtensions.UseFullWidth(culture) ? "-asian"
            : "";
        var code = CultureInfoExtensions.GetRegionQualifiedCulture(culture).Name.Split('-');
        foreach (var attribute in text.Attributes.Where(attribute => suffix.Length > 0 || attribute.Namespace == Formatter))
        {
            if (attribute.Name == "language" + suffix || attribute.Name == "country" + suffix)
                splices.Replace(
                    attribute.ValueStart,
                    attribute.ValueEnd,
                    attribute.Name[0] == 'l' ? code[0]
                        : code.Length > 1 ? code[^1]
                        : "none"
                );
        }
    }

    private SourceElement? Find(string family, string name) => styles.GetValueOrDefault((family, name)) ?? common?.Find(family, name);

    private string? Property(string family, string? styleName, string group, string name)
    {
        // Styles may inherit in a circle.
        for (var steps = 0; steps < 20 && styleName is not null && Find(family, styleName) is { } style; steps++)
        {
            if (style.Child(group)?[name] is { } value)
                return value;
            styleName = style["parent-style-name"];
        }

        return null;
    }
}
