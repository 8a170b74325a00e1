using System.Diagnostics;
using Dragoman.Core;
using Dragoman.Core.Segments;
using Dragoman.Core.Translation;
using Dragoman.Memory;
using Dragoman.Server.Data;
using Dragoman.Testing;
using static Dragoman.Bench.Measure;

namespace Dragoman.Bench;

/// <summary>A server on each kind of storage, through the library's client, beside a memory file and PostgreSQL's own pg_trgm.</summary>
internal sealed class ServerBench(string corpus, string scratch, string memoryFile)
{
    private const int Clients = 32;
    private const int RequestsPerClient = 1000;
    private const int SingleQueries = 500;

    /// <summary>Above this many units, building and searching the trigram index takes many minutes.</summary>
    private const int MostUnitsForTrigrams = 500_000;

    private readonly SearchSettings settings = new();
    private readonly OrderedDictionary<string, List<string>> rows = [];
    private TranslationUnit[] queries = [];

    /// <returns>Whether no request failed.</returns>
    public async Task<bool> RunAsync()
    {
        using var file = new FileBasedTranslationMemory(memoryFile);
        var local = file.LanguageDirection;
        queries =
        [
            .. File.ReadLines(Path.Combine(corpus, "queries.txt"))
                .Select(text => new TranslationUnit { SourceSegment = new Segment(local.SourceLanguage, text) }),
        ];
        using var postgres = new PostgresCluster("shared_buffers=1GB", "max_wal_size=4GB");
        var trigrams = local.GetTranslationUnitCount() <= MostUnitsForTrigrams ? TrigramSeconds(postgres.CreateDatabase()) : (double?)null;
        var errors = 0;
        foreach (var database in (string?[])[null, postgres.CreateDatabase()])
        {
            using var server = new BenchServer(Path.Combine(scratch, database is null ? "sqlite" : "node"), database);
            errors += await MeasureAsync(server, local, database, trigrams);
        }

        Heading("Server", "SQLite", "PostgreSQL");
        foreach (var (work, cells) in rows)
            Row([work, .. cells]);
        return errors == 0;
    }

    private static string Percentiles(List<double> seconds) =>
        seconds.Order().ToList() is var sorted ? $"{Time(sorted[sorted.Count / 2])}, {Time(sorted[sorted.Count * 99 / 100])}" : "";

    private async Task<int> MeasureAsync(BenchServer server, ITranslationMemoryLanguageDirection local, string? database, double? trigrams)
    {
        using (var created = await server.CreateAsync(local))
            Add(
                "Upload, import and index",
                Time(Seconds(() => new TranslationMemoryImporter(created.LanguageDirection).Import(Path.Combine(corpus, "memory.tmx"))))
            );
        Add("Node's peak memory in that", $"{server.PeakMebibytes:0} MiB");
        using (var catalog = database is null ? null : new PostgresCatalog(database))
        {
            var stored =
                catalog?.Read(sql => sql.Number("SELECT pg_total_relation_size('units_1')")) / 1048576.0 ?? server.MebibytesOf("*.dtm");
            Add("Units on disk; index", $"{stored:0} MiB; {server.MebibytesOf("*.index") + server.MebibytesOf("*.units"):0} MiB");
        }

        server.Restart();
        using var memory = await server.OpenAsync();
        var remote = memory.LanguageDirection;
        async Task<double> BatchAsync(ITranslationMemoryLanguageDirection direction)
        {
            var start = Stopwatch.GetTimestamp();
            await direction.SearchTranslationUnitsAsync(settings, queries, default);
            return Stopwatch.GetElapsedTime(start).TotalSeconds;
        }

        // The load comes after the rest, since its writes would make the two memories differ. The first rounds only warm up.
        var pairs = new List<(double Local, double Remote)>();
        for (var round = 0; round < 39; round++)
            pairs.Add((await BatchAsync(local), await BatchAsync(remote)));
        var (inProcess, overHttp) = pairs.TakeLast(9).OrderBy(pair => pair.Local / pair.Remote).ElementAt(4);
        Add("Batch look-ups a second (÷ in process)", $"{queries.Length / overHttp:N0} ({inProcess / overHttp:0.00})");

        var singles = new List<double>();
        for (var round = 0; round < 15; round++)
            singles.Add(await SingleAsync(remote));
        var single = singles.Skip(10).Order().ElementAt(2);
        Add("Single look-up, one client", Time(single));
        if (trigrams is { } theirs)
            Add("pg_trgm (÷ single look-up)", $"{Time(theirs)} ({theirs / single:0})");

        var errors = await LoadAsync(server);
        Add("Node's own memory after that", $"{server.OwnMebibytes:0} MiB");
        return errors;
    }

