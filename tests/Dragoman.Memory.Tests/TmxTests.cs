using System.IO.Compression;
using System.Xml.Linq;
using Dragoman.Core;
using Dragoman.Core.Translation;
using Dragoman.Memory.Exchange;

namespace Dragoman.Memory.Tests;

public class TmxTests : MemoryScratch
{
    [Theory]
    [InlineData("\ta  b\u3000", "\ta  b\u3000")]
    [InlineData("<bpt i='7'>&lt;b></bpt>a<ept i='7'>&lt;/b></ept> <ph>x</ph>", "<1>a</1> <2/>")]
    [InlineData("<hi>a <hi>b</hi></hi><ut>{\\b}</ut><it pos='end'>x</it>", "<1>a <2>b</2></1><3/><4/>")]
    [InlineData("<ph>&lt;img alt='<sub>Logo</sub>'></ph>a", "<1/>a")]
    [InlineData("<bpt i='1'/>a<ept i='2'/>", "<1/>a<2/>")]
    [InlineData("<bpt i='1' type='x-LockedContent9'/>Acme<ept i='1'/> a", "<1/> a")]
    [InlineData("&amp;lt; <![CDATA[<x>]]>&#x1F600;", "&lt; <x>😀")]
    public void Segment_IsReadAsItIs_AndSurvivesExport(string markup, string expected)
    {
        var (first, second) = (Create(), Create("b.dtm"));
        Import(first, TmxText(Tu(markup, "x")));
        ImportFile(second, Export(first, "out.tmx"));
        Assert.Equal(expected, Units(first)[0].SourceSegment.ToString());
        Assert.Equal(Storage.DtmJson.WriteDetails(Units(first)[0]), Storage.DtmJson.WriteDetails(Units(second)[0]));
        Assert.Equal(Describe(Units(first)[0]), Describe(Units(second)[0]));
    }

    [Theory]
    [InlineData(
        "<bpt i='1' x='1'/>A<ept i='1'/> <bpt i='2' x='2'/>B<ept i='2'/>",
        "<bpt i='1' x='2'/>b<ept i='1'/> <bpt i='2' x='1'/>a<ept i='2'/>"
    )]
    [InlineData(
        "<bpt i='1'>{\\b </bpt>A<ept i='1'/> <bpt i='2'>{\\i </bpt>B<ept i='2'/>",
        "<bpt i='1'>{\\i </bpt>b<ept i='1'/> <bpt i='2'>{\\b </bpt>a<ept i='2'/>"
    )]
    public void Tags_InAnotherOrder_AreLinkedByXOrByCode(string source, string target)
    {
        var memory = Create();
        Import(memory, TmxText(Tu(source, target)));
        Assert.Equal(
            "<2>b</2> <1>a</1>",
            memory.LanguageDirection.SearchSegment(new(), Tagged("<1>A</1> <2>B</2>"))[0].TranslationProposal.TargetSegment.ToString()
        );
    }

    [Fact]
    public void ControlCharacters_ImportAndExport_WithAWarning()
    {
        var (memory, again) = (Create(), Create("b.dtm"));
        Assert.Equal(3, Import(memory, TmxText("one=eins", "a\u0002b=x&#x1F;", "c\u200F=y")).AddedTranslationUnits);
        var exported = Export(memory, "out.tmx");
        Assert.Equal(["unit 2 (line 6)", "unit 2"], Warnings.Select(warning => warning.Place));
        Assert.Equal("c\u200F", XDocument.Load(exported).Descendants("seg").ElementAt(4).Value);
        ImportFile(again, exported);
        Assert.Equal(["one=eins", "a\u0002b=x\u001F", "c\u200F=y"], Texts(again));
    }

    [Fact]
    public void OtherLanguages_AreDiscarded_AndNamed()
    {
        var statistics = Import(Create(), TmxText("a=b", "c=d").Replace("en-US", "fr").Replace("de-DE", "IT-it"));
        Assert.Equal(
            (2, 0, 2, 2),
            (statistics.TotalRead, statistics.AddedTranslationUnits, statistics.DiscardedTranslationUnits, statistics.Reasons["language"])
        );
        Assert.Contains("fr, it-IT", Assert.Single(Warnings).Cause);
    }

