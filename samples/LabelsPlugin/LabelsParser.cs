using System.Text.RegularExpressions;
using Dragoman.Core.Documents;
using Dragoman.Core.FileTypes;
using Dragoman.Core.IO;

namespace LabelsPlugin;

internal sealed partial class LabelsParser : AbstractBilingualFileTypeComponent, IBilingualParser
{
    private IFileProperties file = null!;
    private MatchCollection labels = null!;
    private int done;

    public event EventHandler<ProgressEventArgs>? Progress;

    public IDocumentProperties DocumentProperties { get; set; } = null!;

    public IBilingualContentHandler Output { get; set; } = null!;

    public void SetFileProperties(IFileProperties properties) => file = properties;

    public void StartOfInput()
    {
        labels = LabelsFileType.Label().Matches(TextFile.Load(file.FileConversionProperties, Warn).Text);
        Output.Initialize(DocumentProperties);
        Output.SetFileProperties(file);
    }

    public bool ParseNext()
    {
        if (done == labels.Count)
            return false;
        Output.ProcessParagraphUnit(UnitOf(labels[done], ++done));
        Progress?.Invoke(this, new ProgressEventArgs((byte)(100L * done / labels.Count)));
        return true;
    }

    public void EndOfInput()
    {
        Output.FileComplete();
        Output.Complete();
    }

    public void Dispose() { }

    [GeneratedRegex(@"(\{\w+\})")]
    private static partial Regex Variable();

    private IParagraphUnit UnitOf(Match label, int number)
    {
        var unit = ItemFactory.CreateParagraphUnit(LockTypeFlags.Unlocked);
        // The writer finds the label again by this number.
        unit.Properties.ParagraphUnitId = new($"{number}");
        unit.Properties.Contexts = PropertiesFactory.CreateContextProperties();
        unit.Properties.Contexts.Contexts.Add(PropertiesFactory.CreateContextInfo(label.Groups["key"].Value));
        foreach (var (index, piece) in Variable().Split(label.Groups["text"].Value).Index().Where(entry => entry.Item.Length > 0))
        {
            if (index % 2 == 0)
            {
                unit.Source.Add(ItemFactory.CreateText(PropertiesFactory.CreateTextProperties(piece)));
                continue;
            }

            var variable = PropertiesFactory.CreatePlaceholderTagProperties(piece);
            (variable.TagId, variable.DisplayText) = (new($"{number}.{index}"), piece);
            unit.Source.Add(ItemFactory.CreatePlaceholderTag(variable));
        }

        return unit;
    }
}
