using System.Numerics;
using System.Runtime.InteropServices;
using Dragoman.Memory.Scoring;

namespace Dragoman.Memory.Indexing;

/// <summary>The units that changed since the index file was built. It stays small enough to be scanned.</summary>
internal sealed class IndexDelta
{
    private readonly Dictionary<int, int> slots = [];
    private readonly List<ulong> signatures = [];

    /// <summary>Keys are null for a unit that was deleted.</summary>
    private readonly List<(int Id, ulong[]? Keys)> units = [];

    public int Count => units.Count;

    public bool Supersedes(int unitId) => slots.Count > 0 && slots.ContainsKey(unitId);

    public void Set(int unitId, ulong[]? keys)
    {
        if (!slots.TryGetValue(unitId, out var slot))
        {
            slots[unitId] = slot = units.Count;
            units.Add(default);
            signatures.Add(0);
        }

        (units[slot], signatures[slot]) = ((unitId, keys), SignatureOf(keys));
    }

    public void Search(ReadOnlySpan<ulong> query, bool phrase, int minimum, IndexSearch search)
    {
        if (units.Count == 0)
            return;
        var signature = SignatureOf(query);
        var needed = (int)((((long)query.Length * minimum) + 99) / 100) - (query.Length - BitOperations.PopCount(signature));
        var all = CollectionsMarshal.AsSpan(signatures);
        for (var at = 0; at < all.Length; at += SignatureScan.BatchSize)
        {
            for (
                var found = SignatureScan.Matches(all.Slice(at, Math.Min(SignatureScan.BatchSize, all.Length - at)), signature, needed);
                found != 0;
                found &= found - 1
            )
            {
                var (id, keys) = units[at + BitOperations.TrailingZeroCount(found)];
                if (keys is not null && KeyDistance.BaseScore(query, keys, phrase, minimum) is var score && score >= minimum)
                    search.AddFromDelta(id, score);
            }
        }
    }

    private static ulong SignatureOf(ReadOnlySpan<ulong> keys)
    {
        var signature = 0UL;
        foreach (var key in keys)
            signature |= 1UL << (int)(key % 64);
        return signature;
    }
}