    [Theory]
    [InlineData("en-US", "de-DE", "de EN-us fr", "EN-us=de")]
    [InlineData("en-US", "fr-CA", "fr-FR fr fr-CA en", "en=fr-CA")]
    [InlineData("en-US", "fr-BE", "fr-FR fr en-GB", "en-GB=fr")]
    [InlineData("en-US", "en-GB", "en-GB en-US", "en-US=en-GB")]
    [InlineData("es-ES", "nb-NO", "NO-NO ES-EM", "ES-EM=NO-NO")]
    [InlineData("en-US", "zh-CN", "en zh-TW", null)]
    public void Variants_AreChosenByLanguage_TheExactRegionFirst(string source, string target, string variants, string expected)
    {
        var memory = Create("a.dtm", source, target);
        Import(
            memory,
            "\uFEFF"
                + TmxText($"<tu>{string.Concat(variants.Split(' ').Select(code => $"<tuv lang='{code}'><seg>{code}</seg></tuv>"))}</tu>")
                    .Replace("srclang=\"en-US\"", "srclang=\"*all*\"")
        );
        Assert.Equal(expected, Texts(memory).SingleOrDefault());
    }

    [Fact]
    public void Direction_ComesFromTheUnitsOrTheCaller_OrIsAskedFor()
    {
        string Direction(string tmx, string source, string target)
        {
            using var memory = FileBasedTranslationMemory.Open(
                Write("in.tmx", tmx),
                source is null ? null : Culture(source),
                target is null ? null : Culture(target)
            );
            return $"{memory.LanguageDirection.SourceLanguage}>{memory.LanguageDirection.TargetLanguage}";
        }

        var any = TmxText("a=b").Replace("srclang=\"en-US\"", "srclang=\"*all*\"");
        Assert.Equal("en-US>de-DE", Direction(TmxText("a=b"), null, null));
        Assert.Equal("de-DE>en-US", Direction(TmxText(Tu("a", "b", attributes: "srclang='de-DE'")), null, null));
        Assert.Equal("de-DE>en", Direction(TmxText("a=b"), null, "en"));
        Assert.Equal("de>en-US", Direction(any, "de", null));
        Assert.Contains("Name it with -s", Assert.Throws<DragomanException>(() => Direction(any, null, null)).Message);
        Assert.Contains(
            "en-US, de-DE, fr. Name it with -t",
            Assert.Throws<DragomanException>(() => Direction(TmxText("a=b", Tu("c", "d").Replace("de-DE", "fr")), null, null)).Message
        );
        Assert.Contains("No unit has both en and ja", Assert.Throws<DragomanException>(() => Direction(any, "en", "ja")).Message);
    }

    [Fact]
    public void FieldsAndContexts_OfStudioWorkbenchAndOthers_SurviveExport()
    {
        var properties =
            Prop("x-Context", "-5, 7")
            + Prop("x-Origin", "Alignment")
            + Prop("x-ConfirmationLevel", "Draft")
            + Prop("x-LastUsedBy", "u")
            + Prop("x-StructureContext:MultipleString", "x-tm-heading")
            + Prop("x-Job No.:Integer", "12")
            + Prop("x-Due:DateTime", "20240102T030405Z")
            + Prop("x-Bad:Integer", "soon")
            + Prop("Att::Status", "New, Read Only")
            + Prop("Txt::Remark", "a, b")
            + Prop("client", " ")
            + Prop("x-file", "f")
            + "<note>n1</note><note>n2</note>";
        var (memory, again) = (Create(), Create("b.dtm"));
        Import(
            memory,
            TmxText(
                    Tu("a", "b", properties, "tuid='t1' usagecount='3' creationdate='20010203T040506Z'")
                        .Replace("\"de-DE\"", "\"de-DE\" changeid='kim'")
                )
                .Replace("\"en-US\"/>", $"\"en-US\">{Prop("x-Kind:SinglePicklist", "UI,Help")}<prop>no type</prop></header>")
        );
        var unit = Units(memory)[0];
        Assert.Equal(
            "Bad:Integer:MultipleString=soon; Due:DateTime=2024-01-02T03:04:05Z; Job No.:Integer=12; Note:MultipleString=n1, n2; Remark:MultipleString=a, b; "
                + "Status:MultiplePicklist=New, Read Only; file:MultipleString=f",
            Fields(unit)
        );
        Assert.Equal(
            (ConfirmationLevel.Draft, 3, 2001, "kim", "u"),
            (
                unit.ConfirmationLevel,
                unit.SystemFields.UseCount,
                unit.SystemFields.CreationDate.Year,
                unit.SystemFields.ChangeUser,
                unit.SystemFields.UseUser
            )
        );

        var exported = File.ReadAllText(Export(memory, "out.tmx"));
        Assert.All(
            [
                Prop("x-Context", "-5, 7"),
                Prop("Att::Status", "New, Read Only"),
                Prop("x-Kind:SinglePicklist", "UI,Help"),
                "<note>n2</note>",
                "tuid=\"t1\"",
            ],
            part => Assert.Contains(part, exported)
        );
        ImportFile(again, PathOf("out.tmx"));
        Assert.Equal(Describe(unit), Describe(Units(again)[0]));
    }

