using System.Text;
using Dragoman.Core.Documents.Model;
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

    private sealed class Document(TextFile file) : SourceDocument
    {
        public override IEnumerable<ParagraphUnit> Read() => Lines().Select(line => line.Unit);

        public override void Write(Edits edits, Stream output)
        {
            var splices = new SpliceList(file.Text);
            foreach (var (unit, start, end) in Lines())
            {
                if (edits.TranslationOf(unit) is { } pieces)
                    splices.Replace(start, end, Render(pieces, edits));
            }

            if (splices.IsEmpty)
                output.Write(file.Bytes);
            else if (!file.Write(splices.Render(), output))
                edits.Warn($"The translation does not fit {file.Encoding.WebName}, so it was written as UTF-8.");
        }

        private string Render(List<Piece> pieces, Edits edits)
        {
            var line = new StringBuilder();
            foreach (var piece in pieces)
            {
                if (piece.Kind == PieceKind.Text)
                    line.Append(piece.IsTranslatedText ? piece.Text.ReplaceLineEndings(file.NewLine) : piece.Text);
                else if (piece.Formatting == Formatting.LineBreak)
                    line.Append(file.NewLine);
                else
                    edits.WarnOfDroppedTag(piece);
            }

            return line.ToString();
        }

        private IEnumerable<(ParagraphUnit Unit, int Start, int End)> Lines()
        {
            var text = file.Text;
            for (int start = 0, number = 0; start < text.Length;)
            {
                var end = text.AsSpan(start).IndexOfAny('\r', '\n') is >= 0 and var length ? start + length : text.Length;
                if (!text.AsSpan(start..end).IsWhiteSpace())
                {
                    var unit = new ParagraphUnit(++number);
                    unit.Source.AddText(text[start..end]);
                    Progress = (double)end / text.Length;
                    yield return (unit, start, end);
                }

                start = end + 1;
            }
        }
    }
}
