using Dragoman.Core.Documents;
using Dragoman.Core.Documents.Model;

namespace Dragoman.Core.Tests;

public class RepetitionsTableTests
{
    private static readonly RepetitionId First = new("a"),
        Second = new("b");
    private readonly RepetitionsTable table = new();

    [Fact]
    public void Add_ASegmentBelongsToOneGroup()
    {
        Assert.Equal([true, true, false, true], [Add(First, "1"), Add(First, "2"), Add(First, "2"), Add(Second, "1")]);
        Assert.Equal([First, Second], table.RepetitionIds);
        Assert.Equal(["2"], table.GetRepetitions(First).Select(entry => entry.Second.Id));
        Assert.Equal((Second, default), (table.GetRepetitionId(new("u"), new("1")), table.GetRepetitionId(new("v"), new("1"))));
    }

    [Fact]
    public void Remove_DeleteKeyAndClear_LeaveACloneAlone()
    {
        _ = (Add(First, "1"), Add(Second, "2"), Add(new("c"), "3"));
        var clone = (IRepetitionsTable)table.Clone();
        Assert.Equal((true, false, 2), (table.Remove(new("u"), new("1")), table.Remove(new("u"), new("1")), table.Count));
        table.DeleteKey(Second);
        Assert.Equal((default, 1), (table.GetRepetitionId(new("u"), new("2")), table.Count));
        table.Clear();
        Assert.Equal((0, 3), (table.Count, clone.Count));
    }

    private bool Add(RepetitionId group, string segment) => table.Add(group, new("u"), new(segment));
}
