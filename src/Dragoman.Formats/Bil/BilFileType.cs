using Dragoman.Core.FileTypes;

namespace Dragoman.Formats.Bil;

/// <summary>
/// The Trados SDK's teaching format. This folder uses only the public API, as a file type written outside Dragoman would.
/// </summary>
internal sealed class BilFileType : FileType
{
    public override string Name => "bil";

    public override IReadOnlyList<string> Extensions { get; } = [".bil"];

    public override bool IsBilingual => true;

    public override Recognition Recognize(FileSample sample) =>
        sample.RootElement == "bilingualdocument" ? Recognition.Certain : Recognition.No;

    public override IBilingualParser CreateParser() => new BilParser();

    public override IBilingualWriter CreateWriter(Stream output) => new BilWriter(output);
}
