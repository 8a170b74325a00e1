namespace Dragoman.Core.IO;

/// <summary>
/// Makes real files acceptable to the XML parser without moving any character: each forbidden one is swapped for a Unicode
/// noncharacter, which <see cref="Restore"/> swaps back.
/// </summary>
internal sealed class LenientReader(TextReader source) : TextReader
{
    private const char FirstStandIn = '\uFDD0';
    private const char LastStandIn = '\uFDEF';

    private bool started;
    private bool swapped;

    public int SkippedCharacters { get; private set; }

    public int SkippedLines { get; private set; }

    public bool IsAtEnd { get; private set; }

    /// <summary>Whether the last thing read, white space aside, was the end of a tag.</summary>
    public bool EndsInTag { get; private set; }

    public override int Read(char[] buffer, int index, int count) => Read(buffer.AsSpan(index, count));

    public override int Read(Span<char> buffer)
    {
        for (; !started && source.Peek() is ' ' or '\t' or '\r' or '\n' or '\uFEFF'; SkippedCharacters++)
            SkippedLines += source.Read() == '\n' ? 1 : 0;
        started = true;

        var read = buffer[..source.Read(buffer)];
        IsAtEnd = read.IsEmpty;
        if (read.TrimEnd() is [.., var last])
            EndsInTag = last == '>';
        for (var rest = read; rest.IndexOfAny(XmlText.Forbidden) is >= 0 and var at; rest = rest[at..])
        {
            // Tab and line feed are legal, so their places in the range serve for U+FFFE and U+FFFF.
            rest[at] = (char)(
                FirstStandIn
                + (
                    rest[at] switch
                    {
                        '\uFFFE' => '\t',
                        '\uFFFF' => '\n',
                        var control => control,
                    }
                )
            );
            swapped = true;
        }

        return read.Length;
    }

    public string Restore(string value)
    {
        if (!swapped || !value.AsSpan().ContainsAnyInRange(FirstStandIn, LastStandIn))
            return value;
        return string.Concat(
            value.Select(c =>
                c is < FirstStandIn or > LastStandIn
                    ? c
                    : (char)(c - FirstStandIn) switch
                    {
                        '\t' => '\uFFFE',
                        '\n' => '\uFFFF',
                        var control => control,
                    }
            )
        );
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
            source.Dispose();
        base.Dispose(disposing);
    }
}