    [Theory]
    [InlineData("x-context-pre", "&lt;seg&gt;File &amp;amp; print&lt;/seg&gt;")]
    [InlineData("prev", "File &amp; print")]
    public void Context_GivenAsText_MakesAContextMatch(string type, string value)
    {
        var memory = Create();
        Import(memory, TmxText(Tu("Open", "Öffnen", Prop(type, value))));
        var query = Unit("Open");
        query.Contexts.Add(new TuContext(Tagged("File & print"), null));
        Assert.Equal(
            TextContextMatch.SourceMatch,
            memory.LanguageDirection.SearchTranslationUnit(new(), query)[0].ScoringResult.TextContextMatch
        );
    }

    [Fact]
    public void Export_NamesTheMemorysSource_AndWritesPairsAsBptAndEpt()
    {
        var memory = Create("a.dtm", "de-DE", "fr-FR");
        Add(memory, Unit("<1>Hi</1>", "<1>Sa</1>l<1>ut</1>"));
        var tmx = XDocument.Load(Export(memory, "out.tmx"));
        Assert.Equal("de-DE", tmx.Root.Element("header").Attribute("srclang").Value);
        Assert.Equal(
            ["bpt 1", "ept 1", "bpt 1", "ept 1", "bpt 2", "ept 2"],
            tmx.Descendants("seg").Elements().Select(code => $"{code.Name} {code.Attribute("i").Value}")
        );
    }

    [Fact]
    public void Gzip_IsReadAndWritten()
    {
        var memory = Create();
        Add(memory, Unit("one", "eins"));
        using (var unpacked = new GZipStream(File.OpenRead(Export(memory, "out.tmx.gz")), CompressionMode.Decompress))
            Assert.Equal("tmx", XDocument.Load(unpacked).Root.Name);
        Assert.Equal(["one=eins"], Texts(Open("out.tmx.gz")));
        Assert.Throws<DragomanException>(() => Open(Write("cut.tmx.gz", File.ReadAllBytes(PathOf("out.tmx.gz"))[..^60])));
    }

    [Fact]
    public void Reader_HandsOutUnits_LongBeforeTheEndOfTheFile()
    {
        using var file = UnitFiles.Open(
            Write("big.tmx", TmxText(Enumerable.Range(0, 30_000).Select(i => $"source {i}=target"))),
            new MemoryOpener()
        );
        Assert.InRange(file.Read().First().Progress, 0, 0.05);
    }

    [Fact]
    public void Reader_DamagedFiles_GiveAProblemOrUnits()
    {
        var (random, bytes) = (new Random(9), File.ReadAllBytes(Repository.PathOf("samples/memory.tmx")));
        for (var round = 0; round < 400; round++)
        {
            byte[] damaged = [.. bytes];
            damaged[random.Next(damaged.Length)] = "<>/\"&= \0x1ÿ"u8[random.Next(12)];
            var error = Record.Exception(() => FileBasedTranslationMemory.Open(Write("in.tmx", damaged), null, null).Dispose());
            Assert.True(error is null or DragomanException, $"Round {round}: {error}");
        }
    }

    [Fact(SkipUnless = nameof(HasCorpus), Skip = "No corpus.")]
    public void RealMemories_ExportAsValidTmx_AndComeBackTheSame()
    {
        Assert.All("tmx sdltm wordfast-tm".Split(' ').SelectMany(Repository.CorpusFiles), path =>
        {
            LanguageSurvey survey;
            using (var file = UnitFiles.Open(path, new MemoryOpener()))
                survey = new LanguageSurvey(file, int.MaxValue);
            if (survey.Units == 0)
                return;
            var source = survey.Source ?? Culture(survey.Codes[0]);
            using var memory = FileBasedTranslationMemory.Open(path, source, Culture(survey.Targets.First(code => code != source.Name)));
            Assert.NotEmpty(Units(memory));
            Schemas.ValidateTmx(Export(memory, "out.tmx"));

            using var again = FileBasedTranslationMemory.Open(PathOf("out.tmx"), null, null);
            static string Anchorless(TranslationUnit unit) =>
                System.Text.RegularExpressions.Regex.Replace(Describe(unit), @"(?<=</?)\d+(?=/?>)", "");
            Assert.Equal(
                Units(memory).DistinctBy(unit => $"{unit.SourceSegment}={unit.TargetSegment}").Count(),
                Texts(again).Distinct().Count()
            );
            if (Units(memory).Count == Units(again).Count)
                Assert.Equal(Units(memory).Select(Anchorless), Units(again).Select(Anchorless));
        });
    }
}
