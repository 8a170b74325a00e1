using Dragoman.Core;
using Dragoman.Core.Sqlite;
using Dragoman.Core.Tokenization;
using Dragoman.Core.Translation;
using Dragoman.Memory.Trados;

namespace Dragoman.Memory.Tests;

public class SdltmTests : MemoryScratch
{
    [Fact]
    public void Hashes_AreTradoss()
    {
        var keys = new KeyMaker(new Tokenizer(Culture("en-US")));
        Assert.Equal(6893397918, TradosHash.Strict(Tagged("Objective and"), keys.Tokenizer));
        Assert.Equal(TradosHash.Strict("a \\\uF164\\\uF10A\\\uF164"), TradosHash.Strict(Tagged("a <1>16</1>"), keys.Tokenizer));
        Assert.Equal(
            [3649483835, 8524104060362602360, 124, 2032174],
            new[] { "house", "Language Support", "...", "16" }.Select(text => TradosHash.Legacy(Tagged(text), keys))
        );
        Assert.Equal("114801", TradosHash.WordFeatures(Tagged("The the"), keys));
    }

    [Fact]
    public void Export_WritesGeneration810()
    {
        var memory = Create("a.dtm", "en", "de");
        Add(memory, Unit("Objective and", "Ziel"), Unit("two"));
        var path = Export(memory, "out.sdltm");
        Assert.Equal(
            ["8.10 en-US 2 6893397918 2"],
            Query(
                path,
                "SELECT printf('%s %s %d %d %d', value, source_language, tucount, source_hash, (SELECT count(*) FROM fuzzy_data)) "
                    + "FROM parameters p, translation_memories, translation_units u WHERE p.name = 'VERSION_CREATED' AND u.id = 1"
            )
        );
        Assert.Equal(["a.dtm", "out.sdltm"], FileNames.Where(name => !name.Contains('-')));
    }

    [Fact]
    public void FirstChange_MakesABackup_AndSearchingNone()
    {
        var source = Create();
        Add(source, Unit("one"));
        var path = Export(source, "b.sdltm");
        var original = File.ReadAllBytes(path);
        var memory = Open(path);
        Assert.Single(memory.LanguageDirection.SearchText(new(), "one"));
        memory.Save();
        Assert.Equal(original, File.ReadAllBytes(path));
        Assert.False(File.Exists(path + ".bak"));

        Add(memory, Unit("two"));
        Add(memory, Unit("three"));
        Assert.Equal(original, File.ReadAllBytes(path + ".bak"));
        Assert.Equal(["3"], Query(path, "SELECT tucount FROM translation_memories"));
    }

    [Fact]
    public void OldGeneration_IsRead_AndSaysHowToConvert()
    {
        var source = Create();
        Add(source, Unit("a <1>b</1> & c"));
        var path = Export(source, "old.sdltm");
        using (var database = new Database(path, "", SQLitePCL.raw.SQLITE_OPEN_READWRITE))
        {
            database.Execute(
                "DROP INDEX idx_tus_toksighash; ALTER TABLE translation_units DROP tokenization_sig_hash; DROP TABLE translation_unit_fragments;"
                    + "UPDATE translation_units SET source_segment = replace(source_segment, '</Elements>', '</Elements><LastElement><Value> &amp; c</Value></LastElement>')"
            );
        }

        var memory = Open(path);
        Assert.Equal(["a <1>b</1> & c=x"], Texts(memory));
        Assert.Contains("tm export", Assert.Throws<DragomanException>(() => Add(memory, Unit("two"))).Message);
    }

    [Fact(SkipUnless = nameof(HasCorpus), Skip = "No corpus.")]
    public void RealMemories_AreSearched_Copied_AndUpdated() => Assert.All(Repository.CorpusFiles("sdltm"), original =>
        {
            var path = Write(Path.GetFileName(original), File.ReadAllBytes(original));
            var memory = Open(path);
            foreach (var unit in Units(memory))
                Assert.Contains(memory.LanguageDirection.SearchSegment(new() { MaxResults = 50 }, unit.SourceSegment), result =>
                    result.Unit.ResourceId == unit.ResourceId && result.ScoringResult.Match >= 98
                );
            var copy = Export(memory, "copy-" + Path.GetFileName(original));
            Assert.Equal(Units(memory).Select(Describe), Units(Open(copy)).Select(Describe));
            Assert.Equal(File.ReadAllBytes(original), File.ReadAllBytes(path));
            if (!original.Contains("v81"))
                return;

            const string Layout =
                "SELECT t.name || ' ' || c.name || ' ' || c.type || c.\"notnull\" FROM sqlite_master t, pragma_table_info(t.name) c WHERE t.name NOT LIKE 'sqlite%' ORDER BY t.name, cid";
            if (original.Contains("v810"))
                Assert.Equal(Query(path, Layout), Query(copy, Layout));
            var hashes = "SELECT source_hash FROM translation_units ORDER BY id";
            Assert.InRange(Query(path, hashes).Zip(Query(copy, hashes)).Count(pair => pair.First != pair.Second), 0, 1);
            var added = memory.LanguageDirection.GetTranslationUnit(Add(memory, Unit("A new unit"))[0].TuId);
            added.TargetSegment = Tagged("changed");
            memory.LanguageDirection.UpdateTranslationUnit(added);
            Assert.Equal("A new unit=changed", Texts(memory)[^1]);
            Assert.Empty(Query(path, "PRAGMA foreign_key_check"));
        });

    [Fact(SkipUnless = nameof(HasCorpus), Skip = "No corpus.")]
    public void RealContexts_InTheLegacyHash_GiveContextMatches()
    {
        var query = Unit("Masina");
        query.Contexts.Add(new TuContext(Tagged("Casa"), Tagged("house")));
        var memory = Open(Path.Combine(Repository.Corpus, "trados/sdltm/v808-ro-en.sdltm"));
        Assert.Equal(
            TextContextMatch.SourceTargetMatch,
            memory.LanguageDirection.SearchTranslationUnit(new(), query)[0].ScoringResult.TextContextMatch
        );
    }

    private static List<string> Query(string path, string sql)
    {
        using var database = new Database(path, "", SQLitePCL.raw.SQLITE_OPEN_READONLY);
        return database.Strings(sql);
    }
}