    private IEnumerable<TranslationUnit> Sample() => queries.Where((_, index) => index % Math.Max(1, queries.Length / SingleQueries) == 0);

    private async Task<double> SingleAsync(ITranslationMemoryLanguageDirection memory)
    {
        var start = Stopwatch.GetTimestamp();
        foreach (var query in Sample())
            await memory.SearchTranslationUnitsAsync(settings, [query], default);
        return Stopwatch.GetElapsedTime(start).TotalSeconds / Sample().Count();
    }

    /// <summary>Each client has a connection of its own and sends one request after another; every twentieth adds a new unit.</summary>
    private async Task<int> LoadAsync(BenchServer server)
    {
        var (searches, writes, errors) = (new List<double>(), new List<double>(), 0);
        var clients = await Task.WhenAll(Enumerable.Range(0, Clients).Select(_ => server.OpenAsync()));
        // Adding a unit blocks its thread.
        ThreadPool.SetMinThreads(3 * Clients, 1);
        var start = Stopwatch.GetTimestamp();
        await Task.WhenAll(
            clients.Select(
                (client, number) =>
                    Task.Run(async () =>
                    {
                        var (memory, random) = (client.LanguageDirection, new Random(number));
                        for (var i = 0; i < RequestsPerClient; i++)
                        {
                            var (query, isWrite, begun) = (
                                queries[random.Next(queries.Length)],
                                (i + number) % 20 == 0,
                                Stopwatch.GetTimestamp()
                            );
                            try
                            {
                                if (!isWrite)
                                    await memory.SearchTranslationUnitsAsync(settings, [query], default);
                                else if (
                                    memory
                                        .AddTranslationUnit(new(query.SourceSegment, new(memory.TargetLanguage, $"{number} {i}")), new())
                                        .Action != ImportAction.Add
                                )
                                    Interlocked.Increment(ref errors);
                            }
                            catch (DragomanException)
                            {
                                Interlocked.Increment(ref errors);
                            }

                            lock (searches)
                                (isWrite ? writes : searches).Add(Stopwatch.GetElapsedTime(begun).TotalSeconds);
                        }
                    })
            )
        );
        var seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;
        Array.ForEach(clients, client => client.Dispose());
        errors += server.Failures;
        Add($"{Clients} clients, 5% writes: requests a second", $"{Clients * RequestsPerClient / seconds:N0}");
        Add("Their look-ups, p50 and p99", Percentiles(searches));
        Add("Their writes, p50 and p99", Percentiles(writes));
        Add($"Errors in {Clients * RequestsPerClient:N0} requests", $"{errors}");
        return errors;
    }

    /// <summary>The best five at a similarity of 0.7, from a table in memory, by a prepared statement on an open connection.</summary>
    private double TrigramSeconds(string database)
    {
        using var catalog = new PostgresCatalog(database);
        using var sql = catalog.Connect();
        sql.RunScript("CREATE EXTENSION pg_trgm; CREATE TABLE sources (text TEXT)");
        using (var copy = sql.Connection.BeginBinaryImport("COPY sources FROM STDIN (FORMAT BINARY)"))
        {
            foreach (var source in File.ReadLines(Path.Combine(corpus, "sources.txt")))
                copy.WriteRow(source);
            copy.Complete();
        }

        sql.RunScript(
            "CREATE INDEX ON sources USING gin (text gin_trgm_ops); SET pg_trgm.similarity_threshold = 0.7; SET enable_seqscan = off"
        );
        sql.RunScript("VACUUM ANALYZE sources");
        double Mean(List<TranslationUnit> sample) =>
            Seconds(() =>
                sample.ForEach(query =>
                    sql.Query(
                        "SELECT text FROM sources WHERE text % $1 ORDER BY similarity(text, $1) DESC LIMIT 5",
                        row => row.Text(0),
                        query.SourceSegment.ToPlain()
                    )
                )
            ) / sample.Count;
        Mean([.. Sample().Take(50)]);
        return Mean([.. Sample()]);
    }

    private void Add(string work, string cell) => (rows[work] = rows.GetValueOrDefault(work) ?? []).Add(cell);
}
