using Dragoman.Core;
using Dragoman.Core.Translation;

namespace Dragoman.Memory.Tests;

/// <summary>What every kind of store must do. The server's tests run it on theirs.</summary>
public abstract class StoreContract : MemoryScratch
{
    [Fact]
    public void Unit_WithEverything_SurvivesReopening()
    {
        var unit = Unit("Press <1>Start</1><2/> & <go>\r\n\u0002 😀 ", "<2/><1>Start</1> drücken");
        (unit.ConfirmationLevel, unit.Origin, unit.Format) = (
            ConfirmationLevel.ApprovedSignOff,
            TranslationUnitOrigin.Alignment,
            TranslationUnitFormat.MemoQ
        );
        unit.SystemFields = new()
        {
            CreationDate = Utc(2001),
            CreationUser = "a",
            ChangeDate = Utc(2002),
            ChangeUser = "b",
            UseDate = Utc(2003),
            UseUser = "c",
            UseCount = 4,
        };
        (unit.StructureContexts, unit.Contexts) = (["H", "FN"], [new(0, 0), new(long.MinValue, 7)]);
        unit.FieldValues =
        [
            new SingleStringFieldValue("Job", "o'k"),
            FieldValue.Create("Notes", FieldValueType.MultipleString, ["x", "y"]),
            new IntFieldValue("Year", -5),
            new SinglePicklistFieldValue("Kind", new("UI")),
            FieldValue.Create("Client", FieldValueType.MultiplePicklist, ["A", "B"]),
            new DateTimeFieldValue("Due", Utc(2030)),
        ];
        using (var memory = CreateStore())
            Add(memory, unit);

        var reopened = OpenStore();
        Assert.Equal(Describe(unit), Describe(Assert.Single(Units(reopened))));
        Assert.Equal(["A", "B"], reopened.FieldDefinitions.Single(field => field.Name == "Client").PicklistItemNames);
        Assert.Empty(reopened.Check().Damage);
    }

    [Fact]
    public void Ids_SurviveEdits_AndAreNeverReused()
    {
        var memory = CreateStore();
        var direction = memory.LanguageDirection;
        var ids = Add(memory, Unit("one"), Unit("two"), Unit("three")).Select(result => result.TuId).ToList();
        var edited = direction.GetTranslationUnit(ids[0]);
        edited.SourceSegment = Tagged("uno");
        Assert.Equal(ImportAction.Overwrite, direction.UpdateTranslationUnit(edited).Action);
        Assert.True(direction.DeleteTranslationUnit(ids[2]));
        Assert.False(direction.DeleteTranslationUnit(ids[2]));
        Assert.Equal([(1, "uno"), (2, "two")], Units(memory).Select(unit => (unit.ResourceId.Id, unit.SourceSegment.ToPlain())));

        Assert.Equal(2, direction.DeleteAllTranslationUnits());
        Assert.Equal(ImportReasons.NotFound, direction.UpdateTranslationUnit(edited).Reason);
        Assert.Equal(4, Add(memory, Unit("four"))[0].TuId.Id);
    }

    [Fact]
    public void Search_SeesEveryChange_AlsoFromAnotherInstance()
    {
        var (first, second) = (CreateStore(), OpenStore());
        int Found(FileBasedTranslationMemory memory, string text) => memory.LanguageDirection.SearchText(new(), text).Count;
        Assert.Equal((0, 0), (Found(first, "Close the lid"), Found(second, "Close the lid")));
        var id = Add(first, Unit("Close the lid"))[0].TuId;
        Assert.Equal((1, 1), (Found(first, "Close the lid"), Found(second, "Close the lid")));
        Assert.Equal(ImportAction.Merge, Add(second, Unit("Close the lid"))[0].Action);

        var unit = second.LanguageDirection.GetTranslationUnit(id);
        unit.SourceSegment = Tagged("Wait here");
        second.LanguageDirection.UpdateTranslationUnit(unit);
        Assert.Equal((0, 1, 1), (Found(first, "Close the lid"), Found(first, "Wait here"), Found(second, "Wait here")));
        first.LanguageDirection.DeleteAllTranslationUnits();
        Assert.Equal((0, 0), (Found(first, "Wait here"), Found(second, "Wait here")));
    }

    [Fact]
    public void Import_ThatFails_ChangesNothing()
    {
        var memory = CreateStore();
        Add(memory, Unit("kept"));
        var whole = TmxText(Enumerable.Range(0, 600).Select(i => Tu($"a {i}", "b", Prop("x-New:Integer", "1"))));
        var error = Assert.Throws<DragomanException>(() => Import(memory, whole[..(whole.Length * 3 / 4)]));
        Assert.Matches(@"in\.tmx, line 45\d: The file is cut off", error.Message);
        Assert.Equal(["kept=x"], Texts(memory));
        Assert.Empty(memory.FieldDefinitions);
        Assert.Equal(ImportAction.Add, Add(memory, Unit("a 1", "b"))[0].Action);
    }

    [Fact]
    public void Fields_RemovedFromTheMemory_LeaveItsUnits()
    {
        var memory = CreateStore();
        var unit = Unit("one");
        unit.FieldValues = [FieldValue.Create("Client", FieldValueType.MultiplePicklist, ["A", "B"]), new IntFieldValue("Year", 1)];
        Add(memory, unit);
        memory.FieldDefinitions.Remove(memory.FieldDefinitions.Single(field => field.Name == "Year"));
        memory.FieldDefinitions.Single().PicklistItemNames.Remove("A");
        memory.FieldDefinitions.Add(new FieldDefinition("Due", FieldValueType.DateTime));
        memory.Description = "Kitchen";
        memory.Save();

        var reopened = OpenStore();
        Assert.Equal("Client:MultiplePicklist=B", Fields(Units(reopened)[0]));
        Assert.Equal(
            ["Client B", "Due "],
            reopened.FieldDefinitions.Select(field => $"{field.Name} {string.Concat(field.PicklistItemNames)}")
        );
        Assert.Equal("Kitchen", reopened.Description);
    }

    [Fact]
    public async Task Threads_WritingAndSearching_LoseNothing()
    {
        var memory = CreateStore();
        await Task.WhenAll(
            Enumerable
                .Range(0, 4)
                .Select(thread =>
                    Task.Factory.StartNew(
                        () =>
                        {
                            for (var i = 0; i < 15; i++)
                            {
                                var text = $"{WordFor(thread)} {WordFor(100 + i)}";
                                Add(memory, Unit(text));
                                Assert.Equal(
                                    text,
                                    Assert
                                        .Single(memory.LanguageDirection.SearchText(new(), text))
                                        .MemoryTranslationUnit.SourceSegment.ToPlain()
                                );
                            }
                        },
                        TaskCreationOptions.LongRunning
                    )
                )
        );
        Assert.Equal(60, memory.LanguageDirection.GetTranslationUnitCount());
    }

    /// <summary>Makes the test's one memory, from English to German.</summary>
    protected abstract FileBasedTranslationMemory CreateStore();

    /// <summary>Opens it once more.</summary>
    protected abstract FileBasedTranslationMemory OpenStore();

    private static DateTime Utc(int year) => new(year, 2, 3, 4, 5, 6, DateTimeKind.Utc);
}
