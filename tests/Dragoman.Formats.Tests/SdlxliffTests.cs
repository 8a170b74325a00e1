using System.Text;
using System.Xml.Linq;
using Dragoman.Core;
using Dragoman.Core.Documents;
using Dragoman.Core.Documents.Model;
using Dragoman.Core.Segments;

namespace Dragoman.Formats.Tests;

public class SdlxliffTests : BilingualContract
{
    private const string Sdl = "http://sdl.com/FileTypes/SdlXliff/1.0";

    private const string Info = $"""
        <doc-info xmlns="{Sdl}"><rep-defs><rep-def id="r"><entry tu="a" seg="1"/></rep-def></rep-defs><cmt-defs>
        <cmt-def id="c1"><Comments><Comment severity="High" user="reviewer" date="2020-01-02T03:04:05Z" version="1.0">Whole</Comment></Comments></cmt-def>
        <cmt-def id="c2"><Comments><Comment severity="Low" user="reviewer" version="1.0">Range</Comment></Comments></cmt-def>
        </cmt-defs><rev-defs><rev-def id="v1" author="editor" date="01/02/2020 03:04:05"/><rev-def id="v2" type="Delete" author="editor"/></rev-defs></doc-info>
        """;

    private const string Units = """
        <trans-unit translate="no" id="lockTU_1" sdl:locktype="Manual"><source>Acme</source></trans-unit>
        <group><sdl:cxts><sdl:cxt id="1"/></sdl:cxts><trans-unit id="a"><source>Open it. Ask <x id="locked1" xid="lockTU_1"/> <g id="7">now</g>.</source>
        <seg-source><mrk mtype="seg" mid="1">Open it.</mrk> <mrk mtype="seg" mid="2">Ask <x id="locked1" xid="lockTU_1"/> <g id="7">now</g>.</mrk></seg-source>
        <target><mrk mtype="seg" mid="1"><mrk mtype="x-sdl-comment" sdl:cid="c1">Öffnen.</mrk></mrk> <mrk mtype="seg" mid="2">Frag <mrk mtype="x-sdl-deleted" sdl:revid="v2">ihn</mrk><mrk mtype="x-sdl-added" sdl:revid="v1">sie</mrk> <mrk mtype="x-sdl-comment" sdl:cid="c2">gleich</mrk>.</mrk></target>
        <sdl:seg-defs><sdl:seg id="1" locked="true" conf="Translated" origin="tm" origin-system="Main" percent="100"/><sdl:seg id="2" conf="Draft" origin="tm" percent="75"><sdl:prev-origin origin="mt"/><sdl:value key="k">v</sdl:value></sdl:seg></sdl:seg-defs></trans-unit></group>
        <trans-unit id="b"><source><g id="7">new</g></source><seg-source><g id="7"><mrk mtype="seg" mid="3">new</mrk></g></seg-source><target><g id="7"><mrk mtype="seg" mid="3">old</mrk></g></target><sdl:seg-defs><sdl:seg id="3"/></sdl:seg-defs></trans-unit>
        """;

    protected override string Format => "sdlxliff";

    protected override string Extension => ".sdlxliff";

    [Fact]
    public void Read_StatusLocksOriginsAndContexts()
    {
        var document = Open(Write("a.sdlxliff", Rich()));
        var pairs = document.Pairs.ToList();
        Assert.Equal(
            ["Open it.", "Ask <1/> <2>now</2>.", "new"],
            pairs.Select(pair => SegmentConverter.ToSegment(pair.Source, Culture("en")).ToString())
        );
        Assert.Equal(
            [(true, ConfirmationLevel.Translated, 100), (false, ConfirmationLevel.Draft, 75), (false, default, 0)],
            pairs.Select(pair => (pair.IsLocked, pair.Properties.ConfirmationLevel, pair.Properties.TranslationOrigin?.MatchPercent ?? 0))
        );
        Assert.Equal("mt", pairs[1].Properties.TranslationOrigin.OriginBeforeAdaptation.OriginType);
        Assert.Equal("sdl:heading", pairs[0].Unit.Contexts.Contexts[0].ContextType);
        Assert.Equal("Frag sie gleich.", pairs[1].Target.ToString());
        Assert.Equal(new RepetitionId("r"), document.Properties.Repetitions.GetRepetitionId(new("a"), new("1")));
        Assert.Equal(
            ["Whole", "Range"],
            pairs
                .SelectMany(pair => pair.Target.AllSubItems.OfType<ICommentMarker>())
                .Select(marker => marker.Comments.Comments.Single().Text)
        );
    }

    [Fact]
    public void Save_ASegmentInsideAGroup_ChangesOnlyItsText() =>
        Assert.Equal(
            File(Units, Info).Replace(">old<", ">neu<"),
            Edit(File(Units, Info), (_, pairs) => SegmentConverter.SetTarget(pairs[2], Tagged("neu")))
        );

    [Theory]
    [InlineData("<mrk mid=\"1\" mtype=\"seg\"/>")]
    [InlineData("<mrk mtype='seg' mid='1' />")]
    [InlineData("<mrk mtype=\"seg\" mid=\"1\"></mrk>")]
    public void Save_IntoAnEmptyMark_HoweverItIsSpelled(string mark)
    {
        var unit =
            $"<trans-unit id='a'><source>One</source><seg-source><mrk mtype='seg' mid='1'>One</mrk></seg-source><target>{mark}</target></trans-unit>";
        Assert.Equal(
            "Eins",
            XDocument
                .Parse(Edit(File(unit), (_, pairs) => Set(pairs[0], "Eins", ConfirmationLevel.Draft)))
                .Descendants()
                .Single(e => e.Name.LocalName == "target")
                .Value
        );
    }

