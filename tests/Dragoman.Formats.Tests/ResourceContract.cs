namespace Dragoman.Formats.Tests;

public abstract class ResourceContract : FileTypeContract
{
    protected override string[] LiteralSettings => ["Placeholders=false", "EmbeddedHtml=false"];

    /// <summary>Each unit as "key: text (notes)".</summary>
    protected List<string> Entries(string path) =>
        [
            .. Open(path)
                .Units.Select(unit =>
                    $"{unit.Contexts.Contexts[0].ContextType}: {Core.Segments.SegmentConverter.ToSegment(unit.Source, Culture("en"))}"
                    + (unit.Comments is null ? "" : $" ({string.Join("; ", unit.Comments.Comments.Select(note => note.Text))})")
                ),
        ];
}
