using System.Text;
using System.Xml.Linq;
using Dragoman.Core;

namespace Dragoman.Formats.Tests;

public class XmlTests : FileTypeContract
{
    private const string Its = "xmlns:its='http://www.w3.org/2005/11/its'";
    private const string Catalogue =
        "<shop><item kind='tool' hint='Sharp'><name>Axe</name><code>AX</code><about>For <u>wood</u>.</about></item><item><name>Tea</name></item></shop>";

    protected override string Format => "xml";

    protected override string Extension => ".xml";

    protected override bool HasSignature => false;

    protected override string[] LiteralSettings => ["EmbeddedHtml=false"];

    [Theory]
    [InlineData(
        "<a><p>One\n   <b>two</b><!-- c --> three</p><p><b>All</b> <b>bold</b></p></a>",
        "One <1>two</1> three|<1>All</1> <2>bold</2>"
    )]
    [InlineData("<a><id>17</id><on>true</on><url>https://example.org/a</url><t>Text</t></a>", "Text")]
    [InlineData("<a>Steps:<list><i>One</i><i>Two</i></list></a>", "Steps:|One|Two")]
    [InlineData("<!DOCTYPE a [<!ENTITY name 'Mill'>]><a>The &name;&nbsp;turns</a>", "The <1/>\u00A0turns")]
    [InlineData("<a><t><![CDATA[<p>One <b>two</b></p><p>Three&nbsp;4</p>]]></t></a>", "One <1>two</1>|Three\u00A04")]
    [InlineData(
        $"<a {Its}><p>Run <c its:translate='no'>make</c> now</p><s its:translate='no'><p>No</p><p its:translate='yes'>Yes</p></s></a>",
        "Run <1/> now|Yes"
    )]
    [InlineData(
        $"<a {Its} xmlns:m='urn:m'><its:rules><its:translateRule selector='//m:id' translate='no'/><its:translateRule selector='//p/@tip' translate='yes'/>"
            + "<its:withinTextRule selector='//n' withinText='nested'/></its:rules><m:id>Key</m:id><p tip='Tip'>A<n>Note</n> b</p></a>",
        "Tip|A<1/> b|Note"
    )]
    [InlineData(
        "<!DOCTYPE task PUBLIC '-//OASIS//DTD DITA Task//EN' 'task.dtd'><task><cmd>Click <uicontrol>Go</uicontrol><fn>Or tap</fn> in <filepath>/etc</filepath>:"
            + "<ul><li>once</li></ul></cmd><codeblock>make</codeblock><image><alt>Logo</alt></image></task>",
        "Click <1>Go</1><2/> in <3/>:|Or tap|once|Logo"
    )]
    [InlineData(
        "<book xmlns='http://docbook.org/ns/docbook'><para>Type <command>ls</command>, <emphasis>then</emphasis> wait.</para><screen>ls</screen></book>",
        "Type <1/>, <2>then</2> wait."
    )]
    [InlineData(
        "<!DOCTYPE a [<!-- it's [1] --><!ENTITY prod 'a]b'><!ENTITY nbsp '&#160;'>]><a>The &prod;&nbsp;turns</a>",
        "The <1/>\u00A0turns"
    )]
    [InlineData("<a>&lt;b>One&lt;/b> and&nbsp;two</a>", "<1>One</1> and\u00A0two")]
    [InlineData("<topic DITAArchVersion='1.3'><keywords><keyword>mill</keyword><keyword>flour</keyword></keywords></topic>", "mill|flour")]
    public void Read_WithoutSettings(string xml, string expected) => Assert.Equal(expected.Split('|'), Sources(Write("a.xml", xml)));

    [Theory]
    [InlineData("Translate=name", "Axe|Tea")]
    [InlineData("Translate=item[@kind='tool']/about, item/@hint", "Sharp|For <1>wood</1>.")]
    [InlineData("Translate=@hint", "Sharp|Axe|AX|For <1>wood</1>.|Tea")]
    [InlineData("Skip=code, item[contains(name, 'Te')]", "Axe|For <1>wood</1>.")]
    [InlineData("Inline=name,code", "<1>Axe</1><2>AX</2>|For <1>wood</1>.|Tea")]
    [InlineData("Block=u", "Axe|AX|For|wood|Tea")]
    public void Read_ObeysRules(string setting, string expected)
    {
        Use(setting);
        Assert.Equal(expected.Split('|'), Sources(Write("a.xml", Catalogue)));
    }

    [Fact]
    public void Read_BadOrEndlessRules_AreRefused()
    {
        Assert.Contains("xml.Skip is 'a[', and must be", Assert.Throws<DragomanException>(() => Use("Skip=a[")).Message);
        Use("Skip=*[count(//*[count(//*[count(//*)])])]");
        var path = Write("a.xml", $"<a>{string.Concat(Enumerable.Repeat("<b/>", 300))}</a>");
        Assert.Contains("too many steps", Assert.Throws<DragomanException>(() => Open(path)).Message);
    }

    [Fact]
    public void Write_KeepsTheSpellingOfWhatIsUntranslated() =>
        Assert.Equal(
            "<a>Eins &amp; so. Tw&#x6F;\n  <![CDATA[& <three.]]> Vier.</a>",
            File.ReadAllText(Translate(Write("a.xml", "<a>One. Tw&#x6F;\n  <![CDATA[& <three. Four.]]></a>"), "Eins & so.", null, "Vier."))
                .Replace("<![CDATA[ ]]>", " ")
        );

    [Fact]
    public void Write_SetsLanguageAndDirection() =>
        Assert.Equal(
            "<topic xml:lang='ar' dir=\"rtl\"><title>باب</title></topic>",
            File.ReadAllText(Translate(Write("a.dita", "<topic xml:lang='en'><title>Door</title></topic>"), "ar", [Tagged("باب")]))
        );

    [Theory]
    [InlineData("<html><body>Hi</body></html>", "html")]
    [InlineData("<xliff version='1.2'/>", "xliff")]
    [InlineData("<resources><string name='a'>Hi</string></resources>", "android")]
    [InlineData("<tmx/>", null)]
    public void Detect_LeavesKnownVocabulariesToTheirTypes(string xml, string expected) =>
        Assert.Equal(expected, FileTypes.Find(new Core.FileTypes.FileSample(Write("a.xml", xml)))?.Name);

    protected override byte[] Make(params string[] paragraphs) =>
        Encoding.UTF8.GetBytes(new XElement("a", paragraphs.Select(text => new XElement("p", text))).ToString());

    protected override byte[] Rich() =>
        Encoding.UTF8.GetBytes(
            $"""
            <?xml version="1.0"?><!-- top -->
            <doc {Its} xml:lang="en"><its:rules><its:translateRule selector="//@tip" translate="yes"/></its:rules>
              <p tip="A tip" its:locNote="Short">One <b>bold. Two</b><?pi x?> and<br/><c its:translate="no">code</c>.</p>
              <t><![CDATA[<p>Page</p>]]></t><pre xml:space="preserve">a &lt;  b</pre>
            </doc>
            """
        );

    protected override void AssertSound(string original, string written) =>
        Assert.Equal(
            XDocument.Load(original).Descendants().Select(element => element.Name).Distinct(),
            XDocument.Load(written).Descendants().Select(element => element.Name).Distinct()
        );
}
