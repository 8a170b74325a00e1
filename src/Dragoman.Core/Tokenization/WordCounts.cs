namespace Dragoman.Core.Tokenization;

/// <summary>The size of some text, by the rules of <see cref="WordCounter"/>. Counts add up with <c>+</c>.</summary>
public readonly record struct WordCounts
{
    public int Segments { get; init; }

    /// <summary>Includes <see cref="AsianCharacters"/>, each as one word.</summary>
    public int Words { get; init; }

    /// <summary>Characters of scripts that are written without spaces.</summary>
    public int AsianCharacters { get; init; }

    /// <summary>Everything but white space and tags.</summary>
    public int Characters { get; init; }

    /// <summary>Numbers, dates, times, measurements, acronyms, variables and alphanumerics, plus <see cref="Tags"/>.</summary>
    public int Placeables { get; init; }

    /// <summary>A pair counts as two.</summary>
    public int Tags { get; init; }

    public static WordCounts operator +(WordCounts left, WordCounts right) =>
        new()
        {
            Segments = left.Segments + right.Segments,
            Words = left.Words + right.Words,
            AsianCharacters = left.AsianCharacters + right.AsianCharacters,
            Characters = left.Characters + right.Characters,
            Placeables = left.Placeables + right.Placeables,
            Tags = left.Tags + right.Tags,
        };
}
