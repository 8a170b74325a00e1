using System.Text.RegularExpressions;
using Dragoman.Core.Documents;
using Dragoman.Core.IO;
using Dragoman.Formats.Html;
using Dragoman.Formats.Splicing;

namespace Dragoman.Formats.Xml;

/// <summary>Text in a file whose DTD is not loaded. An entity that HTML knows is read as its character; any other is a placeholder.</summary>
internal static partial class XmlCharacters
{
    public static CharacterDecoder Decoder(bool keepsSpace) => HtmlEntities.Decoder(keepsSpace, inAttribute: true);

    public static bool IsCharacterData(string xml, SourceNode node) => xml.AsSpan(node.Start).StartsWith("<![CDATA[");

    public static IEnumerable<InlineToken> Entities(string xml, SourceNode node) =>
        IsCharacterData(xml, node) ? [] : Entities(xml, node.Start, node.End);

    public static IEnumerable<InlineToken> Entities(string xml, int start, int end) => !xml.AsSpan(start..end).Contains('&')
        ? []
        : Entity().Matches(xml[start..end]).Where(entity => HtmlEntities.Decode(entity.Value, inAttribute: true).Length < entity.Length)
            .Select(entity => new InlineToken(start + entity.Index, start + entity.Index + entity.Length, entity.Value) { Hint = SegmentationHint.Include });

    [GeneratedRegex(@"&[\w.:-]+;")]
    private static partial Regex Entity();
}
