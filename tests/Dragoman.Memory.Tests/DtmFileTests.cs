using System.Text;
using Dragoman.Core;
using Dragoman.Core.Sqlite;
using Dragoman.Core.Translation;

namespace Dragoman.Memory.Tests;

public class DtmFileTests : MemoryScratch
{
    [Theory]
    [InlineData("version1.dtm", null)]
    [InlineData("version1-encrypted.dtm", "open sesame")]
    public void ReleasedVersion_OpensWhole(string fixture, string password)
    {
        var path = Write("a.dtm", File.ReadAllBytes(Repository.PathOf($"tests/Dragoman.Memory.Tests/Fixtures/{fixture}")));
        var memory = Keep(password is null ? new FileBasedTranslationMemory(path) : new FileBasedTranslationMemory(path, password));
        var unit = Units(memory)[0];
        Assert.Equal(
            ["Press <1>Start</1> on Aqua One.=Am Aqua One <1>Start</1> drücken.", "Close the lid.=Deckel schließen."],
            Texts(memory)
        );
        Assert.Equal(
            "Client:MultiplePicklist=Acme, Globex; Due:DateTime=2024-01-02T03:04:05Z; Remark:MultipleString=checked; Year:Integer=2020",
            Fields(unit)
        );
        Assert.Equal(
            (ConfirmationLevel.ApprovedTranslation, TranslationUnitOrigin.TM, "t1"),
            (unit.ConfirmationLevel, unit.Origin, unit.ExternalId)
        );
        Assert.Equal(
            ("kim", new DateTime(2021, 2, 3, 4, 5, 6), 3),
            (unit.SystemFields.CreationUser, unit.SystemFields.CreationDate, unit.SystemFields.UseCount)
        );
        Assert.Equal(
            (new TuContext(0, 0), "x-tm-heading", "&lt;b&gt;"),
            (unit.Contexts.Single(), unit.StructureContexts.Single(), unit.SourceSegment.Tags.First().Code)
        );
        Assert.Equal(["Aqua One"], memory.Variables);
        Assert.Equal(100, memory.LanguageDirection.SearchText(new(), "Close the lid.")[0].ScoringResult.Match);
        Assert.Equal(ImportAction.Merge, Add(memory, Unit("Close the lid.", "Deckel schließen."))[0].Action);
    }

    [Fact]
    public void UnitsWhoseTargetIsTheirSource_DoNotShareAHashCode()
    {
        var hashes = Enumerable.Range(0, 1000).Select(WordFor).Select(text => Storage.TextHash.Range(text, text).First);
        Assert.InRange(hashes.DistinctBy(Storage.TextHash.Comparer.GetHashCode).Count(), 990, 1000);
    }

    [Fact]
    public void NewerVersion_IsRefused_AndLeftUntouched()
    {
        Create().Dispose();
        using (var database = new Database(PathOf("a.dtm"), "", SQLitePCL.raw.SQLITE_OPEN_READWRITE))
            database.Execute("PRAGMA user_version = 999");
        var before = File.ReadAllBytes(PathOf("a.dtm"));
        Assert.Contains("newer than this program", Assert.Throws<DragomanException>(() => Open("a.dtm")).Message);
        Assert.Equal(before, File.ReadAllBytes(PathOf("a.dtm")));
    }

    [Fact]
    public void AfterClosing_OneFileIsTheWholeMemory()
    {
        using (var memory = Create("ü #1?%20.dtm"))
            Add(memory, Unit("one"));
        Assert.Equal(["ü #1?%20.dtm"], FileNames);
        File.Copy(PathOf("ü #1?%20.dtm"), PathOf("copy.bin"));
        Assert.Equal(["one=x"], Texts(Open("copy.bin")));
    }

    [Fact]
    public void Password_EncryptsTheFile_AndLeavesNoIndexBesideIt()
    {
        var path = PathOf("a.dtm");
        using (var memory = Create())
        {
            Import(memory, TmxText(Enumerable.Range(0, 1200).Select(i => $"confidential {WordFor(i)}=x")));
            Assert.Contains("a.dtm.index", FileNames);
            memory.SetPassword("it's");
            Assert.Single(memory.LanguageDirection.SearchText(new(), $"confidential {WordFor(5)}"));
        }

        Assert.Equal(["a.dtm", "in.tmx"], FileNames);
        Assert.DoesNotContain("confidential", Encoding.Latin1.GetString(File.ReadAllBytes(path)));
        Assert.Contains("protected by a password", Assert.Throws<DragomanException>(() => new FileBasedTranslationMemory(path)).Message);
        Assert.Contains("password is wrong", Assert.Throws<DragomanException>(() => new FileBasedTranslationMemory(path, "its")).Message);
        using (var memory = new FileBasedTranslationMemory(path, "it's"))
        {
            Assert.True(memory.IsProtected);
            memory.SetPassword(null);
        }

        Assert.Equal(1200, Open("a.dtm").LanguageDirection.GetTranslationUnitCount());
    }

    [Theory]
    [InlineData(0, "empty")]
    [InlineData(5000, "damaged")]
    public void CutOffFile_IsNamedAsSuch(int length, string cause)
    {
        Create().Dispose();
        Assert.Contains(
            cause,
            Assert.Throws<DragomanException>(() => Open(Write("b.dtm", File.ReadAllBytes(PathOf("a.dtm"))[..length]))).Message
        );
    }
}
