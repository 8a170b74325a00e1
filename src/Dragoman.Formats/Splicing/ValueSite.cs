using Dragoman.Core.IO;

namespace Dragoman.Formats.Splicing;

/// <summary>An XML attribute's value, or an element that holds only text.</summary>
internal sealed class ValueSite : Site
{
    private readonly TextFile file;

    private ValueSite(TextFile file, int start, int end, string value)
        : base(start, end)
    {
        this.file = file;
        Unit.Source.AddText(value);
    }

    /// <summary>One for each of these attributes that the element has text in.</summary>
    public static IEnumerable<ValueSite> OfAttributes(XmlSource xml, SourceElement element, params string[] names) =>
        names
            .Select(element.Attribute)
            .OfType<SourceAttribute>()
            .Where(attribute => !string.IsNullOrWhiteSpace(attribute.Value))
            .Select(attribute => new ValueSite(xml.File, attribute.ValueStart, attribute.ValueEnd, attribute.Value));

    /// <returns>Nothing if the element has no letters.</returns>
    public static IEnumerable<ValueSite> OfContent(XmlSource xml, SourceElement element) =>
        element.Text.Any(char.IsLetter) ? [new ValueSite(xml.File, element.ContentStart, element.ContentEnd, element.Text)] : [];

    public override void Write(List<Piece> pieces, SpliceList splices, Edits edits)
    {
        pieces.FindAll(piece => piece.Kind != PieceKind.Text).ForEach(edits.WarnOfDroppedTag);
        var text = string.Concat(pieces.Select(piece => Storable(piece, edits)));
        if (text != Unit.Source.ToString())
            splices.Replace(Start, End, file.EscapeUnencodable(XmlText.EscapeAttribute(text)));
    }
}
