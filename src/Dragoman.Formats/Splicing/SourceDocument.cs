using Dragoman.Core;
using Dragoman.Core.Documents;
using Dragoman.Core.Documents.Model;
using Dragoman.Core.IO;
using Dragoman.Core.Languages;

namespace Dragoman.Formats.Splicing;

/// <summary>The file that a parser or writer works on.</summary>
internal sealed record Original(IPersistentFileConversionProperties Properties, Action<Problem>? Warn)
{
    public string Path => Properties.OriginalFilePath;

    public IReadOnlyDictionary<string, string>? Settings { get; init; }

    public T Get<T>(FormatSetting<T> setting) => setting.Parse(Settings?.GetValueOrDefault(setting.Id) ?? setting.Default);

    public TextFile Decode(Func<string, string?>? findDeclaration = null) => TextFile.Load(Properties, Warn, findDeclaration);

    public XmlSource LoadXml(bool keepsEntities = false) => new(TextFile.Load(Properties, Warn), Path) { KeepsEntities = keepsEntities };
}

/// <summary>
/// All that a built-in format implements. Reading and writing walk the original in the same way, so the writer meets each
/// unit under the id that the parser gave it, and replaces only the spans of those that changed.
/// </summary>
internal abstract class SourceDocument : IDisposable
{
    /// <summary>As the file states it. A format may know this only when <see cref="Read"/> is through.</summary>
    public Language? SourceLanguage { get; protected set; }

    public Language? TargetLanguage { get; protected set; }

    public List<FileSection> Files { get; } = [];

    public Dictionary<string, int> Counts { get; } = [];

    public RepetitionsTable Repetitions { get; } = new();

    /// <summary>How far <see cref="Read"/> has come, from 0 to 1.</summary>
    public double Progress { get; protected set; }

    public abstract IEnumerable<ParagraphUnit> Read();

    public abstract void Write(Edits edits, Stream output);

    public virtual void Dispose() { }

    /// <summary>The first file to state a language states the document's.</summary>
    protected void AddFile(string? name, Language? source, Language? target)
    {
        Files.Add(new FileSection(Files.Count, name, source, target));
        (SourceLanguage, TargetLanguage) = (SourceLanguage ?? source, TargetLanguage ?? target);
    }
}
