using Dragoman.Core;
using Dragoman.Core.Documents.Model;
using Dragoman.Core.FileTypes;
using Dragoman.Core.Languages;
using Dragoman.Core.Segments;
using Dragoman.Core.Tokenization;

namespace Dragoman.Projects;

public sealed class ProjectStatistics
{
    internal ProjectStatistics(TargetLanguageStatistics[] languages) => TargetLanguageStatistics = languages;

    public TargetLanguageStatistics[] TargetLanguageStatistics { get; }
}

public sealed class TargetLanguageStatistics
{
    internal TargetLanguageStatistics(
        Language language,
        AnalysisStatistics analysis,
        IReadOnlyList<(ProjectFile File, ConfirmationStatistics Statistics)> files
    ) =>
        (TargetLanguage, AnalysisStatistics, Files, ConfirmationStatistics) = (
            language,
            analysis,
            files,
            new(files.Select(file => file.Statistics))
        );

    public Language TargetLanguage { get; }

    /// <summary>As of the last analysis.</summary>
    public AnalysisStatistics AnalysisStatistics { get; }

    /// <summary>As the files are now.</summary>
    public ConfirmationStatistics ConfirmationStatistics { get; }

    internal IReadOnlyList<(ProjectFile File, ConfirmationStatistics Statistics)> Files { get; }
}

/// <summary>The size of the source text, by how far its translation has come.</summary>
public sealed class ConfirmationStatistics
{
    private readonly Dictionary<ConfirmationLevel, WordCounts> counts = [];

    internal ConfirmationStatistics(IEnumerable<ConfirmationStatistics> parts)
    {
        foreach (var (level, size) in parts.SelectMany(part => part.counts))
            counts[level] = this[level] + size;
    }

    internal ConfirmationStatistics(BilingualDocument document)
    {
        var language = document.Properties.SourceLanguage!.CultureInfo;
        var counter = new WordCounter(language);
        foreach (var pair in document.Pairs.Where(pair => pair.Source.HasText()))
            counts[pair.Properties.ConfirmationLevel] =
                this[pair.Properties.ConfirmationLevel] + counter.Count(SegmentConverter.ToSegment(pair.Source, language));
    }

    public WordCounts Total => counts.Values.Aggregate(default(WordCounts), (sum, size) => sum + size);

    public WordCounts this[ConfirmationLevel confirmationLevel] => counts.GetValueOrDefault(confirmationLevel);
}
