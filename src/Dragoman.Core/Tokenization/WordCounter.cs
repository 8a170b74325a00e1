using System.Globalization;
using System.Text;
using Dragoman.Core.Segments;

namespace Dragoman.Core.Tokenization;

/// <summary>What splits a word in two for counting. The numbers are those that Trados stores.</summary>
[Flags]
public enum WordCountFlags
{
    NoFlags = 0,
    BreakOnHyphen = 1,
    BreakOnDash = 2,
    BreakOnTag = 4,
    BreakOnApostrophe = 8,
    DefaultFlags = BreakOnTag,
}

/// <summary>Counts as Trados does: a placeable is one word, as is each Asian character, and a free-standing symbol is none. Safe for many threads.</summary>
public sealed class WordCounter(CultureInfo culture, WordCountFlags flags = WordCountFlags.DefaultFlags)
{
    private readonly Tokenizer tokenizer = new(culture);

    internal Tokenizer Tokenizer => tokenizer;

    public WordCounts Count(Segment segment)
    {
        ArgumentNullException.ThrowIfNull(segment);
        var flat = FlatSegment.Of(segment);
        return Count(flat, tokenizer.Tokenize(flat));
    }

    internal WordCounts Count(FlatSegment segment, List<Token> tokens)
    {
        var text = segment.Text;
        int words = 0, asian = 0, placeables = 0, nextTag = 0;
        // Whether a token that comes now continues the word before it.
        var open = false;
        for (var i = 0; i < tokens.Count; i++)
        {
            var token = tokens[i];
            var breaksInside = 0;
            for (var last = -1; nextTag < segment.Tags.Length && segment.Tags[nextTag].Offset < token.End; nextTag++)
            {
                var (offset, tag) = segment.Tags[nextTag];
                var breaks = flags.HasFlag(WordCountFlags.BreakOnTag) || tag.Type is not (TagType.Start or TagType.End);
                open &= !(breaks && offset == token.Start);
                breaksInside += breaks && offset > token.Start && offset != last ? 1 : 0;
                last = offset;
            }

            if (!token.IsKey)
            {
                open &= token.Length == 1 && i > 0 && tokens[i - 1].IsKey && Joins(text[token.Start]);
                continue;
            }

            var isCharacter = token.Type == TokenType.Character;
            var splitsAtApostrophe = token.Type == TokenType.Word && flags.HasFlag(WordCountFlags.BreakOnApostrophe);
            words += (open && !isCharacter ? 0 : 1) + breaksInside + (splitsAtApostrophe ? token.In(text)[..^1].CountAny('\'', '’') : 0);
            asian += isCharacter ? 1 : 0;
            placeables += token.IsPlaceable ? 1 : 0;
            open = !isCharacter && !(splitsAtApostrophe && Scripts.IsApostrophe(text[token.End - 1]));
        }

        var characters = 0;
        foreach (var rune in Scripts.Normalize(text, NormalizationForm.FormC).EnumerateRunes())
            characters += Rune.IsWhiteSpace(rune) ? 0 : 1;
        var tags = segment.Tags.Length;
        return new WordCounts { Segments = 1, Words = words, AsianCharacters = asian, Characters = characters, Placeables = placeables + tags, Tags = tags };
    }

    private bool Joins(char c) => c switch
    {
        '_' => true,
        '–' or '—' => !flags.HasFlag(WordCountFlags.BreakOnDash),
        _ when Scripts.IsHyphen(c) => !flags.HasFlag(WordCountFlags.BreakOnHyphen),
        _ => Scripts.IsApostrophe(c) && !flags.HasFlag(WordCountFlags.BreakOnApostrophe),
    };
}
