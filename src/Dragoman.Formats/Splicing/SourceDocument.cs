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

    public TextFile Decode(Func<string, string?>? findDeclaration = null) => new TextDecoder(Path)
    {
        Requested = Properties.OriginalEncoding,
        Language = Properties.SourceLanguage?.CultureInfo,
        FindDeclaration = findDeclaration,
        Warn = Warn,
    }.Decode(InputFile.ReadAllBytes(Path));
}

/// <summary>
/// All that a built-in format implements. Reading and writing walk the original in the same way, so the writer meets each
/// unit under the id that the parser gave it, and replaces only the spans of those that changed.
/// </summary>
internal abstract class SourceDocument : IDisposable
{
    /// <summary>As the file states it. A format may know this only when <see cref="Read"/> is through.</summary>
    public Language? SourceLanguage { get; protected set; }

    /// <summary>How far <see cref="Read"/> has come, from 0 to 1.</summary>
    public double Progress { get; protected set; }

    public abstract IEnumerable<ParagraphUnit> Read();

    public abstract void Write(Edits edits, Stream output);

    public virtual void Dispose()
    {
    }
}
