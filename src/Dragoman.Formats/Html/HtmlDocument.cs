using System.Text;
using Dragoman.Core.Documents.Model;
using Dragoman.Core.IO;
using Dragoman.Core.Languages;
using Dragoman.Core.Segments;
using Dragoman.Formats.Splicing;

namespace Dragoman.Formats.Html;

internal sealed class HtmlDocument : SourceDocument
{
    private readonly TextFile file;
    private readonly string path;
    private readonly List<HtmlToken> frame;
    private readonly bool namesNoBreakSpace;

    public HtmlDocument(TextFile file, string path)
    {
        (this.file, this.path) = (file, path);
        namesNoBreakSpace = file.Text.Contains("&nbsp;", StringComparison.Ordinal);
        frame = [];
        foreach (var token in new HtmlTokenizer(file.Text).Tokens().Where(token => token.Kind == HtmlTokenKind.StartTag))
        {
            if (token.Name is "html" or "body" or "meta")
                frame.Add(token);
            if (token.Name is "body" or "p" or "div")
                break;
        }

        SourceLanguage = LanguageAttributes().Select(attribute => Language.Find(file.Text[attribute.Start..attribute.End]))
            .FirstOrDefault(found => found is not null);
    }

    public override IEnumerable<ParagraphUnit> Read()
    {
        foreach (var site in new HtmlReader(file.Text, path).Sites())
        {
            Progress = (double)site.End / file.Text.Length;
            yield return site.Unit;
        }
    }

    public override void Write(Edits edits, Stream output)
    {
        var splices = new SpliceList(file.Text);
        foreach (var site in new HtmlReader(file.Text, path).Sites())
        {
            if (edits.TranslationOf(site.Unit) is { } pieces)
                splices.Replace(site.Start, site.End, Render(site, pieces, splices, edits));
        }

        if (splices.IsEmpty)
        {
            output.Write(file.Bytes);
            return;
        }

        if (edits.TargetLanguage is { } target)
            MarkLanguage(splices, target);
        var page = splices.Render();
        if (Ascii.IsValid(file.Bytes) && file.Encoding == TextEncodings.Utf8 && !Ascii.IsValid(page)
            && HtmlFileType.DeclaredEncoding(page) is null
            && frame.Exists(tag => tag.Name == "html"))
        {
            edits.Warn("The page names no encoding, and the translation is UTF-8. If letters look wrong, add <meta charset=\"utf-8\">.");
        }

        file.Write(page, output);
    }

    private IEnumerable<HtmlAttribute> LanguageAttributes() =>
        from tag in frame
        from attribute in tag.Attributes
        where tag.Name == "meta"
            ? attribute.Name == "content"
                && string.Equals(tag.Value("http-equiv", file.Text), "content-language", StringComparison.OrdinalIgnoreCase)
            : attribute.Name is "lang" or "xml:lang"
        select attribute;

    private void MarkLanguage(SpliceList splices, Language target)
    {
        foreach (var attribute in LanguageAttributes())
            splices.Replace(attribute.Start, attribute.End, target.IsoAbbreviation);

        var isRightToLeft = target.CultureInfo.TextInfo.IsRightToLeft;
        foreach (var tag in frame.Where(tag => tag.Name != "meta"))
        {
            if (tag.Find("dir") is { } direction)
                splices.Replace(direction.Start, direction.End, isRightToLeft ? "rtl" : "ltr");
            else if (isRightToLeft && tag.Name == "html")
                splices.Insert(tag.Start + "<html".Length, " dir=\"rtl\"");
        }
    }

    private string Render(HtmlSite site, List<Piece> pieces, SpliceList splices, Edits edits)
    {
        var result = new StringBuilder();
        var takesTags = site.Attribute is null && site.Unit.Contexts?.Contexts[0].ContextType != Core.Documents.StandardContextTypes.Title;
        foreach (var piece in pieces)
        {
            if (piece.Kind == PieceKind.Text)
            {
                result.Append(piece.IsTranslatedText
                    ? Escape(piece.Text, site.Attribute)
                    : site.Text.Markup(piece.SourceOffset, piece.Text.Length));
            }
            else if (piece.Item!.Native is HtmlMarkup markup)
            {
                var span = piece.Kind == PieceKind.Close ? markup.Close : markup.Open;
                result.Append(splices.Render(span.Start.Value, span.End.Value));
            }
            else if (takesTags && NewTag(piece) is { } tag)
            {
                result.Append(tag);
            }
            else
            {
                edits.WarnOfDroppedTag(piece);
            }
        }

        return site.Attribute is { IsQuoted: false } ? $"\"{result.Replace("\"", "&quot;")}\"" : result.ToString();
    }

    /// <summary>Markup stored in a memory is never copied into a page; only what it means is.</summary>
    private static string? NewTag(Piece piece)
    {
        if (piece.Kind == PieceKind.Single)
            return piece.Formatting == Formatting.LineBreak ? "<br/>" : null;
        var name = piece.Formatting switch
        {
            Formatting.Bold => "b",
            Formatting.Italic => "i",
            Formatting.Underline => "u",
            Formatting.Superscript => "sup",
            Formatting.Subscript => "sub",
            _ => null,
        };
        return name is null ? null : piece.Kind == PieceKind.Open ? $"<{name}>" : $"</{name}>";
    }

    private string Escape(string text, HtmlAttribute? attribute)
    {
        var escaped = XmlText.Escape(text.ReplaceLineEndings("\n")).Replace("\n", file.NewLine, StringComparison.Ordinal);
        if (attribute is { IsQuoted: true, Start: var start })
            escaped = file.Text[start - 1] == '"'
                ? escaped.Replace("\"", "&quot;", StringComparison.Ordinal)
                : escaped.Replace("'", "&#39;", StringComparison.Ordinal);
        return file.EscapeUnencodable(namesNoBreakSpace ? escaped.Replace("\u00A0", "&nbsp;", StringComparison.Ordinal) : escaped);
    }
}
