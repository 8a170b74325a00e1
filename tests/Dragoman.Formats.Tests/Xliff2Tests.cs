using System.Text;
using Dragoman.Core;

namespace Dragoman.Formats.Tests;

public class Xliff2Tests : BilingualContract
{
    private const string Units = """
        <unit id="0" translate="no"><segment><source>Kept</source></segment></unit>
        <unit id="1"><notes><note>A hint</note></notes><originalData><data id="d">&lt;br/&gt;</data></originalData>
        <segment state="reviewed"><source>One.</source><target>Eins.</target></segment><ignorable><source> </source></ignorable>
        <segment><source>Press <pc id="1">OK</pc><ph id="2" dataRef="d" canDelete="no" canCopy="no"/><cp hex="0001"/></source></segment></unit>
        """;

    protected override string Format => "xliff";

    protected override string Extension => ".xlf";

    [Fact]
    public void Read_LocksStatesNotesAndTags()
    {
        var path = Write("a.xlf", Rich());
        var pairs = Open(path).Pairs.ToList();
        Assert.Equal(["Kept", "One.", "Press <1>OK</1><2/>\u0001"], Sources(path));
        Assert.Equal(
            (true, ConfirmationLevel.ApprovedTranslation, "A hint"),
            (pairs[0].IsLocked, pairs[1].Properties.ConfirmationLevel, pairs[1].Unit.Comments.Comments.Single().Text)
        );
    }

    [Fact]
    public void Save_WithoutARequiredTag_NamesTheSegment_AndKeepsAllWork()
    {
        var saved = Edit(File(Units), (_, pairs) =>
        {
            Set(pairs[1], "Erstens.", ConfirmationLevel.Translated);
            Set(pairs[2], "<1>OK</1> drücken", ConfirmationLevel.Translated);
        });
        Assert.Equal((true, "segment 3"), (Warnings.Single().IsError, Warnings.Single().Place));
        Assert.Contains("<target>Erstens.</target>", saved);
        Assert.Contains("""<target><pc id="1">OK</pc> drücken</target>""", saved);
    }

    protected override byte[] Make(params string[] paragraphs) =>
        Encoding.UTF8.GetBytes(
            File(
                string.Concat(
                    paragraphs.Select(
                        (text, i) =>
                            $"<unit id=\"u{i}\">"
                            + string.Join(
                                "<ignorable><source> </source></ignorable>",
                                text.Replace(". ", ".\n")
                                    .Split('\n')
                                    .Select(sentence => $"<segment><source>{Escaped(sentence)}</source></segment>")
                            )
                            + "</unit>"
                    )
                )
            )
        );

    protected override byte[] Rich() => Encoding.UTF8.GetBytes(File(Units));

    protected override void AssertSound(string original, string written) => Xliff1Tests.AssertNoNewSchemaErrors(original, written);

    private static string File(string units) =>
        $"""<xliff xmlns="urn:oasis:names:tc:xliff:document:2.0" version="2.0" srcLang="en"{(units.Contains("<target") ? " trgLang=\"de\"" : "")}><file id="f">{units}</file></xliff>""";
}
