using Dragoman.Core.Segments;
using Dragoman.Core.Tokenization;

namespace Dragoman.Memory.Scoring;

/// <summary>
/// Puts a query's own tags into a memory's target. A target tag leads to its partner in the memory's source, and that one, by
/// its place among the words, to a tag of the query.
/// </summary>
internal sealed class TagTransfer(KeyedSegment query, KeyedSegment memory, List<KeyStep> steps)
{
    /// <summary>One side has a tag that the other lacks.</summary>
    public bool IsMissing { get; private set; }

    /// <summary>Tags correspond, but stand at other words or do other things.</summary>
    public bool IsDifferent { get; private set; }

    public FlatSegment Apply(FlatSegment target)
    {
        var (wanted, stored, translated) = (Mark.AllOf(query.Flat), Mark.AllOf(memory.Flat), Mark.AllOf(target));
        var queryOf = MatchSources(wanted, stored);
        var sourceOf = LinkTarget(translated, stored);
        IsMissing = queryOf.Count < Math.Max(wanted.Count, stored.Count);

        var replacements = new Dictionary<Tag, Tag?>();
        var placed = new HashSet<Mark>();
        var nextAnchor = wanted.Select(mark => mark.Tag.Anchor).DefaultIfEmpty().Max();
        foreach (var mark in translated)
        {
            Tag? start = null;
            if (!sourceOf.TryGetValue(mark, out var partner))
                start = mark.CopyUnlinked(++nextAnchor);
            else if (queryOf.TryGetValue(partner, out var own) && (placed.Add(own) || own.IsPair))
                start = own.Copy();
            replacements[mark.Tag] = start;
            if (mark.EndTag is { } end)
                replacements[end] = start is null ? null : EndOf(start);
        }

        var tags = target
            .Tags.Where(tag => replacements[tag.Tag] is not null)
            .Select(tag => tag with { Tag = replacements[tag.Tag]! })
            .ToList();
        foreach (var mark in wanted.Where(mark => !placed.Contains(mark)))
        {
            // A translator may drop emphasis on purpose, but not a link or a picture.
            if (queryOf.ContainsValue(mark) && mark.Tag.CanHide)
                continue;
            IsMissing = true;
            Place(mark, target.Text, tags);
        }

        return new FlatSegment(target.Text, [.. tags]);
    }

    private static Tag EndOf(Tag start) => new(TagType.End, start.TagID, start.Anchor) { CanHide = start.CanHide };

    /// <summary>Pairs marks off in rounds, from the strictest test to the loosest; within a round, in order.</summary>
    private static Dictionary<Mark, Mark> PairOff(List<Mark> from, List<Mark> to, params Func<Mark, Mark, bool>[] rounds)
    {
        var partners = new Dictionary<Mark, Mark>();
        var free = to.ToList();
        foreach (var fits in rounds)
        {
            foreach (var mark in from.Where(mark => !partners.ContainsKey(mark)))
            {
                if (free.Find(other => other.IsPair == mark.IsPair && fits(mark, other)) is { } partner && free.Remove(partner))
                    partners[mark] = partner;
            }
        }

        return partners;
    }

    private static Dictionary<Mark, Mark> LinkTarget(List<Mark> translated, List<Mark> stored)
    {
        static bool IsLinked(Mark mark, Mark other) =>
            mark.Tag.AlignmentAnchor != 0 && mark.Tag.AlignmentAnchor == other.Tag.AlignmentAnchor;
        static bool MayLink(Mark mark, Mark other) => mark.Tag.AlignmentAnchor == 0 || other.Tag.AlignmentAnchor == 0;
        static bool IsAlike(Mark mark, Mark other) =>
            MayLink(mark, other) && mark.Tag.TagID == other.Tag.TagID && mark.Tag.Code == other.Tag.Code;

        var links = PairOff(
            translated,
            stored,
            IsLinked,
            (mark, other) => IsAlike(mark, other) && mark.Tag.Anchor == other.Tag.Anchor,
            IsAlike,
            (mark, other) => MayLink(mark, other) && mark.DoesTheSameAs(other)
        );
        // A translation may need one emphasis in two places.
        foreach (var mark in translated.Where(mark => !links.ContainsKey(mark)))
        {
            if (stored.Find(other => other.IsPair == mark.IsPair && IsLinked(mark, other)) is { } partner)
                links[mark] = partner;
        }

        return links;
    }

