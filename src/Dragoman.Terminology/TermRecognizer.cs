using System.Globalization;
using Dragoman.Core.Languages;
using Dragoman.Core.Segments;
using Dragoman.Core.Tokenization;
using Dragoman.Core.Translation;

namespace Dragoman.Terminology;

/// <param name="IsPart">The term is only a part of a longer word.</param>
internal readonly record struct TermHit(Entry Entry, EntryTerm Term, TextRange Range, int Score, bool IsPart = false);

/// <param name="Before">Signs that are part of the term and no word, as in ".NET"; <paramref name="After"/> as in "C++".</param>
/// <param name="Joints">The signs between its words, other than spaces and hyphens.</param>
internal sealed record KnownTerm(Entry Entry, EntryTerm Term, string Folded, string Before, string After, string Joints);

/// <summary>
/// Finds the terms of one language in a text. They form a tree of word stems, which each word of the text starts a walk in, so the
/// time does not depend on how many there are. Immutable.
/// </summary>
internal sealed class TermRecognizer
{
    private static readonly string[] CompoundEndings = ["", "e", "n", "s", "en", "er", "es", "et", "ern", "nen"];

    private readonly KeyMaker keys;

    /// <summary>By the hash of a sequence of stems: the terms that it is, or null if it only starts some.</summary>
    private readonly Dictionary<ulong, List<KnownTerm>?> tree = [];
    private readonly Dictionary<string, List<KnownTerm>> compoundParts = [];
    private readonly int shortestPart;

    public TermRecognizer(IEnumerable<Entry> entries, ILanguage language)
    {
        var culture = language.Locale ?? CultureInfo.InvariantCulture;
        keys = new KeyMaker(new Tokenizer(culture, BuiltinRecognizers.RecognizeNone));
        // Korean writes its particles onto the noun.
        shortestPart = culture.LanguageCode() switch { "de" or "nl" or "sv" or "da" or "nb" or "nn" or "no" or "fi" or "hu" or "et" => 4, "ko" => 2, _ => int.MaxValue };
        var stems = new List<ulong>();
        foreach (var entry in entries)
        {
            foreach (var term in entry.TermsIn(language).Where(term => !string.IsNullOrWhiteSpace(term.Value)))
                Add(entry, term, stems);
        }
    }

    public List<KnownTerm> Terms { get; } = [];

    /// <returns>In the order of the text. Terms inside longer ones are there too.</returns>
    public List<TermHit> Recognize(string text)
    {
        var (stems, hits) = (new List<ulong>(), new List<TermHit>());
        var words = WordsOf(text, stems);
        for (var first = 0; first < words.Count; first++)
        {
            var (path, before) = (0UL, hits.Count);
            for (var last = first; last < words.Count && tree.TryGetValue(path = Extend(path, stems[last]), out var terms); last++)
            {
                for (var i = 0; i < terms?.Count; i++)
                    Match(terms[i], text, words, first, last, hits);
            }

            if (words[first].Length > shortestPart && words[first].Length < 100)
                FindParts(text, words[first], hits, before);
        }

        return hits;
    }

    /// <summary>Compares the text with every term.</summary>
    public List<TermHit> Resembling(string text)
    {
        var folded = KeyMaker.Fold(text.Trim());
        return [.. Terms.Where(term => Math.Abs(term.Folded.Length - folded.Length) <= 3)
            .Select(term => new TermHit(term.Entry, term.Term, new(0, text.Length), 100 - Difference(folded, term.Folded))).Where(hit => hit.Score >= 75)];
    }

    private static ulong Extend(ulong path, ulong stem) => (ulong.RotateLeft(path, 23) * 0x9E3779B97F4A7C15) ^ stem;

    private static string Joints(string text, List<Token> words, int first, int last)
    {
        var joints = "";
        for (var i = first; i < last; i++)
        {
            foreach (var c in text.AsSpan(words[i].End..words[i + 1].Start))
                joints += char.IsWhiteSpace(c) || Scripts.IsHyphen(c) || Scripts.IsApostrophe(c) || c == '・' ? "" : c;
        }

        return joints;
    }

    private static string WithoutUmlauts(string folded) => folded.Replace('ä', 'a').Replace('ö', 'o').Replace('ü', 'u');

