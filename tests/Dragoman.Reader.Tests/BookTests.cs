using System.Text;
using System.Text.Json.Nodes;
using Dragoman.Core;

namespace Dragoman.Reader.Tests;

public class BookTests : Scratch
{
    private const string Opening = """
        Anything may stand here.
        ----
        __ One
            #chapter-number
            Eins /
             /One
        ..
        __ # Still to be checked
            Nichts /
        ..
        __ Fish
            #chapter-title #wide

            Fisch /
             /Fish
        ..

        """;

    private const string Body = """
        __ The <b> & "x".
            #paragraph-start
            Das <b> schwimmt. /
             /The <b> /schwimmt /.
             /The <b> swims & "dives".
        ..
        __ Yes.

            Ja. /
             /Yes.
        ..

        """;

    private static Book Story => Book.Load(Repository.PathOf("samples/story.mdown"), problem => Assert.Fail($"{problem}"));

    [Fact]
    public void Json_HasEachLine_WithItsPointerAndClass()
    {
        var json = JsonNode.Parse(Load(Opening + Body).ToJson());
        Assert.Equal([2, 2, 3, 2], Assert.Single(json.AsArray()).AsArray().Select(set => set.AsArray().Count));
        Assert.True(
            JsonNode.DeepEquals(
                JsonNode.Parse(
                    """
                    [{"ptr":"0.1.0","class":"chapter-title wide","str":"Fisch /"},{"ptr":"0.1.1","class":"chapter-title wide","str":" /Fish"}]
                    """
                ),
                json[0][1]
            )
        );
        Assert.Equal("", (string)json[0][3][0]["class"]);
    }

    [Fact]
    public void Html_MarksTheCurrentLine_AndEscapesText()
    {
        var reader = new BookReader(Load(Opening + Body) with { SourceLanguage = Culture("de"), TargetLanguage = Culture("en") });
        Assert.Contains(
            """<span class="paragraph-start" data-ptr="0.2.2">The &lt;b&gt; swims &amp; &quot;dives&quot;.</span>""",
            reader.Html()
        );
        reader.MoveTo(new(0, 2, 1));
        Assert.Equal(
            """
            <h1 class="chapter-number" data-ptr="0.0.1">One</h1>
            <h2 class="chapter-title wide" data-ptr="0.1.1">Fish</h2>
            <p><span class="paragraph-start" data-ptr="0.2.1"><span class="current-line" dir="ltr"><span>The &lt;b&gt;</span>
            <span class="src-lang" lang="de" dir="ltr">schwimmt</span><span>.</span></span></span>
            <span data-ptr="0.3.1">Yes.</span></p>

            """.ReplaceLineEndings("\n"),
            reader.Html().Replace("> <", ">\n<").Replace(" lang=\"en\" dir=\"ltr\"", "")
        );
    }

    [Fact]
    public void Reader_VisitsEveryLineInNumericOrder_AndSaysWhatChanged()
    {
        var reader = new BookReader(Story);
        Assert.Null(reader.Previous());
        var moves = new List<BookMove>();
        while (reader.Next() is { } move)
            moves.Add(move);
        Assert.Equal(
            (61, 17, 1),
            (moves.Count(move => move.LineChanged), moves.Count(move => move.SetChanged), moves.Count(move => move.ChapterChanged))
        );
        Assert.Equal(new(new(1, 0, 0), true, true, true), moves.Single(move => move.ChapterChanged));
        Assert.Equal(moves.Select(move => move.Pointer).Order(), moves.Select(move => move.Pointer));
        Assert.True(BookPointer.Parse("0.9.0") < BookPointer.Parse("0.10.0"));
        Assert.Equal("The boat sees the light and comes home.", reader.Current.Text);

        var back = Enumerable.Range(0, 61).Select(_ => reader.Previous()).ToList();
        Assert.Equal(moves.Select(move => move.Pointer).SkipLast(1).Prepend(default).Reverse(), back.Select(move => move.Pointer));
        Assert.Equal(new(0, 12, 2), back.Single(move => move.ChapterChanged).Pointer);
        Assert.Throws<ArgumentOutOfRangeException>(() => reader.MoveTo(new(0, 13, 0)));
        Assert.Throws<FormatException>(() => BookPointer.Parse("0.-1.0"));
    }

