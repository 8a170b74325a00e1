using Dragoman.Core.FileTypes;
using Dragoman.Core.IO;
using Dragoman.Core.Segments;
using Dragoman.Formats.Splicing;

namespace Dragoman.Formats.PlainText;

/// <summary>Each line is a paragraph.</summary>
internal sealed class PlainTextFileType() : SplicingFileType("text", ".txt", ".text", "")
{
    public override Recognition Recognize(FileSample sample) => sample.IsBinary ? Recognition.No : Recognition.Possible;

    protected override SourceDocument Open(Original original) => new Document(original.Decode());

    private sealed class Document(TextFile file) : TextDocument(file)
    {
        protected override IEnumerable<Site> Sites() =>
            TextLines
                .Of(File.Text)
                .Where(line => !File.Text.AsSpan(line.Start..line.End).IsWhiteSpace())
                .Select(line => new Line(File, line.Start, line.End));
    }

    private sealed class Line : SpanSite
    {
        private readonly string newLine;

        public Line(TextFile file, int start, int end)
            : base(file.Text, start, end)
        {
            newLine = file.NewLine;
            Unit.Source.AddText(file.Text[start..end]);
        }

        protected override string Spell(Piece piece, SpliceList splices, Edits edits) =>
            piece is { Kind: PieceKind.Text, IsTranslatedText: false } ? piece.Text : base.Spell(piece, splices, edits);

        protected override string Escape(Piece text, Edits edits) => text.Text.ReplaceLineEndings(newLine);

        protected override string? NewTag(Piece piece) => piece.Formatting == Formatting.LineBreak ? newLine : null;
    }
}
