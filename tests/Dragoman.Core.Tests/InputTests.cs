using System.Text;
using Dragoman.Core.FileTypes;
using Dragoman.Core.IO;
using Dragoman.Core.IO.Tables;

namespace Dragoman.Core.Tests;

public class InputTests : Scratch
{
    [Theory]
    [InlineData("utf-8", true, "utf-8")]
    [InlineData("utf-8", false, "windows-1252")]
    [InlineData("utf-8", false, "utf-16")]
    [InlineData("utf-16", true, "utf-8")]
    [InlineData("utf-16", false, "utf-16")]
    [InlineData("utf-16be", false, "utf-16")]
    [InlineData("windows-1252", false, "iso-8859-1")]
    [InlineData("windows-1252", false, "utf-8")]
    public void Decoder_BytesCountMoreThanTheDeclaration(string actual, bool marked, string declared)
    {
        var text = $"\n<?xml version='1.0' encoding='{declared}'?><a>Größe “5 €”</a>";
        var bytes = TextEncodings.Find(actual).GetBytes((marked ? "\uFEFF" : "") + text);
        var xml = XmlSource.Load(Write("a.xml", bytes));
        Assert.Equal("Größe “5 €”", xml.ReadRoot().Text);
        using var written = new MemoryStream();
        Assert.True(xml.File.Write(text, written));
        Assert.Equal(bytes, written.ToArray());
    }

    [Theory]
    [InlineData("windows-1251", null, "Вода в чайнике закипает через несколько минут после включения прибора.")]
    [InlineData("shift_jis", null, "やかんの水は数分で沸騰します。ふたをしっかり閉めてください。")]
    [InlineData("windows-1250", "pl", "Woda w czajniku zagotuje się po chwili, proszę czekać.")]
    [InlineData("windows-1252", null, "Der Deckel schließt nicht.")]
    public void Decoder_UnnamedCodePage_IsGuessedAloud(string encoding, string language, string text)
    {
        var warnings = new List<Problem>();
        var decoder = new TextDecoder("a.txt") { Language = language is null ? null : Culture(language), Warn = warnings.Add };
        Assert.Equal(text, decoder.Decode(TextEncodings.Find(encoding).GetBytes(text)).Text);
        Assert.Contains(encoding, Assert.Single(warnings).Cause);
    }

    [Fact]
    public void Decoder_AStrayByteBeforeGoodUtf8_IsNotTakenForACodePage() =>
        Assert.Equal(
            "line 1",
            Assert.Throws<DragomanException>(() => new TextDecoder("a.txt").Decode([0x92, .. " Café Größe"u8])).Problem.Place
        );

    [Fact]
    public void Decoder_DamagedUtf8_NamesTheLine() =>
        Assert.Equal(
            "line 3",
            Assert.Throws<DragomanException>(() => new TextDecoder("a.txt").Decode([.. "äöüäöüäöü\n\nab"u8, 0xFF, .. "c"u8])).Problem.Place
        );

    [Fact]
    public void XmlSource_KnowsWhereEverythingIs()
    {
        const string Text =
            "\r\n<?xml version='1.0'?><!DOCTYPE r [<!ELEMENT r ANY><!-- > --><!ENTITY x '<b>'>]>\r\n<!--<c>--><r xmlns:p='u' p:k = \"a>'&amp;\">x&lt;\r\n\u0002<![CDATA[<y>]]><?pi <z>?><p:e  k='1' /></r >";
        var xml = XmlSource.Load(Write("a.xml", Text));
        var root = xml.ReadRoot();
        Assert.Equal(Text[Text.IndexOf("<r ", StringComparison.Ordinal)..], xml.Markup(root));
        Assert.Equal(("a>'&", "a>'&amp;"), (root["k"], Text[root.Attribute("k").Value.ValueStart..root.Attribute("k").Value.ValueEnd]));
        Assert.Equal(["x&lt;\r\n\u0002", "<![CDATA[<y>]]>", "<p:e  k='1' />"], root.Children.Select(xml.Markup));
        Assert.Equal("x<\n\u0002<y>", root.Text);
        Assert.Equal("<p:e  k='1'>", xml.StartTag(root.Child("e")));
    }

    [Fact]
    public void Xml_ExternalEntity_IsNeverLoaded()
    {
        var secret = new Uri(Write("secret.txt", "hidden"));
        var error = Assert.Throws<DragomanException>(() =>
            XmlSource.Load(Write("a.xml", $"<!DOCTYPE a [<!ENTITY s SYSTEM '{secret}'>]><a>&s;</a>")).ReadRoot()
        );
        Assert.Contains("undeclared entity", error.Message);
    }

