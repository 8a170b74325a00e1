using Dragoman.Core.Documents;
using Dragoman.Core.Segmentation;
using Dragoman.Core.Segments;

namespace Dragoman.Core.Tests;

public class DocumentModelTests
{
    private static readonly IDocumentItemFactory Items = DefaultDocumentItemFactory.CreateInstance();

    [Fact]
    public void Location_MoveNextVisitsEveryPosition_AndMovePreviousRetracesThem()
    {
        var root = Unit(Text("a"), Pair(Text("b"), Pair()), Text("c")).Source;
        var forward = root.Locations.ToList();
        Assert.Equal(
            ["0", "1", "1.0", "1.1", "1.1.0", "1.2", "2", "3"],
            forward.Select(at => string.Join('.', at.Levels.Select(level => level.Index)))
        );
        Assert.All(forward, at => Assert.True(at.IsValid));
        Assert.Equal([0], forward.Index().Where(at => at.Item.IsAtStart).Select(at => at.Index));
        Assert.Equal([7], forward.Index().Where(at => at.Item.IsAtEnd).Select(at => at.Index));

        var location = new Location(root, firstLocation: false);
        foreach (var expected in Enumerable.Reverse(forward))
        {
            Assert.Equal(expected, location);
            Assert.Equal(expected.GetHashCode(), location.GetHashCode());
            Assert.Equal(!expected.IsAtStart, location.MovePrevious());
        }
    }

    [Fact]
    public void Location_OfAnItem_MovesAmongItsNeighbours()
    {
        var inner = Text("b");
        var root = Unit(Text("a"), Pair(inner, Text("c"))).Source;
        var location = new Location(root, inner);
        var clone = (Location)location.Clone();
        Assert.Equal((2, inner), (location.Depth, location.ItemAtLocation));
        Assert.False(location.MovePreviousSibling());
        Assert.False(location.MoveFirstChild());
        Assert.True(location.MoveNextSibling() && location.MoveNextSibling());
        Assert.True(location.BottomLevel.IsAtEndOfParent);
        Assert.Null(location.ItemAtLocation);
        Assert.False(location.MoveNextSibling());
        Assert.True(location.MoveParent());
        Assert.False(location.MoveParent());
        Assert.True(location.MoveLastChild());
        Assert.Equal(new LevelLocation(inner.Parent, 2), location.BottomLevel);
        Assert.Same(inner, clone.ItemAtLocation);

        root.RemoveAt(0);
        Assert.False(clone.IsValid);
        Assert.Null(clone.ItemAtLocation);
        Assert.False(new Location().IsValid);
        Assert.Throws<ArgumentException>(() => new Location(root, Text("elsewhere")));
    }

    [Fact]
    public void Item_HasOneParent_AndClonesAreDeep()
    {
        var text = Text("a");
        var pair = Pair(text);
        var unit = Unit(pair);
        Assert.Same(unit.Source, text.ParentParagraph);
        Assert.Throws<InvalidOperationException>(() => unit.Target.Add(text));

        var copy = (ITagPair)pair.Clone();
        ((IText)copy[0]).Properties.Text = "b";
        Assert.Equal(("a", "b", null), (pair.ToString(), copy.ToString(), copy.Parent));
        Assert.Throws<InvalidOperationException>(() => copy.Add(copy));
        text.RemoveFromParent();
        Assert.Equal((0, -1), (pair.Count, text.IndexInParent));
    }

    [Fact]
    public void ToSegment_KeepsTagsAndLockedContent_AndLeavesOutMarkersAndDeletions()
    {
        var deletion = Items.CreateRevision(Items.CreateRevisionProperties(RevisionType.Delete));
        deletion.Add(Text("old "));
        var comment = Items.CreateCommentMarker(Items.PropertiesFactory.CreateCommentProperties());
        comment.Add(Text("new "));
        var locked = Items.CreateLockedContent();
        locked.Content.Add(Text("Acme"));
        var source = Unit(deletion, comment, Items.CreateLocationMarker(), Pair(Text("from ")), locked).Source;
        Assert.Equal("new from Acme", source.ToString());
        Assert.Equal("new <1>from </1><2/>", SegmentConverter.ToSegment(source, Culture("en")).ToString());
    }

    [Fact]
    public void SetTarget_TagsInAnotherOrder_AreTheSourcesOwn()
    {
        var bold = Pair(Text("A"));
        var pair = Segmented(Unit(bold, Text(" B"))).SegmentPairs.Single();
        Assert.Equal(0, SegmentConverter.SetTarget(pair, Tagged("B <1>A</1>")));
        Assert.Equal("B A", pair.Target.ToString());
        Assert.Equal(bold.StartTagProperties.TagId, ((ITagPair)pair.Target[1]).StartTagProperties.TagId);
    }

