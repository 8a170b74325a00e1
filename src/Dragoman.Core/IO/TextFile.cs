using System.Text;

namespace Dragoman.Core.IO;

/// <summary>A decoded file that remembers its bytes, so that changed text can be written the way the original was.</summary>
internal sealed class TextFile(byte[] bytes, DetectedEncoding detected, string text)
{
    public byte[] Bytes => bytes;

    public Encoding Encoding => detected.Encoding;

    public string Text => text;

    /// <summary>The file's first line end; "\n" if it has none.</summary>
    public string NewLine => field ??= text.AsSpan().IndexOfAny('\r', '\n') is >= 0 and var at && text[at] == '\r'
        ? (at + 1 < text.Length && text[at + 1] == '\n' ? "\r\n" : "\r")
        : "\n";

    public bool CanHold(ReadOnlySpan<char> content) => TextEncodings.IsUnicode(Encoding) || TextEncodings.CanEncode(Encoding, content);

    /// <summary>Writes content in this file's encoding or, if that cannot hold it, as UTF-8 with a byte-order mark.</summary>
    /// <returns>False if the encoding had to change.</returns>
    public bool Write(string content, Stream output)
    {
        var fits = CanHold(content);
        output.Write(fits ? bytes.AsSpan(0, detected.MarkLength) : Encoding.UTF8.Preamble);
        output.Write((fits ? Encoding : TextEncodings.Utf8).GetBytes(content));
        return fits;
    }

    /// <summary>Replaces what the encoding cannot hold by numeric character references, for HTML and XML text.</summary>
    public string EscapeUnencodable(string markup)
    {
        if (IsSafe(markup))
            return markup;
        var escaped = new StringBuilder();
        foreach (var rune in markup.EnumerateRunes())
        {
            var character = rune.ToString();
            escaped.Append(rune.IsAscii || IsSafe(character) ? character : $"&#x{rune.Value:X};");
        }

        return escaped.ToString();

        bool IsSafe(string content) => !content.AsSpan().ContainsAnyExceptInRange('\0', detected.Highest) && CanHold(content);
    }
}
