using Dragoman.Core;
using Dragoman.Core.Segments;
using Dragoman.Core.Translation;
using Dragoman.Memory.Exchange;

namespace Dragoman.Memory.Tests;

/// <summary>The calls that the Trados SDK's sample programs make, in their order, on both kinds of file.</summary>
public class SdkProgramTests : MemoryScratch
{
    private const string Sentence = "The light turns green.";

    [Theory]
    [InlineData("a.dtm")]
    [InlineData("a.sdltm")]
    public void Updating_AddEditDelete(string name)
    {
        var path = Create(name).FilePath;
        FileBasedTranslationMemory Memory() => Keep(new FileBasedTranslationMemory(path));
        var exactOnly = new SearchSettings { MinScore = 100 };

        var tm = Memory();
        var unit = new TranslationUnit
        {
            SourceSegment = new Segment(tm.LanguageDirection.SourceLanguage),
            TargetSegment = new Segment(tm.LanguageDirection.TargetLanguage),
        };
        unit.SourceSegment.Add(Sentence);
        unit.TargetSegment.Add("Das Licht wird grün.");
        var client = new MultiplePicklistFieldValue("Client");
        client.Add("Acme");
        unit.FieldValues.Add(client);
        unit.ConfirmationLevel = ConfirmationLevel.ApprovedTranslation;
        unit.Format = TranslationUnitFormat.SDLTradosStudio2009;
        unit.Origin = TranslationUnitOrigin.TM;
        unit.StructureContexts = ["H"];
        var settings = new ImportSettings
        {
            CheckMatchingSublanguages = true,
            ExistingFieldsUpdateMode = ImportSettings.FieldUpdateMode.Merge,
        };
        tm.LanguageDirection.AddTranslationUnit(unit, settings);
        tm.LanguageDirection.AddTranslationUnit(unit, settings);
        tm.Save();
        Assert.Equal(Environment.UserName, Assert.Single(Units(Memory())).SystemFields.CreationUser);

        tm = Memory();
        foreach (SearchResult item in tm.LanguageDirection.SearchText(exactOnly, Sentence))
        {
            Assert.Equal(100, item.ScoringResult.Match);
            item.MemoryTranslationUnit.TargetSegment.Clear();
            item.MemoryTranslationUnit.TargetSegment.Add("Die Lampe leuchtet grün.");
            item.MemoryTranslationUnit.SystemFields.UseCount++;
        }

        tm.Save();
        var edited = Assert.Single(Units(Memory()));
        Assert.Equal(
            ("Die Lampe leuchtet grün.", 1, "Client:MultiplePicklist=Acme"),
            (edited.TargetSegment.ToPlain(), edited.SystemFields.UseCount, Fields(edited))
        );

        PersistentObjectToken id = tm.LanguageDirection.SearchText(exactOnly, Sentence)[0].MemoryTranslationUnit.ResourceId;
        Assert.True(tm.LanguageDirection.DeleteTranslationUnit(id));
        Assert.Equal(0, tm.LanguageDirection.DeleteAllTranslationUnits());
    }

    [Theory]
    [InlineData("a.dtm")]
    [InlineData("a.sdltm")]
    public void Importing_WithEverySetting_AndBatchEvents(string name)
    {
        var tm = Create(name);
        var importer = new TranslationMemoryImporter(tm.LanguageDirection) { ChunkSize = 20 };
        var settings = importer.ImportSettings;
        settings.CheckMatchingSublanguages = false;
        settings.ExistingFieldsUpdateMode = ImportSettings.FieldUpdateMode.Merge;
        settings.ConfirmationLevels = [ConfirmationLevel.ApprovedTranslation, ConfirmationLevel.Translated];
        settings.InvalidTranslationUnitsExportPath = PathOf("invalid.tmx");
        settings.ExistingTUsUpdateMode = ImportSettings.TUUpdateMode.Overwrite;
        (settings.PlainText, settings.TagCountLimit, settings.IncrementUsageCount) = (false, 10, true);
        var seen = new List<string>();
        importer.BatchImported += new EventHandler<BatchImportedEventArgs>(
            (_, e) =>
            {
                var stats = e.Statistics;
                seen.Add(
                    $"{stats.TotalRead} {stats.TotalImported} {stats.AddedTranslationUnits} {stats.DiscardedTranslationUnits} {stats.MergedTranslationUnits} {stats.Errors}"
                );
                e.Cancel = false;
            }
        );

        importer.Import(
            Write(
                "in.tmx",
                TmxText(
                    Enumerable.Range(0, 45).Select(i => Tu($"a {i % 30}", "b", i < 44 ? Prop("x-ConfirmationLevel", "Translated") : ""))
                )
            )
        );
        Assert.Equal(["20 20 20 0 0 0", "40 40 30 0 10 0", "45 44 30 1 14 0"], seen);
        Assert.False(File.Exists(PathOf("invalid.tmx")));
    }

    [Fact]
    public void BatchExport_StopsAtTheDepth_FollowsNoLinks_AndPassesBadFiles()
    {
        foreach (var name in new[] { "in/top.SDLTM", "in/top.dtm", "in/1/2/deep.sdltm", "in/1/2/3/deeper.sdltm", "outside/linked.sdltm" })
            Add(Create(name), Unit(name));
        Write("in/1/bad.sdltm", "not a memory");
        Directory.CreateSymbolicLink(PathOf("in/link"), PathOf("outside"));
        int ExportOne(string path, string output)
        {
            using var tm = new FileBasedTranslationMemory(path);
            var exporter = new TranslationMemoryExporter(tm.LanguageDirection);
            exporter.Export(output, true);
            return exporter.TotalExported;
        }

        var results = new FolderExport(ExportOne) { Depth = 2, Warnings = Warnings.Add }.Run(PathOf("in"), PathOf("out"));
        Assert.Equal(
            ["1/2/deep.tmx", null, "top.tmx", "top.dtm.tmx"],
            results.Select(result => result.Output is null ? null : Path.GetRelativePath(PathOf("out"), result.Output).Replace('\\', '/'))
        );
        Assert.Contains("bad.sdltm", results[1].Failure.File);
        Assert.Contains("more than 2 levels", Assert.Single(Warnings).Cause);
        Assert.Equal(["in/1/2/deep.sdltm=x"], Texts(Open("out/1/2/deep.tmx")));
    }
}
