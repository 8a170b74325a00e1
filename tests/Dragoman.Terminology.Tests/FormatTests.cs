using System.Xml;
using Dragoman.Core;

namespace Dragoman.Terminology.Tests;

public class FormatTests : TermScratch
{
    private const string Expected =
        "[definition=A cover[source=Manual]]en:lid es:tapa de:Deckel[administrativeStatus=preferredTerm-admn-sts]|Klappe[administrativeStatus=deprecatedTerm-admn-sts]";

    private const string Version2 = """
        <!DOCTYPE martif SYSTEM "missing.dtd"><martif type="Odd"><text><body><termEntry id="x1">
        <descripGrp><descrip type="definition">A cover</descrip><admin type="source">Manual</admin></descripGrp>
        <transacGrp><transac type="transactionType">origination</transac><transacNote type="responsibility" target="p"/><date>2020-01-02</date></transacGrp>
        <langSet xml:lang="en"><tig><term>lid </term></tig></langSet><langSet xml:lang="es"><tig><term>tapa</term></tig></langSet><langSet xml:lang="de">
        <ntig><termGrp><term>Deckel</term><termNote type="administrativeStatus">preferredTerm-admn-sts</termNote></termGrp></ntig>
        <tig><term>Klappe</term><termNote type="administrativeStatus">deprecatedTerm-admn-sts</termNote></tig></langSet></termEntry>
        </body><back><refObjectList><refObject id="p"><item type="fn">terminologist</item></refObject></refObjectList></back></text></martif>
        """;

    private const string Version3 = """
        <tbx xmlns="urn:iso:std:iso:30042:ed-2" xmlns:b="urn:basic"><text><body><conceptEntry id="x1"><descripGrp><b:definition>A cover</b:definition><b:source>Manual</b:source></descripGrp>
        <transacGrp><b:transactionType>origination</b:transactionType><date>2020-01-02</date><b:responsibility>terminologist</b:responsibility></transacGrp>
        <langSec xml:lang="en"><termSec><term>lid</term></termSec></langSec><langSec xml:lang="es"><termSec><term>tapa</term></termSec></langSec><langSec xml:lang="de">
        <termSec><term>Deckel</term><b:administrativeStatus>preferredTerm-admn-sts</b:administrativeStatus></termSec>
        <termSec><term>Klappe</term><b:administrativeStatus>deprecatedTerm-admn-sts</b:administrativeStatus></termSec></langSec></conceptEntry></body></text></tbx>
        """;

    [Theory]
    [InlineData(Version2)]
    [InlineData(Version3)]
    public void Tbx_OfEitherVersion_GivesOneModel_WithTermsByLanguage(string tbx)
    {
        var entry = Read(Write("a.xml", tbx)).Single();
        Assert.Equal(
            (Expected, new EntryTransaction("origination", "terminologist", "2020-01-02")),
            (Spelled(entry), entry.Transactions.Single())
        );
        Assert.Equal([TermStatus.Preferred, TermStatus.Forbidden], entry.TermsIn(In("de-CH")).Select(term => term.Status));
        Assert.Equal("tapa", entry.TermsIn(In("es-MX")).Single().Value);
        Assert.Empty(entry.TermsIn(In("it")));
    }

    [Theory]
    [InlineData("out.tbx", Expected)]
    [InlineData("out.xml", Expected)]
    [InlineData(
        "out.xlsx",
        "[definition=A cover][definition: source=Manual]en:lid es:tapa de:Deckel[Status=preferred]|Klappe[Status=forbidden]"
    )]
    [InlineData(
        "out.csv",
        "[definition=A cover][definition: source=Manual]en:lid es:tapa de:Deckel[Status=preferred]|Klappe[Status=forbidden]"
    )]
    public void Export_ReadsBack(string name, string expected)
    {
        Termbase.Open(Write("a.tbx", Version2)).Export(PathOf(name));
        Assert.Equal(expected, Spelled(Read(PathOf(name)).Single()));
    }

    [Theory]
    [InlineData("a.csv", "English;Deutsch;Definition\nlid;Deckel|Kappe;\"A; b\"", "[Definition=A; b]en:lid de:Deckel|Kappe")]
    [InlineData("a.csv", "Our terms,,\n,,\nID,en-GB,fr,Status\n4,lid,bouchon,do not use", "en-GB:lid fr:bouchon[Status=do not use]")]
    [InlineData("a.csv", "Domain,en,Notes,it,Notes\nHome,lid,one,tappo,two", "[Domain=Home]en:lid[Notes=one] it:tappo[Notes=two]")]
    [InlineData("a.csv", "Term,Translation,Definition (en)\n lid , Deckel ,A cover", "[Definition (en)=A cover]en:lid de:Deckel")]
    [InlineData("a.txt", "# Glossary -*- coding: utf-8 -*-\nlid\tDeckel\tnot Klappe\n", "[comment=not Klappe]en:lid de:Deckel")]
    [InlineData("a.tsv", "no\tnein\n", "en:no de:nein")]
    public void Glossary_AsPeopleSaveThem(string name, string text, string expected) =>
        Assert.Equal(
            expected,
            Spelled(Read(Write(name, text), new() { SourceLanguage = Culture("en"), TargetLanguage = Culture("de") }).Single())
        );

    [Fact]
    public void Glossary_WithoutLanguages_SaysWhichOptionSettlesIt()
    {
        var path = Write("a.csv", "x,lid,Deckel\n");
        Assert.Contains(
            "-s and -t for the first two, or name all with --columns",
            Assert.Throws<DragomanException>(() => Read(path)).Message
        );
        Assert.Equal("en:lid de:Deckel", Spelled(Read(path, new() { Columns = ["-", "en", "de"] }).Single()));
    }

    [Fact(SkipUnless = nameof(HasCorpus), Skip = "No corpus.")]
    public void RealTermbases_KeepTheirTermsInEveryExport_AndTheTbxIsValid() =>
        Assert.All(new[] { "tbx", "mtf", "sdltb" }.SelectMany(Repository.CorpusFiles), path =>
        {
            static IEnumerable<string> Terms(string file) =>
                Read(file)
                    .Select(entry =>
                        string.Join(
                            ' ',
                            entry
                                .Languages.SelectMany(language =>
                                    language
                                        .Terms.Where(term => term.Value.Length > 0)
                                        .Select(term => $"{language.Locale}:{term.Value}:{term.Status}")
                                )
                                .Order()
                        )
                    )
                    .Where(terms => terms.Length > 0);
            foreach (var name in new[] { "out.tbx", "out.xml", "out.xlsx" })
            {
                Termbase.Open(path).Export(PathOf(name));
                Assert.Equal(Terms(path), Terms(PathOf(name)));
            }

            var dtd = File.ReadAllText(Path.Combine(Repository.Corpus, "open/schemas/tbx/TBXcoreStructV02.dtd"));
            var declared = File.ReadAllText(PathOf("out.tbx"))
                .Replace("<martif ", $"<!DOCTYPE martif SYSTEM \"{new Uri(Write("core.dtd", dtd))}\"><martif ");
            using var reader = XmlReader.Create(
                new StringReader(declared),
                new()
                {
                    DtdProcessing = DtdProcessing.Parse,
                    ValidationType = ValidationType.DTD,
                    XmlResolver = XmlResolver.FileSystemResolver,
                }
            );
            while (reader.Read())
                continue;
        });
}
