using System.Text;
using Dragoman.Core.Documents.Model;
using Dragoman.Core.IO;
using Dragoman.Core.Segments;
using Dragoman.Formats.Bilingual;
using Dragoman.Formats.Splicing;

namespace Dragoman.Formats.Xliff;

/// <param name="qualify">Gives an element's name the prefix that the file uses.</param>
internal class Xliff1InlineWriter(Func<string, string> qualify, Edits edits) : InlineWriter(edits)
{
    protected Func<string, string> Qualify => qualify;

    /// <summary>Escapes text, with an element in place of each character that XML cannot hold.</summary>
    public static string Escape(string text, Func<char, string> forbidden)
    {
        var markup = new StringBuilder();
        for (int at; (at = XmlText.IndexOfForbidden(text)) >= 0; text = text[(at + 1)..])
            markup.Append(XmlText.Escape(text[..at])).Append(forbidden(text[at]));
        return markup.Append(XmlText.Escape(text)).ToString();
    }

    public static string? ContentType(Formatting formatting) =>
        formatting switch
        {
            Formatting.Bold => "bold",
            Formatting.Italic => "italic",
            Formatting.Underline => "underlined",
            Formatting.Superscript => "x-superscript",
            Formatting.Subscript => "x-subscript",
            Formatting.LineBreak => "lb",
            Formatting.Link => "link",
            _ => null,
        };

    public string Mark(SegmentItem segment, string content) =>
        $"<{qualify("mrk")} mtype=\"seg\"{XmlSplices.Attribute("mid", segment.Properties.Id.Id)}{(content.Length == 0 ? "/>" : $">{content}</{qualify("mrk")}>")}";

    protected override string Text(string text) =>
        Escape(text, c => $"<{qualify("x")} id=\"{Xliff1InlineReader.CharacterId}{(int)c:X4}\"/>");

    protected override InlineMarkup? NewTag(TagProperties tag, bool isPair)
    {
        var type = isPair == (tag.Formatting == Formatting.LineBreak) ? null : ContentType(tag.Formatting);
        var attributes = XmlSplices.Attribute("id", tag.TagId.Id) + XmlSplices.Attribute("ctype", type);
        return isPair ? new($"<{qualify("g")}{attributes}>", $"</{qualify("g")}>") : new($"<{qualify("x")}{attributes}/>");
    }
}
