using Dragoman.Core.Segments;
using Dragoman.Core.Translation;

namespace Dragoman.Projects.Tasks;

/// <summary>A segment to look up, with the sentence before it.</summary>
/// <param name="previous">Null at the start of a file.</param>
internal sealed class Query(Segment source, Query? previous, Segment? translation, string? structure)
{
    public Segment Source => source;

    /// <summary>Equal for segments that any provider must answer alike.</summary>
    public string Key =>
        field ??= string.Concat(
            source.Elements.Select(element =>
                element is Tag tag ? $"\0{tag.Type}{tag.Anchor}{tag.Formatting}{tag.CanHide}{tag.TextEquivalent}\0" : element.ToString()
            )
        );

    public (string, string?, string?, string?) KeyInContext => (Key, previous?.Key, previous?.Translation?.ToString(), structure);

    private Segment? Translation => translation;

    public Query With(Segment other) => new(other, previous, translation, structure);

    public TranslationUnit ToUnit() =>
        new(source, source)
        {
            Contexts = [previous is null ? new TuContext(0, 0) : new TuContext(previous.Source, previous.Translation)],
            StructureContexts = structure is null ? [] : [structure],
        };
}

internal sealed record Match(SearchResult Result, string Provider)
{
    public int Score => Result.ScoringResult.Match;

    public bool IsInContext => Score == 100 && Result.ScoringResult.TextContextMatch != TextContextMatch.NoMatch;
}

/// <summary>
/// Finds the best match for many segments. Equal segments are searched once, and again only where their context could matter.
/// </summary>
internal sealed class Lookup(
    IReadOnlyList<ITranslationProviderLanguageDirection> providers,
    SearchSettings settings,
    IProgress<double>? progress
)
{
    private const int BatchSize = 1024;

    /// <summary>A match from one provider is not bettered by a later one.</summary>
    public bool StopsAtFirstProvider { get; init; }

    public async Task<Match?[]> BestMatchesAsync(List<Query> queries, CancellationToken cancellationToken)
    {
        var best = await AskProvidersAsync(queries, cancellationToken).ConfigureAwait(false);
        var retried = Enumerable
            .Range(0, queries.Count)
            .Where(i => best[i]?.Score is not 100 && queries[i].Source.Tags.Any(SpelledOut.IsText))
            .ToList();
        if (retried.Count == 0)
            return best;
        var spelled = await AskProvidersAsync(
                retried.ConvertAll(i => queries[i].With(SpelledOut.Query(queries[i].Source))),
                cancellationToken
            )
            .ConfigureAwait(false);
        foreach (var (i, match) in retried.Zip(spelled))
        {
            if (match is not null && IsBetter(match, best[i]) && SpelledOut.Restore(match.Result, queries[i].Source) is { } restored)
                best[i] = match with { Result = restored };
        }

        return best;
    }

    private async Task<Match?[]> AskProvidersAsync(List<Query> queries, CancellationToken cancellationToken)
    {
        var best = new Match?[queries.Count];
        foreach (var (index, provider) in providers.Index())
        {
            var asked = Enumerable.Range(0, best.Length).Where(i => best[i] is null || !StopsAtFirstProvider).ToList();
            var first = await SearchAsync(
                    provider,
                    asked.Select(i => queries[i]),
                    query => query.Key,
                    share => progress?.Report((index + share) / providers.Count),
                    cancellationToken
                )
                .ConfigureAwait(false);
            var again = await SearchAsync(
                    provider,
                    asked.Select(i => queries[i]).Where(query => DependsOnContext(first[query.Key])),
                    query => query.KeyInContext,
                    _ => { },
                    cancellationToken
                )
                .ConfigureAwait(false);
            foreach (var i in asked)
            {
                var results = DependsOnContext(first[queries[i].Key]) ? again[queries[i].KeyInContext] : first[queries[i].Key];
                if (results.Count > 0 && new Match(results[0], provider.Name) is var match && IsBetter(match, best[i]))
                    best[i] = match;
            }
        }

        return best;
    }

    private static bool IsBetter(Match match, Match? other) =>
        other is null || (match.Score, match.IsInContext).CompareTo((other.Score, other.IsInContext)) > 0;

    private static bool DependsOnContext(SearchResults results) =>
        results.MultipleTranslations
        || results.HasContexts
        || results.Any(result => result.ScoringResult.IsExactMatch && result.Unit.Contexts.Count > 0);

    private async Task<Dictionary<TKey, SearchResults>> SearchAsync<TKey>(
        ITranslationProviderLanguageDirection provider,
        IEnumerable<Query> queries,
        Func<Query, TKey> keyOf,
        Action<double> report,
        CancellationToken cancellationToken
    )
        where TKey : notnull
    {
        var distinct = queries.DistinctBy(keyOf).ToList();
        var found = new Dictionary<TKey, SearchResults>(distinct.Count);
        foreach (var batch in distinct.Chunk(BatchSize))
        {
            var results = await provider
                .SearchTranslationUnitsAsync(settings, Array.ConvertAll(batch, query => query.ToUnit()), cancellationToken)
                .ConfigureAwait(false);
            for (var i = 0; i < batch.Length; i++)
                found[keyOf(batch[i])] = results[i];
            report((double)found.Count / distinct.Count);
        }

        return found;
    }
}