    /// <summary>The edit distance as a percentage of the longer text, rounded up.</summary>
    private static int Difference(string first, string second)
    {
        if (first == second)
            return 0;
        var row = Enumerable.Range(0, first.Length + 1).ToArray();
        foreach (var c in second)
        {
            var diagonal = row[0]++;
            for (var i = 1; i < row.Length; i++)
                (diagonal, row[i]) = (row[i], Math.Min(diagonal + (first[i - 1] == c ? 0 : 1), Math.Min(row[i], row[i - 1]) + 1));
        }

        return (int)Math.Ceiling(100.0 * row[^1] / Math.Max(first.Length, second.Length));
    }

    private static void Match(KnownTerm term, string text, List<Token> words, int first, int last, List<TermHit> hits)
    {
        var (start, end) = (words[first].Start, words[last].End);
        // "C" is not in "C++", and "red door" is not in "red. Door".
        if (!text.AsSpan(0, start).EndsWith(term.Before) || !text.AsSpan(end).StartsWith(term.After) || Joints(text, words, first, last) != term.Joints
            || (term.After.Length == 0 && text.AsSpan(end) is ['#', ..] or ['+', '+', ..]))
        {
            return;
        }

        var found = text.AsSpan((start - term.Before.Length)..(end + term.After.Length));
        // "IT" is not in "it".
        if (term.Folded.Length <= 5 && term.Term.Value.Any(char.IsUpper) && !term.Term.Value.Any(char.IsLower) && !found.StartsWith(term.Term.Value.AsSpan().Trim()))
            return;
        var difference = found.Equals(term.Folded, StringComparison.OrdinalIgnoreCase) ? 0 : Difference(KeyMaker.Fold(found), term.Folded);
        hits.Add(new TermHit(term.Entry, term.Term, new(start - term.Before.Length, found.Length), 100 - ((difference + 1) / 2)));
    }

    private List<Token> WordsOf(string text, List<ulong> stems)
    {
        var words = keys.Tokenizer.Tokenize(new FlatSegment(text, []));
        keys.Make(text, words, stems, literal: true);
        return words;
    }

    private void Add(Entry entry, EntryTerm term, List<ulong> stems)
    {
        var text = term.Value.Trim();
        var words = WordsOf(text, stems);
        var known = words.Count == 0 ? new KnownTerm(entry, term, KeyMaker.Fold(text), "", "", "")
            : new KnownTerm(entry, term, KeyMaker.Fold(text), text[..words[0].Start], text[words[^1].End..], Joints(text, words, 0, words.Count - 1));
        Terms.Add(known);
        var path = 0UL;
        foreach (var stem in stems)
            tree.TryAdd(path = Extend(path, stem), null);
        if (words.Count > 0)
            (tree[path] ??= new(1)).Add(known);
        if (words.Count == 1 && known.Folded.Length >= shortestPart && WithoutUmlauts(known.Folded) is var part && !compoundParts.TryAdd(part, [known]))
            compoundParts[part].Add(known);
    }

    /// <summary>What stands before a part must be long enough to be a word, and what follows it a word or an ending.</summary>
    private void FindParts(string text, Token word, List<TermHit> hits, int hitsBefore)
    {
        var (spelled, parts) = (WithoutUmlauts(word.In(text).ToString().ToLowerInvariant()), compoundParts.GetAlternateLookup<ReadOnlySpan<char>>());
        var takesParticles = shortestPart == 2;
        for (var start = 0; start + shortestPart <= spelled.Length && (start == 0 || !takesParticles); start += start == 0 ? 3 : 1)
        {
            for (var end = start + shortestPart; end <= spelled.Length; end++)
            {
                if (!parts.TryGetValue(spelled.AsSpan(start..end), out var terms))
                    continue;
                var isLast = takesParticles || CompoundEndings.Contains(spelled[end..]);
                if (isLast ? start == 0 && !takesParticles : spelled.Length - end < 3)
                    continue;
                foreach (var term in terms.Where(term => !hits.Skip(hitsBefore).Any(hit => hit.Term == term.Term)))
                    hits.Add(new TermHit(term.Entry, term.Term, new(word.Start + start, end - start), 50 + (40 * (end - start) / spelled.Length), IsPart: !takesParticles));
            }
        }
    }
}
