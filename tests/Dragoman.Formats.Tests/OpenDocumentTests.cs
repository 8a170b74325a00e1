using System.Xml.Linq;
using Dragoman.Core;

namespace Dragoman.Formats.Tests;

public abstract class OpenDocumentContract(string name, string kind) : FileTypeContract
{
    private const string Oasis = "urn:oasis:names:tc:opendocument:xmlns:";

    private static readonly string Prefixes =
        string.Join(' ', "office text style table presentation".Split(' ').Select(prefix => $"xmlns:{prefix}='{Oasis}{prefix}:1.0'"))
        + $" xmlns:draw='{Oasis}drawing:1.0' xmlns:fo='{Oasis}xsl-fo-compatible:1.0' xmlns:svg='{Oasis}svg-compatible:1.0' xmlns:dc='urn:dc' xmlns:ooo='urn:ooo'";

    protected override string Format => name;

    protected override string Extension => "." + name;

    protected static string P(string content) => $"<text:p>{content}</text:p>";

    protected static string Paragraphs(string[] texts) => string.Concat(texts.Select(text => P(new XText(text).ToString())));

    protected byte[] Package(string body, string masters = "", string manifest = "") =>
        Zip(
            new Dictionary<string, string>
            {
                ["mimetype"] = "application/vnd.oasis.opendocument." + kind,
                ["META-INF/manifest.xml"] = $"<manifest>{manifest}</manifest>",
                ["content.xml"] = $"""
                <office:document-content {Prefixes}><office:automatic-styles>
                <style:style style:name='Bold' style:family='text'><style:text-properties fo:font-weight='bold'/></style:style>
                <style:style style:name='Bold2' style:family='text'><style:text-properties ooo:rsid='2' fo:font-weight='bold'/></style:style>
                <style:style style:name='Typed' style:family='text'><style:text-properties ooo:rsid='1' fo:language='fr'/></style:style>
                <style:style style:name='Unseen' style:family='text'><style:text-properties text:display='none'/></style:style>
                <style:style style:name='Off' style:family='table'><style:table-properties table:display='false'/></style:style>
                </office:automatic-styles><office:body><office:{kind}>{body}</office:{kind}></office:body></office:document-content>
                """,
                ["styles.xml"] = $"""
                <office:document-styles {Prefixes}><office:styles><style:default-style style:family='paragraph'>
                <style:paragraph-properties style:writing-mode='page'/><style:text-properties fo:language='en' fo:country='GB'/></style:default-style>
                </office:styles><office:master-styles><style:master-page>{masters}</style:master-page></office:master-styles></office:document-styles>
                """,
            }
        );

    protected override void AssertSound(string original, string written)
    {
        static Dictionary<string, int> Structure(string path) =>
            Parts(path)
                .SelectMany(part => part.Descendants())
                .Select(element => element.Name.LocalName)
                .Where(name => name is not ("span" or "s" or "change-start" or "change-end"))
                .CountBy(name => name)
                .ToDictionary();
        Assert.Equal(Structure(original), Structure(written));
    }
}

public class OdtTests() : OpenDocumentContract("odt", "text")
{
    private const string Changes =
        "<text:tracked-changes><text:changed-region text:id='in'><text:insertion><office:change-info><dc:creator>Kim</dc:creator></office:change-info></text:insertion></text:changed-region>"
        + "<text:changed-region text:id='out'><text:deletion><office:change-info/><text:p>old</text:p></text:deletion></text:changed-region></text:tracked-changes>";

    private const string Tracked =
        "A <text:change text:change-id='out'/><text:change-start text:change-id='in'/>new<text:change-end text:change-id='in'/> lid.";

    [Theory]
    [InlineData(
        "A <text:span text:style-name='Bold'>ve</text:span><text:span text:style-name='Bold2'>ry</text:span> <text:span text:style-name='Typed'>old</text:span> mill",
        "A <1>very</1> old mill"
    )]
    [InlineData("\n  One \n <text:span> two</text:span><text:s text:c='2'/>three<text:line-break/>four", "One two  three\nfour")]
    [InlineData(
        "See <text:bookmark text:name='b'/><text:a>this</text:a> on page <text:page-number>3</text:page-number>",
        "See <1>this</1> on page <2/>"
    )]
    [InlineData("Shown<text:span text:style-name='Unseen'> or not</text:span>", "Shown")]
    [InlineData(Tracked, "A new lid.")]
    public void Read_AParagraph(string content, string expected) =>
        Assert.Equal([expected], Sources(Write("a.odt", Package(Changes + P(content)))));

    [Fact]
    public void Read_PutsANoteAfterItsParagraph_AndFindsTheLanguage()
    {
        var path = Write("a.odt", Rich());
        Assert.Equal(
            ["Mills", "Grind<1/> slowly.", "Then rest.", "With stones.", "Really?", "A wheel", "A new lid.", "Head"],
            Sources(path)
        );
        Assert.Equal("en-GB", Open(path).Properties.SourceLanguage.IsoAbbreviation);
    }

