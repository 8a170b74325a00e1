using Dragoman.Core;

namespace Dragoman.Terminology.Tests;

public class DtbTests : TermScratch
{
    [Fact]
    public void Changes_AreSeenAtOnce_AlsoByAnotherConnection_AndIdsAreNotReused()
    {
        using var first = Termbase.Create(PathOf("a.dtb"));
        using var second = Termbase.Open(PathOf("a.dtb"));
        List<int> Found(Termbase termbase) =>
            [.. termbase.Search("Close the lids", In("en"), In("de"), 9, SearchMode.Fuzzy, true).Select(result => result.Id)];
        Assert.Empty(Found(second));

        var entry = first.GetEntry(first.AddEntry(EntryOf("en=cap", "de=Deckel")));
        entry.Languages[0].Terms[0].Value = "lid";
        Assert.Empty(Found(first));
        Assert.True(first.UpdateEntry(entry));
        Assert.Equal([1, 1], [.. Found(first), .. Found(second)]);
        Assert.Equal((true, false, 2), (second.DeleteEntry(1), first.UpdateEntry(entry), first.AddEntry(entry)));
    }

    [Fact]
    public void Import_LeavesOutDuplicates_AndIsAllOrNothing()
    {
        using var termbase = Termbase.Create(PathOf("a.dtb"));
        var good = Write("a.csv", "en,de\nlid,Deckel\nlid,Deckel\nlid,Lid\n");
        Assert.Throws<DragomanException>(() => termbase.Import([good, Write("b.tbx", "<martif><text>")]));
        Assert.Equal([(3, 2), (3, 0)], [termbase.Import([good]), termbase.Import([good])]);
        Assert.Contains("Only a .dtb", Assert.Throws<DragomanException>(() => Termbase.Open(good).DeleteEntry(1)).Message);
    }

    [Fact]
    public void Version1_Opens_AndALaterOneIsRefused()
    {
        var bytes = File.ReadAllBytes(Repository.PathOf("tests/Dragoman.Terminology.Tests/Fixtures/version1.dtb"));
        var entry = Read(Write("a.dtb", bytes)).Single();
        Assert.Equal("[definition=A cover[source=Manual]]en:lid de:Klappe[administrativeStatus=deprecatedTerm-admn-sts]", Spelled(entry));
        Assert.Equal(
            ("x1", new EntryTransaction("origination", "terminologist", "2020-01-02")),
            (entry.ExternalId, entry.Transactions.Single())
        );
        bytes[63] = 99;
        Assert.Contains("termbase has format version 99", Assert.Throws<DragomanException>(() => Read(Write("b.dtb", bytes))).Message);
    }
}
