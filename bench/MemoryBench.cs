using Dragoman.Core.Segments;
using Dragoman.Core.Translation;
using Dragoman.Memory;
using static Dragoman.Bench.Measure;

namespace Dragoman.Bench;

/// <summary>Import and search, beside the peer. Prints Markdown.</summary>
internal sealed class MemoryBench(string corpus, string scratch, Peer? peer)
{
    private const int ComparedQueries = 200;

    private readonly string path = Path.Combine(scratch, "memory.dtm");
    private readonly string queriesFile = Path.Combine(corpus, "queries.txt");
    private readonly string[] queries = File.ReadAllLines(Path.Combine(corpus, "queries.txt"));

    public void Run()
    {
        Heading("Work", "Dragoman", "Peer", "Peer ÷ Dragoman");
        var runs = Enumerable.Range(0, 3).Select(_ => (Ours: Import(), Theirs: peer?.Index())).ToList();
        var import = runs.Select(run => run.Ours).OrderBy(run => run.Seconds).ElementAt(1);
        var peerIndex = runs.Select(run => run.Theirs).OrderBy(run => run?.Seconds).ElementAt(1);
        Compare("Import", import.Seconds, peerIndex?.Seconds);
        Row(
            "Import, peak memory",
            $"{import.PeakMebibytes:0} MiB",
            peerIndex is null ? "" : $"{peerIndex.PeakMebibytes:0} MiB",
            $"{peerIndex?.PeakMebibytes / import.PeakMebibytes:0.0}"
        );

        var one = Write("one.txt", queries.Take(1));
        Compare(
            "Start and answer one query",
            Median(5, () => Command(one, 70)),
            peer is null ? null : Median(3, () => peer.Search(one, 70).Whole)
        );
        foreach (var minimum in (int[])[70, 50])
        {
            var theirs = peer is null
                ? default
                : Enumerable.Range(0, 3).Select(_ => peer.Search(queriesFile, minimum)).Order().ElementAt(1);
            Compare($"Look-up at {minimum}", PerQuery(queries, minimum), peer is null ? null : theirs.Matching / queries.Length);
            Compare(
                $"Start and answer all queries at {minimum}",
                Median(3, () => Command(queriesFile, minimum)),
                peer is null ? null : theirs.Whole
            );
        }

        // Few of the queries are this long, so the long sources of the memory are taken, with a tenth of their words dropped.
        var sources = File.ReadLines(Path.Combine(corpus, "sources.txt")).Where(line => line.AsSpan().Count(' ') >= 75).Take(500).ToList();
        string[] longQueries = [.. sources.Select(line => string.Join(' ', line.Split(' ').Where((_, index) => index % 10 != 9)))];
        if (longQueries.Length > 0)
            Compare(
                $"Look-up at 70, {longQueries.Length} queries of over 64 words",
                PerQuery(longQueries, 70),
                peer?.Search(Write("long.txt", longQueries), 70).Matching / longQueries.Length
            );

        Heading("Dragoman alone", "Result");
        foreach (var minimum in (int[])[70, 50])
            Row(
                $"Two threads ÷ one, at {minimum}",
                $"{Median(7, () => Once(queries, minimum, threads: 1) / Once(queries, minimum, threads: 2)):0.00}"
            );
        Row("Two threads ÷ one, for a loop that shares nothing", $"{Median(7, () => 2 * Spin(1) / Spin(2)):0.00}");
        Row($"Matches that differ from a full scan, {ComparedQueries} queries at 50", Differences());
        var addAndFind = AddAndFind();
        Row("Add a unit, then find it", $"{Time(addAndFind)}, 1/{import.Seconds / addAndFind:0} of the import");
    }

    private static void Compare(string work, double ours, double? theirs) =>
        Row(work, Time(ours), theirs is { } seconds ? Time(seconds) : "", $"{theirs / ours:0.0}");

    /// <summary>Shows what the machine's second core is worth at the moment.</summary>
    private static double Spin(int threads) => Seconds(() => Parallel.For(0, threads, _ =>
            {
                var (numbers, random) = (new int[1 << 20], new Random(1));
                for (var round = 0; round < 2; round++)
                {
                    random.NextBytes(System.Runtime.InteropServices.MemoryMarshal.AsBytes(numbers.AsSpan()));
                    Array.Sort(numbers);
                }
            }));

    private static SearchResults[] Search(
        FileBasedTranslationMemory memory,
        IEnumerable<string> texts,
        SearchSettings settings,
        int threads
    ) =>
        ((MemoryLanguageDirection)memory.LanguageDirection).Search(
            settings,
            [.. texts.Select(text => new TranslationUnit { SourceSegment = new Segment(memory.LanguageDirection.SourceLanguage, text) })],
            threads,
            default
        );

    private Finished Import()
    {
        Array.ForEach(Directory.GetFiles(scratch, "memory.dtm*"), File.Delete);
        return Process(Measure.Dragoman, ["tm", "import", path, Path.Combine(corpus, "memory.tmx")]);
    }

    private double PerQuery(string[] texts, int minimum) => Median(7, () => Once(texts, minimum, threads: 1));

    private double Command(string file, int minimum) =>
        Process(Measure.Dragoman, ["tm", "search", path, "--queries", file, "--min", $"{minimum}", "--threads", "1", "--json"]).Seconds;

    /// <summary>Each run opens the memory anew, so only the compiled code is warm: no stem, page or checksum is remembered.</summary>
    private double Once(string[] texts, int minimum, int threads)
    {
        using var memory = new FileBasedTranslationMemory(path);
        return Seconds(() =>
            {
                foreach (var batch in texts.Chunk(2048))
                    Search(memory, batch, new SearchSettings { MinScore = minimum }, threads);
            }) / texts.Length;
    }

    private string Differences()
    {
        using var memory = new FileBasedTranslationMemory(path);
        var sample = queries.Where((_, index) => index % Math.Max(1, queries.Length / ComparedQueries) == 0).Take(ComparedQueries).ToList();
        HashSet<(int, int, int, int)> Matches(bool exhaustive) =>
            [
                .. sample
                    .Chunk(10)
                    .AsParallel()
                    .AsOrdered()
                    .SelectMany(batch => Search(memory, batch, new SearchSettings { MinScore = 50, IsExhaustive = exhaustive }, 1))
                    .SelectMany(
                        (results, query) =>
                            results.Select((result, rank) => (query, rank, result.Unit.ResourceId.Id, result.ScoringResult.Match))
                    ),
            ];
        var (indexed, scanned) = (Matches(exhaustive: false), Matches(exhaustive: true));
        return $"{indexed.Except(scanned).Count() + scanned.Except(indexed).Count()} of {scanned.Count}";
    }

    /// <summary>Includes waiting for the disk.</summary>
    private double AddAndFind()
    {
        using var memory = new FileBasedTranslationMemory(path);
        var (direction, next) = (memory.LanguageDirection, 0);
        return Median(201, () => Seconds(() =>
            {
                var text = queries[next++ % queries.Length];
                var id = direction
                    .AddTranslationUnit(
                        new(new Segment(direction.SourceLanguage, text), new Segment(direction.TargetLanguage, "new")),
                        new()
                    )
                    .TuId;
                if (!direction.SearchText(new SearchSettings(), text).Any(result => result.Unit.ResourceId == id))
                    throw new InvalidOperationException($"Not found after it was added: {text}");
            }));
    }

    private string Write(string name, IEnumerable<string> lines)
    {
        File.WriteAllLines(Path.Combine(scratch, name), lines);
        return Path.Combine(scratch, name);
    }
}
