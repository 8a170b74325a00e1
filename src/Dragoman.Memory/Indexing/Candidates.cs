namespace Dragoman.Memory.Indexing;

/// <summary>The units that one query could match. An instance serves one thread.</summary>
internal interface ICandidates
{
    /// <summary>Whether a unit is left with a base score of at least <paramref name="wanted"/>.</summary>
    /// <param name="minimum">The lowest base score that will ever be wanted. It may rise from call to call, and never falls.</param>
    bool HasNext(int wanted, int minimum);

    /// <summary>The id of that unit. They come by base score and then by id, the higher first.</summary>
    int Take();
}

/// <summary>The reference that the index is measured against: a textbook edit distance to every unit.</summary>
internal sealed class FullScan : ICandidates
{
    private readonly Queue<(int Base, int Id)> ranked;

    public FullScan(IEnumerable<(int Id, ulong[] Keys)> units, ulong[] query, bool phrase, int minimum) =>
        ranked = new(
            units
                .Select(unit => (Base: Scoring.KeyDistance.BaseScore(query, unit.Keys, phrase, minimum), unit.Id))
                .Where(unit => unit.Base >= minimum)
                .OrderDescending()
        );

    public bool HasNext(int wanted, int minimum) => ranked.TryPeek(out var next) && next.Base >= wanted;

    public int Take() => ranked.Dequeue().Id;
}