    [Fact]
    public void Reverse_GoesTheOtherWay() =>
        Assert.Equal(
            ["The Lighthouse /", " /Der /Lighthouse", " /Der Leuchtturm"],
            Story.Reverse().Chapters[0].Title.Lines.Select(line => $"{line}")
        );

    [Theory]
    [InlineData(" /The cat /schläft.", "The cat schläft.")]
    [InlineData("Schläft die /cat /? Ja", "Schläft die cat? Ja")]
    [InlineData("Sie sagt „ /cat /“ ( /dog /).", "Sie sagt „cat“ (dog).")]
    [InlineData("Il voit l’ /water /et and/or", "Il voit l’water et and/or")]
    [InlineData("แมวของ /my /ฉัน", "แมวของ my ฉัน")]
    [InlineData("猫が /睡觉 /。 /Yes", "猫が睡觉。Yes")]
    public void Line_HasASpaceAtASwitch_OnlyWhereTextWould(string spelled, string read) => Assert.Equal(read, Line.Parse(spelled).Text);

    [Fact]
    public void Book_AsEditorsSaveIt_ReadsAlike()
    {
        var (text, json) = (Opening + Body, Load(Opening + Body).ToJson());
        Assert.Equal(json, Load(text.ReplaceLineEndings("  \r\n").Replace("\n    ", "\n\t") + "----\n\n").ToJson());
        Assert.Equal(json, Book.Load(Write("b.mdown", [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(text)])).ToJson());
    }

    [Theory]
    [InlineData("__ A\n\n    a /\n", "line 17: The set is not closed")]
    [InlineData("__ A\n\n    a /\n__ B\n\n    b /\n..", "line 17: The set is not closed")]
    [InlineData("__ A\n    a /\n     /b\n..", "line 18: A set's second line")]
    [InlineData("__ A\n..", "line 17: The set has no lines")]
    [InlineData("__ A\n\n    a /\n /b\n..", "line 20: The line must be indented")]
    [InlineData("__ A\n\n     /\n..", "line 19: The line has no text")]
    [InlineData("\nStray words", "line 18: The text is in no set")]
    [InlineData("----\n__ A\n\n    a /\n..", "line 17: A chapter needs two sets")]
    public void MalformedBook_IsAnErrorWithItsLine(string rest, string message) =>
        Assert.Contains($"a.mdown, {message}", Assert.Throws<DragomanException>(() => Load(Opening + rest)).Message);

    [Theory]
    [InlineData("", 1)]
    [InlineData("Title\n---\n__ A\n\n    a /\n..", 3)]
    public void BookWithoutAChapter_IsAnError(string text, int line) =>
        Assert.Contains($"line {line}: The book has no chapter", Assert.Throws<DragomanException>(() => Load(text)).Message);

    [Fact]
    public void StrayByte_IsAnErrorWithItsLine() =>
        Assert.Equal(
            "line 17",
            Assert
                .Throws<DragomanException>(() =>
                    Book.Load(Write("a.mdown", [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(Opening), 0xFF, 10]))
                )
                .Problem.Place
        );

    [Fact]
    public void Set_ThatStopsShortOfTheTarget_GetsAWarning()
    {
        var warnings = new List<Problem>();
        Book.Load(Write("a.mdown", Opening + "__ A\n\n    a /b\n    /b\n.."), warnings.Add);
        Assert.Equal(["line 19", "line 20"], warnings.Select(problem => problem.Place));
    }

    private Book Load(string text) => Book.Load(Write("a.mdown", text));
}
