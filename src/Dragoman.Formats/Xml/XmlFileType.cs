using Dragoman.Core.FileTypes;
using Dragoman.Formats.Messages;
using Dragoman.Formats.Splicing;

namespace Dragoman.Formats.Xml;

/// <summary>XML of any vocabulary that has no type of its own.</summary>
internal sealed class XmlFileType() : SplicingFileType("xml", ".xml", ".dita", ".ditamap", ".bookmap", ".dbk", ".docbook")
{
    protected override FormatSetting[] Known => [.. XmlRules.Settings, MessageReader.HtmlSetting];

    // Memories and termbases are often saved as .xml, and must not be translated by mistake.
    public override Recognition Recognize(FileSample sample) =>
        sample.IsBinary || sample.IsEmpty || sample.RootElement is "tmx" or "martif" or "tbx" or "mtf"
            ? Recognition.No
            : Recognition.Possible;

    protected override SourceDocument Open(Original original) => new RuledDocument(original.LoadXml(keepsEntities: true), original);
}
