using System.Xml;
using System.Xml.Linq;
using Dragoman.Core;
using Dragoman.Core.Documents;
using Dragoman.Core.IO;

namespace Dragoman.Formats.Bil;

/// <summary>A BIL file's text and its tree, which parser and writer both start from.</summary>
internal sealed class BilFile
{
    public BilFile(IFileProperties properties, Action<Problem>? warnings)
    {
        File = TextFile.Load(properties.FileConversionProperties, warnings);
        Root = File.ParseXml(properties.FileConversionProperties.OriginalFilePath).Root!;
    }

    public TextFile File { get; }

    public XElement Root { get; }

    public static ConfirmationLevel LevelOf(XElement unit) =>
        (string?)unit.Attribute("status") switch
        {
            "exact" => ConfirmationLevel.Translated,
            "fuzzy" => ConfirmationLevel.Draft,
            _ => ConfirmationLevel.Unspecified,
        };

    /// <summary>A segment's nodes, without the indentation that may stand inside it.</summary>
    public static List<XNode> ContentOf(XElement? side)
    {
        var nodes = side?.Element("seg")?.Nodes().Select(XNode (node) => node is XText text ? new XText(text.Value) : node).ToList() ?? [];
        if (nodes is [XText first, ..])
            first.Value = first.Value.TrimStart();
        if (nodes is [.., XText last])
            last.Value = last.Value.TrimEnd();
        return nodes.FindAll(node => node is XElement or XText { Value.Length: > 0 });
    }

    /// <summary>Where a node's name starts in the text.</summary>
    public int PositionOf(XObject node) => File.OffsetOf(((IXmlLineInfo)node).LineNumber, ((IXmlLineInfo)node).LinePosition);
}
