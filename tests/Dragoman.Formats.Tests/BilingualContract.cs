using System.Xml.Linq;
using Dragoman.Core;
using Dragoman.Core.Documents;
using Dragoman.Core.FileTypes;
using Dragoman.Core.Segments;

namespace Dragoman.Formats.Tests;

/// <summary>What a bilingual file type must do besides.</summary>
public abstract class BilingualContract : FileTypeContract
{
    [Fact]
    public void Save_AStatus_ReadsBack()
    {
        var document = Open(Write("status" + Extension, Make("One", "Two", "Three")));
        document.Properties.TargetLanguage ??= new("de");
        var pairs = document.SegmentPairs.ToList();
        Set(pairs[0], "Eins", ConfirmationLevel.Translated);
        Set(pairs[1], "Zwei", ConfirmationLevel.Draft);
        Assert.Equal(
            [("Eins", ConfirmationLevel.Translated), ("Zwei", ConfirmationLevel.Draft), ("", ConfirmationLevel.Unspecified)],
            Open(Save(document)).SegmentPairs.Select(pair => (pair.Target.ToString(), pair.Properties.ConfirmationLevel))
        );
    }

    [Fact]
    public void Save_TheSameTranslationsAgain_ChangesNoByte()
    {
        var first = Translate(Write("twice" + Extension, Make("One", "Two")), "Eins", "Zwei");
        Assert.Equal(File.ReadAllBytes(first), File.ReadAllBytes(Translate(first, "Eins", "Zwei")));
    }

    protected static string Escaped(string text) => new XText(text).ToString();

    protected static void Set(ISegmentPair pair, string target, ConfirmationLevel level)
    {
        SegmentConverter.SetTarget(pair, Tagged(target));
        pair.Properties.ConfirmationLevel = level;
        pair.Properties.TranslationOrigin = new Core.Documents.Model.TranslationOrigin
        {
            OriginType = DefaultTranslationOrigin.TranslationMemory,
            MatchPercent = (byte)(level == ConfirmationLevel.Draft ? 80 : 100),
            OriginBeforeAdaptation = pair.Properties.TranslationOrigin,
        };
    }

    protected string Edit(string text, Action<BilingualDocument, List<ISegmentPair>> change)
    {
        var document = Open(Write("edited" + Extension, text));
        change(document, [.. document.SegmentPairs]);
        return File.ReadAllText(Save(document));
    }
}
