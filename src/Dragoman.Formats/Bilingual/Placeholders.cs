using System.Text.RegularExpressions;
using Dragoman.Core.Documents.Model;

namespace Dragoman.Formats.Bilingual;

/// <summary>
/// The places in a program's message that it fills in: <c>%s</c>, <c>%1$d</c>, <c>%(name)s</c>, <c>{0}</c>, <c>{{name}}</c>,
/// <c>${name}</c>.
/// </summary>
internal static partial class Placeholders
{
    // "%-style" is prose, and the "%E2" of a web address an escape.
    private const string Common =
        @"%%|%(?!-\p{L}{3})(?!(?<=://\S{1,300})[0-9A-F]{2})(?:(?<name>\d+)\$|\((?<name>\w+)\))?[-+#0']*(?:\d+|\*)?(?:\.(?:\d+|\*))?(?<type>(?:hh|ll|[hlLzjt])?[diouxXeEfFgGcsrp@])|%\d\b|\{\{\s*[\w.]+\s*\}\}|\$?\{[\w.]*(?:[:!,][^{}\s]*)?\}";

    // "%,d", "%1$tY", "%b", "%v".
    private const string JavaAndGo =
        @"(?<!\d)%(?:(?<name>\d+)\$)?[-+#0]*(?:,\d*(?:\.\d+)?(?<type>[df])|(?<type>[tT][A-Za-z]|[bSvqw])(?!\p{L}))|";

    // Java's and ICU's "{0, date, d MMM}" and "{ name }", and .NET's "{0:d MMM}".
    private const string Styled =
        @"\{ \w+ \}|\{\s*\w+\s*,\s*(?:number|date|time|spellout|ordinal|duration)\s*(?:,[^{}]*)?\}|\{\d+(?:, *-?\d+)?:[^{}\n]*\}|";

    /// <summary>Adds a message as text and tags. A tag's id is its own spelling, which is what links a target's to the source's.</summary>
    public static void Add(MarkupContainer container, string message, bool recognize)
    {
        var position = 0;
        foreach (var match in recognize ? In(message) : [])
        {
            container.AddText(message[position..match.Index]);
            container.Add(
                new TagFacts(match.Value, match.Value, match.Value) { Text = match.Value }.Placeholder(new InlineMarkup(match.Value))
            );
            position = match.Index + match.Length;
        }

        container.AddText(message[position..]);
    }

    public static List<Match> In(string text) =>
        text.AsSpan().ContainsAny('%', '{') ? [.. Specifier().Matches(text).Where(match => match.Value != "%%")] : [];

    /// <summary>
    /// With the forms that resource files have besides: <c>%{name}</c>, <c>$1</c>, <c>$NAME$</c>, <c>$t(key)</c>, <c>{{- a, b}}</c>.
    /// </summary>
    public static IEnumerable<Match> InResource(string text) =>
        text.AsSpan().ContainsAny("%{$") ? ResourceSpecifier().Matches(text).Where(match => match.Value != "%%") : [];

    /// <summary>A percent sign that is no specifier, and so must be doubled, is doubled.</summary>
    public static string WithPercentEscaped(string text) =>
        PercentOrSpecifier().Replace(text, match => match.Value == "%" ? "%%" : match.Value);

    /// <summary>For each specifier, the argument that it takes and its type.</summary>
    public static List<string> Keys(IEnumerable<Match> specifiers)
    {
        var position = 0;
        return
        [
            .. specifiers.Select(match =>
                match.Groups["type"] is not { Success: true, Value: var type }
                    ? match.Value
                    : $"{(match.Groups["name"].Success ? match.Groups["name"].Value : ++position)} {type}"
            ),
        ];
    }

    /// <summary>
    /// Whether a translation takes the same arguments as its source. Those without a name or number have to keep their order.
    /// </summary>
    /// <param name="mayOmit">A plural form may spell its number out.</param>
    /// <param name="isFormat">The message is known to be formatted, so that a specifier typed as plain text counts too.</param>
    public static bool Agree(MarkupContainer source, MarkupContainer target, bool mayOmit, bool isFormat)
    {
        var wanted = Arguments(source, readText: false);
        var given = Arguments(target, readText: isFormat || wanted.Count > 0);
        return given.IsSubsetOf(wanted) && (mayOmit || given.Count == wanted.Count) || (mayOmit && wanted.Count == 0);
    }

    private static HashSet<string> Arguments(MarkupContainer message, bool readText)
    {
        var texts = message
            .LiveItems()
            .Select(item =>
                item is ITagged tagged ? tagged.Tag.TextEquivalent
                : readText ? (item as TextItem)?.Text
                : null
            );
        return [.. Keys(texts.SelectMany(text => In(text ?? "")))];
    }

    [GeneratedRegex(
        @"%\{\w+\}|%<\w+>\w|\$[A-Za-z]\w*\$|\$[1-4](?![\d.,]?\d)|\$t\([^()]+\)|\{\{\{[^{}\n]+\}\}\}|\{\{[^{}\n]+\}\}|"
            + Styled
            + JavaAndGo
            + Common
    )]
    private static partial Regex ResourceSpecifier();

    [GeneratedRegex(JavaAndGo + Common + "|%")]
    private static partial Regex PercentOrSpecifier();

    [GeneratedRegex(Common)]
    private static partial Regex Specifier();
}
