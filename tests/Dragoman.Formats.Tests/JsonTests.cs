using System.Text;
using System.Text.Json;

namespace Dragoman.Formats.Tests;

/// <summary>What all software formats share, tried on JSON.</summary>
public class JsonTests : ResourceContract
{
    protected override string Format => "json";

    protected override string Extension => ".json";

    protected override bool HasSignature => false;

    [Theory]
    [InlineData(
        "Hi {0}, %s, %1$d, {{name}}, %{who}, $1, $USER$ and 100%% for $5",
        "Hi <1/>, <2/>, <3/>, <4/>, <5/>, <6/>, <7/> and 100%% for $5"
    )]
    [InlineData("<p>One <a href='{0}'>link</a> &amp; more</p><p>Two</p>", "One <1>link</1> & more|Two")]
    [InlineData("Pick <none> or <0>this</0> & that", "Pick <none> or <1>this</1> & that")]
    [InlineData("{n, plural, =0 {None} one {# file} other {# of {all}}} left", "None|<1/> file|<1/> of <2/>|left")]
    [InlineData("On {day, date, d MMM} or {0:d MMM} pay {sum, number}", "On <1/> or <2/> pay <3/>")]
    [InlineData("Found {0,choice,0#none|1#one file|1<{0,number} files} here", "Found|none|one file|<1/> files|here")]
    [InlineData("Has %,d in %1$tY, %v and { n } at 5%,den", "Has <1/> in <2/>, <3/> and <4/> at 5%,den")]
    public void Read_AMessage(string message, string expected) =>
        Assert.Equal(expected.Split('|'), Sources(Write("a.json", Make(message))));

    [Theory]
    [InlineData("{0} is <b>new</b>", "<2>Neu</2>: <1/> & <1/>", "<b>Neu</b>: {0} &amp; {0}")]
    [InlineData("Found %d files", "%d Dateien", "%d Dateien")]
    [InlineData("Found %d files", "Dateien", "Dateien%d")]
    [InlineData("%s has %d", "<2/> hat <1/>", "%s has %d")]
    [InlineData("%1$s has %2$d", "<2/> hat <1/>", "%2$d hat %1$s")]
    [InlineData("%s is half done", "<1/>: 50 % oder 50%% fertig", "%s: 50 %% oder 50%% fertig")]
    [InlineData("%s is 50% done", "<1/>: 50 % fertig", "%s: 50 % fertig")]
    [InlineData("{n, plural, other {From {who}}}", "L'ami d'<1/>", "{n, plural, other {L'ami d’{who}}}")]
    [InlineData("%s has %,d", "<2/> hat <1/>", "%s has %,d")]
    public void Write_AMessage_NeverBreaksItsProgram(string source, string translation, string expected)
    {
        var output = Translate(Write("a.json", Make(source)), translation);
        Assert.Equal(expected, JsonDocument.Parse(File.ReadAllText(output)).RootElement.GetProperty("key0").GetString());
        Assert.Equal(source == expected, Warnings.Exists(warning => warning.IsError));
    }

    [Fact]
    public void Read_GivesKeysAndNotes_AndLeavesData() =>
        Assert.Equal(
            ["menu.open: Open (A verb)", "menu.recent[0]: Last één (Newest)", "save: Save (A button)", "title: Mill <1/> (In the bar)"],
            Entries(Write("a.json", Rich()))
        );

    [Fact]
    public void Read_ChosenKeysOnly()
    {
        Use("Keys=^menu", "SkipKeys=open$");
        Assert.Equal(["Last één"], Sources(Write("a.json", Rich())));
    }

    [Theory]
    [InlineData("{\"a\": \"Caf\\u00e9\"}", "{\"a\": \"\\\"Gr\\u00FC\\u00DFe\\\"\\n\\\\!\"}")]
    [InlineData("{\"a\": \"Café\", \"@@locale\": \"en\"}", "{\"a\": \"\\\"Grüße\\\"\\n\\\\!\", \"@@locale\": \"de_DE\"}")]
    public void Write_EscapesAsTheFileDoes(string json, string expected) =>
        Assert.Equal(expected, File.ReadAllText(Translate(Write("a.json", json), "\"Grüße\"\n\\!")));

    [Fact]
    public void Read_Malformed_NamesTheLine() =>
        Assert.Equal("line 2", Assert.Throws<Core.DragomanException>(() => Open(Write("a.json", "{\n\"a\" \"b\"}"))).Problem.Place);

    protected override byte[] Make(params string[] paragraphs) =>
        JsonSerializer.SerializeToUtf8Bytes(paragraphs.Index().ToDictionary(one => $"key{one.Index}", one => one.Item));

    protected override byte[] Rich() =>
        Encoding.UTF8.GetBytes(
            """
            {
              "menu": { /* A verb */ "open": "Open", "recent": ["Last één", // Newest
                3, null], "icon": "img/open.png", "help": "https://example.org/a" },
              "save": { "message": "Save", "description": "A button" },
              "title": "Mill {name}", "@title": { "description": "In the bar" },
            }
            """
        );

    protected override void AssertSound(string original, string written)
    {
        static string Shape(JsonElement value) =>
            value.ValueKind switch
            {
                JsonValueKind.Object => string.Concat(value.EnumerateObject().Select(member => $"({member.Name}:{Shape(member.Value)})")),
                JsonValueKind.Array => string.Concat(value.EnumerateArray().Select(Shape)),
                _ => $"{value.ValueKind}",
            };
        var options = new JsonDocumentOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };
        Assert.Equal(
            Shape(JsonDocument.Parse(File.ReadAllText(original), options).RootElement),
            Shape(JsonDocument.Parse(File.ReadAllText(written), options).RootElement)
        );
    }
}
