using Dragoman.Projects;
using static Dragoman.Bench.Measure;

namespace Dragoman.Bench;

/// <summary>How fast a project's analysis is, and whether its time grows in step with the words. Prints Markdown.</summary>
internal sealed class AnalysisBench(string corpus, string scratch, string memory)
{
    private const int WordsPerFile = 10_000;

    public void Run()
    {
        var (small, large) = (Analyze(100_000), Analyze(1_000_000));
        Heading("Project analysis, all cores", "Time", "Words per second", "÷ the first");
        foreach (var (words, seconds) in new[] { small, large })
            Row($"{words:N0} words", Time(seconds), $"{words / seconds:N0}", $"{seconds / small.Seconds:0.0}");
    }

    /// <summary>The queries, each with one word swapped for another's, so that no sentence is a repetition that costs no search.</summary>
    private IEnumerable<string[]> Sentences()
    {
        var (queries, random) = (
            File.ReadLines(Path.Combine(corpus, "queries.txt")).Select(line => line.Split(' ')).ToArray(),
            new Random(1)
        );
        while (true)
        {
            var (words, donor) = (queries[random.Next(queries.Length)].ToArray(), queries[random.Next(queries.Length)]);
            words[random.Next(words.Length)] = donor[random.Next(donor.Length)];
            yield return words;
        }
    }

    private (int Words, double Seconds) Analyze(int words)
    {
        var folder = Directory.CreateDirectory(Path.Combine(scratch, $"{words}")).FullName;
        var count = 0;
        foreach (
            var file in Sentences()
                .Select(sentence => (sentence, File: (count += sentence.Length) / WordsPerFile))
                .TakeWhile(_ => count < words)
                .GroupBy(line => line.File)
        )
            File.WriteAllLines(Path.Combine(folder, $"{file.Key}.txt"), file.Select(line => string.Join(' ', line.sentence)));

        using var languages = new Memory.FileBasedTranslationMemory(memory);
        var project = new FileBasedProject(
            new ProjectInfo
            {
                Name = "bench",
                LocalProjectFolder = folder + "-project",
                SourceLanguage = new(languages.LanguageDirection.SourceLanguage),
                TargetLanguages = [new(languages.LanguageDirection.TargetLanguage)],
            }
        );
        project.UpdateTranslationProviderConfiguration(new() { Entries = [new(memory, false, true, false)] });
        var ids = project.AddFolderWithFiles(folder, recursive: false).GetIds();
        project.RunAutomaticTask(ids, AutomaticTaskTemplateIds.ConvertToTranslatableFormat);
        project.RunAutomaticTask(ids, AutomaticTaskTemplateIds.CopyToTargetLanguages);
        var seconds = Median(3, () =>
            Seconds(() => count = project.RunAutomaticTask(ids, AutomaticTaskTemplateIds.AnalyzeFiles).Analyses[0].Statistics.Total.Words)
        );
        return (count, seconds);
    }
}
