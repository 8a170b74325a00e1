namespace Dragoman.Core.Documents;

// The content interfaces are implemented by Dragoman alone and may gain members; make items with IDocumentItemFactory.
// No part of the model is safe for changes from several threads.

/// <summary>An item in a paragraph's tree. It has at most one parent; a clone is deep and has none.</summary>
public interface IAbstractMarkupData : ICloneable
{
    IAbstractMarkupDataContainer? Parent { get; }

    /// <summary>-1 without a parent.</summary>
    int IndexInParent { get; }

    IParagraph? ParentParagraph { get; }

    void AcceptVisitor(IMarkupDataVisitor visitor);

    void RemoveFromParent();
}

/// <summary>
/// Holds items. Adding one that already has a parent is an error. <c>ToString</c> gives the text without tags and deletions.
/// </summary>
public interface IAbstractMarkupDataContainer : IList<IAbstractMarkupData>
{
    /// <summary>Every item at any depth, in document order. Locked content counts as one item.</summary>
    IEnumerable<IAbstractMarkupData> AllSubItems { get; }

    /// <summary>Every position at any depth, in document order.</summary>
    IEnumerable<Location> Locations { get; }

    void MoveAllItemsTo(IAbstractMarkupDataContainer destinationContainer);
}

public interface IText : IAbstractMarkupData
{
    ITextProperties Properties { get; }
}

public interface ITagPair : IAbstractMarkupData, IAbstractMarkupDataContainer
{
    IStartTagProperties StartTagProperties { get; }

    IEndTagProperties EndTagProperties { get; }
}

public interface IPlaceholderTag : IAbstractMarkupData
{
    IPlaceholderTagProperties Properties { get; }
}

/// <summary>Content that a translation must carry over as it is.</summary>
public interface ILockedContent : IAbstractMarkupData
{
    IAbstractMarkupDataContainer Content { get; }
}

/// <summary>A point with no width, such as a bookmark. It is not a tag: it neither counts nor affects a match.</summary>
public interface ILocationMarker : IAbstractMarkupData
{
    string MarkerId { get; }
}

public interface ICommentMarker : IAbstractMarkupData, IAbstractMarkupDataContainer
{
    ICommentProperties Comments { get; }
}

/// <summary>A tracked change. Deleted content stays in the tree and is left out of the text.</summary>
public interface IRevisionMarker : IAbstractMarkupData, IAbstractMarkupDataContainer
{
    IRevisionProperties Properties { get; }
}

/// <summary>A range with a meaning of the file's own, such as a marked term.</summary>
public interface IOtherMarker : IAbstractMarkupData, IAbstractMarkupDataContainer
{
    string MarkerType { get; set; }

    string? Id { get; set; }
}

/// <summary>One sentence. It may lie inside tag pairs, but never inside another segment.</summary>
public interface ISegment : IAbstractMarkupData, IAbstractMarkupDataContainer
{
    ISegmentPairProperties Properties { get; set; }

    IParagraphUnit? ParentParagraphUnit { get; }
}

public interface IMarkupDataVisitor
{
    void VisitTagPair(ITagPair tagPair);

    void VisitPlaceholderTag(IPlaceholderTag tag);

    void VisitText(IText text);

    void VisitSegment(ISegment segment);

    void VisitLocationMarker(ILocationMarker location);

    void VisitCommentMarker(ICommentMarker commentMarker);

    void VisitOtherMarker(IOtherMarker marker);

    void VisitLockedContent(ILockedContent lockedContent);

    void VisitRevisionMarker(IRevisionMarker revisionMarker);
}
