using System.Globalization;
using Dragoman.Core;
using Dragoman.Core.Translation;
using Dragoman.Providers;

namespace Dragoman.Plugins;

/// <summary>A built-in machine translation service as a provider. Its translations have no score.</summary>
internal sealed class ServiceProvider(MachineTranslator service, CultureInfo source, CultureInfo target)
    : ITranslationProviderLanguageDirection,
        IDisposable
{
    private readonly SemaphoreSlim turn = new(1);

    /// <summary>It can also take examples and terms, and keeps what was done before a failure.</summary>
    public MachineTranslator Service => service;

    public string Name => service.Name;

    public CultureInfo SourceLanguage => source;

    public CultureInfo TargetLanguage => target;

    public async Task<SearchResults[]> SearchTranslationUnitsAsync(
        SearchSettings settings,
        IReadOnlyList<TranslationUnit> translationUnits,
        CancellationToken cancellationToken
    )
    {
        await turn.WaitAsync(cancellationToken).ConfigureAwait(false);
        try
        {
            var sources = translationUnits.Select(unit => unit.SourceSegment).ToList();
            var answers = await service
                .TranslateAsync(sources.ConvertAll(one => new TranslationRequest(one, [])), null, cancellationToken)
                .ConfigureAwait(false);
            return service.StoppedBy is { } cause
                ? throw new DragomanException(cause, Name)
                :
                [
                    .. sources.Zip(answers, (asked, answer) =>
                        new SearchResults(
                            asked,
                            answer.Translation is { } translation
                                ?
                                [
                                    new(
                                        new TranslationUnit(asked, translation) { Origin = TranslationUnitOrigin.MachineTranslation },
                                        translation,
                                        new()
                                    ),
                                ]
                                : []
                        )
                    ),
                ];
        }
        finally
        {
            turn.Release();
        }
    }

    public void Dispose()
    {
        service.Dispose();
        turn.Dispose();
    }
}
