using System.Text;
using AngleSharp.Html.Parser;
using Dragoman.Core;
using Dragoman.Core.IO;
using Dragoman.Core.Segments;

namespace Dragoman.Formats.Tests;

public class HtmlTests : FileTypeContract
{
    protected override string Format => "html";

    protected override string Extension => ".html";

    [Theory]
    [InlineData("<p>Press <b>Start</b>\n   now.<br>Then <a href=x>wait</a>.", "Press <1>Start</1> now.|Then <1>wait</1>.")]
    [InlineData("<title>A &amp; <B></title><style>p{}</style><script>if (a<b) x('</p>')</script>Go", "A & <B>|Go")]
    [InlineData("<li><a href=x title='Home page'><img src=y alt=Logo> Home</a>", "Home page|Logo|Home")]
    [InlineData(
        "<meta name=description content=About><meta name=viewport content=width><input type=submit value=Send><input value=secret>",
        "About|Send"
    )]
    [InlineData(
        "<p translate=no>Acme <b translate=yes>sells</b><p>Buy <span translate=no>Aqua. <i>One</i></span> now",
        "<1/><2>sells</2>|Buy <1/> now"
    )]
    [InlineData("<div class='x notranslate'><p title=No>No</div><p>Yes<!-- hint --> sir", "Yes sir")]
    [InlineData("<p>&copy 2020 &#150; &#x1F600; &nosuch; a < b", "© 2020 – 😀 &nosuch; a < b")]
    [InlineData("<pre>a  b\nc</pre>", "a  b\nc")]
    [InlineData("<p>A <b>b <i>c</b> d</i> e", "A <1>b <2/>c</1> d<3/> e")]
    [InlineData("<p><ruby>漢<rt>kan</rt></ruby>字", "<1>漢<2/></1>字")]
    [InlineData("<p>Hello <?php echo '<b>' ?><img alt=\"<?= $a ?>\">", "Hello <1/>")]
    public void Read_Finds(string html, string expected) => Assert.Equal(expected, string.Join('|', Sources(Write("a.html", html))));

    [Fact]
    public void Write_ChangesOnlyWhatWasTranslated()
    {
        var path = Write(
            "a.html",
            "<HTML LANG=en xml:lang='en'>\r\n<P class=a>Caf&eacute;\r\n  first.  Press <B>Start</B><!--c--> <img alt=Play src=p>, go. Last&#33;<p title='Tip'>"
        );
        Assert.Equal("en", Open(path).Properties.SourceLanguage.IsoAbbreviation);
        Assert.Equal(
            "<HTML LANG=de-DE xml:lang='de-DE'>\r\n<P class=a>Caf&eacute;\r\n  first.  <img alt=\"Los &quot;x&quot;\" src=p> und <B>Start</B> &lt;drücken&gt;.<!--c--> Last&#33;<p title='Geht&#39;s'>",
            File.ReadAllText(Translate(path, "Los \"x\"", null, "<2/> und <1>Start</1> <drücken>.", null, "Geht's"))
        );
    }

    [Fact]
    public void Write_FormattingSplitByABreak_IsJoinedAgain() =>
        Assert.Equal(
            "<p>Geh <b>eins. Zwei</b> jetzt.",
            File.ReadAllText(Translate(Write("a.html", "<p>Go <b>one. Two</b> now."), "Geh <1>eins.</1>", "<1>Zwei</1> jetzt."))
        );

    [Fact]
    public void Write_WhatTheCodePageCannotHold_IsEscaped()
    {
        var output = Translate(
            Write("a.html", TextEncodings.Windows1252.GetBytes("<meta charset=iso-8859-1><p>Café. Tea.")),
            null,
            "Thé Ч😀€."
        );
        Assert.Equal(
            TextEncodings.Windows1252.GetBytes("<meta charset=iso-8859-1><p>Café. Thé &#x427;&#x1F600;&#x20AC;."),
            File.ReadAllBytes(output)
        );
    }

    [Fact]
    public void Write_RightToLeft_SetsTheDirection() =>
        Assert.Equal(
            "<html dir=\"rtl\" lang=\"ar\"><p>نعم",
            File.ReadAllText(Translate(Write("a.html", "<html lang=\"en\"><p>Yes"), "ar", [Tagged("نعم")]))
        );

    [Fact]
    public void Write_MissingPictureIsKept_AndARepeatedOneWrittenOnce()
    {
        var path = Write("a.html", "<p>Press <img src=p> and <i>go</i>.");
        Assert.Equal("<p>Drücken.<img src=p>", File.ReadAllText(Translate(path, "Drücken.")));
        Assert.Equal("<p>A<img src=p>B", File.ReadAllText(Translate(path, "A<1/>B<1/>")));
        Assert.Equal(
            ["lacks a link", "lacks some", "stands twice", "lacks some"],
            Warnings.Select(w => new[] { "lacks a link", "lacks some", "stands twice" }.First(w.Cause.Contains))
        );
    }

    [Fact]
    public void Write_TagOnlyInTheTarget_IsWrittenByItsMeaningAlone()
    {
        var target = Tagged("Der 1<7>er</7><8/>");
        target.Tags.First().Formatting = Formatting.Superscript;
        target.Tags.Last().Code = "&lt;script&gt;";
        Assert.Equal("<p>Der 1<sup>er</sup>", File.ReadAllText(Translate(Write("a.html", "<p>The first"), "fr", [target])));
        Assert.Contains("only the translation has", Assert.Single(Warnings).Cause);
    }

    [Fact]
    public void Read_DeepNesting_IsRefused_ButUnclosedTagsAreNot()
    {
        var open = string.Concat(Enumerable.Repeat("<font>a", 20_000));
        // Not segmented, since one sentence may not have so many tags.
        Assert.Equal(
            20_000,
            Core.FileTypes.BilingualDocument.Open(Write("a.html", open), FileTypes).ParagraphUnits.Single().Source.ToString().Length
        );
        Assert.Contains(
            "limit",
            Assert
                .Throws<DragomanException>(() => Open(Write("b.html", open + string.Concat(Enumerable.Repeat("</font>", 20_000)))))
                .Message
        );
    }

    protected override byte[] Make(params string[] paragraphs) =>
        Encoding.UTF8.GetBytes(
            $"<!DOCTYPE html>\n<html lang=\"en\"><meta charset=\"utf-8\">{string.Concat(paragraphs.Select(text => $"<p>{text}</p>\n"))}</html>"
        );

    protected override byte[] Rich() => File.ReadAllBytes(Repository.PathOf("samples/page.html"));

    protected override void AssertSound(string original, string written)
    {
        static IEnumerable<string> Elements(string path)
        {
            using var stream = File.OpenRead(path);
            return new HtmlParser()
                .ParseDocument(stream)
                .All.Select(element =>
                    $"{element.ParentElement?.LocalName}>{element.LocalName} {element.GetAttribute("href")}{element.GetAttribute("src")}"
                );
        }

        Assert.Equal(Elements(original), Elements(written));
    }
}
