using System.IO.Compression;

namespace Dragoman.Cli.Tests;

/// <summary>Each command runs with 256 MiB of heap, and is ended after two minutes.</summary>
public class LimitTests : CommandScratch
{
    public LimitTests() => Variables["DOTNET_GCHeapHardLimit"] = "0x10000000";

    [Theory]
    [InlineData("a.xml", "<a>x", "</a>")]
    [InlineData("a.html", "<b>x", "</b>")]
    [InlineData("a.json", "[", "]")]
    [InlineData("a.yml", "- ", "")]
    [InlineData("a.yml", "[", "]")]
    [InlineData("a.md", "> ", "")]
    [InlineData("a.md", "*a ", " a*")]
    public void DeepNesting_IsRefused(string name, string open, string close)
    {
        Write(name, Repeat(open, 20_000) + "x" + Repeat(close, 20_000));
        AssertRefused(Try($"segments {name} -s en"), "nest");
    }

    [Theory]
    [InlineData("a.xml", "<a>", "x<b>", "</b>", "</a>")]
    [InlineData("a.html", "", "x<b>", "</b>", "")]
    [InlineData("a.json", "[\"", "x<b>", "</b>", "\"]")]
    public void NestingUpToTheHighestLimit_FitsTheStack(string name, string start, string open, string close, string end)
    {
        (Variables["DRAGOMAN_MAX_NESTING"], Variables["DOTNET_DefaultStackSize"]) = ("512", "0x100000");
        Write(name, start + Repeat(open, 505) + "x" + Repeat(close, 505) + end);
        Assert.Equal(1, (int)Run($"pseudo {name} -s en -o out --json").Json["segments"]);
    }

    [Theory]
    [InlineData("word ", 21_000, "limit of 100,000 characters", "DRAGOMAN_MAX_SEGMENT_LENGTH")]
    [InlineData("a<img>", 2_100, "limit of 2,000 tags", "DRAGOMAN_MAX_SEGMENT_TAGS")]
    public void ALargeSegment_IsRefused_UntilTheLimitIsRaised(string piece, int count, string cause, string variable)
    {
        Write("a.html", $"<p>Short.</p><p>{Repeat(piece, count)}end</p>");
        AssertRefused(Try("analyze a.html -s en"), "a.html, segment 2", cause, variable);
        Variables[variable] = "many";
        AssertRefused(Try("analyze a.html -s en"), $"{variable} is 'many'");
        Variables[variable] = "200000";
        Assert.Equal(2, (int)Run("analyze a.html -s en --json").Json["total"]["segments"]);
    }

    [Fact]
    public void ALargeUnit_CostsNoOther_AndALargeQueryIsRefused()
    {
        Write("a.tmx", TmxText("One=Eins", $"{Repeat("word ", 21_000)}=Lang"));
        var import = Try("tm import a.dtm a.tmx --json");
        Assert.Equal((3, 1, 1), (import.Status, (int)import.Json["added"], (int)import.Json["reasons"]["tooLarge"]));
        Assert.Contains("limit of 100,000 characters", import.Errors);
        Write("queries.txt", Repeat("word ", 21_000));
        AssertRefused(Try("tm search a.dtm --queries queries.txt"), "limit of 100,000 characters");
    }

    [Theory]
    [InlineData("DRAGOMAN_MAX_UNPACKED_MIB", "unpacks to more")]
    [InlineData("DRAGOMAN_MAX_DOCUMENT_MIB", "is larger")]
    public void APackageThatUnpacksToTooMuch_IsRefusedUnread(string variable, string cause)
    {
        using (var zip = ZipFile.Open(PathOf("a.idml"), ZipArchiveMode.Create))
        using (var entry = zip.CreateEntry("designmap.xml", CompressionLevel.Fastest).Open())
        {
            for (var block = 0; block < 300; block++)
                entry.Write(new byte[1 << 20]);
        }

        Variables[variable] = "280";
        AssertRefused(Try("segments a.idml -s en"), cause, "limit of 280 MiB");
    }

    [Fact]
    public void AMemoryLargerThanTheHeap_IsStreamed()
    {
        Write("a.tmx", TmxText(Enumerable.Range(0, 30_000).Select(number => $"{WordFor(number)} {Repeat("filler ", 150)}=Text")));
        Variables["DOTNET_GCHeapHardLimit"] = "0x1800000";
        Assert.True(new FileInfo(PathOf("a.tmx")).Length > 0x1800000);
        Assert.Equal(30_000, (int)Run("inspect a.tmx --json").Json["units"]);
    }

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    private static void AssertRefused(Ran ran, params string[] causes)
    {
        Assert.True(ran.Status == 1 && ran.Errors.Length < 500, $"{ran}");
        Assert.All(causes, cause => Assert.Contains(cause, ran.Errors));
    }
}
