using System.Text.RegularExpressions;
using Dragoman.Core.Documents;
using Dragoman.Formats.Splicing;

namespace Dragoman.Formats.Messages;

/// <summary>The frame of a choice such as <c>{count, plural, one {# file} other {# files}}</c>. Each branch is a segment of its own.</summary>
internal static partial class IcuSyntax
{
    public static List<InlineToken> Tokens(string text)
    {
        var (tokens, open) = (new List<InlineToken>(), new Stack<char>());
        for (var at = Start().Match(text) is { Success: true } first ? first.Index : text.Length; at < text.Length; at++)
        {
            var isInBranch = open.TryPeek(out var kind) && kind != '{';
            var frame = text[at] == '{' ? Opening().Match(text, at) : text[at] == '}' && isInBranch ? Continuation().Match(text, at) : null;
            if (frame is { Success: true })
            {
                tokens.Add(new InlineToken(at, at + frame.Length, "choice") { Hint = SegmentationHint.Exclude });
                if (text[at] == '{')
                    open.Push(frame.Groups["kind"].Value == "select" ? 's' : 'p');
                else if (frame.Value[^1] == '}')
                    open.Pop();
                at += frame.Length - 1;
            }
            else if (text[at] == '#' && isInBranch && open.Contains('p'))
            {
                tokens.Add(new InlineToken(at, at + 1, "#") { Text = "#", Hint = SegmentationHint.Include });
            }
            else if (text[at] == '{')
            {
                open.Push('{');
            }
            else if (text[at] == '}')
            {
                open.TryPop(out _);
            }
        }

        return tokens;
    }

    [GeneratedRegex(@"\{\s*\w+\s*,\s*(?:plural|selectordinal|select)\s*,")]
    private static partial Regex Start();

    [GeneratedRegex(@"\G\{\s*\w+\s*,\s*(?<kind>plural|selectordinal|select)\s*,\s*(?:offset:\s*\d+\s+)?=?[\w-]+\s*\{")]
    private static partial Regex Opening();

    [GeneratedRegex(@"\G\}\s*(?:\}|=?[\w-]+\s*\{)")]
    private static partial Regex Continuation();
}
