using Dragoman.Terminology;
using static Dragoman.Bench.Measure;

namespace Dragoman.Bench;

/// <summary>Whether recognising terms takes longer in a larger termbase. Prints Markdown.</summary>
internal sealed class TermBench(string corpus)
{
    private readonly string[] queries = File.ReadAllLines(Path.Combine(corpus, "queries.txt"));

    public void Run()
    {
        var (small, large) = (Recognizer(2_000), Recognizer(200_000));
        double Once(TermRecognizer terms) => Seconds(() => Array.ForEach(queries, query => terms.Recognize(query))) / queries.Length;
        var runs = Enumerable
            .Range(0, 21)
            .Select(_ => (Small: Once(small), Large: Once(large)))
            .OrderBy(run => run.Large / run.Small)
            .ElementAt(10);
        Heading("Term recognition", "Per segment", "Terms found per segment", "÷ 2,000 terms");
        foreach (var (terms, seconds) in new[] { (small, runs.Small), (large, runs.Large) })
            Row(
                $"{terms.Terms.Count:N0} terms",
                Time(seconds),
                $"{queries.Average(query => terms.Recognize(query).Count):0.00}",
                $"{seconds / runs.Small:0.0}"
            );
    }

    /// <summary>Distinct phrases of two or three words from the memory's sources.</summary>
    private TermRecognizer Recognizer(int count)
    {
        var random = new Random(1);
        var phrases = File.ReadLines(Path.Combine(corpus, "sources.txt"))
            .Select(line => line.Split(' '))
            .SelectMany(words => Enumerable.Range(0, words.Length).Select(at => words.Skip(at).Take(random.Next(2, 4)).ToList()))
            .Where(words =>
                words.Count > 1 && words[0].Length > 3 && words[^1].Length > 3 && words.TrueForAll(word => word.All(char.IsLetter))
            )
            .Select(words => string.Join(' ', words).ToLowerInvariant())
            .Distinct()
            .Take(200_000)
            .ToArray();
        random.Shuffle(phrases);
        var english = new System.Globalization.CultureInfo("en");
        return new TermRecognizer(
            phrases
                .Take(count)
                .Select(phrase => new Entry
                {
                    Languages =
                    {
                        new() { Locale = english, Terms = { new() { Value = phrase } } },
                    },
                }),
            DefinitionLanguage.Of(english)
        );
    }
}
