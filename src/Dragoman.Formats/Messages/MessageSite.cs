using Dragoman.Core.Documents.Model;
using Dragoman.Core.IO;
using Dragoman.Formats.Bilingual;
using Dragoman.Formats.Splicing;

namespace Dragoman.Formats.Messages;

/// <summary>A value that is decoded as a whole, and written anew as a whole.</summary>
internal sealed class MessageSite : SpanSite
{
    private readonly Message message;
    private readonly ValueSpelling spelling;

    private MessageSite(int start, int end, Message message, ValueSpelling spelling)
        : base(message.Text, start, end) => (this.message, this.spelling) = (message, spelling);

    /// <summary>Whether the program fills the message in with printf, to which a single percent sign is an error.</summary>
    private bool IsPrintfFormat =>
        Arguments(message.Tokens.Select(token => token.Text)).Count > 0 && Placeholders.WithPercentEscaped(message.Text) == message.Text;

    /// <returns>Nothing if the message has no text outside its tags.</returns>
    public static IEnumerable<Site> Of(int start, int end, Message message, ValueSpelling spelling, bool isPluralForm = false)
    {
        var site = new MessageSite(start, end, message, spelling)
        {
            Unit = new() { MayStayWhole = true, IsPluralForm = isPluralForm },
        };
        InlineToken.Fill(site, message.Text, 0..message.Text.Length, message.Tokens, message.Decode);
        return site.Unit.Source.HasText() ? [site] : [];
    }

    public override void Write(List<Piece> pieces, SpliceList splices, Edits edits)
    {
        if (Disagreement(pieces) is { } fault)
        {
            edits.Error($"{fault}, which would break the program; the source was kept.", Piece.PlaceOf(pieces));
            return;
        }

        if (IsPrintfFormat)
            pieces = pieces.ConvertAll(piece =>
                piece.IsTranslatedText ? piece with { Text = Placeholders.WithPercentEscaped(piece.Text) } : piece
            );
        var value = Render(pieces, new SpliceList(message.Text), edits);
        splices.Replace(Start, End, spelling.Enclose?.Invoke(value) ?? value);
    }

    protected override string Spell(Piece piece, SpliceList splices, Edits edits) =>
        piece.Item?.Native is SpanMarkup { Detail: var detail } && detail == Message.FileMarkup
            ? base.Spell(piece, splices, edits)
            : spelling.Escape(base.Spell(piece, splices, edits));

    protected override string Escape(Piece text, Edits edits) => message.Encode(spelling.IsXml ? Storable(text, edits) : text.Text);

    protected override string? NewTag(Piece piece) => message.IsHtml ? HtmlTag(piece) : null;

    private static List<string> Arguments(IEnumerable<string?> texts) =>
        Placeholders.Keys(texts.SelectMany(text => Placeholders.InResource(text ?? "")).Where(found => found.Groups["type"].Success));

    /// <summary>Specifiers without a number take their values in order, and one too many reads past the last value.</summary>
    private string? Disagreement(List<Piece> pieces)
    {
        var wanted = Arguments(message.Tokens.Select(token => token.Text));
        var given = Arguments(
            pieces
                .Where(piece => piece.Kind == PieceKind.Single || piece.IsTranslatedText)
                .Select(piece => (piece.Item as PlaceholderTag)?.Tag.TextEquivalent ?? piece.Text)
        );
        return wanted.Count > 0 && given.Except(wanted).Any()
            ? "The translation's % placeholders differ from the source's in kind or order"
            : null;
    }
}
