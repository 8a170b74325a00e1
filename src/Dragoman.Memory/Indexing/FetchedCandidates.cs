using Dragoman.Core.Segments;
using Dragoman.Core.Translation;
using Dragoman.Memory.Storage;

namespace Dragoman.Memory.Indexing;

/// <summary>
/// A query's best candidates, noted ahead of ranking so that the units of a whole batch can be fetched in one trip. If ranking wants
/// more than were noted, the index is asked again, for several times as many.
/// </summary>
internal sealed class FetchedCandidates(Segment query, int minimum, IDistantLookup units, Func<Segment, ICandidates> search) : ICandidates
{
    private readonly List<(int Id, int Base)> noted = [];
    private bool isAll;
    private int taken;

    public bool IsEmpty => noted.Count == 0;

    public int NextBase => noted[taken].Base;

    /// <param name="search">Starts a search of the index; only one is alive at a time.</param>
    public static FetchedCandidates[] For(
        ReadOnlySpan<TranslationUnit> queries, SearchSettings settings, IDistantLookup units, Func<Segment, ICandidates> search)
    {
        var all = new FetchedCandidates[queries.Length];
        for (var i = 0; i < all.Length; i++)
        {
            all[i] = new(queries[i].SourceSegment, settings.Mode == SearchMode.ExactSearch ? 100 : settings.MinScore, units, search);
            // Deductions push some of the best out of the results, and all with the query's own keys are scored.
            all[i].Note(3L * settings.MaxResults, andAllOf100: !settings.IsConcordanceSearch);
        }

        units.Prefetch(all.SelectMany(candidates => candidates.noted).Select(candidate => candidate.Id));
        return all;
    }

    public bool HasNext(int wanted, int minimum)
    {
        if (taken == noted.Count && !isAll && noted[^1].Base >= wanted)
        {
            Note(8L * taken, andAllOf100: false);
            units.Prefetch(noted.Skip(taken).Select(candidate => candidate.Id));
        }

        return taken < noted.Count && noted[taken].Base >= wanted;
    }

    public int Take() => noted[taken++].Id;

    private void Note(long count, bool andAllOf100)
    {
        var candidates = search(query);
        noted.Clear();
        while (!(isAll = !candidates.HasNext(minimum, minimum)) && (noted.Count < count || (andAllOf100 && noted[^1].Base == 100)))
        {
            var score = candidates.NextBase;
            noted.Add((candidates.Take(), score));
        }
    }
}
