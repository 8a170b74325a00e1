using System.Globalization;
using System.Text;

namespace Dragoman.Core.IO;

/// <summary>Encodings that throw on what they cannot hold, so that no character silently becomes a question mark.</summary>
internal static class TextEncodings
{
    public static readonly Encoding Utf8 = new UTF8Encoding(false, true);
    public static readonly Encoding Utf16LE = new UnicodeEncoding(false, false, true);
    public static readonly Encoding Utf16BE = new UnicodeEncoding(true, false, true);
    public static readonly Encoding Utf32LE = new UTF32Encoding(false, false, true);
    public static readonly Encoding Utf32BE = new UTF32Encoding(true, false, true);

    public static Encoding Windows1252 => CodePage(1252)!;

    public static bool IsUnicode(Encoding encoding) => encoding.CodePage is 65001 or 1200 or 1201 or 12000 or 12001;

    public static Encoding? Find(string? name)
    {
        name = name?.Trim().ToLowerInvariant();
        switch (name)
        {
            case null or "":
                return null;
            case "utf-8" or "utf8":
                return Utf8;
            case "utf-16" or "utf-16le" or "unicode":
                return Utf16LE;
            case "utf-16be":
                return Utf16BE;
            // Files labelled Latin-1 or ASCII hold curly quotes and euro signs so often that browsers read them as Windows-1252.
            case var label when HighestCharacter(label) != char.MaxValue:
                return Windows1252;
        }

        return int.TryParse(name.StartsWith("cp", StringComparison.Ordinal) ? name[2..] : name, CultureInfo.InvariantCulture, out var page)
            ? CodePage(page)
            : CodePagesEncodingProvider.Instance.GetEncoding(name, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback);
    }

    public static char HighestCharacter(string? label) =>
        label?.ToLowerInvariant() switch
        {
            "iso-8859-1" or "latin1" or "latin-1" => '\u00FF',
            "us-ascii" or "ascii" => '\u007F',
            _ => char.MaxValue,
        };

    public static Encoding? CodePage(int page) =>
        CodePagesEncodingProvider.Instance.GetEncoding(page, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback);

    public static bool CanEncode(Encoding encoding, ReadOnlySpan<char> text)
    {
        try
        {
            encoding.GetByteCount(text);
            return true;
        }
        catch (EncoderFallbackException)
        {
            return false;
        }
    }
}