    private Dictionary<Mark, Mark> MatchSources(List<Mark> wanted, List<Mark> stored)
    {
        // Where the query has extra words at a tag, any place among them corresponds to the memory's.
        bool Corresponds(int memoryOffset, int queryOffset)
        {
            var (m, q) = (memory.KeysBefore(memoryOffset), query.KeysBefore(queryOffset));
            return (m, q) == (memory.Tokens.Count, query.Tokens.Count) || steps.Exists(step => step.Memory == m && step.Query == q);
        }

        bool IsInPlace(Mark mark, Mark own) => Corresponds(mark.Start, own.Start) && Corresponds(mark.End, own.End);

        var matches = PairOff(
            stored,
            wanted,
            (mark, own) => mark.DoesTheSameAs(own) && IsInPlace(mark, own),
            IsInPlace,
            (mark, own) => mark.DoesTheSameAs(own),
            (_, _) => true
        );
        IsDifferent = matches.Any(match => !match.Key.DoesTheSameAs(match.Value) || !IsInPlace(match.Key, match.Value));
        return matches;
    }

    /// <summary>
    /// A pair goes around its own words if the target has them once, as with a name; a placeholder goes to the nearer edge.
    /// </summary>
    private void Place(Mark mark, string text, List<PlacedTag> tags)
    {
        void Insert(int offset, Tag tag, bool first) =>
            tags.Insert(tags.Count(other => other.Offset < offset || (other.Offset == offset && !first)), new PlacedTag(offset, tag));

        if (!mark.IsPair)
        {
            var atStart = query.KeysBefore(mark.Start) == 0;
            var closing = query.Text.AsSpan(mark.Start).ContainsAny(".!?") && text is [.., '.' or '!' or '?'] ? 1 : 0;
            Insert(atStart ? 0 : text.Length - closing, mark.Copy(), atStart);
            return;
        }

        var words = query.Text[mark.Start..mark.End].Trim();
        var isWhole = words == query.Text.Trim();
        var (start, length) = isWhole ? (0, text.Length) : (text.IndexOf(words, StringComparison.Ordinal), words.Length);
        var end = start + length;
        var standsAlone =
            length > 0
            && start >= 0
            && start == text.LastIndexOf(words, StringComparison.Ordinal)
            && (start == 0 || !Scripts.IsWordCharacter(text[start - 1]))
            && (end == text.Length || !Scripts.IsWordCharacter(text[end]));
        if (isWhole || (standsAlone && !tags.Exists(tag => tag.Offset > start && tag.Offset < end)))
        {
            Insert(start, mark.Copy(), first: isWhole);
            Insert(end, EndOf(mark.Copy()), first: !isWhole);
        }
    }

    /// <summary>A placeholder, or a start tag with its end, and the offsets they stand at.</summary>
    private sealed class Mark(Tag tag, int start)
    {
        public Tag Tag => tag;

        public Tag? EndTag { get; private set; }

        public int Start { get; } = start;

        public int End { get; private set; } = start;

        public bool IsPair => EndTag is not null;

        public static List<Mark> AllOf(FlatSegment segment)
        {
            var marks = new List<Mark>();
            foreach (var (offset, tag) in segment.Tags)
            {
                if (
                    tag.Type == TagType.End
                    && marks.FindLast(mark => mark is { Tag.Type: TagType.Start, IsPair: false } && mark.Tag.Anchor == tag.Anchor)
                        is { } open
                )
                    (open.EndTag, open.End) = (tag, offset);
                else
                    marks.Add(new Mark(tag, offset));
            }

            return marks;
        }

        public bool DoesTheSameAs(Mark other) =>
            tag.Formatting == Formatting.Unknown
            || other.Tag.Formatting == Formatting.Unknown
            || (tag.Formatting & other.Tag.Formatting) != 0;

        public Tag CopyUnlinked(int anchor)
        {
            var copy = (Tag)tag.Duplicate();
            (copy.Anchor, copy.AlignmentAnchor) = (anchor, 0);
            return copy;
        }

        public Tag Copy()
        {
            var copy = (Tag)tag.Duplicate();
            copy.AlignmentAnchor = tag.AlignmentAnchor == 0 ? tag.Anchor : tag.AlignmentAnchor;
            return copy;
        }
    }
}
