using Dragoman.Core.Segments;
using Dragoman.Core.Translation;

namespace Dragoman.Memory.Storage;

internal enum Side
{
    Source,
    Target,
}

/// <summary>A point in a store's history. The stamp tells apart copies of a file that went different ways.</summary>
internal readonly record struct StoreVersion(long Sequence, long Stamp);

internal readonly record struct IdRange(int First, int Last)
{
    public static IdRange All => new(0, int.MaxValue);
}

/// <summary>Where a memory's units are kept. Safe for many threads and processes; a session serves one thread.</summary>
internal interface IUnitStore : IDisposable
{
    string Format { get; }

    /// <summary>The path that index files are named after; null if the text must not, or cannot, be kept beside the store.</summary>
    string? IndexPath { get; }

    IUnitReader BeginRead();

    /// <summary>Its version is the latest; its units may be those of the last <see cref="PrepareSearches"/>.</summary>
    IUnitLookup BeginSearch() => BeginRead();

    /// <summary>Lets a distant store bring a nearby copy up to the snapshot. No search runs meanwhile.</summary>
    /// <param name="rebuild">Trust nothing but the snapshot.</param>
    void PrepareSearches(IUnitReader snapshot, bool rebuild) { }

    /// <summary>Waits for other writers.</summary>
    IUnitWriter BeginWrite();

    /// <summary>What is wrong with the stored data; empty if it is sound.</summary>
    List<string> Check();
}

/// <summary>All that a search reads.</summary>
internal interface IUnitLookup : IDisposable
{
    StoreVersion Version { get; }

    TranslationUnit? Get(int id);
}

/// <summary>A snapshot.</summary>
internal interface IUnitReader : IUnitLookup
{
    int Count { get; }

    MemoryInfo ReadInfo();

    /// <summary>In order of id.</summary>
    IEnumerable<TranslationUnit> Read(IdRange ids);

    IEnumerable<(int Id, FlatSegment Segment)> ReadSegments(Side side, IdRange ids);

    /// <summary>The ids that were added, changed or deleted since; null if that version is not in this store's past.</summary>
    List<IdRange>? ChangesSince(StoreVersion version);
}

/// <summary>A transaction. It reads its own changes, and is undone unless it is committed.</summary>
internal interface IUnitWriter : IUnitReader
{
    /// <summary>The units with this source text and, if given, this target text. Tags are not compared.</summary>
    List<TranslationUnit> Find(string source, string? target);

    /// <summary>Gives the unit its id.</summary>
    void Insert(TranslationUnit unit);

    bool Update(TranslationUnit unit);

    bool Delete(int id);

    int DeleteAll();

    void WriteInfo(MemoryInfo info);

    /// <summary>Returns once the changes would survive a crash.</summary>
    void Commit();
}
