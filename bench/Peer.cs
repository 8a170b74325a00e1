using System.Globalization;

namespace Dragoman.Bench;

/// <summary>SYSTRAN's fuzzy-match at its default settings, on one thread.</summary>
internal sealed class Peer(string program, string sources, string scratch)
{
    private readonly string corpus = Path.Combine(scratch, "sources.txt");

    public Finished Index()
    {
        File.Copy(sources, corpus, overwrite: true);
        return Measure.Process(program, ["-c", corpus]);
    }

    /// <returns>The whole run, and the part of it that the peer itself reports as matching.</returns>
    public (double Whole, double Matching) Search(string queries, int minimum)
    {
        var run = Measure.Process(
            program,
            ["-i", corpus + ".fmi", "-a", "match", "-f", $"{minimum / 100.0}", "-n", "5", "-N", "1"],
            queries
        );
        var done = run.Errors.Split('\n').Last(line => line.StartsWith("STEP\tDone", StringComparison.Ordinal));
        return (run.Seconds, double.Parse(done.Split('\t')[3], CultureInfo.InvariantCulture));
    }
}
