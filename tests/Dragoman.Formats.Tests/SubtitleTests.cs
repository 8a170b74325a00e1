using System.Text;

namespace Dragoman.Formats.Tests;

public abstract class SubtitleContract(string name, string header) : FileTypeContract
{
    protected override string Format => name;

    protected override string Extension => "." + name;

    [Fact]
    public void Write_CannotEndACueOrStartOne()
    {
        var output = Translate(Write("a" + Extension, Make("One", "Two")), "Eins\n\n00:00:05.000 --> 00:00:06.000");
        AssertSound(PathOf("a" + Extension), output);
        Assert.Equal(2, Open(output).Units.Count());
    }

    [Fact]
    public void Write_ALongLine_IsSaidOnRequest()
    {
        Use("MaximumLineLength=5");
        Translate(Write("a" + Extension, Make("One", "Two")), "Kurz\nmehr", "Zu lang");
        Assert.Equal("segment 2", Assert.Single(Warnings).Place);
    }

    protected override byte[] Make(params string[] paragraphs) =>
        Encoding.UTF8.GetBytes(
            header + string.Join("\r\n", paragraphs.Select((text, at) => $"{at + 1}\r\n00:00:0{at}.000 --> 00:00:0{at}.900\r\n{text}\r\n"))
        );

    protected override void AssertSound(string original, string written)
    {
        static IEnumerable<string> Timings(string path) => File.ReadAllLines(path).Where(line => line.Contains("-->"));
        Assert.Equal(Timings(original), Timings(written));
    }
}

public class SrtTests() : SubtitleContract("srt", "")
{
    // SubRip has no way to show a tag as text.
    protected override bool CanEscapeMarkup => false;

    [Fact]
    public void Read_StylingAsTags_AndSloppyCues() =>
        Assert.Equal(["A <1>red</1> kite<2/>flies & <falls>", "No gap", "after<1/>a gap"], Sources(Write("a.srt", Rich())));

    [Fact]
    public void Detect_WhateverTheName() => Assert.Equal("srt", FileTypes.Detect(Write("a.txt", Make("One"))).Name);

    protected override byte[] Rich() =>
        Encoding.UTF8.GetBytes(
            "1\n00:00:01,000 --> 00:00:02,000 X1:4\n{\\an8}A <font color=red>red</font> kite \nflies & <falls>\n\n2\n00:00:03,000 --> 00:00:04,000\nNo gap\n"
                + "3\n00:00:05,000 --> 00:00:06,000\n<i>after\n\na gap\n\n\n4\n00:00:07,000 --> 00:00:08,000\n\n"
        );
}

public class VttTests() : SubtitleContract("vtt", "WEBVTT\r\n\r\n")
{
    [Fact]
    public void Read_CuesWithTheirNotes()
    {
        var path = Write("a.vtt", Rich());
        Assert.Equal(["Salt & <1/><2>pepper</2>", "Done"], Sources(path));
        Assert.Equal("Spoken fast", Assert.Single(Open(path).Units.First().Comments.Comments).Text);
        Assert.StartsWith("WEBVTT\nLanguage: de-DE\n", File.ReadAllText(Translate(path, null, "Fertig")));
    }

    protected override byte[] Rich() =>
        Encoding.UTF8.GetBytes(
            "WEBVTT\nLanguage: en\n\nSTYLE\n::cue { color: red }\n\nNOTE Spoken\nfast\n\nintro\n00:01.000 --> 00:02.000 line:0\n"
                + "<v Kim>Salt &amp; <00:01.500><c.loud>pepper</c>\n\nend\n00:03.000 --> 00:04.000\nDone"
        );
}
