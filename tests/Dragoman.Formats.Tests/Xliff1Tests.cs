using System.Text;
using System.Xml.Linq;
using Dragoman.Core;
using Dragoman.Core.Segments;

namespace Dragoman.Formats.Tests;

public class Xliff1Tests : BilingualContract
{
    private const string Units = """
        <group translate="no"><trans-unit id="0"><source>Kept</source></trans-unit></group>
        <trans-unit id="1" maxwidth="5" size-unit="char"><source>Save</source><target state="final">Sich.</target><note from="dev">A button</note></trans-unit>
        <trans-unit id="1"><source>Press <bpt id="1">&lt;b&gt;</bpt>OK<ept id="1">&lt;/b&gt;</ept><x id="2"/> <g id="3">now</g></source>
        <alt-trans><target>Other</target></alt-trans></trans-unit>
        """;

    protected override string Format => "xliff";

    protected override string Extension => ".xlf";

    [Fact]
    public void Read_LocksStatesNotesLimitsAndTags()
    {
        var path = Write("a.xlf", Rich());
        var pairs = Open(path).Pairs.ToList();
        Assert.Equal(["Kept", "Save", "Press <1>OK</1><2/> <3>now</3>"], Sources(path));
        Assert.Equal([true, false, false], pairs.Select(pair => pair.IsLocked));
        Assert.Equal(
            (ConfirmationLevel.ApprovedSignOff, 5, "A button"),
            (pairs[1].Properties.ConfirmationLevel, pairs[1].Unit.MaxLength, pairs[1].Unit.Comments.Comments.Single().Text)
        );
    }

    [Fact]
    public void Save_TagsInAnotherOrder_KeepTheirCode() =>
        Assert.Contains(
            """<target state="translated"><g id="3">Jetzt</g> <bpt id="1">&lt;b&gt;</bpt>OK<ept id="1">&lt;/b&gt;</ept><x id="2"/></target>""",
            Edit(File(Units), (_, pairs) => Set(pairs[2], "<3>Jetzt</3> <1>OK</1><2/>", ConfirmationLevel.Translated))
        );

    [Fact]
    public void Save_PastTheSizeLimit_IsKeptWithAWarning()
    {
        Assert.Contains(">Speichern<", Edit(File(Units), (_, pairs) => SegmentConverter.SetTarget(pairs[1], Tagged("Speichern"))));
        Assert.Contains("9 characters, and the file allows 5", Warnings.Single().Cause);
    }

    [Fact]
    public void Read_TheVersionOfAnotherVocabulary_IsNotTheFiles() =>
        Assert.Equal(3, Sources(Write("a.xlf", File(Units, "xmlns:its='urn:its' its:version='2.0'"))).Count);

    [Fact]
    public void Read_AnUndefinedSpaceValue_IsTolerated() =>
        Assert.Equal(
            ["Set xml:space='x'"],
            Sources(Write("a.xlf", File("<trans-unit id='1'><source xml:space='odd'>Set xml:space='x'</source></trans-unit>")))
        );

    [Fact]
    public void Save_MemoQ_SetsItsOwnStatus() =>
        Assert.Contains(
            """<trans-unit id="1" mq:status="PreTranslated" mq:percent="80"><source>One. Two.</source><target>Eins. Zwei.</target>""",
            Edit(
                File(
                    """<trans-unit id="1" mq:status="NotStarted"><source>One. Two.</source><target/></trans-unit>""",
                    "xmlns:mq='MQXliff'"
                ),
                (_, pairs) => Set(pairs.Single(), "Eins. Zwei.", ConfirmationLevel.Draft)
            )
        );

    [Fact]
    public void Save_Phrase_KeepsItsTagsInTheText() =>
        Assert.Contains(
            """m:confirmed="1"><source>{b&gt;Go&lt;b}{1}</source><target>{1}{b&gt;Los&lt;b}</target>""",
            Edit(
                File(
                    """<trans-unit id="1" m:confirmed="0"><source>{b&gt;Go&lt;b}{1}</source><target/></trans-unit>""",
                    "xmlns:m='http://www.memsource.com/mxlf/2.0'"
                ),
                (_, pairs) => Set(pairs.Single(), "<2/><1>Los</1>", ConfirmationLevel.Translated)
            )
        );

    protected override byte[] Make(params string[] paragraphs) =>
        Encoding.UTF8.GetBytes(
            File(string.Concat(paragraphs.Select((text, i) => $"<trans-unit id=\"u{i}\"><source>{Escaped(text)}</source></trans-unit>")))
        );

    protected override byte[] Rich() => Encoding.UTF8.GetBytes(File(Units));

    protected override void AssertSound(string original, string written) => AssertNoNewSchemaErrors(original, written);

    internal static void AssertNoNewSchemaErrors(string original, string written)
    {
        if (Record.Exception(() => XDocument.Load(original)) is not null)
            return;
        Assert.Equal(XDocument.Load(original).Root.Name, XDocument.Load(written).Root.Name);
        if (HasCorpus && Schemas.XliffErrors(original).Count == 0)
            Assert.Empty(Schemas.XliffErrors(written));
    }

    private static string File(string units, string attributes = "") =>
        $"""
            <xliff xmlns="urn:oasis:names:tc:xliff:document:1.2" {attributes} version="1.2">
            <file original="a" datatype="plaintext" source-language="en" target-language="de"><body>{units}</body></file></xliff>
            """;
}
