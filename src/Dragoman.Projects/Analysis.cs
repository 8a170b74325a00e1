using System.Globalization;
using Dragoman.Core.Tokenization;

namespace Dragoman.Projects;

/// <summary>The fuzzy matches that score from <paramref name="Minimum"/> to <paramref name="Maximum"/>.</summary>
public sealed record FuzzyBand(int Minimum, int Maximum, WordCounts Counts);

/// <summary>
/// Counts by how much work is left. A segment is in the first of these that fits: locked, perfect, context match, exact,
/// repeated in its file, repeated from another file, fuzzy, new. They add up to <see cref="Total"/>.
/// </summary>
public sealed class AnalysisStatistics
{
    private readonly WordCounts[] counts = new WordCounts[Enum.GetValues<Band>().Length];
    private readonly FuzzyBand[] fuzzy = [new(50, 74, default), new(75, 84, default), new(85, 94, default), new(95, 99, default)];

    internal AnalysisStatistics()
    {
    }

    public WordCounts Total => counts.Aggregate((sum, band) => sum + band);

    public WordCounts Locked => counts[(int)Band.Locked];

    /// <summary>Segments that the file says were taken over from an earlier version of it.</summary>
    public WordCounts Perfect => counts[(int)Band.Perfect];

    /// <summary>Exact matches that also followed the same sentence in the memory.</summary>
    public WordCounts ContextMatch => counts[(int)Band.ContextMatch];

    public WordCounts Exact => counts[(int)Band.Exact];

    /// <summary>Later occurrences only. Segments that differ just in their placeables repeat each other.</summary>
    public WordCounts Repeated => counts[(int)Band.Repeated];

    public WordCounts CrossFileRepeated => counts[(int)Band.CrossFileRepeated];

    /// <summary>The lowest band first.</summary>
    public IReadOnlyList<FuzzyBand> Fuzzy => fuzzy;

    public WordCounts New => counts[(int)Band.New];

    /// <summary>The segments that were given a translation; they are also in their bands.</summary>
    public WordCounts Applied { get; internal set; }

    internal static int LowestFuzzyScore => 50;

    internal void Add(Band band, int score, WordCounts size)
    {
        counts[(int)band] += size;
        if (band == Band.Fuzzy && Array.FindLastIndex(fuzzy, range => range.Minimum <= score) is var index)
            fuzzy[index] = fuzzy[index] with { Counts = fuzzy[index].Counts + size };
    }
}

internal enum Band
{
    Locked,
    Perfect,
    ContextMatch,
    Exact,
    Repeated,
    CrossFileRepeated,
    Fuzzy,
    New,
}

/// <param name="Output">Where the translation was written; null after an analysis alone.</param>
public sealed record FileAnalysis(string File, string? Output, AnalysisStatistics Statistics);

public sealed class Analysis
{
    internal Analysis(CultureInfo source, CultureInfo? target, AnalysisStatistics statistics, IReadOnlyList<FileAnalysis> files) =>
        (SourceLanguage, TargetLanguage, Statistics, Files) = (source, target, statistics, files);

    public CultureInfo SourceLanguage { get; }

    public CultureInfo? TargetLanguage { get; }

    /// <summary>Of all files together.</summary>
    public AnalysisStatistics Statistics { get; }

    public IReadOnlyList<FileAnalysis> Files { get; }
}
