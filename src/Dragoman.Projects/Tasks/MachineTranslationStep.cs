using Dragoman.Core;
using Dragoman.Core.Documents;
using Dragoman.Core.Documents.Model;
using Dragoman.Core.Segments;
using Dragoman.Core.Translation;
using Dragoman.Projects.Settings;
using Dragoman.Providers;

namespace Dragoman.Projects.Tasks;

/// <summary>Fills what the memories left, as drafts. Making it checks the services' addresses and keys, before any work is done.</summary>
internal sealed class MachineTranslationStep : IDisposable
{
    private const int Examples = 3;

    private readonly Job job;
    private readonly DocumentTranslator options;
    private readonly List<MachineTranslator> services = [];

    public MachineTranslationStep(Job job, DocumentTranslator options, bool isWanted)
    {
        (this.job, this.options) = (job, options);
        var uris = options.MachineTranslation is { } named ? [named]
            : options.Rules.WithoutMatch == NoTranslationMemoryMatchFoundAction.ApplyAutomatedTranslation ? options.Rules.Services : [];
        foreach (var uri in isWanted ? uris : [])
        {
            var target = job.Target
                ?? throw new DragomanException("Machine translation needs a target language.", remedy: "Name it with -t.");
            services.Add(new MachineTranslator(uri, options.Credentials.Find(uri) ?? "", job.Source, target, options.Rules.RetryPause));
        }
    }

    public async Task RunAsync(List<Work> work, SearchSettings settings, CancellationToken cancellationToken)
    {
        foreach (var service in services)
        {
            var open = work.FindAll(item => item.Change == Change.None && item.IsUntranslated
                && item.Query.Source.ToPlain().Any(char.IsLetter));
            var requests = await RequestsAsync(open, service.UsesExamples ? job.Providers : [], settings, cancellationToken)
                .ConfigureAwait(false);
            if (service.UsesExamples && new ProjectTerms(options.Termbases, job.Source, job.Target!, options.Warnings) is var terms)
                requests = requests.ConvertAll(request => request with { Terms = terms.Glossary(request.Source.ToPlain()) });
            var answers = await service.TranslateAsync(requests, job.ProgressOf("Machine translation"), cancellationToken)
                .ConfigureAwait(false);
            foreach (var (item, (translation, fault)) in open.Zip(answers))
            {
                if (fault is not null)
                    options.Warnings?.Invoke(item.Problem(fault) with { IsError = translation is null });
                if (translation is null)
                    continue;
                SegmentConverter.SetTarget(item.Pair, translation);
                item.Record(Change.MachineTranslated, ConfirmationLevel.Draft,
                    new TranslationOrigin { OriginType = DefaultTranslationOrigin.MachineTranslation, OriginSystem = service.Name });
            }

            if (service.StoppedBy is { } cause)
            {
                var done = answers.Count(answer => answer.Translation is not null);
                options.Warnings?.Invoke(
                    new Problem(cause, service.Name,
                        Remedy: $"It stopped after {done} of {open.Count} segments, which were kept.")
                    { IsError = true });
            }
        }
    }

    public void Dispose() => services.ForEach(service => service.Dispose());

    private static async Task<List<TranslationRequest>> RequestsAsync(
        List<Work> open, List<ITranslationProviderLanguageDirection> memories, SearchSettings settings, CancellationToken cancellationToken)
    {
        var wide = settings.Copy();
        (wide.MinScore, wide.MaxResults) = (50, Examples);
        var found = new List<SearchResults[]>();
        foreach (var memory in memories)
            found.Add(await memory.SearchTranslationUnitsAsync(wide, open.ConvertAll(item => item.Query.ToUnit()), cancellationToken)
                .ConfigureAwait(false));
        return [.. open.Select((item, at) => new TranslationRequest(item.Query.Source,
        [
            .. found.SelectMany(results => results[at]).OrderByDescending(match => match.ScoringResult.Match)
                .Select(match => (match.Unit.SourceSegment.ToPlain(), match.Unit.TargetSegment.ToPlain())).Distinct().Take(Examples),
        ]))];
    }
}
