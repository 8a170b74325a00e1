using System.Text;
using System.Xml.Linq;

namespace Dragoman.Formats.Tests;

public class AndroidTests : ResourceContract
{
    protected override string Format => "android";

    protected override string Extension => ".xml";

    [Fact]
    public void Read_AsTheCompilerDoes() =>
        Assert.Equal(
            [
                "hello: It's <1>very</1> new\nhere (Greeting)",
                "quoted: Two  spaces",
                "files[one]: <1/> file",
                "files[other]: <1/> files",
                "days[1]: Monday",
                "page: Read <1>this</1>",
            ],
            Entries(Write("strings.xml", Rich()))
        );

    [Theory]
    [InlineData("One", "@l'un \"x\"  & y", "\\@l\\'un \\\"x\\\" \\u0020&amp; y")]
    [InlineData("A <a href=\"u\">link</a>", "L'<1>un</1>", "L\\'<a href=\"u\">un</a>")]
    [InlineData("A &lt;b>word&lt;/b>", "Ein <1>Wort</1>", "Ein &lt;b&gt;Wort&lt;/b&gt;")]
    [InlineData("<![CDATA[A <a href=\\\"u\\\">link</a>]]>", "L'<1>un</1>", "<![CDATA[L\\'<a href=\\\"u\\\">un</a>]]>")]
    [InlineData("\"Name: \"", "Nom :", "Nom :\\u0020")]
    public void Write_Escapes(string source, string translation, string expected) =>
        Assert.Equal(
            Wrap($"<string name='a'>{expected}</string>"),
            File.ReadAllBytes(Translate(Write("a.xml", Wrap($"<string name='a'>{source}</string>")), translation))
        );

    [Fact]
    public void Read_AStringThatTheCompilerDoesNotCheck_HasItsPlaceholders() =>
        Assert.Equal(["<1/> has <2/>"], Sources(Write("a.xml", Wrap("<string name='a' formatted='false'>%s has %d</string>"))));

    [Fact]
    public void Read_AfterADtdWithABracketInAComment_IsStillAndroid() =>
        Assert.Equal(
            ["a: Open <1/>"],
            Entries(
                Write(
                    "a.xml",
                    [.. "<!DOCTYPE resources [<!-- see [1] --><!ENTITY prod 'Mill'>]>"u8, .. Wrap("<string name='a'>Open &prod;</string>")]
                )
            )
        );

    [Fact]
    public void Write_ASingular_MaySpellItsNumberOut() =>
        Assert.Contains(">Eine Datei</item>", File.ReadAllText(Translate(Write("a.xml", Rich()), null, null, "Eine Datei")));

    [Fact]
    public void Read_ALayout_TakesWhatIsSpelledOut() =>
        Assert.Equal(
            ["go.text: Go"],
            Entries(
                Write(
                    "a.xml",
                    "<Row xmlns:android=\"http://schemas.android.com/apk/res/android\"><Button android:id='@+id/go' android:text='Go' android:hint='@string/x' android:gravity='top'/></Row>"
                )
            )
        );

    protected override byte[] Make(params string[] paragraphs) =>
        Wrap(string.Concat(paragraphs.Select((text, at) => $"<string name='key{at}'>{text}</string>")));

    protected override byte[] Rich() =>
        Wrap(
            """
            <!-- Greeting --><string name="hello">
              It\'s <b>very</b>
              new\nhere </string>
            <string name="quoted">"Two  spaces"</string><string name="app" translatable="false">Mill</string><color name="ink">#abc</color>
            <plurals name="files"><item quantity="one">%d file</item><item quantity="other"><xliff:g id="n">%d</xliff:g> files</item></plurals>
            <string-array name="days"><item>@string/app</item><item>Monday</item></string-array>
            <string name="page"><![CDATA[Read <i>this</i>]]></string>
            """
        );

    protected override void AssertSound(string original, string written) =>
        Assert.Equal(
            XDocument.Load(original).Descendants().Select(element => element.Name),
            XDocument.Load(written).Descendants().Select(element => element.Name)
        );

    private static byte[] Wrap(string entries) =>
        Encoding.UTF8.GetBytes($"<resources xmlns:xliff='urn:oasis:names:tc:xliff:document:1.2'>{entries}</resources>");
}
