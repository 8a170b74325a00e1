using Dragoman.Core.FileTypes;
using Dragoman.Core.Settings;

namespace Dragoman.Formats.Splicing;

/// <summary>A built-in type.</summary>
internal abstract class SplicingFileType(string name, params string[] extensions) : FileType, IConfigurableFileType
{
    private Dictionary<string, string>? values;

    public override string Name => name;

    public override IReadOnlyList<string> Extensions => extensions;

    public IReadOnlyDictionary<string, string> Settings => values ??= Known.ToDictionary(setting => setting.Id, setting => setting.Default);

    protected virtual FormatSetting[] Known => [];

    public FileType WithSettings(ISettingsGroup settings)
    {
        var copy = (SplicingFileType)MemberwiseClone();
        copy.values = Known.ToDictionary(
            setting => setting.Id,
            setting => setting.Checked(name, settings.GetSetting(setting.Id, Settings[setting.Id]).Value)
        );
        return copy;
    }

    public override IBilingualParser CreateParser() => new SplicingParser(OpenWithSettings);

    public override IBilingualWriter CreateWriter(Stream output) => new SplicingWriter(OpenWithSettings, output);

    protected abstract SourceDocument Open(Original original);

    private SourceDocument OpenWithSettings(Original original) => Open(original with { Settings = Settings });
}
