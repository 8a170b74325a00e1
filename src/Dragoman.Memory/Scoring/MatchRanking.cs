using Dragoman.Core.Segments;
using Dragoman.Core.Translation;
using Dragoman.Memory.Indexing;
using Dragoman.Memory.Storage;
using Dragoman.Memory.Trados;

namespace Dragoman.Memory.Scoring;

/// <summary>
/// Picks the best matches for a query. Equal scores go by base score and then by id, the higher first, which is the order that
/// candidates come in; so once the list is full, only a higher base than its last score is worth looking at. Units with a base
/// of 100 are all scored, because context and rivals change their order.
/// </summary>
internal sealed class MatchRanking(MemoryLanguages languages, MatchScorer scorer, IUnitLookup reader, SearchSettings settings)
{
    public SearchResults Rank(TranslationUnit query, ICandidates candidates)
    {
        var results = new List<SearchResult>();
        var minimum = settings.MinScore;
        var lowestBase = settings.Mode == SearchMode.ExactSearch ? 100 : 0;
        bool multiple = false,
            hasContexts = false;
        if (!settings.IsConcordanceSearch)
        {
            while (candidates.HasNext(100, Math.Max(minimum, lowestBase)))
                AddIfMatch(candidates.Take(), minimum, results);
            hasContexts = results.Exists(result => result.ScoringResult.IsExactMatch && result.Unit.Contexts.Count > 0);
            multiple = results.Count > 0 && SettleExactMatches(results, query);
        }

        while (true)
        {
            if (results.Count >= settings.MaxResults)
            {
                results.RemoveRange(settings.MaxResults, results.Count - settings.MaxResults);
                minimum = results[^1].ScoringResult.Match + 1;
            }

            if (Math.Max(minimum, lowestBase) is var least && !candidates.HasNext(least, least))
                return new SearchResults(query.SourceSegment, results) { MultipleTranslations = multiple, HasContexts = hasContexts };
            AddIfMatch(candidates.Take(), minimum, results);
        }
    }

    private static int CompareExact(SearchResult a, SearchResult b) => Key(b).CompareTo(Key(a));

    private static (int, TextContextMatch, bool, int, DateTime, int) Key(SearchResult result) =>
        (
            result.ScoringResult.Match,
            result.ScoringResult.TextContextMatch,
            result.ScoringResult.IsStructureContextMatch,
            -result.ScoringResult.Adaptations,
            result.Unit.SystemFields.ChangeDate,
            result.Unit.ResourceId.Id
        );

    private void AddIfMatch(int id, int minimum, List<SearchResult> results)
    {
        // The unit may be gone: the index can be a moment ahead of this snapshot.
        if (reader.Get(id) is not { } unit || scorer.Score(unit, minimum) is not { } result)
            return;
        var at = results.Count;
        while (
            at > 0
            && results[at - 1].ScoringResult.Match < result.ScoringResult.Match
            && (settings.IsConcordanceSearch || result.ScoringResult.BaseScore < 100)
        )
            at--;
        results.Insert(at, result);
    }

    /// <returns>Whether exact matches disagree.</returns>
    private bool SettleExactMatches(List<SearchResult> results, TranslationUnit query)
    {
        var exact = results.FindAll(result => result.ScoringResult.IsExactMatch);
        var structure = query.StructureContexts.FirstOrDefault() ?? settings.CurrentStructureContext;
        var context =
            query.Contexts.Count > 0 && exact.Exists(result => result.Unit.Contexts.Count > 0)
                ? new ContextTest(query.Contexts[0], languages)
                : null;
        foreach (var result in exact)
        {
            result.ScoringResult.TextContextMatch = context?.Match(result.Unit.Contexts) ?? TextContextMatch.NoMatch;
            result.ScoringResult.IsStructureContextMatch = result.Unit.StructureContexts.Contains(structure);
        }

        // The best-founded matches keep their 100 if they agree: one in context beats one without, and a literal one an adapted one.
        exact.Sort(CompareExact);
        static (TextContextMatch, bool) Standing(SearchResult result) =>
            (result.ScoringResult.TextContextMatch, result.ScoringResult.Adaptations == 0);
        var dissenters =
            exact.Count < 2
                ? []
                : exact.FindAll(result => !FlatSegment.Of(result.Proposal).HasSameContent(FlatSegment.Of(exact[0].Proposal)));
        foreach (var result in dissenters.Exists(result => Standing(result) == Standing(exact[0])) ? exact : dissenters)
            result.ScoringResult.Deduct("multipleTranslations", settings.Malus(PenaltyType.MultipleTranslations));

        results.RemoveAll(result => result.ScoringResult.Match < settings.MinScore);
        results.Sort(CompareExact);
        return dissenters.Count > 0;
    }

    /// <summary>Compares what precedes the query with what preceded a unit, under both of the hashes that Trados has used.</summary>
    private sealed class ContextTest(TuContext context, MemoryLanguages languages)
    {
        private readonly long[] sources = context.Segment1 is { } source
            ? TradosHash.Both(source, languages.SourceKeys)
            : [context.Context1];

        private readonly long[] targets =
            context.Segment2 is { } target ? TradosHash.Both(target, languages.TargetKeys)
            : context.Segment1 is null ? [context.Context2]
            : [];

        public TextContextMatch Match(List<TuContext> stored) =>
            stored
                .Select(other =>
                    !sources.Contains(other.Context1) ? TextContextMatch.NoMatch
                    : targets.Contains(other.Context2) ? TextContextMatch.SourceTargetMatch
                    : TextContextMatch.SourceMatch
                )
                .DefaultIfEmpty()
                .Max();
    }
}
