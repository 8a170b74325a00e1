using CsCheck;
using Dragoman.Core.Translation;
using Dragoman.Memory.Indexing;
using Dragoman.Memory.Scoring;

namespace Dragoman.Memory.Tests;

public class IndexTests : MemoryScratch
{
    private const string Seed = "0000000000042";

    [Theory]
    [InlineData(1, 6, 8, 1500)]
    [InlineData(2, 60, 14, 3000)]
    [InlineData(3, 400, 30, 1200)]
    [InlineData(4, 25, 300, 120)]
    public void Search_EqualsAFullScan_ThroughAddsEditsAndDeletes(int seed, int vocabulary, int longest, int units)
    {
        var random = new Random(seed);
        string Word() =>
            random.Next(12) switch
            {
                0 => $"{random.Next(3)}",
                1 => ",",
                2 => WordFor(random.Next(vocabulary)).ToUpperInvariant()[..2] + "zed",
                _ => WordFor((int)(vocabulary * Math.Pow(random.NextDouble(), 3))),
            };
        var known = new List<string[]>();
        string Sentence()
        {
            // Most sentences vary an earlier one, so that there are matches at every score.
            string[] words =
                known.Count == 0 || random.Next(4) == 0
                    ? [.. Enumerable.Range(0, random.Next(1, longest)).Select(_ => Word())]
                    :
                    [
                        .. known[random.Next(known.Count)]
                            .SelectMany(word =>
                                random.Next(14) switch
                                {
                                    0 => [],
                                    1 => [Word()],
                                    2 => [word, Word()],
                                    _ => new[] { word },
                                }
                            ),
                    ];
            known.Add(words);
            return string.Join(' ', words) + ".";
        }

        var memory = Create();
        var direction = memory.LanguageDirection;
        var matches = 0;
        for (var round = 0; round < 3; round++)
        {
            var added = Add(memory, [.. Enumerable.Range(0, round == 1 ? 40 : units).Select(_ => Unit(Sentence(), Sentence()))]);
            direction.DeleteTranslationUnits([.. Enumerable.Range(0, 10).Select(_ => new PersistentObjectToken(random.Next(units)))]);
            foreach (
                var unit in Enumerable
                    .Range(0, 6)
                    .Select(_ => direction.GetTranslationUnit(new(random.Next(units))))
                    .OfType<TranslationUnit>()
            )
            {
                unit.SourceSegment = Tagged(Sentence());
                direction.UpdateTranslationUnit(unit);
            }

            foreach (var mode in new[] { SearchMode.NormalSearch, SearchMode.ConcordanceSearch, SearchMode.TargetConcordanceSearch })
            {
                for (var i = 0; i < (mode == SearchMode.NormalSearch ? 70 : 10); i++)
                {
                    var query =
                        i == 0 ? ""
                        : mode == SearchMode.NormalSearch ? Sentence()
                        : string.Join(' ', Sentence().Split(' ').Skip(1).Take(random.Next(1, longest / 3)));
                    var settings = new SearchSettings
                    {
                        Mode = mode,
                        MinScore = random.GetItems([20, 49, 50, 51, 69, 70, 71, 90, 100], 1)[0],
                        MaxResults = random.GetItems([1, 5, 200], 1)[0],
                    };
                    var indexed = Ranked(direction.SearchText(settings, query));
                    // Asking for everything also shows that cutting the list short drops nothing that belongs in it.
                    var (wanted, _, _) = (settings.MaxResults, settings.MaxResults = int.MaxValue, settings.IsExhaustive = true);
                    Assert.Equal(Ranked(direction.SearchText(settings, query)).Take(wanted), indexed);
                    matches += indexed.Count;
                }
            }
        }

        Assert.True(matches > 200, $"Only {matches} matches were compared.");
    }

    [Fact]
    public void TwoWords_InALargeMemory_FindWhatAFullScanFinds()
    {
        // A few words are in most units, so that their lists are long and many units tie.
        var random = new Random(5);
        string Word() => WordFor((int)(2000 * Math.Pow(random.NextDouble(), 5)));
        string Words(int count) => string.Join(' ', Enumerable.Range(0, count).Select(_ => Word()));
        var memory = Create();
        Add(memory, [.. Enumerable.Range(0, 50_000).Select(number => Unit(Words(random.Next(1, 9)), $"{number}"))]);

        var matches = 0;
        foreach (
            var (mode, minimum) in new[]
            {
                (SearchMode.NormalSearch, 70),
                (SearchMode.NormalSearch, 50),
                (SearchMode.ConcordanceSearch, 70),
            }
        )
        {
            foreach (var query in Enumerable.Range(0, 8).Select(_ => Words(2)).Append($"{WordFor(0)} {WordFor(1)}"))
            {
                List<(int, int)> Hits(bool scan) =>
                    Ranked(
                        memory.LanguageDirection.SearchText(
                            new()
                            {
                                Mode = mode,
                                MinScore = minimum,
                                MaxResults = 30,
                                IsExhaustive = scan,
                            },
                            query
                        )
                    );
                var indexed = Hits(scan: false);
                Assert.Equal(Hits(scan: true), indexed);
                matches += indexed.Count;
            }
        }

        Assert.True(matches > 200, $"Only {matches} matches were compared.");
    }