    [Fact]
    public void Write_KeepsTheNote_TheSpaces_AndWhatIsUntranslated()
    {
        var output = Translate(Write("a.odt", Rich()), null, "Langsam<1/>  mahlen\tjetzt.", null, "Mit Steinen.");
        var content = ReadPart(output, "content.xml");
        Assert.Contains("<text:p>Mit Steinen.</text:p></text:note-body></text:note> <text:s/>mahlen<text:tab/>jetzt.", content);
        Assert.Contains("<text:span text:style-name='Typed'>Then rest.</text:span>", content);
        Assert.Contains("fo:language='de' fo:country='DE'", ReadPart(output, "styles.xml"));
    }

    [Fact]
    public void Write_ATrackedSentence_IsNotTracked_AndKeepsTheDeletion()
    {
        var output = Translate(Write("a.odt", Package(Changes + P(Tracked))), "Ein neuer Deckel.");
        Assert.Contains("<text:p>Ein neuer Deckel.<text:change text:change-id='out'/></text:p>", ReadPart(output, "content.xml"));
    }

    [Fact]
    public void Write_RightToLeft_TurnsTheDefaultStyle() =>
        Assert.Contains(
            "style:writing-mode='rl-tb' fo:text-align=\"right\"",
            ReadPart(Translate(Write("a.odt", Rich()), "fa", [Tagged("آسیاب")]), "styles.xml")
        );

    [Fact]
    public void Read_AnEncryptedFile_SaysSo() =>
        Assert.Contains(
            "is encrypted",
            Assert.Throws<DragomanException>(() => Open(Write("a.odt", Package("", manifest: "<encryption-data/>")))).Message
        );

    protected override byte[] Make(params string[] paragraphs) => Package(Paragraphs(paragraphs));

    protected override byte[] Rich() =>
        Package(
            Changes
                + "<text:h>Mills</text:h>"
                + P(
                    $"Grind<text:note><text:note-citation>1</text:note-citation><text:note-body>{P("With stones.")}</text:note-body></text:note> slowly. "
                        + $"<text:span text:style-name='Typed'>Then rest.</text:span><office:annotation><dc:creator>Kim</dc:creator>{P("Really?")}</office:annotation>"
                        + "<draw:frame text:anchor-type='paragraph'><svg:title>A wheel</svg:title></draw:frame>"
                )
                + P(Tracked),
            $"<style:header>{P("Head")}</style:header>"
        );
}

public class OdsTests() : OpenDocumentContract("ods", "spreadsheet")
{
    [Theory]
    [InlineData("ExtractComments=true", "Rye|Dry?|Barley|Notes")]
    [InlineData("Columns=D", "Barley|Notes")]
    [InlineData("ExtractHiddenText=true", "Rye|Dry?|Secret|Barley|Folded|Gone|Off|Notes")]
    [InlineData("Sheets=Off", "Gone|Off")]
    public void Read_TakesTextCellsThatAreChosen(string setting, string expected)
    {
        Use(setting);
        Assert.Equal(expected.Split('|'), Sources(Write("a.ods", Rich())));
    }

    protected override byte[] Make(params string[] paragraphs) =>
        Package(Sheet("1", $"<table:table-row><table:table-cell>{Paragraphs(paragraphs)}</table:table-cell></table:table-row>"));

    protected override byte[] Rich() =>
        Package(
            Sheet(
                "Grain",
                $"""
                <table:table-column/><table:table-column table:visibility='collapse' table:number-columns-repeated='2'/>
                <table:table-row><table:table-cell office:value-type='string'>{P("Rye")}<office:annotation>{P(
                    "Dry?"
                )}</office:annotation></table:table-cell>
                <table:table-cell table:number-columns-repeated='2'>{P("Secret")}</table:table-cell><table:table-cell>{P(
                    "Barley"
                )}</table:table-cell>
                <table:table-cell office:value-type='date'>{P(
                    "3 May"
                )}</table:table-cell><table:table-cell table:formula='of:=[$Grain.A1]'>{P("Rye")}</table:table-cell></table:table-row>
                <table:table-row table:visibility='collapse'><table:table-cell>{P("Folded")}</table:table-cell></table:table-row>
                """
            )
                + $"<table:table table:name='Off' table:style-name='Off'><table:table-row><table:table-cell>{P("Gone")}</table:table-cell></table:table-row></table:table>"
                + Sheet("Notes", "<table:table-row/>")
        );

    private static string Sheet(string name, string content) => $"<table:table table:name='{name}'>{content}</table:table>";
}

public class OdpTests() : OpenDocumentContract("odp", "presentation")
{
    [Fact]
    public void Read_TakesSlidesNotesAndWhatMastersShow()
    {
        Assert.Equal(["Draft", "Welcome", "Say hello", "Our motto"], Sources(Write("a.odp", Rich())));
        Use("ExtractNotes=false");
        Assert.DoesNotContain("Say hello", Sources(PathOf("a.odp")));
    }

    protected override byte[] Make(params string[] paragraphs) => Package($"<draw:page>{Frame(Paragraphs(paragraphs))}</draw:page>");

    protected override byte[] Rich() =>
        Package(
            $"<presentation:footer-decl>Draft</presentation:footer-decl><draw:page>{Frame(P("Welcome"), "title")}<presentation:notes>{Frame(P("Say hello"), "notes")}</presentation:notes></draw:page>",
            Frame(P("Click to add a title"), "title") + Frame(P("Our motto"))
        );

    private static string Frame(string content, string role = "text") =>
        $"<draw:frame presentation:class='{role}'><draw:text-box>{content}</draw:text-box></draw:frame>";
}
