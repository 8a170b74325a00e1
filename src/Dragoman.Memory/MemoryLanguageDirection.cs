using System.Collections.Concurrent;
using System.Globalization;
using Dragoman.Core;
using Dragoman.Core.Segments;
using Dragoman.Core.Translation;
using Dragoman.Memory.Storage;

namespace Dragoman.Memory;

internal sealed class MemoryLanguageDirection(MemoryEngine engine) : ITranslationMemoryLanguageDirection
{
    /// <summary>Searches share one snapshot and one turn at the index; a writer in this process waits for at most this many.</summary>
    private const int BatchSize = 64;

    public MemoryEngine Engine => engine;

    public EditTracker Edits { get; } = new();

    public string Name => engine.Info.Name.Length > 0 ? engine.Info.Name : Path.GetFileNameWithoutExtension(engine.Path);

    public CultureInfo SourceLanguage => engine.Info.Source;

    public CultureInfo TargetLanguage => engine.Info.Target;

    public SearchResults SearchText(SearchSettings settings, string segment) =>
        SearchSegment(
            settings, new Segment(settings.Mode == SearchMode.TargetConcordanceSearch ? TargetLanguage : SourceLanguage, segment));

    public SearchResults SearchSegment(SearchSettings settings, Segment segment) => SearchSegments(settings, [segment])[0];

    public SearchResults[] SearchSegments(SearchSettings settings, Segment[] segments) =>
        Search(settings, Array.ConvertAll(segments, segment => new TranslationUnit(segment, segment)), threads: 1, CancellationToken.None);

    public SearchResults SearchTranslationUnit(SearchSettings settings, TranslationUnit translationUnit) =>
        Search(settings, [translationUnit], threads: 1, CancellationToken.None)[0];

    public Task<SearchResults[]> SearchTranslationUnitsAsync(
        SearchSettings settings, IReadOnlyList<TranslationUnit> translationUnits, CancellationToken cancellationToken) =>
        Task.Run(() => Search(settings, [.. translationUnits], Environment.ProcessorCount, cancellationToken), cancellationToken);

    public SearchResults[] Search(SearchSettings settings, TranslationUnit[] queries, int threads, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(settings);
        var results = new SearchResults[queries.Length];
        var batches = (queries.Length + BatchSize - 1) / BatchSize;
        if (threads > 1 && batches > 1)
        {
            Parallelism.ForEach(Partitioner.Create(0, batches, 1), threads, range => SearchBatch(range.Item1), cancellationToken);
            return results;
        }

        for (var batch = 0; batch < batches; batch++)
            SearchBatch(batch);
        return results;

        void SearchBatch(int batch)
        {
            cancellationToken.ThrowIfCancellationRequested();
            var range = (batch * BatchSize)..Math.Min(queries.Length, (batch + 1) * BatchSize);
            engine.Search(settings, queries.AsSpan(range), results.AsSpan(range));
            foreach (var found in results.AsSpan(range))
            {
                for (var i = 0; i < found.Count; i++)
                    found[i].HandedOut = Edits.Watch;
            }
        }
    }

    public ImportResult AddTranslationUnit(TranslationUnit translationUnit, ImportSettings settings) =>
        AddTranslationUnits([translationUnit], settings)[0];

    public ImportResult[] AddTranslationUnits(TranslationUnit[] translationUnits, ImportSettings settings) =>
        engine.Write(editor => Array.ConvertAll(translationUnits, unit => editor.Import(unit.Duplicate(), settings)));

    public ImportResult UpdateTranslationUnit(TranslationUnit translationUnit)
    {
        var result = engine.Write(editor => editor.Update(translationUnit.Duplicate()));
        Edits.Forget(translationUnit);
        return result;
    }

    public bool DeleteTranslationUnit(PersistentObjectToken translationUnitId) => DeleteTranslationUnits([translationUnitId]) == 1;

    public int DeleteTranslationUnits(PersistentObjectToken[] translationUnitIds) =>
        engine.Write(editor => translationUnitIds.Count(token => editor.Writer.Delete(token.Id)));

    public int DeleteAllTranslationUnits() => engine.Write(editor => editor.Writer.DeleteAll());

    public TranslationUnit? GetTranslationUnit(PersistentObjectToken translationUnitId) =>
        engine.Read(reader => reader.Get(translationUnitId.Id));

    public TranslationUnit[] GetTranslationUnits(ref RegularIterator iterator)
    {
        var (from, filter, count) = (iterator.PositionFrom + 1, iterator.Filter, iterator.MaxCount);
        var page = engine.Read(reader =>
        {
            reader.ReadInfo().RequireFields([filter], engine.Path);
            return reader.Read(new IdRange(from, int.MaxValue)).Where(unit => filter?.Evaluate(unit) != false).Take(count).ToArray();
        });
        iterator.PositionFrom = page.Length > 0 ? page[^1].ResourceId.Id : iterator.PositionFrom;
        return page;
    }

    public int GetTranslationUnitCount() => engine.Read(reader => reader.Count);
}
