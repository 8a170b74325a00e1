using System.Text;
using System.Xml.Linq;
using Dragoman.Core;
using Dragoman.Core.Translation;
using static Dragoman.Memory.ImportSettings;

namespace Dragoman.Memory.Tests;

public class ImportTests : MemoryScratch
{
    [Theory]
    [InlineData(FieldUpdateMode.Merge, "Client:MultiplePicklist=Acme, Globex; Job:SingleString=new; Old:Integer=1")]
    [InlineData(FieldUpdateMode.Overwrite, "Client:MultiplePicklist=Globex; Job:SingleString=new")]
    [InlineData(FieldUpdateMode.LeaveUnchanged, "Client:MultiplePicklist=Acme; Job:SingleString=old; Old:Integer=1")]
    public void Duplicate_Merges_WithFieldsAsAsked(FieldUpdateMode mode, string expected)
    {
        var memory = Create();
        Import(
            memory,
            TmxText(
                Tu(
                    "a",
                    "b",
                    Prop("x-Client:MultiplePicklist", "Acme")
                        + Prop("x-Job:SingleString", "old")
                        + Prop("x-Old:Integer", "1")
                        + Prop("x-Context", "1, 2")
                )
            )
        );
        var statistics = Import(
            memory,
            TmxText(
                Tu("a", "b", Prop("x-client:MultipleString", "Globex") + Prop("x-Job:SingleString", "new") + Prop("x-Context", "3, 4"))
            ),
            new() { ExistingFieldsUpdateMode = mode }
        );
        var unit = Assert.Single(Units(memory));
        Assert.Equal((1, expected, 2), (statistics.MergedTranslationUnits, Fields(unit), unit.Contexts.Count));
    }

    [Theory]
    [InlineData(TUUpdateMode.AddNew, 2030, "a=old a=new", "1 0 0")]
    [InlineData(TUUpdateMode.Overwrite, 2000, "a=new", "0 1 0")]
    [InlineData(TUUpdateMode.LeaveUnchanged, 2030, "a=old", "0 0 1")]
    [InlineData(TUUpdateMode.KeepMostRecent, 2000, "a=old", "0 0 1")]
    [InlineData(TUUpdateMode.KeepMostRecent, 2030, "a=new", "0 1 0")]
    public void OtherTranslation_IsHandledAsAsked(TUUpdateMode mode, int year, string expected, string counts)
    {
        var memory = Create();
        Import(memory, TmxText(Tu("a", "old", attributes: "changedate='20100101T000000Z'")));
        var statistics = Import(
            memory,
            TmxText(Tu("a", "new", attributes: $"changedate='{year}0101T000000Z'")),
            new() { ExistingTUsUpdateMode = mode }
        );
        Assert.Equal(expected, string.Join(' ', Texts(memory)));
        Assert.Equal(
            counts,
            $"{statistics.AddedTranslationUnits} {statistics.OverwrittenTranslationUnits} {statistics.DiscardedTranslationUnits}"
        );
    }

    [Fact]
    public void Refusals_AreCounted_AndTheInvalidOnesWrittenOut()
    {
        var memory = Create();
        memory.FieldDefinitions.Add(new FieldDefinition("Year", FieldValueType.Integer));
        memory.Save();
        var done = Prop("x-ConfirmationLevel", "Translated");
        var statistics = Import(
            memory,
            TmxText(
                Tu("good<ph/>", "gut", done),
                Tu("draft", "x"),
                Tu("empty", " ", done),
                Tu("tags<ph/><ph/>", "x", done),
                Tu("british", "x", done).Replace("en-US", "en-GB"),
                Tu("year", "x", done + Prop("Year", "soon")),
                Tu("nameless", "x", done).Replace(" xml:lang=\"de-DE\"", "")
            ),
            new()
            {
                CheckMatchingSublanguages = true,
                ConfirmationLevels = [ConfirmationLevel.Translated],
                TagCountLimit = 1,
                InvalidTranslationUnitsExportPath = PathOf("invalid.tmx"),
            }
        );
        Assert.Equal(
            (7, 1, 4, 2),
            (statistics.TotalRead, statistics.TotalImported, statistics.DiscardedTranslationUnits, statistics.Errors)
        );
        Assert.Equal(["confirmationLevel", "empty", "fieldValue", "language", "malformed", "tagLimit"], statistics.Reasons.Keys);
        Assert.Equal(
            ["empty", "tags", "british", "year", "nameless"],
            XDocument.Load(PathOf("invalid.tmx")).Descendants("tu").Select(unit => unit.Descendants("seg").First().Value)
        );
    }

    [Fact]
    public void PlainText_UseCount_AndCommonFields_Apply()
    {
        var memory = Create();
        var settings = new ImportSettings
        {
            PlainText = true,
            IncrementUsageCount = true,
            UserName = "kim",
            ProjectSettings = [new SingleStringFieldValue("Job", "7")],
        };
        Import(memory, TmxText(Tu("a<ph/>b", "c", attributes: "usagecount='2'"), "ab=c"), settings);
        var unit = Assert.Single(Units(memory));
        Assert.Equal(
            ("ab", 4, "kim", "Job:SingleString=7"),
            (unit.SourceSegment.ToString(), unit.SystemFields.UseCount, unit.SystemFields.UseUser, Fields(unit))
        );
    }

