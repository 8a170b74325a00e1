using Dragoman.Core.Translation;
using Dragoman.Memory.Storage;
using Dragoman.Server.Http;

namespace Dragoman.Server.Memories;

/// <summary>
/// What a search reads, without the two trips that a transaction costs, and without holding a connection while it computes. Asking
/// for the version first is what lets a client read its own writes on any node.
/// </summary>
internal sealed class PostgresSearch(PostgresStore store) : IDistantLookup
{
    private readonly Dictionary<int, TranslationUnit?> fetched = [];

    public StoreVersion Version => store.Catalog.Read(sql =>
        sql.First("SELECT sequence, stamp FROM unit_stores WHERE id = $1", row => (StoreVersion?)new(row.Long(0), row.Long(1)), store.Id))
        ?? throw ApiException.NotFound(HostedMemories.Kind);

    public void Prefetch(IEnumerable<int> ids)
    {
        int[] missing = [.. ids.Where(id => fetched.TryAdd(id, null))];
        if (missing.Length == 0)
            return;
        var languages = store.Languages;
        foreach (var unit in store.Catalog.Read(sql =>
            sql.Query($"SELECT {UnitRow.Columns} FROM {store.Table} WHERE id = ANY($1)", row => UnitRow.Read(row, languages), missing)))
            fetched[unit.ResourceId.Id] = unit;
    }

    /// <summary>Two results may hold the same unit; the server only reads them.</summary>
    public TranslationUnit? Get(int id) => fetched[id];

    public void Dispose()
    {
    }
}
