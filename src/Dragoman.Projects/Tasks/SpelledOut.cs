using Dragoman.Core.Segments;
using Dragoman.Core.Translation;

namespace Dragoman.Projects.Tasks;

/// <summary>
/// What is a tag to a document may be plain text to a memory: "%s", or a locked name. This searches in the memory's terms.
/// </summary>
internal static class SpelledOut
{
    public static bool IsText(Tag tag) =>
        tag.Type is TagType.Standalone or TagType.LockedContent && !string.IsNullOrWhiteSpace(tag.TextEquivalent);

    public static Segment Query(Segment source)
    {
        var spelled = new Segment(source.Culture);
        source.Elements.ForEach(element => spelled.Add(element is Tag tag && IsText(tag) ? new Text(tag.TextEquivalent!) : element));
        return spelled;
    }

    /// <summary>Turns those texts in a match back into the source's tags; null if one of them is not in it.</summary>
    public static SearchResult? Restore(SearchResult match, Segment source)
    {
        var elements = match.Proposal.Duplicate().Elements;
        // The longest first, so that "%s" is not found inside "%s2".
        foreach (var tag in source.Tags.Where(IsText).OrderByDescending(tag => tag.TextEquivalent!.Length))
        {
            var at = elements.FindIndex(element =>
                element is Text text && text.Value.Contains(tag.TextEquivalent!, StringComparison.Ordinal)
            );
            if (at < 0)
                return null;
            var around = ((Text)elements[at]).Value.Split(tag.TextEquivalent!, 2);
            elements.RemoveAt(at);
            elements.InsertRange(at, [new Text(around[0]), tag.Duplicate(), new Text(around[1])]);
        }

        var proposal = new Segment(match.Proposal.Culture);
        elements.ForEach(proposal.Add);
        return new SearchResult(match.Unit, proposal, match.ScoringResult);
    }
}