    [Fact]
    public void Cancel_FromTheEventKeepsWhatWasImported_FromTheTokenNothing()
    {
        var path = Write("in.tmx", TmxText(Enumerable.Range(0, 3000).Select(i => $"a {i}=b")));
        var memory = Create();
        var importer = new TranslationMemoryImporter(memory.LanguageDirection) { ChunkSize = 10 };
        using var source = new CancellationTokenSource();
        importer.BatchImported += (_, batch) => source.Cancel();
        Assert.Throws<OperationCanceledException>(() => importer.Import(path, null, source.Token));
        Assert.Empty(Units(memory));

        importer.BatchImported += (_, batch) => batch.Cancel = batch.Statistics.TotalRead == 20;
        importer.Import(path);
        Assert.Equal(20, Units(memory).Count);
        Assert.Throws<ArgumentOutOfRangeException>(() => importer.ChunkSize = 201);
    }

    [Fact]
    public void Wordfast_UnitsTagsAndAttributes()
    {
        var memory = Create();
        var statistics = ImportFile(
            memory,
            Write(
                "wf.txt",
                Encoding.Unicode.GetBytes(
                    "\uFEFF%20240101~000000\t%User ID\t%TU=3\t%EN-US\t%Wordfast TM v.5\t%DE-DE\r\n"
                        + "20200304~050607\tKim\t2\tEN-US\t&tA;Salt &'26; &tB;\tDE-DE\t&tB;Salz&'93;&tA;\tAcme\r\nxxxxxxxx~050607\tKim\t0\tEN-US\tgone\tDE-DE\tweg\r\n\r\nbroken\tline\r\n"
                )
            )
        );
        Assert.Equal(
            (3, 1, 1, 1),
            (statistics.TotalRead, statistics.AddedTranslationUnits, statistics.Reasons["deleted"], statistics.Errors)
        );
        var unit = Units(memory)[0];
        Assert.Equal(
            ("Kim", 2, new DateTime(2020, 3, 4, 5, 6, 7), "Attribute1:SingleString=Acme"),
            (unit.SystemFields.CreationUser, unit.SystemFields.UseCount, unit.SystemFields.CreationDate, Fields(unit))
        );
        Assert.Equal(
            "<2/>Salz“<1/>",
            memory.LanguageDirection.SearchSegment(new(), Tagged("<1/>Salt & <2/>"))[0].TranslationProposal.TargetSegment.ToString()
        );
    }

    [Theory]
    [InlineData("a.csv", "en,de\nOne,Eins\n\"A, b\",\"C\"")]
    [InlineData("a.csv", "en; de\nOne; Eins\nA, b; C")]
    [InlineData("a.csv", "Our memory;;\n;;\nID;German;English (United States)\n1;Eins;One\n2;C;A, b")]
    [InlineData("a.tsv", "Source\tTarget\nOne\tEins\nA, b\tC")]
    [InlineData("a.txt", "One\tEins\nA, b\tC")]
    public void Table_ColumnsAreFoundByHeading(string name, string text)
    {
        var memory = Create();
        Import(memory, text, name: name);
        Assert.Equal(["One=Eins", "A, b=C"], Texts(memory));
    }

    [Fact]
    public void Table_WithoutHeadings_AndThreeColumns_IsRefused() =>
        Assert.Contains("header row", Assert.Throws<DragomanException>(() => Import(Create(), "1,One,Eins", name: "a.csv")).Message);

    [Theory]
    [InlineData("out.csv")]
    [InlineData("out.tsv")]
    [InlineData("out.xlsx")]
    public void Table_ExportedAndImported_KeepsTextAndDetails(string name)
    {
        var memory = Create();
        var unit = Unit("=SUM(A1)\n\"x\"", "-5;\t<1>ä</1>");
        (unit.ConfirmationLevel, unit.FieldValues) = (ConfirmationLevel.Draft, [new SingleStringFieldValue("Client", "Acme")]);
        Add(memory, unit);
        var back = Assert.Single(Units(Open(Export(memory, name))));
        Assert.Equal(
            ("=SUM(A1)\n\"x\"", "-5;\tä", ConfirmationLevel.Draft, "Acme"),
            (back.SourceSegment.ToString(), back.TargetSegment.ToString(), back.ConfirmationLevel, back.FieldValues["Client"].ToString())
        );
        Assert.Equal(Units(memory)[0].SystemFields, back.SystemFields);
        Assert.Contains("holds no tags", Assert.Single(Warnings).Cause);
    }

    [Fact]
    public void LoadedFile_CannotBeChanged() =>
        Assert.Contains(
            "not changed",
            Assert.Throws<DragomanException>(() => Add(Open(Write("in.tmx", TmxText("a=b"))), Unit("c"))).Message
        );
}
