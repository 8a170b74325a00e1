using Dragoman.Core;
using Dragoman.Core.Tokenization;
using Dragoman.Projects;
using Dragoman.Reader.Steps;

namespace Dragoman.Reader.Tests;

public class StepTests : Scratch
{
    [Theory]
    [InlineData("It rains.", "Es regnet.")]
    [InlineData("<1>It rains.</1>", "<1>Es regnet.</1>")]
    [InlineData("<1>I</1>t rains.", "<1>E</1>s regnet.")]
    [InlineData("I know that it rains.", "Ich weiß, dass es regnet.")]
    [InlineData("Yes, the weather has been very bad all week.", "Das Wetter war die ganze Woche sehr schlecht, ja.")]
    [InlineData("It rained on 3 days.", "Es regnete an 4 Tagen.")]
    public void WhereNothingCorresponds_ThereAreTwoSteps(string source, string target) => Assert.Empty(Between(source, target));

    [Theory]
    [InlineData("Add 1,500.5 g on 3/14/2028 now.", "Am 14.03.2028 1.500,5 g zugeben.", "Add /1.500,5 g /on /14.03.2028 /now.")]
    [InlineData(
        "The <1>red</1> door of the <2>old house</2> is shut.",
        "Die Tür des <2>alten Hauses</2>, die <1>rote</1>, ist zu.",
        "The /rote /door of the old house is shut.",
        "The /rote /door of the /alten Hauses /is shut."
    )]
    [InlineData(
        "When it rains, we stay inside; then we read.",
        "Wenn es regnet, bleiben wir drinnen; dann lesen wir.",
        " /Wenn es regnet, /we stay inside; then we read.",
        " /Wenn es regnet, bleiben wir drinnen; /then we read."
    )]
    [InlineData(
        "If you see the <1>lamp</1>, wait for 5 minutes.",
        "Warten Sie 5 Minuten, wenn Sie die <1>Lampe</1> sehen.",
        "If you see the lamp, wait for /5 /minutes.",
        "If you see the /Lampe /, wait for /5 /minutes.",
        " /wenn Sie die Lampe sehen /, wait for /5 /minutes."
    )]
    [InlineData("Type a / or <1>yes</1> here.", "Hier / oder <1>ja</1> tippen.", "Type a\u00A0/ or /ja /here.")]
    public void WhatCorresponds_TurnsInPlace(string source, string target, params string[] steps) =>
        Assert.Equal(steps, Between(source, target));

    [Fact]
    public void Clauses_OfJapanese_AreFound() =>
        Assert.Equal([" /雨が降ったら、 /we stay inside."], Between("When it rains, we stay inside.", "雨が降ったら、家にいます。", "ja"));

    [Theory]
    [InlineData("Open `<1>notes</1>.txt` at « <2>home</2> ».", "Open `Notizen.txt` at « daheim ».")]
    [InlineData("แมวของ<1>ฉัน</1>อยู่ที่<2>บ้าน</2>แล้ว", "แมวของ Notizen อยู่ที่ daheim แล้ว")]
    public void Steps_KeepTheSpacingOfASourceThatHasSpaces(string source, string step) =>
        Assert.Equal(
            step,
            StepMaker.Between(Side(source, "en"), Side("Die <1>Notizen</1> sind <2>daheim</2>.", "de"), (_, _) => [])[^2].Text
        );

    [Fact]
    public void AnySentences_GiveFewSteps_FromTheSourceToTheTarget()
    {
        var random = new Random(8);
        string[] pieces =
        [
            "a",
            "word",
            " ",
            " ",
            ", ",
            "; ",
            "5",
            "1.5",
            "<1>",
            "</1>",
            "<2>",
            "</2>",
            "<3/>",
            "、",
            "猫",
            "😀",
            " /",
            "—",
            "\"",
            "EU",
        ];
        string Text() => "x " + string.Concat(Enumerable.Range(0, random.Next(40)).Select(_ => pieces[random.Next(pieces.Length)]));
        for (var round = 0; round < 2000; round++)
        {
            var (source, target) = (Side(Text(), "en"), Side(Text(), "de"));
            var lines = StepMaker.Between(source, target, (_, _) => []);
            Assert.InRange(lines.Count, 2, 11);
            Assert.Equal((new(source.Text, true), new(target.Text, false)), (lines[0].Runs.Single(), lines[^1].Runs.Single()));
            Assert.All(lines, line =>
                Assert.Equal(line.Runs.Select(run => run.IsSource), Line.Parse($"{line}").Runs.Select(run => run.IsSource))
            );
        }
    }

