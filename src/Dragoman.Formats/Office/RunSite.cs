using System.Text;
using Dragoman.Core.Documents.Model;
using Dragoman.Core.IO;
using Dragoman.Core.Languages;
using Dragoman.Core.Segments;
using Dragoman.Formats.Splicing;

namespace Dragoman.Formats.Office;

/// <summary>A paragraph made of runs. The dialects of Office differ only in how they spell a run.</summary>
internal abstract class RunSite : Site
{
    private readonly List<TextAtom> texts;
    private readonly Run baseRun;
    private readonly Range content;

    protected RunSite(XmlSource xml, Range content, List<Atom> atoms)
    {
        (Xml, this.content) = (xml, content);
        var merger = new RunMerger(xml.Text);
        var usual = RunMerger.BaseRunOf(atoms);
        merger.Add(Unit.Source, atoms, usual);
        texts = merger.Texts;
        baseRun = usual ?? texts[0].Run;
    }

    public IReadOnlyList<TextAtom> Texts => texts;

    protected XmlSource Xml { get; }

    public override void Write(List<Piece> pieces, SpliceList splices, Edits edits)
    {
        if (!IsUnchanged(pieces))
            splices.Replace(content.Start.Value, content.End.Value, Render(pieces, splices, edits));
    }

    /// <summary>The paragraph's new content.</summary>
    protected virtual string Render(List<Piece> pieces, SpliceList splices, Edits edits)
    {
        var result = new StringBuilder();
        var styles = new Stack<(Run Run, Formatting Added)>([(baseRun, Formatting.Unknown)]);
        var (textIndex, textOffset) = (0, 0);
        foreach (var piece in pieces)
        {
            var (run, added) = styles.Peek();
            var native = piece.Item?.Native;
            if (piece.Kind == PieceKind.Text && !piece.IsTranslatedText)
                AppendOriginal(piece);
            else if (piece.Kind == PieceKind.Text
                || (native is null && piece is { Kind: PieceKind.Single, Formatting: Formatting.LineBreak }))
                result.Append(Xml.File.EscapeUnencodable(
                    WriteRun(run, piece.Item is null ? Storable(piece, edits) : "\n", new(edits.TargetLanguage, added))));
            else if (native is Atom atom)
                Append(atom is WrapperAtom wrapper && piece.Kind != PieceKind.Single
                    ? (piece.Kind == PieceKind.Open ? wrapper.Open : wrapper.Close)
                    : atom.Markup);
            else if (native is null && (piece.Kind == PieceKind.Single || piece.Formatting is Formatting.Unknown or Formatting.Link))
                edits.WarnOfDroppedTag(piece);

            if (piece.Kind == PieceKind.Open)
                styles.Push((native as Run ?? (native as WrapperAtom)?.BaseRun ?? run, native is null ? added | piece.Formatting : added));
            else if (piece.Kind == PieceKind.Close)
                styles.Pop();
        }

        return result.ToString();

        void Append(Range[] spans) => Array.ForEach(spans, span => result.Append(splices.Render(span.Start.Value, span.End.Value)));

        // Text that was not translated keeps its own runs, with their languages and revision ids.
        void AppendOriginal(Piece piece)
        {
            for (int at = piece.SourceOffset, end = at + piece.Text.Length; at < end;)
            {
                for (; textOffset + texts[textIndex].Text.Length <= at; textIndex++)
                    textOffset += texts[textIndex].Text.Length;
                var atom = texts[textIndex];
                var length = Math.Min(end, textOffset + atom.Text.Length) - at;
                if (length == atom.Text.Length)
                    Append(atom.Markup);
                else
                    result.Append(Xml.File.EscapeUnencodable(WriteRun(atom.Run, atom.Text.Substring(at - textOffset, length), null)));
                at += length;
            }
        }
    }

    /// <param name="translation">Null for a part of the original text, whose properties stay exactly as they are.</param>
    protected abstract string WriteRun(Run model, string text, NewText? translation);

    /// <summary>A number or a name is often its own translation, and then the file is better left alone.</summary>
    private bool IsUnchanged(List<Piece> pieces)
    {
        var source = new StringBuilder();
        Spell(Unit.Source);
        return source.Equals(string.Concat(pieces.Select(piece => piece.Item is ITagged tagged ? $"\0{tagged.Tag.TagId}\0" : piece.Text)));

        void Spell(MarkupContainer container)
        {
            foreach (var item in container.Items.Where(item => item is not RevisionMarker { IsDeletion: true }))
            {
                var tag = item is ITagged tagged ? $"\0{tagged.Tag.TagId}\0" : "";
                source.Append(tag).Append((item as TextItem)?.Text);
                if (item is MarkupContainer inner)
                {
                    Spell(inner);
                    source.Append(tag);
                }
            }
        }
    }

    /// <param name="Added">Formatting from tags that only the translation has.</param>
    protected sealed record NewText(Language? Language, Formatting Added)
    {
        /// <summary>Office wants a region with the language.</summary>
        public string? LanguageCode => Language is null ? null : CultureInfoExtensions.GetRegionQualifiedCulture(Language.CultureInfo).Name;
    }
}
