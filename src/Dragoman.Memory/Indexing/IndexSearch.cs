using System.Numerics;
using Dragoman.Memory.Scoring;

namespace Dragoman.Memory.Indexing;

/// <summary>
/// Walks a query's posting lists, rarest key first, only as far as the caller's threshold demands. Once the lists of some keys
/// are done, any unit not yet seen lacks all of those keys, which bounds its base score; whatever beats that bound can be
/// handed out. An instance is reused from query to query by one thread, and allocates nothing per candidate.
/// </summary>
internal sealed class IndexSearch : ICandidates
{
    /// <summary>Below this, finding the feasible lengths in a list costs more than scanning all of it.</summary>
    private const int ShortList = 256;

    private readonly BitParallelDistance distance = new();
    private readonly PriorityQueue<UnitCursor, long> pending = new();
    private readonly HashSet<int> accepted = [];
    private IndexFile index = null!;
    private IndexDelta delta = null!;

    /// <summary>The query's key ids, ascending. The first <see cref="remaining"/> have lists still to walk.</summary>
    private int[] sorted = [];
    private int[] ids = [];
    private int length;
    private int remaining;
    private bool isPhrase;
    private bool isPrepared;

    public void Start(IndexFile file, IndexDelta changes, ReadOnlySpan<ulong> keys, bool phrase, int minimum)
    {
        (index, delta, length, isPhrase, isPrepared, remaining) = (file, changes, keys.Length, phrase, false, 0);
        pending.Clear();
        accepted.Clear();
        if (ids.Length < length)
            (ids, sorted) = (new int[2 * length], new int[2 * length]);
        for (var i = 0; i < length; i++)
        {
            if ((ids[i] = index.FindKey(keys[i])) >= 0)
                sorted[remaining++] = ids[i];
        }

        sorted.AsSpan(0, remaining).Sort();
        delta.Search(keys, phrase, minimum, this);
        if (length == 0 && !phrase && index.FirstOfLength(1) > 0)
            Accept(sequence: 0, baseScore: 100);
    }

    public void AddFromDelta(int unitId, int baseScore) => pending.Enqueue(default, Rank(baseScore, unitId));

    public bool HasNext(int wanted, int minimum)
    {
        while (true)
        {
            var bound = length == 0 ? 0 : (int)(100L * remaining / length);
            var best = pending.TryPeek(out _, out var rank) ? (int)(-rank >> 32) : 0;
            if (best > bound || bound < wanted)
                return best >= wanted;
            WalkRarestKey(minimum);
        }
    }

    public int Take()
    {
        pending.TryDequeue(out var cursor, out var rank);
        Enqueue(cursor, (int)(-rank >> 32));
        return (int)-rank;
    }

    private static long Rank(int baseScore, int unitId) => -(((long)baseScore << 32) | (uint)unitId);

    private static int LowerBound(IndexFile index, int from, int to, int sequence)
    {
        while (from < to)
        {
            var middle = (from + to) >>> 1;
            (from, to) = index.Get<int>(Section.Postings, middle) < sequence ? (middle + 1, to) : (from, middle);
        }

        return from;
    }

    private void WalkRarestKey(int minimum)
    {
        var key = sorted[remaining - 1];
        var signature = 0UL;
        var commoner = 0;
        for (int i = 0, repeat = 0; i < remaining; i++)
        {
            repeat = i > 0 && sorted[i] == sorted[i - 1] ? repeat + 1 : 0;
            signature |= sorted[i] == key && repeat == 0 ? 0 : IndexLayout.Bit(sorted[i], repeat);
            commoner += sorted[i] == key ? 0 : 1;
        }

        // Keys that fell on one bit, and the list's own key, may be shared without showing in the count.
        var filter = new Filter(signature, remaining - BitOperations.PopCount(signature), minimum);
        var shortest = Needed(length, minimum);
        var longest = isPhrase ? int.MaxValue : 100L * remaining / minimum;
        var tiers = isPhrase ? IndexLayout.Tiers : IndexLayout.TiersFor(minimum);
        var starts = index.Slice<int>(Section.ListStarts, key * IndexLayout.Tiers, tiers + 1);
        for (var tier = 0; tier < tiers; tier++)
        {
            var (from, to) = (starts[tier], starts[tier + 1]);
            if (to - from > ShortList)
            {
                from = LowerBound(index, from, to, index.FirstOfLength(shortest));
                to = LowerBound(index, from, to, index.FirstOfLength(longest + 1));
            }

            if (to > from)
                Scan(from, to, filter, shortest, longest);
        }

        remaining = commoner;
    }

    /// <summary>How many keys must match for a base score, when the longer side has this many.</summary>
    private static int Needed(int longer, int minimum) => (int)((((long)longer * minimum) + 99) / 100);

    private int NeededFor(int sequenceLength, int minimum) => Needed(isPhrase ? length : Math.Max(length, sequenceLength), minimum);

    private void Scan(int from, int to, Filter filter, int shortest, long longest)
    {
        var signatures = index.Slice<ulong>(Section.Signatures, from, to - from);
        for (var at = 0; at < signatures.Length; at += SignatureScan.BatchSize)
        {
            var batch = signatures.Slice(at, Math.Min(SignatureScan.BatchSize, signatures.Length - at));
            // A list goes by length, so what the first entry needs is the least that any in the batch needs.
            var found = SignatureScan.Matches(batch, filter.Signature, NeededFor((byte)batch[0], filter.Minimum) - filter.Unseen);
            for (; found != 0; found &= found - 1)
            {
                var i = BitOperations.TrailingZeroCount(found);
                var size = (int)(byte)batch[i];
                if ((size >= shortest || size == IndexLayout.LengthMask) && size <= longest
                    && BitOperations.PopCount(batch[i] & filter.Signature) + filter.Unseen >= NeededFor(size, filter.Minimum))
                {
                    Verify(index.Get<int>(Section.Postings, from + at + i), size, filter.Minimum);
                }
            }
        }
    }

    private void Verify(int sequence, int leastLength, int minimum)
    {
        if (!isPrepared)
            distance.Prepare(ids.AsSpan(0, length), index.KeyCount, isPhrase);
        isPrepared = true;
        var keys = index.Sequence(sequence, leastLength);
        if (distance.SharedKeys(keys) < NeededFor(keys.Length, minimum))
            return;
        var baseScore = KeyDistance.BaseScore(distance.To(keys), isPhrase ? length : Math.Max(length, keys.Length));
        if (baseScore >= minimum)
            Accept(sequence, baseScore);
    }

    private void Accept(int sequence, int baseScore)
    {
        if (!accepted.Add(sequence))
            return;
        var range = index.Slice<int>(Section.UnitStarts, sequence, 2);
        Enqueue(new UnitCursor(range[0], range[1]), baseScore);
    }

    /// <summary>Queues only a sequence's next unit; thousands of units can share one sequence.</summary>
    private void Enqueue(UnitCursor cursor, int baseScore)
    {
        for (var at = cursor.Next; at < cursor.End; at++)
        {
            var unit = index.Get<int>(Section.Units, at);
            if (delta.Supersedes(unit))
                continue;
            pending.Enqueue(cursor with { Next = at + 1 }, Rank(baseScore, unit));
            return;
        }
    }

    private readonly record struct UnitCursor(int Next, int End);

    private readonly record struct Filter(ulong Signature, int Unseen, int Minimum);
}