    [Theory]
    [InlineData("<a>\n<b>\ntext", "line 3: The file is cut off")]
    [InlineData("\n<a>\n<b></a>", "line 3: The XML is not well-formed")]
    public void Xml_Faults_NameTheLine(string text, string expected) =>
        Assert.Contains(expected, Assert.Throws<DragomanException>(() => XmlSource.Load(Write("a.xml", text)).ReadRoot()).Message);

    [Fact]
    public void Xml_DeepNesting_IsRefused() =>
        Assert.Contains(
            "limit",
            Assert
                .Throws<DragomanException>(() =>
                    XmlSource.Load(Write("a.xml", string.Concat(Enumerable.Repeat("<a>", 100_000)))).ReadRoot()
                )
                .Message
        );

    [Fact]
    public void Zip_FlippedByte_IsNoticed()
    {
        using var stream = new MemoryStream();
        using (var zip = new System.IO.Compression.ZipArchive(stream, System.IO.Compression.ZipArchiveMode.Create))
        using (var entry = zip.CreateEntry("a\\B.xml", System.IO.Compression.CompressionLevel.NoCompression).Open())
            entry.Write("content"u8);
        var bytes = stream.ToArray();
        bytes[bytes.AsSpan().IndexOf("content"u8)] ^= 1;
        using var package = new ZipPackage(Write("a.zip", bytes));
        Assert.Contains("damaged", Assert.Throws<DragomanException>(() => package.Read("a/b.xml")).Message);
    }

    [Fact]
    public void Splices_NestAndKeepTheirOrder()
    {
        var splices = new SpliceList("0123456789");
        splices.Replace(3, 4, "x");
        splices.Replace(2, 6, $"[{splices.Render(2, 5)}]");
        splices.Insert(2, "a");
        splices.Insert(2, "b");
        splices.Insert(10, "z");
        Assert.Equal("01ab[2x4]6789z", splices.Render());
    }

    [Fact]
    public void Output_ThatFails_LeavesTheOldFile()
    {
        var path = Write("a.txt", "old");
        Assert.Throws<DragomanException>(() => OutputFile.Write(path, output =>
            {
                output.Write("half"u8);
                throw new IOException("No space left");
            }));
        Assert.Equal(["a.txt"], FileNames);
        Assert.Equal("old", File.ReadAllText(path));
    }

    [Theory]
    [InlineData("a.csv", "a;b\r\n\r\n\"x;\"\"y\"\"\r\nz\";1,5\r\n;\r\n", "a|b/x;\"y\"\nz|1,5")]
    [InlineData("a.csv", "sep=|\na,b|c", "a,b|c")]
    [InlineData("a.tsv", "a 5\" disk\t\"Yes,\" she said\nb, c\td", "a 5\" disk|\"Yes,\" she said/b, c|d")]
    public void Table_AsPeopleSaveIt(string name, string text, string expected) =>
        Assert.Equal(expected, string.Join('/', ReadTable(Write(name, text)).Select(row => string.Join('|', row))));

    [Theory]
    [InlineData("a.csv")]
    [InlineData("a.tsv")]
    [InlineData("a.xlsx")]
    public void Table_ComesBackTheSame_AndHoldsNoFormula(string name)
    {
        string[][] rows =
        [
            ["one", "two", "three"],
            ["=1+1", "", "'=x"],
            ["a,\"b\"\nc", "-5\u0002", "_x0041_ <&> ä;"],
        ];
        TableWriter.Write(PathOf(name), rows);
        Assert.Equal(rows, ReadTable(PathOf(name)));
        if (name != "a.xlsx")
        {
            Assert.Contains("\n'=1+1", File.ReadAllText(PathOf(name), Encoding.UTF8));
            return;
        }

        Assert.DoesNotContain("<f>", ReadPart(PathOf(name), "xl/worksheets/sheet1.xml"));
        using var workbook = DocumentFormat.OpenXml.Packaging.SpreadsheetDocument.Open(PathOf(name), false);
        Assert.Empty(new DocumentFormat.OpenXml.Validation.OpenXmlValidator().Validate(workbook));
    }

    private static List<string[]> ReadTable(string path)
    {
        using var table = TableReader.Open(new FileSample(path), new TextDecoder(path));
        return [.. table.Rows().Select(row => row.Cells)];
    }
}
