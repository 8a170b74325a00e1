using System.Text.RegularExpressions;

namespace Dragoman.Core.Segments;

/// <summary>What a tag does, in terms that all formats share. Stored in memories, so the numbers are fixed.</summary>
[Flags]
internal enum Formatting
{
    Unknown = 0,
    Bold = 1,
    Italic = 2,
    Underline = 4,
    Superscript = 8,
    Subscript = 16,
    LineBreak = 32,
    Link = 64,
}

internal static partial class FormattingNames
{
    /// <summary>From an HTML element name, an RTF control word, or a TMX or XLIFF type.</summary>
    public static Formatting FromName(string? name) =>
        name?.ToLowerInvariant() switch
        {
            "b" or "strong" or "bold" or "x-bold" => Formatting.Bold,
            "i" or "em" or "italic" or "x-italic" => Formatting.Italic,
            "u" or "ul" or "ulined" or "underline" or "underlined" => Formatting.Underline,
            "sup" or "super" or "superscript" or "x-superscript" => Formatting.Superscript,
            "sub" or "subscript" or "x-subscript" => Formatting.Subscript,
            "br" or "lb" or "line" => Formatting.LineBreak,
            "a" or "link" or "hyperlink" => Formatting.Link,
            _ => Formatting.Unknown,
        };

    /// <summary>From markup such as <c>&lt;b&gt;</c> or <c>{\i </c>, escaped or not.</summary>
    public static Formatting FromCode(string? code) =>
        code is null ? Formatting.Unknown : FromName(LeadingName().Match(code).Groups[1].Value);

    [GeneratedRegex(@"^(?:<|&lt;|\{?\\)([A-Za-z]+)(?:[\s/>&]|$)")]
    private static partial Regex LeadingName();
}
