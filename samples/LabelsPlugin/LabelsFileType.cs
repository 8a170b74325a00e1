using System.Text.RegularExpressions;
using Dragoman.Core.FileTypes;
using Dragoman.Plugins;

namespace LabelsPlugin;

/// <summary>The texts of a device's display: a line each, as <c>key = text</c>, with variables in braces and comments after #.</summary>
[FileType(Id = "labels", Extensions = ".labels", Name = "Labels_Name", Description = "Labels_Description", Icon = "Labels_Icon")]
public sealed partial class LabelsFileType : FileType
{
    public override string Name => "labels";

    public override IReadOnlyList<string> Extensions { get; } = [".labels"];

    public override Recognition Recognize(FileSample sample) => Label().IsMatch(sample.Text) ? Recognition.Possible : Recognition.No;

    public override IBilingualParser CreateParser() => new LabelsParser();

    public override IBilingualWriter CreateWriter(Stream output) => new LabelsWriter(output);

    [GeneratedRegex(@"(?<![^\r\n])[ \t]*(?<key>[\w.-]+)[ \t]*=[ \t]*(?<text>[^\r\n]*[^\s])")]
    internal static partial Regex Label();
}
