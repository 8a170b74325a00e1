using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Dragoman.Core;
using Dragoman.Core.Documents;
using Dragoman.Core.FileTypes;
using Dragoman.Core.IO;

namespace LabelsPlugin;

/// <summary>Reads the original again and replaces only the texts, so that comments, spacing, line ends and the encoding stay.</summary>
internal sealed class LabelsWriter(Stream output) : AbstractBilingualFileTypeComponent, IBilingualWriter
{
    private readonly StringBuilder result = new();
    private string path = "";
    private TextFile original = null!;
    private MatchCollection labels = null!;
    private int copied;

    public void Initialize(IDocumentProperties documentInfo) { }

    public void SetFileProperties(IFileProperties fileInfo)
    {
        (path, original) = (fileInfo.FileConversionProperties.OriginalFilePath, TextFile.Load(fileInfo.FileConversionProperties, null));
        labels = LabelsFileType.Label().Matches(original.Text);
    }

    public void ProcessParagraphUnit(IParagraphUnit paragraphUnit)
    {
        var text = labels[int.Parse(paragraphUnit.Properties.ParagraphUnitId.Id, CultureInfo.InvariantCulture) - 1].Groups["text"];
        var targets = paragraphUnit
            .SegmentPairs.Where(pair => pair.Target.Count > 0)
            .ToDictionary(pair => pair.Source, pair => pair.Target);
        result.Append(original.Text, copied, text.Index - copied);
        foreach (var item in paragraphUnit.Source)
            result.Append(TextOf(item is ISegment source ? targets.GetValueOrDefault(source, source) : item));
        copied = text.Index + text.Length;
    }

    public void FileComplete() { }

    public void Complete()
    {
        if (!original.Write(result.Append(original.Text.AsSpan(copied)).ToString(), output))
            Warn(new Problem("The file's encoding cannot hold the translation, so it was written as UTF-8.", path));
    }

    public void Dispose() { }

    private static string TextOf(IAbstractMarkupData item) =>
        item switch
        {
            IPlaceholderTag variable => variable.Properties.TagContent,
            IAbstractMarkupDataContainer container => string.Concat(container.Select(TextOf)),
            // A line break would start another label.
            IText text => text.Properties.Text.Replace('\r', ' ').Replace('\n', ' '),
            _ => "",
        };
}
