using System.Text.Json;
using System.Xml.Linq;
using static Dragoman.Bench.Measure;

namespace Dragoman.Bench;

/// <summary>Each main command, from start to exit, on a usual job and on one ten times as large. Prints Markdown.</summary>
internal sealed class ScalingBench(string corpus, string scratch)
{
    private const int Usual = 10_000;

    private static readonly string[] Commands =
    [
        "tm import m.dtm m.tsv",
        "tm export m.dtm -o m.tmx",
        "tm search m.dtm --queries a.txt",
        "terms import t.dtb t.tsv",
        "analyze a.html --tm m.dtm",
        "translate a.html --tm m.dtm -o out.html",
        "extract a.html -s en -t fr -o a.sdlxliff",
        "pseudo a.sdlxliff -o b.sdlxliff",
        "verify m.dtm --terms t.dtb",
        "merge b.sdlxliff -o merged.html",
        "project create p a.html -s en -t fr --tm m.dtm",
        "project run p convert copy pretranslate analyze",
        "package create p -t fr -o p.sdlppx",
        "package open p.sdlppx -o q",
        "tm export m.dtm -o a.xlsx",
        "pseudo a.xlsx -s en -o out.xlsx",
        "pseudo a.xml -s en -o out.xml",
        "pseudo a.md -s en -o out.md",
        "pseudo a.json -s en -o out.json",
        "pseudo a.yml -s en -o out.yml",
    ];

    public void Run()
    {
        var (small, large) = (RunAll(Usual), RunAll(10 * Usual));
        Heading("Command", $"{Usual:N0} lines", "Peak memory", "Time for ten times that", "Memory for ten times that");
        foreach (var (command, one, ten) in Commands.Zip(small, large))
            Row(
                $"`{command}`",
                Time(one.Seconds),
                $"{one.PeakMebibytes:0} MiB",
                $"{ten.Seconds / one.Seconds:0.0}×",
                $"{ten.PeakMebibytes / one.PeakMebibytes:0.0}×"
            );
    }

    private List<Finished> RunAll(int count)
    {
        var lines = File.ReadLines(Path.Combine(corpus, "sources.txt"))
            .Where(line => line.Any(char.IsLetter) && !line.Any(char.IsControl))
            .Select(line => line.Replace('"', '\''))
            .Take(count)
            .ToList();
        var before = Environment.CurrentDirectory;
        Environment.CurrentDirectory = Directory.CreateDirectory(Path.Combine(scratch, $"scale{count}")).FullName;
        try
        {
            File.WriteAllLines("a.txt", lines);
            File.WriteAllLines("m.tsv", lines.Select(line => $"{line}\t{line}").Prepend("en\tfr"));
            File.WriteAllLines(
                "t.tsv",
                lines
                    .Select(line => line.Split(' ').Take(3))
                    .Select(words => string.Join(' ', words))
                    .Select(term => $"{term}\t{term}")
                    .Prepend("en\tfr")
            );
            File.WriteAllLines("a.html", lines.Select(line => $"{new XElement("p", line)}"));
            new XElement("a", lines.Select(line => new XElement("p", line))).Save("a.xml");
            File.WriteAllLines("a.md", lines.Select(line => line + "\n"));
            File.WriteAllText("a.json", JsonSerializer.Serialize(lines));
            File.WriteAllLines("a.yml", lines.Select((line, at) => $"key{at}: '{line.Replace("'", "''", StringComparison.Ordinal)}'"));
            return [.. Commands.Select(command => Process(Measure.Dragoman, command.Split(' ')))];
        }
        finally
        {
            Environment.CurrentDirectory = before;
        }
    }
}
