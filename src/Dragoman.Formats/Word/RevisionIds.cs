using System.Text.RegularExpressions;

namespace Dragoman.Formats.Word;

/// <summary>A tracked change that a translation cuts in two needs a second id.</summary>
internal sealed partial class RevisionIds
{
    // Word counts from zero, so it never reaches these.
    private int next = 1_900_000_000;

    public string MakeUnique(string paragraph)
    {
        var seen = new HashSet<string>();
        return RevisionId().Replace(paragraph, match => seen.Add(match.Value) ? match.Value : $"{match.Groups[1].Value}{++next}");
    }

    [GeneratedRegex("""(<(?:\w+:)?(?:ins|moveTo|rPrChange)\s(?:[^<>]*?\s)?\w+:id=["'])-?\d+""")]
    private static partial Regex RevisionId();
}
