using System.Text.RegularExpressions;
using Dragoman.Core.Segments;
using Dragoman.Core.Translation;
using Dragoman.Core.Verification;
using Dragoman.Formats.Bilingual;

namespace Dragoman.Projects.Verification;

/// <summary>What programs read and translators must not change: placeholders, web addresses and mail addresses.</summary>
internal sealed partial class CodeCheck : IVerifier
{
    public IEnumerable<Finding> Verify(VerifiedSegment segment) => PlaceholdersIn(segment).Concat(AddressesIn(segment));

    private static List<(string Key, string Text, TextRange Range)> Arguments(Segment segment)
    {
        var flat = FlatSegment.Of(segment);
        var found = Placeholders
            .In(flat.Text)
            .Select(match => (Match: match, Range: new TextRange(match.Index, match.Length)))
            .Concat(
                flat.Tags.SelectMany(placed =>
                    Placeholders.In(placed.Tag.TextEquivalent ?? "").Select(match => (Match: match, Range: new TextRange(placed.Offset, 0)))
                )
            )
            .OrderBy(entry => entry.Range.Start)
            .ToList();
        return [.. found.Zip(Placeholders.Keys(found.Select(entry => entry.Match)), (entry, key) => (key, entry.Match.Value, entry.Range))];
    }

    private static IEnumerable<Finding> PlaceholdersIn(VerifiedSegment segment)
    {
        var (wanted, given) = (Arguments(segment.Source), Arguments(segment.Target));
        var (missing, added) = (
            wanted.ExceptBy(given.Select(one => one.Key), one => one.Key).ToList(),
            given.ExceptBy(wanted.Select(one => one.Key), one => one.Key).ToList()
        );
        // In prose, "50%ige" or a translated "{name}" only look like placeholders; a tag surely is one.
        static bool IsSure((string Key, string Text, TextRange Range) one) =>
            one.Range.Length == 0 || one.Text[0] == '%' || one.Text is ['{', >= '0' and <= '9', ..];
        foreach (var one in missing.Where(_ => !segment.IsPluralForm || added.Count > 0))
        {
            var isMoved = given.Count == wanted.Count && given.Exists(other => other.Text == one.Text);
            // Documentation quotes placeholders as examples, and may translate their names.
            var isExample =
                one.Range.Length > 0
                && one.Text.StartsWith("%(", StringComparison.Ordinal)
                && segment.SourceText.Contains('`', StringComparison.Ordinal)
                && added.Exists(other => other.Text.StartsWith("%(", StringComparison.Ordinal));
            yield return new Finding(
                "placeholders",
                IsSure(one) && !isExample ? ErrorLevel.Error : ErrorLevel.Warning,
                isMoved ? $"{one.Text} is in another place, so it would get another value." : $"{one.Text} is missing."
            )
            {
                SourceRange = one.Range,
            };
        }

        foreach (var one in added.Where(_ => missing.Count == 0 && !(segment.IsPluralForm && wanted.Count == 0)))
            yield return new Finding(
                "placeholders",
                IsSure(one) && wanted.Count > 0 ? ErrorLevel.Error : ErrorLevel.Warning,
                $"{one.Text} is not in the source."
            )
            {
                TargetRange = one.Range,
            };
    }

    /// <summary>The same for en.example.org and fr.example.org; a mail address is a site of its own.</summary>
    private static string Site(Match address) =>
        address.Value.Split("://") is [_, var rest, ..] ? string.Join('.', rest.Split('/')[0].Split('.').TakeLast(2)) : address.Value;

    private static IEnumerable<Finding> AddressesIn(VerifiedSegment segment)
    {
        if (!segment.SourceText.AsSpan().ContainsAny('@', '/') && !segment.SourceText.Contains("www.", StringComparison.Ordinal))
            yield break;
        var others = Address()
            .Matches(segment.TargetText)
            .Where(address => !segment.SourceText.Contains(address.Value, StringComparison.OrdinalIgnoreCase))
            .ToList();
        foreach (
            var address in Address()
                .Matches(segment.SourceText)
                .Where(address => !segment.TargetText.Contains(address.Value, StringComparison.OrdinalIgnoreCase))
        )
        {
            // Another address is most often the same page in the target language.
            yield return others is [var other, ..]
                ? new Finding(
                    "addresses",
                    Site(address) == Site(other) ? ErrorLevel.Note : ErrorLevel.Warning,
                    $"{address.Value} became {other.Value}."
                )
                {
                    SourceRange = new(address.Index, address.Length),
                    TargetRange = new(other.Index, other.Length),
                }
                : new Finding("addresses", ErrorLevel.Error, $"{address.Value} is missing.")
                {
                    SourceRange = new(address.Index, address.Length),
                };
        }
    }

    [GeneratedRegex(
        """(?:\b(?:https?|ftp)://|\bwww\.)[!#-&(-;=?-\[\]-_a-z~]*[A-Za-z0-9]|(?<![\w.+-])[A-Za-z0-9][\w.+-]*@[A-Za-z0-9-]+(?:\.[A-Za-z0-9-]+)+"""
    )]
    private static partial Regex Address();
}
