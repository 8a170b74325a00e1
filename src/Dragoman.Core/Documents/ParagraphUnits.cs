namespace Dragoman.Core.Documents;

/// <summary>Unique within a file, and the same each time that file is read: it is how a writer finds the paragraph again.</summary>
public readonly record struct ParagraphUnitId(string Id)
{
    public override string ToString() => Id;
}

/// <summary>Unique within a paragraph unit.</summary>
public readonly record struct SegmentId(string Id)
{
    public override string ToString() => Id;
}

[Flags]
public enum LockTypeFlags
{
    Unlocked = 0,

    /// <summary>Markup only; nothing to translate.</summary>
    Structure = 1,
    Externalized = 2,

    /// <summary>Text that someone has closed to translation.</summary>
    Manual = 4,
}

/// <summary>A paragraph and its translation.</summary>
public interface IParagraphUnit : ICloneable
{
    IParagraphUnitProperties Properties { get; }

    bool IsStructure { get; }

    IParagraph Source { get; }

    /// <summary>Empty until the unit is segmented or translated. An untranslated segment is an empty one.</summary>
    IParagraph Target { get; }

    /// <summary>In source order. A source segment that has no target segment is given an empty one.</summary>
    IEnumerable<ISegmentPair> SegmentPairs { get; }

    ISegment? GetSourceSegment(SegmentId id);

    ISegment? GetTargetSegment(SegmentId id);

    ISegmentPair? GetSegmentPair(SegmentId id);
}

public interface IParagraph : IAbstractMarkupDataContainer
{
    bool IsSource { get; }

    bool IsTarget { get; }

    IParagraphUnit Parent { get; }
}

public interface IParagraphUnitProperties
{
    ParagraphUnitId ParagraphUnitId { get; set; }

    LockTypeFlags LockType { get; set; }

    IContextProperties? Contexts { get; set; }

    ICommentProperties? Comments { get; set; }

    /// <summary>The most characters that the file allows the translation.</summary>
    int? MaxLength { get; set; }
}

public interface ISegmentPair
{
    ISegment Source { get; }

    ISegment Target { get; }

    /// <summary>Shared by both segments.</summary>
    ISegmentPairProperties Properties { get; }
}

public interface ISegmentPairProperties : ICloneable
{
    SegmentId Id { get; set; }

    ConfirmationLevel ConfirmationLevel { get; set; }

    bool IsLocked { get; set; }

    ITranslationOrigin? TranslationOrigin { get; set; }
}

public enum TextContextMatchLevel
{
    None = 0,
    Source = 1,
    SourceAndTarget = 2,
}

/// <summary>Where a translation came from.</summary>
public interface ITranslationOrigin : ICloneable
{
    /// <summary>One of <see cref="DefaultTranslationOrigin"/>, or a file's own word.</summary>
    string? OriginType { get; set; }

    /// <summary>The name of the memory or engine.</summary>
    string? OriginSystem { get; set; }

    byte MatchPercent { get; set; }

    bool IsStructureContextMatch { get; set; }

    TextContextMatchLevel TextContextMatchLevel { get; set; }

    RepetitionId RepetitionTableId { get; set; }

    /// <summary>The origin of the translation that this one replaced.</summary>
    ITranslationOrigin? OriginBeforeAdaptation { get; set; }
}

public static class DefaultTranslationOrigin
{
    public const string Interactive = "interactive";
    public const string DocumentMatch = "document-match";
    public const string MachineTranslation = "mt";
    public const string TranslationMemory = "tm";
    public const string NotTranslated = "not-translated";
    public const string AutoPropagated = "auto-propagated";
    public const string Source = "source";
    public const string AutomatedAlignment = "auto-aligned";
    public const string Unknown = "unknown";
}
