using Dragoman.Core;
using Dragoman.Core.Documents;
using Dragoman.Core.Documents.Model;
using Dragoman.Core.FileTypes;
using Dragoman.Core.Segments;
using Dragoman.Core.Tokenization;
using Dragoman.Core.Translation;

namespace Dragoman.Projects.Tasks;

/// <summary>Looks a job's segments up, counts them by band and, if there are outputs, applies the matches.</summary>
internal sealed class Pretranslation(Job job, DocumentTranslator options)
{
    private readonly WordCounter counter = new(job.Source);

    /// <summary>For each segment met so far, the last file that it occurred in.</summary>
    private readonly Dictionary<string, BilingualDocument> seen = [];

    public async Task<Analysis> RunAsync(List<string>? outputs, CancellationToken cancellationToken)
    {
        var settings = options.SearchSettings.Copy();
        (settings.Mode, settings.MaxResults) = (SearchMode.NormalSearch, 1);
        settings.MinScore = Math.Min(AnalysisStatistics.LowestFuzzyScore, options.MinimumScore);
        await JoinWholeMatchesAsync(settings, cancellationToken).ConfigureAwait(false);
        var work = job.Documents.SelectMany(WorkOf).ToList();
        var open = work.FindAll(item => !item.Pair.IsLocked && !IsPerfect(item.Pair) && item.Pair.Unit.IsIn(job.Source, job.Target));
        var matches = await new Lookup(job.Providers, settings, job.ProgressOf("Searching")).BestMatchesAsync(open.ConvertAll(item => item.Query), cancellationToken).ConfigureAwait(false);
        for (var i = 0; i < open.Count; i++)
            open[i].Match = matches[i];

        var total = new AnalysisStatistics();
        var files = job.Documents.ToDictionary(document => document, _ => new AnalysisStatistics());
        foreach (var item in work)
        {
            var flat = FlatSegment.Of(item.Query.Source);
            var tokens = counter.Tokenizer.Tokenize(flat);
            var (size, band) = (counter.Count(flat, tokens), BandOf(item, RepetitionKey.Of(flat, tokens)));
            var applied = outputs is not null && TryApply(item);
            foreach (var statistics in (AnalysisStatistics[])[total, files[item.Document]])
            {
                statistics.Add(band, item.Match?.Score ?? 0, size);
                statistics.Applied += applied ? size : default;
            }
        }

        return new Analysis(job.Source, job.Target, total, [.. job.Documents.Select((document, i) => new FileAnalysis(document.Path, outputs?[i], files[document]))]);
    }

    private static bool IsPerfect(SegmentPair pair) => pair.HasTarget && pair.Properties.TranslationOrigin?.OriginType == DefaultTranslationOrigin.DocumentMatch;

    /// <summary>A person's work is never replaced: only nothing, a copy of the source, or a weaker match that nobody has confirmed.</summary>
    private static bool MayReplace(SegmentPair pair, int score) => !pair.HasTarget || pair.Properties switch
    {
        { ConfirmationLevel: > ConfirmationLevel.Draft } => false,
        { TranslationOrigin: { OriginType: DefaultTranslationOrigin.TranslationMemory } origin } => origin.MatchPercent < score,
        var other => (other.ConfirmationLevel == ConfirmationLevel.Unspecified || other.TranslationOrigin?.OriginType == DefaultTranslationOrigin.Source)
            && pair.Target.ToString() == pair.Source.ToString(),
    };

    /// <summary>A memory made from such files has their units whole, and would match none of their sentences.</summary>
    private async Task JoinWholeMatchesAsync(SearchSettings settings, CancellationToken cancellationToken)
    {
        var units = job.Documents.SelectMany(document => document.Units)
            .Where(unit => unit is { MayStayWhole: true, WasSegmentedHere: true } && unit.IsIn(job.Source, job.Target) && unit.Pairs().Count > 1).ToList();
        var queries = units.ConvertAll(unit => new Query(SegmentConverter.ToSegment(((ParagraphUnit)unit.Clone()).JoinSegments().Source, job.Source), null, null, null));
        var matches = await new Lookup(job.Providers, settings, null).BestMatchesAsync(queries, cancellationToken).ConfigureAwait(false);
        foreach (var (unit, _) in units.Zip(matches).Where(both => both.Second?.Score == 100))
            unit.JoinSegments();
    }

    private IEnumerable<Work> WorkOf(BilingualDocument document)
    {
        Query? previous = null;
        FileSection? file = null;
        foreach (var pair in document.Pairs.Where(pair => pair.Source.HasText()))
        {
            (previous, file) = (pair.Unit.File == file ? previous : null, pair.Unit.File);
            var translation = pair.HasTarget && job.Target is { } target ? SegmentConverter.ToSegment(pair.Target, target) : null;
            var structure = pair.Unit.Contexts?.Contexts.FirstOrDefault()?.ContextType;
            yield return new Work(document, pair, previous = new Query(SegmentConverter.ToSegment(pair.Source, job.Source), previous, translation, structure));
        }
    }

    private Band BandOf(Work item, string repetitionKey)
    {
        if (item.Pair.IsLocked || IsPerfect(item.Pair))
            return item.Pair.IsLocked ? Band.Locked : Band.Perfect;
        var earlier = seen.GetValueOrDefault(repetitionKey);
        seen[repetitionKey] = item.Document;
        return item.Match switch
        {
            { IsInContext: true } => Band.ContextMatch,
            { Score: 100 } => Band.Exact,
            _ when earlier is not null => earlier == item.Document ? Band.Repeated : Band.CrossFileRepeated,
            { Score: var score } when score >= AnalysisStatistics.LowestFuzzyScore => Band.Fuzzy,
            _ => Band.New,
        };
    }

    private bool TryApply(Work item)
    {
        var (pair, path) = (item.Pair, item.Document.Path);
        if (item.Match is not { } match || match.Score < options.MinimumScore || !MayReplace(pair, match.Score))
            return false;
        try
        {
            if (SegmentConverter.SetTarget(pair, match.Result.Proposal) > 0)
                options.Warnings?.Invoke(new Problem("The translation has a tag that the source has not.", path, $"segment {pair.Properties.Id}"));
        }
        catch (DragomanException refusal)
        {
            options.Warnings?.Invoke(refusal.Problem with { File = path, Remedy = "The match was not applied." });
            return false;
        }

        pair.Properties.ConfirmationLevel = match.Score == 100 ? ConfirmationLevel.Translated : ConfirmationLevel.Draft;
        pair.Properties.TranslationOrigin = new TranslationOrigin
        {
            OriginType = DefaultTranslationOrigin.TranslationMemory,
            OriginSystem = match.Provider,
            MatchPercent = (byte)match.Score,
            TextContextMatchLevel = match.IsInContext ? TextContextMatchLevel.SourceAndTarget : TextContextMatchLevel.None,
            IsStructureContextMatch = match.Result.ScoringResult.IsStructureContextMatch,
            OriginBeforeAdaptation = pair.Properties.TranslationOrigin,
        };
        return true;
    }

    private sealed class Work(BilingualDocument document, SegmentPair pair, Query query)
    {
        public BilingualDocument Document => document;

        public SegmentPair Pair => pair;

        public Query Query => query;

        public Match? Match { get; set; }
    }
}
