using System.Text.RegularExpressions;

namespace Dragoman.Core.Segmentation;

/// <summary>Follows a typed list such as "1. One 2. Two": its markers end no sentence, and each next marker starts one.</summary>
internal sealed partial class InlineList(string text)
{
    private const int LongestMarker = 14;

    private string? expected;

    /// <summary>The end of the marker at the start of a sentence; 0 if there is none.</summary>
    public int MarkerEndsAfter(int at, bool isSentenceStart)
    {
        if (!isSentenceStart || Marker().Match(text, at, Math.Min(LongestMarker, text.Length - at)) is not { Success: true } marker)
            return 0;
        var label = marker.Groups["label"].Value;
        var successor = int.TryParse(label, out var number) ? $"{number + 1}" : $"{(char)(label[0] + 1)}";
        // A capital with a dot is as likely an initial, so it opens no list.
        expected =
            char.IsUpper(label[0]) && marker.Groups["end"].Value == "."
                ? null
                : marker.Groups["bullet"].Value + successor + marker.Groups["end"].Value + " ";
        return at + marker.Length;
    }

    public bool NextItemStartsAt(int at) =>
        text[at] is '•' or '⁃' or '‣' or '▪' && expected is not null
        || (
            expected is not null
            && text.AsSpan(at).StartsWith(expected)
            && at + expected.Length < text.Length
            && char.IsUpper(text[at + expected.Length])
        );

    [GeneratedRegex(@"^(?<bullet>[•⁃‣▪] ?|\(|)(?:[0-9]{1,2}\.)*(?<label>[0-9]{1,3}|[A-Za-z])(?<end>\.\)|[.)])(?=\s)")]
    private static partial Regex Marker();
}
