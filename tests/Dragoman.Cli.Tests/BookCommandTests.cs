namespace Dragoman.Cli.Tests;

public class BookCommandTests : CommandScratch
{
    [Fact]
    public void Book_IsBuilt_Printed_OrRefusedWithItsLine()
    {
        CopySamples();
        Assert.Equal(
            """{"output":"story.html","chapters":2,"sets":18,"lines":62}""",
            Run("book build story.mdown --title 'A <tale>' -o story.html --json").Output.Trim()
        );
        Assert.Contains("<title>A &lt;tale&gt;</title>", File.ReadAllText(PathOf("story.html")));
        Assert.Equal(
            ["Bereit /", " /Ready"],
            Run("book json panel.tmx --reverse").Json[0][2].AsArray().Select(line => (string)line["str"])
        );

        Write("bad.mdown", "----\n\nStray");
        var refused = Try("book build bad.mdown -o bad.html");
        Assert.Equal((1, false), (refused.Status, File.Exists(PathOf("bad.html"))));
        Assert.StartsWith("error: bad.mdown, line 3:", refused.Errors);
    }
}
