using System.Globalization;

namespace Dragoman.Core.Translation;

/// <summary>Anything that proposes translations from one language into another. Implementations must be safe for many threads.</summary>
public interface ITranslationProviderLanguageDirection
{
    /// <summary>Recorded in a document as the origin of the translations applied.</summary>
    string Name { get; }

    CultureInfo SourceLanguage { get; }

    CultureInfo TargetLanguage { get; }

    /// <summary>Looks up each unit's source segment, in its first context if it has one.</summary>
    /// <returns>One list of results for each unit, the best match first.</returns>
    Task<SearchResults[]> SearchTranslationUnitsAsync(
        SearchSettings settings,
        IReadOnlyList<TranslationUnit> translationUnits,
        CancellationToken cancellationToken
    );
}
