using Dragoman.Core.FileTypes;
using Dragoman.Formats.Splicing;
using Dragoman.Formats.Xliff;

namespace Dragoman.Formats.Sdlxliff;

internal sealed class SdlxliffFileType() : SplicingFileType("sdlxliff", ".sdlxliff")
{
    public const string Namespace = "http://sdl.com/FileTypes/SdlXliff/1.0";

    public override bool IsBilingual => true;

    internal override bool IsFromTrados => true;

    public static bool IsTrados(FileSample sample) =>
        sample.RootElement == "xliff" && sample.Text.Contains(Namespace, StringComparison.Ordinal);

    public override Recognition Recognize(FileSample sample) => IsTrados(sample) ? Recognition.Certain : Recognition.No;

    protected override SourceDocument Open(Original original)
    {
        var xml = original.LoadXml();
        return new Xliff1Document(xml, new SdlDialect(xml, xml.ReadRootTag()));
    }
}
