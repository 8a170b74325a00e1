namespace Dragoman.Core.Segmentation;

/// <summary>
/// Finds the brackets and quotations that are part of a sentence around them, so that the marks inside do not end it.
/// Long ones are split all the same: a translator needs sentences, not speeches.
/// </summary>
internal sealed class Enclosures
{
    private const string Openers = "(（[「『《〈【«„“";
    private const string Closers = ")）]」』》〉】»“”";
    private const int Longest = 120;

    private readonly bool[]? inside;

    public Enclosures(string text)
    {
        var open = new int[Openers.Length];
        Array.Fill(open, -1);
        for (var at = 0; at < text.Length; at++)
        {
            if (char.IsAsciiLetter(text[at]) || text[at] == ' ')
                continue;
            if (Closers.IndexOf(text[at], StringComparison.Ordinal) is >= 0 and var kind && open[kind] >= 0)
            {
                if (at - open[kind] <= Longest && IsEmbedded(text, open[kind], at))
                    (inside ??= new bool[text.Length + 1]).AsSpan(open[kind] + 1, at - open[kind]).Fill(true);
                open[kind] = -1;
            }
            else if (Openers.IndexOf(text[at], StringComparison.Ordinal) is >= 0 and var opened)
            {
                open[opened] = at;
            }
        }
    }

    public bool Protects(int position) => inside?[position] == true;

    /// <summary>A quotation that ends with its own mark and has a new sentence after it stands for itself.</summary>
    private static bool IsEmbedded(string text, int opener, int closer)
    {
        var endsWithMark = text.AsSpan(opener, closer - opener).TrimEnd() is [.., '.' or '!' or '?' or '。' or '！' or '？'];
        var after = text.AsSpan(closer + 1, Math.Min(4, text.Length - closer - 1)).TrimStart();
        return !endsWithMark
            || (!after.IsEmpty && (char.IsLower(after[0]) || after[0] is ',' or '.' or '、' or '，' or '。' or 'と' or 'の' or 'を'));
    }
}
