namespace Dragoman.Testing;

/// <summary>Builds small Word files from their markup.</summary>
public sealed class WordFile(string body)
{
    private const string Schemas = "http://schemas.openxmlformats.org/";

    private const string Namespaces =
        $"xmlns:w=\"{Schemas}wordprocessingml/2006/main\" xmlns:r=\"{Schemas}officeDocument/2006/relationships\" xmlns:a=\"{Schemas}drawingml/2006/main\" "
        + $"xmlns:mc=\"{Schemas}markup-compatibility/2006\" xmlns:m=\"{Schemas}officeDocument/2006/math\" xmlns:c=\"{Schemas}drawingml/2006/chart\" "
        + $"xmlns:wp=\"{Schemas}drawingml/2006/wordprocessingDrawing\" xmlns:v=\"urn:schemas-microsoft-com:vml\"";

    private readonly List<(string Kind, string Root, string Content)> parts = [];

    public static string P(params string[] content) => $"<w:p>{string.Concat(content)}</w:p>";

    public static string R(string text, string properties = "") =>
        $"<w:r>{(properties.Length > 0 ? $"<w:rPr>{properties}</w:rPr>" : "")}<w:t xml:space=\"preserve\">{text}</w:t></w:r>";

    public static string Field(string instruction, string result) =>
        $"{FieldCharacter("begin")}<w:r><w:instrText>{instruction}</w:instrText></w:r>{FieldCharacter("separate")}{result}{FieldCharacter("end")}";

    public static string FieldCharacter(string type) => $"<w:r><w:fldChar w:fldCharType=\"{type}\"/></w:r>";

    /// <summary>Adds word/KIND.xml, related to the body under the id KIND.</summary>
    public WordFile With(string kind, string root, string content)
    {
        parts.Add((kind, root, content));
        return this;
    }

    public byte[] ToBytes()
    {
        static string Part(string root, string content) =>
            $"<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\r\n<{root} {Namespaces}>{content}</{root}>";
        static string Links(IEnumerable<(string Kind, string Target)> links) =>
            $"<Relationships xmlns=\"{Schemas}package/2006/relationships\">"
            + string.Concat(
                links.Select(link =>
                    $"<Relationship Id=\"{link.Kind}\" Type=\"{Schemas}officeDocument/2006/relationships/{link.Kind}\" Target=\"{link.Target}\"/>"
                )
            )
            + "</Relationships>";
        static string Type(string name, string kind) =>
            $"<Override PartName=\"/word/{name}.xml\" ContentType=\"application/vnd.openxmlformats-officedocument.{(kind == "chart" ? "drawingml" : "wordprocessingml")}.{kind}+xml\"/>";

        var entries = new Dictionary<string, string>
        {
            ["[Content_Types].xml"] =
                $"<Types xmlns=\"{Schemas}package/2006/content-types\"><Default Extension=\"rels\" ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>"
                + Type("document", "document.main")
                + string.Concat(parts.Select(part => Type(part.Kind, part.Kind)))
                + "</Types>",
            ["_rels/.rels"] = Links([("officeDocument", "word/document.xml")]),
            ["word/document.xml"] = Part("w:document", $"<w:body>{body}</w:body>"),
            ["word/_rels/document.xml.rels"] = Links(parts.Select(part => (part.Kind, $"{part.Kind}.xml"))),
        };
        parts.ForEach(part => entries[$"word/{part.Kind}.xml"] = Part(part.Root, part.Content));
        return Build.Zip(entries);
    }
}
