using Dragoman.Core.FileTypes;

namespace Dragoman.Formats.Splicing;

/// <summary>A built-in type that has no settings.</summary>
internal abstract class SplicingFileType(string name, params string[] extensions) : FileType
{
    public override string Name => name;

    public override IReadOnlyList<string> Extensions => extensions;

    public override IBilingualParser CreateParser() => new SplicingParser(Open);

    public override IBilingualWriter CreateWriter(Stream output) => new SplicingWriter(Open, output);

    protected abstract SourceDocument Open(Original original);
}