    [Theory]
    [InlineData("<1>A <2>B</1> C</2>", "crosses")]
    [InlineData("<1>A B", "no end")]
    public void SetTarget_CrossedOrOpenPairs_AreRefused(string translation, string cause)
    {
        var pair = Segmented(Unit(Pair(Text("A")), Text(" "), Pair(Text("B")))).SegmentPairs.Single();
        var error = Assert.Throws<DragomanException>(() => SegmentConverter.SetTarget(pair, Tagged(translation)));
        Assert.Contains(cause, error.Message);
        Assert.Equal("segment 1", error.Problem.Place);
        Assert.Empty(pair.Target);
    }

    [Fact]
    public void Segment_FormattingAcrossABreak_IsSplitInTwo()
    {
        var bold = Pair(Text("one. Two"));
        bold.StartTagProperties.CanHide = true;
        Assert.Equal(["Go <1>one.</1>", "<1>Two</1> now."], Sources(Unit(Text("Go "), bold, Text(" now."))));
    }

    [Fact]
    public void Segment_LinkAcrossABreak_PreventsIt() =>
        Assert.Equal(["Go <1>one. Two</1> now.", "Stop."], Sources(Unit(Text("Go "), Pair(Text("one. Two")), Text(" now. Stop."))));

    [Fact]
    public void Segment_PairAroundWholeSentences_StaysOutside()
    {
        var note = Items.CreatePlaceholderTag(Items.PropertiesFactory.CreatePlaceholderTagProperties("<note/>"));
        var unit = Unit(Pair(Text(" One."), note, Text(" Two. ")));
        Assert.Equal(["One.", "Two."], Sources(unit));
        Assert.Equal(" One. Two. ", unit.Source.ToString());
        Assert.Equal(["1", "2"], unit.Target.AllSubItems.OfType<ISegment>().Select(segment => segment.Properties.Id.Id));
        Assert.Same(unit.GetSourceSegment(new("2")).Properties, unit.GetTargetSegment(new("2")).Properties);
    }

    [Fact]
    public void Segment_RandomTrees_KeepTheirTextAndPlaceholders()
    {
        var random = new Random(7);
        string[] texts = ["One. ", "two", " ", "Three! Four", ". ", "\t", "Dr. No"];
        IAbstractMarkupData[] Content(int depth) =>
            [
                .. Enumerable
                    .Range(0, random.Next(5))
                    .Select(
                        IAbstractMarkupData (_) =>
                        {
                            if (random.Next(3) > 0 || depth == 3)
                                return random.Next(6) > 0
                                    ? Text(texts[random.Next(texts.Length)])
                                    : Items.CreatePlaceholderTag(Items.PropertiesFactory.CreatePlaceholderTagProperties("x"));
                            var pair = Pair(Content(depth + 1));
                            pair.StartTagProperties.CanHide = random.Next(2) == 0;
                            return pair;
                        }
                    ),
            ];
        static List<TagId> Fixed(IParagraph paragraph) =>
            [
                .. paragraph
                    .AllSubItems.Select(item =>
                        item switch
                        {
                            IPlaceholderTag tag => tag.Properties.TagId,
                            ITagPair { StartTagProperties: { CanHide: false } start } => start.TagId,
                            _ => default,
                        }
                    )
                    .Where(id => id != default),
            ];

        for (var round = 0; round < 2000; round++)
        {
            var unit = Unit(Content(0));
            var (text, tags) = (unit.Source.ToString(), Fixed(unit.Source));
            Segmented(unit);
            Assert.Equal(text, unit.Source.ToString());
            Assert.Equal(tags, Fixed(unit.Source));
            Assert.Equal(string.Concat(text.Split()), string.Concat(unit.SegmentPairs.SelectMany(pair => pair.Source.ToString().Split())));
            Assert.Equal(unit.SegmentPairs.Count(), unit.SegmentPairs.DistinctBy(pair => pair.Properties.Id).Count());
        }
    }

    private static IText Text(string text) => Items.CreateText(Items.PropertiesFactory.CreateTextProperties(text));

    private static ITagPair Pair(params IAbstractMarkupData[] content)
    {
        var pair = Items.CreateTagPair(
            Items.PropertiesFactory.CreateStartTagProperties("<b>"),
            Items.PropertiesFactory.CreateEndTagProperties("</b>")
        );
        Array.ForEach(content, pair.Add);
        return pair;
    }

    private static IParagraphUnit Unit(params IAbstractMarkupData[] content)
    {
        var unit = Items.CreateParagraphUnit(LockTypeFlags.Unlocked);
        Array.ForEach(content, unit.Source.Add);
        return unit;
    }

    private static IParagraphUnit Segmented(IParagraphUnit unit)
    {
        Segmenter.Default(Culture("en")).Segment(unit, 1);
        return unit;
    }

    private static IEnumerable<string> Sources(IParagraphUnit unit) =>
        Segmented(unit).SegmentPairs.Select(pair => SegmentConverter.ToSegment(pair.Source, Culture("en")).ToString());
}
