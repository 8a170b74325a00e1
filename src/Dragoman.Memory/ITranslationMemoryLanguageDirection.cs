using Dragoman.Core.Segments;
using Dragoman.Core.Translation;

namespace Dragoman.Memory;

/// <summary>
/// The units of a memory. Safe for many threads and processes. Each change is one transaction, and has reached the disk when
/// the call returns. Implemented by Dragoman alone; it may gain members.
/// </summary>
public interface ITranslationMemoryLanguageDirection : ITranslationProviderLanguageDirection
{
    /// <summary>Finds exactly what comparing the text with every unit would find.</summary>
    SearchResults SearchText(SearchSettings settings, string segment);

    SearchResults SearchSegment(SearchSettings settings, Segment segment);

    /// <summary>Faster than one call each. All of it runs on the calling thread.</summary>
    SearchResults[] SearchSegments(SearchSettings settings, Segment[] segments);

    /// <summary>Looks up the unit's source in its first context and structure context.</summary>
    SearchResults SearchTranslationUnit(SearchSettings settings, TranslationUnit translationUnit);

    /// <summary>A unit that is already there is merged, not added again. Fields that the memory lacks are defined.</summary>
    ImportResult AddTranslationUnit(TranslationUnit translationUnit, ImportSettings settings);

    ImportResult[] AddTranslationUnits(TranslationUnit[] translationUnits, ImportSettings settings);

    /// <summary>Stores a changed unit under its id, with the current user and time as those of the change.</summary>
    ImportResult UpdateTranslationUnit(TranslationUnit translationUnit);

    /// <returns>False if there was no such unit.</returns>
    bool DeleteTranslationUnit(PersistentObjectToken translationUnitId);

    /// <returns>How many units there were to delete.</returns>
    int DeleteTranslationUnits(PersistentObjectToken[] translationUnitIds);

    int DeleteAllTranslationUnits();

    TranslationUnit? GetTranslationUnit(PersistentObjectToken translationUnitId);

    /// <summary>The next page of units in order of id; empty at the end. The memory may be changed between pages.</summary>
    TranslationUnit[] GetTranslationUnits(ref RegularIterator iterator);

    int GetTranslationUnitCount();
}

/// <summary>A position among a memory's units.</summary>
public sealed class RegularIterator(int maxCount)
{
    public RegularIterator()
        : this(100) { }

    /// <summary>The size of a page.</summary>
    public int MaxCount { get; set; } = maxCount;

    /// <summary>The id of the last unit returned.</summary>
    public int PositionFrom { get; set; }

    public FilterExpression? Filter { get; set; }
}