    [Fact]
    public void Save_ALockedAndADraftSegmentInOneUnit_KeepTheirStatusLockAndScore_AndBothKindsOfComment()
    {
        var saved = Edit(File(Units, Info), (_, pairs) => pairs[1].Target.Add(new TextItem("!")));
        var pairs = Open(Write("again.sdlxliff", saved)).Pairs.Take(2).ToList();
        Assert.Equal("Frag sie gleich.!", pairs[1].Target.ToString());
        Assert.Equal(
            [(true, ConfirmationLevel.Translated, 100), (false, ConfirmationLevel.Draft, 75)],
            pairs.Select(pair => (pair.IsLocked, pair.Properties.ConfirmationLevel, (int)pair.Properties.TranslationOrigin.MatchPercent))
        );
        Assert.Equal(
            [("Whole", "Öffnen."), ("Range", "gleich")],
            pairs
                .SelectMany(pair => pair.Target.AllSubItems.OfType<ICommentMarker>())
                .Select(marker => (marker.Comments.Comments.Single().Text, marker.ToString()))
        );
    }

    [Fact]
    public void Save_ANewOrigin_KeepsTheHistoryAndTheNeighbour()
    {
        var saved = Edit(File(Units, Info), (_, pairs) => Set(pairs[1], "Frag <1/> <2>jetzt</2>.", ConfirmationLevel.Translated));
        Assert.Contains("""<sdl:seg id="1" locked="true" conf="Translated" origin="tm" origin-system="Main" percent="100"/>""", saved);
        Assert.Contains(
            """conf="Translated" origin="tm" percent="100"><sdl:prev-origin origin="tm" percent="75"><sdl:prev-origin origin="mt"/></sdl:prev-origin><sdl:value key="k">v""",
            saved
        );
        Assert.Equal(2, saved.Split("sdl:locktype=\"Manual\"><source>Acme").Length - 1);
        Assert.Equal("Frag Acme jetzt.", Open(Write("again.sdlxliff", saved)).Pairs.ElementAt(1).Target.ToString());
    }

    [Theory]
    [InlineData("")]
    [InlineData(Info)]
    public void Save_NewCommentsAndRevisions_ReadBack(string info)
    {
        var saved = Edit(File(Units, info), (_, pairs) =>
        {
            var comments = new CommentProperties();
            comments.Add(
                new Comment
                {
                    Text = "a < b",
                    Author = "me",
                    Severity = Severity.High,
                }
            );
            pairs[2]
                .Target.Add(
                    new CommentMarker(comments) { new RevisionMarker(new RevisionProperties { Author = "me" }) { new TextItem("er") } }
                );
        });
        var items = Open(Write("again.sdlxliff", saved)).Pairs.Last().Target.AllSubItems.ToList();
        Assert.Equal(
            ("a < b", Severity.High),
            items.OfType<ICommentMarker>().Select(marker => marker.Comments.Comments.Single()).Select(c => (c.Text, c.Severity)).Single()
        );
        Assert.Equal(
            ("me", "er"),
            items.OfType<IRevisionMarker>().Select(marker => (marker.Properties.Author, marker.ToString())).Single()
        );
    }

    [Fact]
    public void Save_AnUnsegmentedFile_MarksEverySegment()
    {
        var saved = XDocument.Load(Translate(Write("plain.sdlxliff", Make("One. Two.", "Three")), "Eins."));
        Assert.Equal(["1", "2", "3"], saved.Descendants(XName.Get("seg", Sdl)).Select(seg => (string)seg.Attribute("id")));
    }

    protected override byte[] Make(params string[] paragraphs) =>
        Encoding.UTF8.GetBytes(
            File(string.Concat(paragraphs.Select((text, i) => $"<trans-unit id=\"u{i}\"><source>{Escaped(text)}</source></trans-unit>")))
        );

    protected override byte[] Rich() => Encoding.UTF8.GetBytes(File(Units, Info));

    protected override void AssertSound(string original, string written)
    {
        static IEnumerable<string> Sources(string path) =>
            XDocument
                .Load(path)
                .Descendants()
                .Where(element =>
                    element.Name.LocalName == "source" && !element.Parent.Attributes().Any(a => a.Name.LocalName == "locktype")
                )
                .Select(source => source.ToString());
        if (!System.IO.File.ReadAllText(original).Contains("&#x"))
            Assert.Equal(Sources(original), Sources(written));
    }

    private static string File(string units, string info = "") =>
        $"""
            <?xml version="1.0" encoding="utf-8"?><xliff xmlns:sdl="{Sdl}" xmlns="urn:oasis:names:tc:xliff:document:1.2" version="1.2" sdl:version="1.0">{info}
            <file original="a.docx" datatype="x-sdlfilterframework2" source-language="en-US" target-language="de-DE"><header>
            <cxt-defs xmlns="{Sdl}"><cxt-def id="1" type="sdl:heading"/></cxt-defs>
            <tag-defs xmlns="{Sdl}"><tag id="7"><bpt name="cf" can-hide="true">&lt;cf bold=True&gt;</bpt><ept name="cf">&lt;/cf&gt;</ept></tag></tag-defs>
            </header><body>{units}</body></file></xliff>
            """;
}
