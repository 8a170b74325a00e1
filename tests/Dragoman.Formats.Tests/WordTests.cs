using System.Text;
using System.Text.RegularExpressions;
using Dragoman.Core;
using Dragoman.Core.Segments;
using Dragoman.Formats.Word;
using static Dragoman.Testing.WordFile;

namespace Dragoman.Formats.Tests;

public class WordTests : FileTypeContract
{
    private const string Bold = "<w:b/>";
    private const string Change = "w:author=\"Kim\" w:date=\"2024-01-02T03:04:05Z\"";
    private const string German = "<w:lang w:val=\"de-DE\"/>";
    private const string NoteMark = "<w:r><w:footnoteReference w:id=\"1\"/></w:r>";

    public static TheoryData<string, string> Readings =>
        new()
        {
            {
                P(
                    "<w:r w:rsidR=\"00000001\"><w:t>Op</w:t></w:r><w:proofErr w:type=\"spellStart\"/>",
                    R("en ", "<w:lang w:val=\"en-GB\"/>"),
                    R("it", "<w:rFonts w:hint=\"eastAsia\"/><w:noProof/>")
                ),
                "Open it"
            },
            {
                P(
                    R("A ", "<w:sz w:val=\"40\"/>"),
                    R("very", Bold + "<w:sz w:val=\"40\"/>"),
                    R(" ", "<w:sz w:val=\"40\"/>"),
                    R("long word", "<w:b w:val=\"1\"/><w:bCs/><w:sz w:val=\"40\"/>")
                ),
                "A <1>very long word</1>"
            },
            {
                P(
                    "<w:r><w:t>one</w:t><w:br/><w:t>e</w:t><w:noBreakHyphen/><w:t>mail</w:t><w:tab/><w:t>Two</w:t><w:br w:type=\"page\"/><w:t>three</w:t></w:r>"
                ),
                "one\ne\u2011mail|Two|three"
            },
            {
                P(
                    R("Se"),
                    "<w:bookmarkStart w:id=\"0\" w:name=\"_GoBack\"/><w:bookmarkEnd w:id=\"0\"/>",
                    R("e "),
                    $"<w:hyperlink w:anchor=\"a\">{R("this", "<w:u w:val=\"single\"/>")}</w:hyperlink>",
                    R("."),
                    NoteMark
                ),
                "See <1>this</1>."
            },
            { P(R("Page "), Field("PAGE", R("3")), R(" of "), Field("REF a", R("the guide"))), "Page <1/> of <2>the guide</2>" },
            {
                P(FieldCharacter("begin"), "<w:r><w:instrText>TOC</w:instrText></w:r>")
                    + P(
                        R("not this"),
                        FieldCharacter("separate"),
                        $"<w:hyperlink>{R("Scope")}<w:r><w:tab/></w:r>{Field("PAGEREF a", R("2"))}</w:hyperlink>"
                    )
                    + P(FieldCharacter("end")),
                "Scope"
            },
            {
                P(R("A "), Deleted("old"), Inserted(R("new")), $"<w:moveFrom w:id=\"3\" {Change}>{R("gone")}</w:moveFrom>", R(" lid")),
                "A new lid"
            },
            {
                $"<w:tbl><w:tr><w:trPr><w:del w:id=\"1\" {Change}/></w:trPr><w:tc>{P(R("gone"))}</w:tc></w:tr><w:tr><w:tc>{P(R("kept"))}</w:tc></w:tr></w:tbl>",
                "kept"
            },
            { P(R("Seen"), R(" unseen", "<w:vanish/>"), R(" too", "<w:vanish w:val=\"0\"/>")), "Seen<1> too</1>" },
            { P(R("Area "), "<m:oMath><m:r><m:t>x</m:t></m:r></m:oMath>"), "Area <1/>" },
            { P($"<w:r><w:ruby><w:rt>{R("かん")}</w:rt><w:rubyBase>{R("漢")}</w:rubyBase></w:ruby></w:r>", R("字")), "<1>漢</1>字" },
        };

    protected override string Format => "docx";

    protected override string Extension => ".docx";

    [Theory]
    [MemberData(nameof(Readings))]
    public void Read_Finds(string body, string expected) => Assert.Equal(expected, string.Join('|', Sources(Docx(body))));

    [Fact]
    public void Read_AllPartsInOrder_WithTheirContexts()
    {
        var document = Open(Write("a.docx", Rich()));
        Assert.Equal(
            [
                "x-tm-heading Guide",
                "sdl:paragraph Press Start now. See the list on page .",
                "sdl:paragraph Outside",
                "sdl:textbox Boxed",
                "x-tm-table-cell Cell",
                "sdl:page-header Header",
                "x-tm-footnote A note.",
                "sdl:comment A remark",
                "sdl:graphic Sales",
                "sdl:graphic North",
            ],
            document.ParagraphUnits.Select(unit => $"{unit.Properties.Contexts.Contexts[0].ContextType} {unit.Source}")
        );
        Assert.Equal("en-GB", document.Properties.SourceLanguage.IsoAbbreviation);
    }

    [Fact]
    public void Read_HiddenTextAndPictureText_FollowTheSettings()
    {
        var path = Write(
            "a.docx",
            new WordFile(
                P("<w:pPr><w:pStyle w:val=\"Child\"/></w:pPr>", R("Secret"))
                    + P("<w:r><w:pict><v:shape><v:textpath string=\"DRAFT\"/></v:shape></w:pict></w:r>")
            )
                .With(
                    "styles",
                    "w:styles",
                    "<w:style w:styleId=\"Base\"><w:rPr><w:vanish/></w:rPr></w:style><w:style w:styleId=\"Child\"><w:basedOn w:val=\"Base\"/></w:style>"
                )
                .ToBytes()
        );
        Assert.Equal(["DRAFT"], Sources(path));
        Assert.Contains("string=\"A &quot;B&quot;\"", Body(Translate(path, "A \"B\"")));
        FileTypes.Register(new WordFileType { ExtractHiddenText = true, ExtractPictureText = false });
        Assert.Equal(["Secret"], Sources(path));
    }

    [Fact]
    public void Write_MovesFormatting_AndKeepsUntranslatedRunsAsTheyWere()
    {
        const string Untouched = "<w:r w:rsidR=\"00000002\"><w:rPr><w:lang w:val=\"en-GB\"/></w:rPr><w:t>Stop.</w:t></w:r>";
        var output = Translate(Docx(P(R("Press "), R("Start", Bold), R(". "), Untouched) + P(R("Other"))), "<1>Start</1>\ndrücken.");
        Assert.Equal(
            P(
                R("Start", Bold + German),
                $"<w:r><w:rPr>{German}</w:rPr><w:br/><w:t xml:space=\"preserve\">drücken.</w:t></w:r>",
                R(" "),
                Untouched
            ) + P(R("Other")),
            Body(output)
        );
        Assert.Empty(Warnings);
    }

    [Fact]
    public void Write_TextStoredTwice_IsTranslatedTwice()
    {
        var path = Write("a.docx", Rich());
        var output = Translate(
            path,
            [
                .. Sources(path)
                    .Select(source =>
                        source switch
                        {
                            "Boxed" => "Im Kasten",
                            "North" => "Nord",
                            "Sales" => "Umsatz",
                            "Outside" => "Außen",
                            _ => null,
                        }
                    ),
            ]
        );
        Assert.Equal((2, 0), (Regex.Count(Body(output), "Im Kasten"), Regex.Count(Body(output), "Boxed")));
        Assert.Equal(2, Regex.Count(ReadPart(output, "word/chart.xml"), "<c:v>Nord</c:v>"));
        Assert.Contains("<a:r><a:rPr lang=\"de-DE\" b=\"1\"/><a:t>Umsatz</a:t></a:r>", ReadPart(output, "word/chart.xml"));
        Assert.Equal(ReadPart(path, "word/header.xml"), ReadPart(output, "word/header.xml"));
    }

    [Fact]
    public void Write_WhatTheTranslationLacks_IsNotLost()
    {
        var path = Docx(
            P(
                R("A "),
                "<w:bookmarkStart w:id=\"0\" w:name=\"a\"/>",
                Deleted("old"),
                R("lid"),
                "<w:bookmarkEnd w:id=\"0\"/>",
                Field("PAGE", R("3")),
                R(" here.")
            )
        );
        Assert.Equal(
            P(
                "<w:bookmarkStart w:id=\"0\" w:name=\"a\"/>",
                R("Ein Deckel.", German),
                Deleted("old"),
                "<w:bookmarkEnd w:id=\"0\"/>",
                Field("PAGE", R("3"))
            ),
            Body(Translate(path, "Ein Deckel."))
        );
        Assert.Equal(2, Warnings.Count(warning => warning.Place == "segment 1"));
    }

    [Fact]
    public void Write_InsertionCutInTwo_GetsTwoIds()
    {
        var document = Open(Docx(P(R("Go "), Inserted(R("up")), R(" now."))));
        var pair = document.SegmentPairs.Single();
        foreach (var item in new[] { pair.Source[1], pair.Source[0], pair.Source[1] })
            pair.Target.Add((Core.Documents.IAbstractMarkupData)item.Clone());
        var output = Save(document);
        Assert.Equal(2, Regex.Matches(Body(output), "<w:ins w:id=\"\\d+").DistinctBy(match => match.Value).Count());
        Assert.Empty(OfficeFile.ValidationErrors(output));
    }

    [Fact]
    public void Write_RightToLeft_SetsDirectionAndComplexScriptTwins()
    {
        var output = Translate(
            Docx(P("<w:pPr><w:jc w:val=\"center\"/></w:pPr>", R("Yes", Bold + "<w:sz w:val=\"40\"/>"))),
            "he",
            [Tagged("כן")]
        );
        Assert.Equal(
            P(
                "<w:pPr><w:bidi/><w:jc w:val=\"center\"/></w:pPr>",
                R("כן", "<w:b/><w:bCs/><w:sz w:val=\"40\"/><w:szCs w:val=\"40\"/><w:rtl/><w:lang w:bidi=\"he-IL\"/>")
            ),
            Body(output)
        );
        Assert.Empty(OfficeFile.ValidationErrors(output));
    }

    [Fact]
    public void Write_TagOnlyInTheTarget_BecomesFormatting()
    {
        var target = Tagged("1<7>er</7>\u0002");
        target.Tags.First().Formatting = Formatting.Superscript;
        Assert.Equal(
            P(R("1", German), R("er", "<w:vertAlign w:val=\"superscript\"/>" + German)),
            Body(Translate(Docx(P(R("first"))), "de-DE", [target]))
        );
        Assert.Contains("control character", Assert.Single(Warnings).Cause);
    }

    [Fact]
    public void Write_BoundContentControl_IsUnlinked()
    {
        var path = Docx(
            P(
                R("Title: "),
                $"<w:sdt><w:sdtPr><w:dataBinding w:xpath=\"/t\" w:storeItemID=\"x\"/></w:sdtPr><w:sdtContent>{R("Guide")}</w:sdtContent></w:sdt>"
            )
        );
        Assert.Contains(
            $"<w:sdt><w:sdtPr></w:sdtPr><w:sdtContent>{R("Anleitung", German)}</w:sdtContent></w:sdt>",
            Body(Translate(path, "Titel: <1>Anleitung</1>"))
        );
    }

    [Fact]
    public void Read_BadFiles_SayWhy()
    {
        string CauseOf(byte[] bytes) => Assert.Throws<DragomanException>(() => Open(Write("bad.docx", bytes))).Message;
        Assert.Contains("cut off", CauseOf(Make("One")[..300]));
        Assert.Contains("is encrypted.", CauseOf([0xD0, 0xCF, 0x11, 0xE0, .. Encoding.Unicode.GetBytes("EncryptedPackage")]));
        Assert.Contains("empty", CauseOf([]));
        Assert.Contains("something else", CauseOf("just text"u8.ToArray()));
        Assert.Contains("word/document.xml, line 2", CauseOf(new WordFile("<w:p>").ToBytes()));
    }

    protected override byte[] Make(params string[] paragraphs) =>
        new WordFile(string.Concat(paragraphs.Select(text => P(R(text))))).ToBytes();

    protected override byte[] Rich()
    {
        var box =
            $"<w:pict><v:rect style=\"position:absolute\"><v:textbox><w:txbxContent>{P(R("Boxed"))}</w:txbxContent></v:textbox></v:rect></w:pict>";
        var series = "<c:ser><c:cat><c:strRef><c:strCache><c:pt idx=\"0\"><c:v>North</c:v></c:pt></c:strCache></c:strRef></c:cat></c:ser>";
        return new WordFile(
            P("<w:pPr><w:outlineLvl w:val=\"0\"/></w:pPr>", R("Guide"))
                + P(
                    R("Press "),
                    R("Start", Bold),
                    Deleted("once"),
                    R(" now."),
                    NoteMark,
                    R(" See "),
                    $"<w:hyperlink w:anchor=\"a\">{R("the list")}</w:hyperlink>",
                    Inserted(R(" on page ")),
                    Field("PAGEREF a", R("2")),
                    R(".")
                )
                + P(
                    R("Out"),
                    $"<w:r><mc:AlternateContent><mc:Choice Requires=\"v\">{box}</mc:Choice><mc:Fallback>{box}</mc:Fallback></mc:AlternateContent></w:r>",
                    R("side")
                )
                + $"<w:tbl><w:tblPr/><w:tblGrid/><w:tr><w:tc>{P(R("Cell"))}</w:tc></w:tr></w:tbl>"
        )
            .With(
                "chart",
                "c:chartSpace",
                $"<c:chart><c:title><c:tx><c:rich><a:bodyPr/><a:p><a:r><a:rPr lang=\"en-GB\" b=\"1\"/><a:t>Sales</a:t></a:r></a:p></c:rich></c:tx></c:title><c:plotArea><c:barChart>{series}{series}</c:barChart></c:plotArea></c:chart>"
            )
            .With("comments", "w:comments", $"<w:comment w:id=\"0\" {Change}>{P(R("A remark"))}</w:comment>")
            .With(
                "footnotes",
                "w:footnotes",
                $"<w:footnote w:type=\"separator\" w:id=\"0\">{P(R("line"))}</w:footnote><w:footnote w:id=\"1\">{P("<w:r><w:footnoteRef/></w:r>", R("A note."))}</w:footnote>"
            )
            .With("header", "w:hdr", P(R("Header")))
            .With(
                "styles",
                "w:styles",
                "<w:docDefaults><w:rPrDefault><w:rPr><w:lang w:val=\"en-GB\"/></w:rPr></w:rPrDefault></w:docDefaults>"
            )
            .ToBytes();
    }

    protected override void AssertSound(string original, string written)
    {
        Assert.Empty(OfficeFile.ValidationErrors(written).Except(OfficeFile.ValidationErrors(original)));
        static Dictionary<string, int> Structure(string path) =>
            Regex
                .Matches(
                    ReadPart(path, "word/document.xml"),
                    @"<w:(p|tc|hyperlink|sdt|fldChar|fldSimple|instrText|drawing|pict|object|del|moveFrom|bookmark\w+|comment\w+|\w+noteReference|sectPr|sym)\b"
                )
                .CountBy(match => match.Value)
                .ToDictionary();
        Assert.Equal(Structure(original), Structure(written));
    }

    private static string Deleted(string text) => $"<w:del w:id=\"1\" {Change}><w:r><w:delText>{text}</w:delText></w:r></w:del>";

    private static string Inserted(string content) => $"<w:ins w:id=\"2\" {Change}>{content}</w:ins>";

    private static string Body(string path) =>
        ReadPart(path, "word/document.xml").Split(["<w:body>", "</w:body>"], StringSplitOptions.None)[1];

    private string Docx(string body) => Write($"{Guid.NewGuid():N}.docx", new WordFile(body).ToBytes());
}