    [Fact]
    public void BitParallelDistance_EqualsTheTextbookOne() =>
        Gen.Select(Gen.Int[-1, 5].Array[1, 200], Gen.Int[0, 5].Array[0, 200], Gen.Bool)
            .Sample(
                (query, sequence, phrase) =>
                {
                    var distance = new BitParallelDistance();
                    distance.Prepare(query, 6, phrase);
                    var table = Array.Empty<int>();
                    ulong[] first = [.. query.Select(key => (ulong)key)],
                        second = [.. sequence.Select(key => (ulong)key)];
                    var expected = KeyDistance.BaseScore(first, second, phrase, 0);
                    var edits = distance.To(sequence);
                    return distance.To(sequence, limit: edits) == edits
                        && distance.To(sequence, limit: edits - 1) >= edits
                        && KeyDistance.BaseScore(edits, phrase ? query.Length : Math.Max(query.Length, sequence.Length)) == expected
                        && KeyDistance.Align(first, second, phrase, [], ref table) == expected;
                },
                seed: Seed,
                iter: 2000,
                threads: 1
            );

    [Fact]
    public void SignatureScan_VectorsEqualThePortableLoop() =>
        Gen.Select(Gen.ULong.Array[0, 64], Gen.ULong, Gen.Int[-2, 30])
            .Sample(
                (signatures, query, needed) =>
                    SignatureScan.Matches(signatures, query, needed) == SignatureScan.Portable(signatures, query, needed),
                seed: Seed,
                iter: 2000,
                threads: 1
            );

    [Theory]
    [InlineData("missing")]
    [InlineData("cut")]
    [InlineData("header")]
    [InlineData("body")]
    [InlineData("foreign")]
    public void IndexFile_ThatCannotBeTrusted_IsRebuilt(string fault)
    {
        var index = Fill("a.dtm", "red") + ".index";
        var bytes = File.ReadAllBytes(fault == "foreign" ? Fill("b.dtm", "blue") + ".index" : index);
        if (fault is "header" or "body")
            bytes.AsSpan(fault == "header" ? 40..48 : 16384..^1000).Fill(0x11);
        File.WriteAllBytes(index, fault == "cut" ? bytes[..(bytes.Length / 2)] : bytes);
        if (fault == "missing")
            File.Delete(index);

        var memory = Open("a.dtm");
        Assert.Equal([(701, 100)], Ranked(memory.LanguageDirection.SearchText(new(), $"red {WordFor(700)}")));
        Assert.False(memory.Check().IndexWasDamaged);
    }

    [Fact]
    public void IndexFile_IsKept_AndCatchesUpFromTheLog()
    {
        var index = Fill("a.dtm", "red") + ".index";
        var built = File.ReadAllBytes(index);
        using (var writer = Open("a.dtm"))
            Add(writer, Unit("a late arrival"));
        Assert.Single(Open("a.dtm").LanguageDirection.SearchText(new(), "a late arrival"));
        Assert.Equal(built, File.ReadAllBytes(index));
    }

    [Fact]
    public void Check_FindsDamageInIndexAndMemory()
    {
        var path = Fill("a.dtm", "red");
        static void Damage(string file, int at)
        {
            var bytes = File.ReadAllBytes(file);
            bytes.AsSpan(at, 600).Fill(0xEE);
            File.WriteAllBytes(file, bytes);
        }

        Damage(path + ".index", 30_000);
        using (var memory = Open("a.dtm"))
            Assert.Equal((1500, 0, true), memory.Check() is var check ? (check.Units, check.Damage.Count, check.IndexWasDamaged) : default);
        Damage(path, 4096 * 12);
        Assert.NotEmpty(Open("a.dtm").Check().Damage);
    }

    private static List<(int Id, int Score)> Ranked(SearchResults results) =>
        [.. results.Select(result => (result.Unit.ResourceId.Id, result.ScoringResult.Match))];

    private string Fill(string name, string word)
    {
        using var memory = Create(name);
        Import(memory, TmxText(Enumerable.Range(0, 1500).Select(i => $"{word} {WordFor(i)}=x")));
        return memory.FilePath;
    }
}
