namespace Dragoman.Core.Tokenization;

/// <summary>The kinds of placeable that a memory recognises. The numbers are those that Trados stores.</summary>
[Flags]
public enum BuiltinRecognizers
{
    RecognizeNone = 0,
    RecognizeDates = 1,
    RecognizeTimes = 2,
    RecognizeNumbers = 4,
    RecognizeAcronyms = 8,
    RecognizeVariables = 16,
    RecognizeMeasurements = 32,
    RecognizeAlphaNumeric = 64,
    RecognizeAll = 127,
}

/// <summary>The numbers serve as index keys, so changing one needs a new <see cref="KeyMaker.Version"/>.</summary>
internal enum TokenType : byte
{
    Whitespace,
    Punctuation,
    Word,

    /// <summary>One grapheme of a script that is written without spaces.</summary>
    Character,
    Number,
    Date,
    Time,
    Measurement,
    Acronym,
    Variable,

    /// <summary>A code such as A-001, a version such as 2.1.1, or a web or mail address.</summary>
    Alphanumeric,
}

internal readonly record struct Token(TokenType Type, int Start, int Length)
{
    public int End => Start + Length;

    public bool IsKey => Type >= TokenType.Word;

    public bool IsPlaceable => Type >= TokenType.Number;

    public ReadOnlySpan<char> In(string text) => text.AsSpan(Start, Length);
}
