using Dragoman.Core.Documents.Model;
using Dragoman.Core.IO;
using Dragoman.Formats.Splicing;

namespace Dragoman.Formats.Office;

/// <summary>A place in a part that a unit was read from and that its translation is written to.</summary>
internal abstract class Site
{
    public ParagraphUnit Unit { get; } = new();

    /// <summary>The file stores this text twice. The copy has the first one's id, and is written but not shown.</summary>
    public bool IsCopy { get; set; }

    /// <summary>Equal for two sites that one translation fits.</summary>
    public string Signature => string.Concat(Unit.Source.LiveItems().Select(item => item switch
    {
        TextItem text => text.Text,
        TagPair pair => $"\0{pair.ToString().Length}(",
        ITagged => "\0",
        _ => "",
    }));

    public abstract void Write(List<Piece> pieces, SpliceList splices, Edits edits);

    /// <summary>Text that an XML file can hold, with a warning if that took removing something.</summary>
    protected static string Storable(Piece piece, Edits edits)
    {
        var text = XmlText.WithoutForbidden(piece.Text.Replace('\v', '\n').Replace('\u001E', '\u2011').Replace('\u001F', '\u00AD'));
        if (text.Length < piece.Text.Length)
            edits.Warn("The translation holds a control character that the file cannot store; it was left out.", piece.Place);
        return text.ReplaceLineEndings("\n");
    }
}

/// <summary>An attribute's value, or an element that holds only text.</summary>
internal sealed class ValueSite : Site
{
    private readonly int start;
    private readonly int end;
    private readonly TextFile file;

    public ValueSite(TextFile file, int start, int end, string value)
    {
        (this.file, this.start, this.end) = (file, start, end);
        Unit.Source.AddText(value);
    }

    public override void Write(List<Piece> pieces, SpliceList splices, Edits edits)
    {
        pieces.FindAll(piece => piece.Kind != PieceKind.Text).ForEach(edits.WarnOfDroppedTag);
        var text = string.Concat(pieces.Select(piece => Storable(piece, edits)));
        if (text != Unit.Source.ToString())
            splices.Replace(start, end, file.EscapeUnencodable(XmlText.EscapeAttribute(text)));
    }
}
