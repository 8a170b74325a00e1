using Dragoman.Core.FileTypes;
using Dragoman.Core.Settings;
using Dragoman.Formats.Office;
using Dragoman.Formats.Splicing;

namespace Dragoman.Formats.Word;

/// <summary>Word documents and templates. To change a setting, register an instance in place of the built-in one.</summary>
public sealed class WordFileType : FileType, IConfigurableFileType
{
    public override string Name => "docx";

    public override IReadOnlyList<string> Extensions { get; } = [".docx", ".docm", ".dotx", ".dotm"];

    public bool ExtractHiddenText { get; init; }

    /// <summary>The descriptions of pictures and shapes, and the words of watermarks and WordArt.</summary>
    public bool ExtractPictureText { get; init; } = true;

    // Word marks text with the language of the keyboard or the template unless someone corrects it.
    internal override bool LanguageIsHint => true;

    IReadOnlyDictionary<string, string> IConfigurableFileType.Settings =>
        new Dictionary<string, string>
        {
            [nameof(ExtractHiddenText)] = ExtractHiddenText.ToString(),
            [nameof(ExtractPictureText)] = ExtractPictureText.ToString(),
        };

    FileType IConfigurableFileType.WithSettings(ISettingsGroup settings) =>
        new WordFileType
        {
            ExtractHiddenText = settings.GetSetting(nameof(ExtractHiddenText), ExtractHiddenText),
            ExtractPictureText = settings.GetSetting(nameof(ExtractPictureText), ExtractPictureText),
        };

    public override Recognition Recognize(FileSample sample)
    {
        ArgumentNullException.ThrowIfNull(sample);
        return OfficeDocument.Recognize(sample, "word");
    }

    public override IBilingualParser CreateParser() => new SplicingParser(Open);

    public override IBilingualWriter CreateWriter(Stream output) => new SplicingWriter(Open, output);

    private WordDocument Open(Original original) => new(original, this);
}