    [Fact]
    public async Task TranslatedDocument_GetsChaptersFromItsHeadings_AndStepsFromItsTerms()
    {
        var warnings = new List<Problem>();
        var translator = new DocumentTranslator
        {
            Memories = { Repository.PathOf("samples/memory.tmx") },
            TargetLanguage = Culture("de"),
            InPlace = true,
        };
        translator.Extract([Repository.PathOf("samples/manual.docx")], PathOf("kettle.sdlxliff"));
        Assert.Contains(
            "Nothing in the file is translated",
            Assert.Throws<DragomanException>(() => new BookMaker().Make(PathOf("kettle.sdlxliff"))).Message
        );
        await translator.TranslateAsync([PathOf("kettle.sdlxliff")], PathOf("kettle.sdlxliff"));

        var book = new BookMaker
        {
            Reader = new() { Warnings = warnings.Add },
            Termbases = { Write("t.csv", "en,de\nlid,Deckel\nwater,Wasser") },
        }.Make(PathOf("kettle.sdlxliff"));
        Assert.Equal(
            ["1 kettle", "2 Bevor Sie beginnen", "3 Technische Daten"],
            book.Chapters.Select(chapter => $"{chapter.Number.Lines[^1].Text} {chapter.Title.Lines[^1].Text}")
        );
        Assert.Equal(
            ["Close the lid.", "Close the Deckel.", "Schließen Sie den Deckel."],
            book.Chapters[1].Sets[5].Lines.Select(line => line.Text)
        );
        Assert.Equal(
            [
                ["paragraph-start"],
                [],
            ],
            book.Chapters[1].Sets.Skip(2).Take(2).Select(set => set.Classes)
        );
        Assert.Equal(
            [
                "Paragraphs of page headers, footers, comments and attributes were left out: 1.",
                "2 of 15 sentences have no translation, and stay as they are.",
            ],
            warnings.Select(problem => problem.Cause)
        );
    }

    [Theory]
    [InlineData("a.po", "msgid \"\"\nmsgstr \"Language: de\\n\"\n\nmsgid \"It rains.\"\nmsgstr \"Es regnet.\"\n")]
    [InlineData("a.csv", "en,de\nIt rains.,Es regnet.\n")]
    [InlineData(
        "a.xlf",
        "<xliff version='2.0' xmlns='urn:oasis:names:tc:xliff:document:2.0' srcLang='en' trgLang='de'><file id='f'><unit id='1'>"
            + "<segment><source>It rains.</source><target>Es regnet.</target></segment></unit></file></xliff>"
    )]
    public void OtherBilingualFiles_MakeOneChapter(string name, string content)
    {
        var book = new BookMaker().Make(Write(name, content));
        Assert.Equal(["It rains. /", " /Es regnet."], Assert.Single(book.Chapters).Sets[2].Lines.Select(line => $"{line}"));
        Assert.Equal("de", book.TargetLanguage.Name);
    }

    [Fact]
    public void DocumentInOneLanguage_IsRefusedWithARemedy() =>
        Assert.Contains(
            "extract it",
            Assert.Throws<DragomanException>(() => new BookMaker().Make(Write("a.txt", "Once upon a time"))).Message
        );

    [Fact]
    public void Headings_InARow_StayInOneChapter_ButATitleHasItsOwn()
    {
        var assembler = new BookAssembler("file", Culture("en"), Culture("de"), (_, _) => []);
        foreach (
            var (text, kind) in new[]
            {
                ("T", ParagraphKind.Title),
                ("A", ParagraphKind.Heading),
                ("B", ParagraphKind.Heading),
                ("c", ParagraphKind.Text),
                ("D", ParagraphKind.Heading),
            }
        )
            assembler.Add([(Tagged("x"), Tagged(text))], kind);
        var book = assembler.ToBook();
        Assert.Equal(
            ["T", "1T", "2ABc", "3D"],
            book.Chapters.Select(chapter => string.Concat(chapter.Sets.Select(set => set.Lines[^1].Text))).Prepend(book.Title)
        );
    }

    private static Sentence Side(string text, string language) => new(Tagged(text, language), new Tokenizer(Culture(language)));

    private static IEnumerable<string> Between(string source, string target, string language = "de-DE") =>
        StepMaker.Between(Side(source, "en-US"), Side(target, language), (_, _) => [])[1..^1].Select(line => $"{line}");
}
