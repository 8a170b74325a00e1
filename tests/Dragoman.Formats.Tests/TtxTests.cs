using System.Text;
using Dragoman.Core.Segmentation;
using Dragoman.Formats.Ttx;

namespace Dragoman.Formats.Tests;

public class TtxTests : BilingualContract
{
    private const string Break = """<ut Style="external" DisplayText="p">&lt;p&gt;</ut>""";

    private const string Body =
        Break
        + """
            <df Font="Arial"><Tu Origin="manual" MatchPercent="90"><Tuv Lang="EN-US">One <ut Type="start" DisplayText="b">&lt;b&gt;</ut>bold<ut Type="end" DisplayText="b">&lt;/b&gt;</ut></Tuv><Tuv Lang="DE-DE">Eins</Tuv></Tu></df>
            """
        + Break
        + "Loose &amp; \u0001 odd. <df Bold=\"on\">More</df> text.\r\n";

    protected override string Format => "ttx";

    protected override string Extension => ".ttx";

    [Fact]
    public void Read_SegmentsAndLooseText() =>
        Assert.Equal(["One <1>bold</1>", "Loose & \u0001 odd.", "More text."], Sources(Write("a.ttx", Rich())));

    [Fact]
    public void Document_LoadedAndWritten_IsTheSame()
    {
        TtxDocument.Load(Write("a.ttx", Rich())).Write();
        Assert.Equal(Rich(), File.ReadAllBytes(PathOf("a.ttx")));
    }

    [Fact]
    public void Document_Built_IsUtf16WithCrLf_AndReadsBack()
    {
        var built = new TtxDocument { SettingsName = "a \"b\"", OEncoding = "utf-8" };
        built.AppendMark("start");
        built.AppendOpenTag("<b>");
        built.AppendSegment("a < b", "a\u0002b", 75, "EN-GB", "FR-FR", "manual");
        built.AppendCloseTag("</b>");
        built.AppendText("\nend");
        built.Write(PathOf("new.ttx"));

        Assert.Equal([0xFF, 0xFE, (byte)'<', 0], File.ReadAllBytes(PathOf("new.ttx"))[..4]);
        Assert.Contains("\r\nend", File.ReadAllText(PathOf("new.ttx")));
        var read = TtxDocument.Load(PathOf("new.ttx"));
        Assert.Equal(("a \"b\"", "utf-8", "EN-GB", "FR-FR"), (read.SettingsName, read.OEncoding, read.SourceLanguage, read.TargetLanguage));
        Assert.Equal(
            [TtxContentType.Mark, TtxContentType.Open, TtxContentType.Segment, TtxContentType.Close, TtxContentType.Text],
            read.ContentElements.Select(piece => piece.Type)
        );
        Assert.Equal(
            ("a < b", "a\u0002b", 75, "manual"),
            read.Segments.Select(segment => (segment.Source, segment.Translated, segment.Match, segment.Origin)).Single()
        );
    }

    [Fact]
    public void Document_CopiedThroughAFilter_ReachesNestedSegments_AndSparesTheOriginal()
    {
        var (original, copy) = (TtxDocument.Load(Write("a.ttx", Rich())), new TtxDocument());
        copy.CopyHeader(original);
        copy.CopyAll(original, piece => piece.Type == TtxContentType.Text ? [] : [piece]);
        (copy.Segments[0].Translated, copy.Segments[0].Match, copy.Segments[0].TargetLanguage) = ("Un", 100, "FR");
        Assert.Equal(("EN-US", 4), (copy.SourceLanguage, copy.ContentElements.Count));
        Assert.Equal(
            [("Un", 100, "FR"), ("Eins", 90, "DE-DE")],
            copy.Segments.Concat(original.Segments).Select(segment => (segment.Translated, segment.Match, segment.TargetLanguage))
        );
    }

    [Fact]
    public void Document_SegmentedAndStripped_HasItsTextAgain()
    {
        var document = TtxDocument.Load(Write("a.ttx", Rich()));
        string Text() => string.Concat(document.ContentElements.Select(piece => piece.Source));
        Assert.Equal(2, document.SegmentLooseText(Segmenter.Default(Culture("en"))));
        Assert.Equal(["One <b>bold</b>", "Loose & \u0001 odd.", "More text."], document.Segments.Select(segment => segment.Source));
        document.StripTranslations();
        Assert.Empty(document.Segments);
        Assert.Equal("<p>One <b>bold</b><p>Loose & \u0001 odd. More text.\n", Text());
    }

    protected override byte[] Make(params string[] paragraphs) => Bytes(string.Join(Break, paragraphs.Select(Escaped)));

    protected override byte[] Rich() => Bytes(Body);

    protected override void AssertSound(string original, string written)
    {
        static string Stripped(string path)
        {
            var document = TtxDocument.Load(path);
            document.StripTranslations();
            return string.Concat(document.ContentElements.Select(piece => piece.Source));
        }

        Assert.Equal(Stripped(original), Stripped(written));
    }

    private static byte[] Bytes(string body) =>
        Encoding.Unicode.GetBytes(
            "\uFEFF<?xml version='1.0'?>\r\n<TRADOStag Version=\"2.0\"><FrontMatter><ToolSettings CreationTool=\"test\"/>"
                + $"<UserSettings SourceLanguage=\"EN-US\" TargetLanguage=\"DE-DE\"/></FrontMatter><Body><Raw>{body}</Raw></Body></TRADOStag>"
        );
}
