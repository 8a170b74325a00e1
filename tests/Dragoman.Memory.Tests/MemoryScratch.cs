using Dragoman.Core;
using Dragoman.Core.Translation;

namespace Dragoman.Memory.Tests;

/// <summary>A base for tests that need memories; it closes them afterwards.</summary>
public abstract class MemoryScratch : Scratch
{
    private readonly List<IDisposable> opened = [];

    public static bool HasCorpus => Repository.HasCorpus;

    protected List<Problem> Warnings { get; } = [];

    protected static TranslationUnit Unit(string source, string target = "x") => new(Tagged(source, ""), Tagged(target, ""));

    protected static Core.Segments.Segment Tagged(string text, string language = "en-US")
    {
        var segment = Build.Tagged(text);
        segment.Culture = language == "" ? System.Globalization.CultureInfo.InvariantCulture : Culture(language);
        return segment;
    }

    protected static List<TranslationUnit> Units(FileBasedTranslationMemory memory)
    {
        var (all, iterator) = (new List<TranslationUnit>(), new RegularIterator(7));
        while (memory.LanguageDirection.GetTranslationUnits(ref iterator) is [_, ..] page)
            all.AddRange(page);
        return all;
    }

    protected static List<string> Texts(FileBasedTranslationMemory memory) =>
        Units(memory).ConvertAll(unit => $"{unit.SourceSegment}={unit.TargetSegment}");

    /// <summary>Everything that a unit holds but its id.</summary>
    protected static string Describe(TranslationUnit unit) =>
        $"{unit.SourceSegment}={unit.TargetSegment} {unit.ConfirmationLevel} {unit.Origin} {unit.Format} {unit.SystemFields} {Fields(unit)} "
        + $"{string.Join(',', unit.StructureContexts.Order())} {string.Join(',', unit.Contexts.Select(c => (c.Context1, c.Context2)).Order())}";

    protected static string Fields(TranslationUnit unit) =>
        string.Join("; ", unit.FieldValues.Select(field => $"{field.Name}:{field.ValueType}={field}").Order(StringComparer.Ordinal));

    protected static ImportResult[] Add(FileBasedTranslationMemory memory, params TranslationUnit[] units) =>
        memory.LanguageDirection.AddTranslationUnits(units, new());

    protected T Keep<T>(T disposable)
        where T : IDisposable
    {
        opened.Add(disposable);
        return disposable;
    }

    protected FileBasedTranslationMemory Create(string name = "a.dtm", string source = "en-US", string target = "de-DE") =>
        Keep(new FileBasedTranslationMemory(PathOf(name), "", Culture(source), Culture(target)));

    protected FileBasedTranslationMemory Open(string path) => Keep(FileBasedTranslationMemory.Open(PathOf(path), null, null));

    protected ImportStatistics Import(
        FileBasedTranslationMemory memory,
        string content,
        ImportSettings settings = null,
        string name = "in.tmx"
    ) => ImportFile(memory, Write(name, content), settings);

    protected ImportStatistics ImportFile(FileBasedTranslationMemory memory, string path, ImportSettings settings = null)
    {
        var importer = new TranslationMemoryImporter(memory.LanguageDirection)
        {
            ImportSettings = settings ?? new(),
            Warnings = Warnings.Add,
        };
        importer.Import(path);
        return importer.Statistics;
    }

    protected string Export(FileBasedTranslationMemory memory, string name)
    {
        new TranslationMemoryExporter(memory.LanguageDirection) { Warnings = Warnings.Add }.Export(PathOf(name), overwriteExisting: true);
        return PathOf(name);
    }

    protected override void CleanUp() => opened.ForEach(disposable => disposable.Dispose());
}
