using Dragoman.Projects;
using static Dragoman.Bench.Measure;

namespace Dragoman.Bench;

/// <summary>Whether the time for a bilingual file grows in step with its size. Prints Markdown.</summary>
internal sealed class BilingualBench(string corpus, string scratch)
{
    public void Run()
    {
        var (small, large) = (RoundTrip(10_000), RoundTrip(100_000));
        Heading("SDLXLIFF: read, translate every segment, write", "Time", "÷ 10,000 segments");
        Row("10,000 segments", Time(small), "1.0");
        Row("100,000 segments", Time(large), $"{large / small:0.0}");
    }

    private double RoundTrip(int segments)
    {
        var (text, job, output) = (
            Path.Combine(scratch, "lines.txt"),
            Path.Combine(scratch, "job.sdlxliff"),
            Path.Combine(scratch, "out.sdlxliff")
        );
        var lines = File.ReadLines(Path.Combine(corpus, "sources.txt")).Where(line => line.Any(char.IsLetter)).Take(10_000).ToList();
        File.WriteAllLines(text, Enumerable.Range(0, segments).Select(index => lines[index % lines.Count]));
        // With no rules, each line is one segment.
        var translator = new DocumentTranslator
        {
            SourceLanguage = new("en"),
            TargetLanguage = new("de"),
            Segmentation = _ => new([]),
        };
        translator.Extract([text], job);
        return Median(5, () => Seconds(() => translator.PseudoTranslate(job, output)));
    }
}
