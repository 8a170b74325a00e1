using Dragoman.Core.Documents;
using Dragoman.Core.IO;
using Dragoman.Formats.Splicing;

namespace Dragoman.Formats.Html;

/// <summary>A page, or a piece of HTML in another file.</summary>
internal sealed record HtmlPage(string Html, TextFile File, string Path)
{
    /// <summary>Whether <c>pre</c> and <c>code</c> hold nothing to translate.</summary>
    public bool ProtectsCode { get; init; }

    public bool NamesNoBreakSpace { get; } = Html.Contains("&nbsp;", StringComparison.Ordinal);
}

/// <summary>A run of text and inline elements, or an attribute's value.</summary>
internal sealed class HtmlSite(HtmlPage page, int start, int end, HtmlAttribute? attribute = null) : SpanSite(page.Html, start, end)
{
    protected override string Render(List<Piece> pieces, SpliceList splices, Edits edits)
    {
        var markup = base.Render(pieces, splices, edits);
        return attribute is { IsQuoted: false } ? $"\"{markup.Replace("\"", "&quot;", StringComparison.Ordinal)}\"" : markup;
    }

    protected override string? NewTag(Piece piece) =>
        attribute is null && Unit.Contexts?.Contexts[0].ContextType != StandardContextTypes.Title ? HtmlTag(piece) : null;

    protected override string Escape(Piece text, Edits edits)
    {
        var escaped = XmlText.Escape(text.Text.ReplaceLineEndings("\n")).Replace("\n", page.File.NewLine, StringComparison.Ordinal);
        if (attribute is { IsQuoted: true })
        {
            escaped =
                Source[Start - 1] == '"'
                    ? escaped.Replace("\"", "&quot;", StringComparison.Ordinal)
                    : escaped.Replace("'", "&#39;", StringComparison.Ordinal);
        }

        return page.File.EscapeUnencodable(
            page.NamesNoBreakSpace ? escaped.Replace("\u00A0", "&nbsp;", StringComparison.Ordinal) : escaped
        );
    }
}
