using Dragoman.Core.Segments;
using Dragoman.Core.Translation;

namespace Dragoman.Memory.Exchange;

/// <summary>A unit's text in one language, under the code that the file gives.</summary>
/// <param name="Details">What the file says of this variant alone.</param>
internal sealed record Variant(string Language, Segment Segment, TranslationUnit? Details = null);

/// <summary>A unit as a file has it, in any number of languages.</summary>
internal sealed class RawUnit
{
    public required int Number { get; init; }

    /// <summary>0 where the file has no lines.</summary>
    public int Line { get; init; }

    /// <summary>As the unit states it, or else its file.</summary>
    public string? SourceLanguage { get; set; }

    public List<Variant> Variants { get; } = new(2);

    /// <summary>Everything but the text.</summary>
    public TranslationUnit Details { get; init; } = new();

    /// <summary>Set if the reader already knows that the unit cannot be imported, with what is wrong with it.</summary>
    public (ImportResult Result, string Cause)? Fault { get; set; }

    /// <summary>A document's translation that nobody has accepted. It is imported only if its status is asked for.</summary>
    public bool IsUnchecked { get; init; }

    /// <summary>How far into its file the unit ends, from 0 to 1.</summary>
    public double Progress { get; set; }

    public string Place => Line > 0 ? $"unit {Number} (line {Line})" : $"unit {Number}";
}

/// <summary>A file that units can be streamed from, once.</summary>
internal interface IUnitFile : IDisposable
{
    string Format { get; }

    /// <summary>What the header declares.</summary>
    IReadOnlyList<FieldDefinition> Fields => [];

    /// <summary>The languages that the header declares, for a file with no units to show them.</summary>
    (string? Source, string? Target) Languages { get; }

    IEnumerable<RawUnit> Read();
}
