using Dragoman.Core.Documents.Model;
using Dragoman.Core.Segments;
using Dragoman.Formats.Bilingual;
using Dragoman.Formats.Splicing;

namespace Dragoman.Formats.Xliff;

/// <param name="qualify">Gives an element's name the prefix that the file uses.</param>
internal sealed class Xliff2InlineWriter(Func<string, string> qualify, Edits edits) : InlineWriter(edits)
{
    public static string Escape(string text, Func<string, string> qualify) =>
        Xliff1InlineWriter.Escape(text, c => $"<{qualify("cp")} hex=\"{(int)c:X4}\"/>");

    public static string TypeAttributes(Formatting formatting) =>
        formatting switch
        {
            Formatting.Bold => " type=\"fmt\" subType=\"xlf:b\"",
            Formatting.Italic => " type=\"fmt\" subType=\"xlf:i\"",
            Formatting.Underline => " type=\"fmt\" subType=\"xlf:u\"",
            Formatting.LineBreak => " type=\"fmt\" subType=\"xlf:lb\"",
            Formatting.Link => " type=\"link\"",
            Formatting.Unknown => "",
            _ => " type=\"fmt\"",
        };

    protected override string Text(string text) => Escape(text, qualify);

    protected override InlineMarkup NewTag(TagProperties tag, bool isPair)
    {
        var attributes = XmlSplices.Attribute("id", tag.TagId.Id) + TypeAttributes(tag.Formatting);
        return isPair ? new($"<{qualify("pc")}{attributes}>", $"</{qualify("pc")}>") : new($"<{qualify("ph")}{attributes}/>");
    }
}
