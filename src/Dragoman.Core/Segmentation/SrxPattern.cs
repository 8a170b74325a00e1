using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Dragoman.Core.Segmentation;

/// <summary>Rewrites the ICU and Java regular expressions of SRX files for .NET.</summary>
internal static partial class SrxPattern
{
    public static string ToDotNet(string pattern)
    {
        var result = new StringBuilder();
        var depth = 0;
        var afterQuantifier = false;
        foreach (Match piece in Piece().Matches(pattern))
        {
            var text = piece.Value;
            var inClass = depth > 0;
            if (text is "[" or "[^")
                result.Append(depth++ == 0 ? text : "");
            else if (text is "&&[^" && inClass)
                result.Append("-[");
            else if (text is "]" && inClass)
                result.Append(--depth == 0 ? "]" : "");
            else if (text is "]]" && inClass)
                result.Append(CloseTwo(result, ref depth));
            // .NET has no possessive quantifiers; the greedy form accepts all that they do.
            else if (!(text is "+" && afterQuantifier && !inClass))
                result.Append(
                    text[0] == '\\' && text.Length > 1 ? Escape(text, inClass)
                    : text is "(?U)" ? ""
                    : text.Replace("(?iu", "(?i", StringComparison.Ordinal)
                );
            afterQuantifier = !afterQuantifier && text is "*" or "+" or "?" or "}";
        }

        return result.ToString();
    }

    private static string CloseTwo(StringBuilder written, ref int depth)
    {
        var text = written.ToString();
        var isSubtraction = text.LastIndexOf("-[", StringComparison.Ordinal) is >= 0 and var at && !text.AsSpan(at).Contains(']');
        var closed =
            isSubtraction || depth == 1 ? "]]"
            : depth == 2 ? "]"
            : "";
        depth = Math.Max(0, depth - (isSubtraction ? 1 : 2));
        return closed;
    }

    private static string Escape(string escape, bool inClass)
    {
        string Class(string members) => inClass ? members : $"[{members}]";
        var argument = escape[2..].Trim('{', '}');
        return escape[1] switch
        {
            'Q' => string.Concat(escape[2..(escape.EndsWith(@"\E", StringComparison.Ordinal) ? ^2 : ^0)].Select(c => $@"\u{(int)c:X4}")),
            'x' or 'U' when int.TryParse(argument, NumberStyles.AllowHexSpecifier, null, out var code) && Rune.IsValid(code) =>
                string.Concat(new Rune(code).ToString().Select(c => $@"\u{(int)c:X4}")),
            'h' => Class(@"\t\p{Zs}"),
            'v' or 'R' => Class(@"\n-\r\u0085\u2028\u2029"),
            'p' when NamedClass(argument) is { } members => Class(members),
            'P' when NamedClass(argument) is { } members && !inClass => $"[^{members}]",
            'p' or 'P' =>
                $@"\{escape[1]}{{{(argument is ['I', 's', _] or ['I', 's', _, _] ? argument[2..] : argument is ['I', 'n', ..] ? "Is" + argument[2..] : argument)}}}",
            // Java lets any sign be escaped; .NET refuses an escaped underscore or accented letter.
            var other when other == '_' || !char.IsAscii(other) => escape[1..],
            _ => escape,
        };
    }

    private static string? NamedClass(string name) =>
        name switch
        {
            "Alpha" or "IsAlphabetic" or "IsLetter" => @"\p{L}",
            "Alnum" => @"\p{L}\d",
            "Digit" or "IsDigit" => @"\d",
            "Lower" or "IsLowercase" or "javaLowerCase" => @"\p{Ll}",
            "Upper" or "IsUppercase" or "javaUpperCase" => @"\p{Lu}",
            "Punct" or "IsPunctuation" => @"\p{P}",
            "Space" or "IsWhite_Space" or "javaWhitespace" => @"\s",
            "Blank" => @" \t",
            _ => null,
        };

    [GeneratedRegex(
        @"\\Q.*?(?:\\E|$)|\\x\{\w+\}|\\x[0-9A-Fa-f]{4}|\\U[0-9A-Fa-f]{8}|\\[pP](?:\{[^}]*\}|[A-Z])|\\.|&&\[\^|\[\^|\]\]|\(\?U\)|\(\?iu|.",
        RegexOptions.Singleline
    )]
    private static partial Regex Piece();
}
