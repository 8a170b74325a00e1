using System.Globalization;
using System.Text;
using AngleSharp.Html;
using Dragoman.Core.IO;

namespace Dragoman.Formats.Html;

/// <summary>
/// Decodes a paragraph's text, and remembers where each character came from, so that untranslated text is written as it was.
/// </summary>
internal sealed class HtmlText(string html)
{
    private const int LongestEntity = 32;

    private readonly List<(int Start, int End)> origins = [];

    public string Read(int start, int end, bool keepWhiteSpace, bool inAttribute = false)
    {
        var text = new StringBuilder(end - start);
        for (var at = start; at < end;)
        {
            var (decoded, length) = Next(html.AsSpan(at..end), keepWhiteSpace, inAttribute);
            _ = decoded is null ? text.Append(html[at]) : text.Append(decoded);
            for (var i = 0; i < (decoded?.Length ?? 1); i++)
                origins.Add((at, at + length));
            at += length;
        }

        return text.ToString();
    }

    /// <summary>The markup of characters that were read in one piece.</summary>
    public string Markup(int offset, int length) => length == 0 ? "" : html[origins[offset].Start..origins[offset + length - 1].End];

    /// <returns>Null for a character that stands for itself.</returns>
    private static (string? Text, int Length) Next(ReadOnlySpan<char> text, bool keepWhiteSpace, bool inAttribute) => text[0] switch
    {
        '&' when text is [_, '#', ..] => NumericReference(text),
        '&' => NamedReference(text, inAttribute),
        ' ' or '\t' or '\n' or '\r' or '\f' when !keepWhiteSpace => (" ", text.Length - text.TrimStart(" \t\n\r\f").Length),
        '\r' => ("\n", text is [_, '\n', ..] ? 2 : 1),
        _ => (null, 1),
    };

    private static (string?, int) NumericReference(ReadOnlySpan<char> text)
    {
        var isHex = text is [_, _, 'x' or 'X', ..];
        int start = isHex ? 3 : 2, end = start;
        while (end < text.Length && end < LongestEntity && (isHex ? char.IsAsciiHexDigit(text[end]) : char.IsAsciiDigit(text[end])))
            end++;
        if (!int.TryParse(text[start..end], isHex ? NumberStyles.AllowHexSpecifier : NumberStyles.None, null, out var code))
            return (null, 1);
        // Browsers read 128 to 159 as Windows-1252, and pages rely on it for dashes and quotes.
        var character = code is >= 0x80 and <= 0x9F
            ? TextEncodings.Windows1252.GetString([(byte)code])
            : code != 0 && Rune.IsValid(code) ? char.ConvertFromUtf32(code) : "\uFFFD";
        return (character, end < text.Length && text[end] == ';' ? end + 1 : end);
    }

    private static (string?, int) NamedReference(ReadOnlySpan<char> text, bool inAttribute)
    {
        var end = 1;
        while (end < text.Length && end < LongestEntity && char.IsAsciiLetterOrDigit(text[end]))
            end++;
        if (end < text.Length && text[end] == ';' && HtmlEntityProvider.Resolver.GetSymbol(text[1..(end + 1)].ToString()) is { } symbol)
            return (symbol, end + 1);
        // A few old names work without their semicolon, as in "&copy 2004".
        for (var length = end; length > 2 && (!inAttribute || length == end); length--)
        {
            if (HtmlEntityProvider.Resolver.GetSymbol(text[1..length].ToString()) is { } old)
                return (old, length);
        }

        return (null, 1);
    }
}
