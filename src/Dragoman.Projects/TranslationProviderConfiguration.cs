using System.Xml.Linq;
using Dragoman.Providers;

namespace Dragoman.Projects;

/// <summary>The providers of a project or of one of its languages, in the order in which they are asked.</summary>
public sealed class TranslationProviderConfiguration
{
    public List<TranslationProviderCascadeEntry> Entries { get; set; } = [];

    public bool StopSearchingWhenResultsFound { get; set; }

    /// <summary>Whether a language uses its own entries instead of the project's. Giving it its first entries sets this.</summary>
    public bool OverrideParent { get; set; }
}

public sealed class TranslationProviderCascadeEntry(
    TranslationProviderReference mainTranslationProvider,
    bool performUpdate,
    bool performNormalSearch,
    bool performConcordanceSearch,
    int penalty
)
{
    public TranslationProviderCascadeEntry(
        TranslationProviderReference mainTranslationProvider,
        bool performUpdate,
        bool performNormalSearch,
        bool performConcordanceSearch
    )
        : this(mainTranslationProvider, performUpdate, performNormalSearch, performConcordanceSearch, 0) { }

    public TranslationProviderCascadeEntry(
        string fileBasedTranslationMemoryFilePath,
        bool performUpdate,
        bool performNormalSearch,
        bool performConcordanceSearch
    )
        : this(fileBasedTranslationMemoryFilePath, performUpdate, performNormalSearch, performConcordanceSearch, 0) { }

    public TranslationProviderCascadeEntry(
        string fileBasedTranslationMemoryFilePath,
        bool performUpdate,
        bool performNormalSearch,
        bool performConcordanceSearch,
        int penalty
    )
        : this(
            new TranslationProviderReference(fileBasedTranslationMemoryFilePath),
            performUpdate,
            performNormalSearch,
            performConcordanceSearch,
            penalty
        )
    { }

    public TranslationProviderReference MainTranslationProvider { get; set; } = mainTranslationProvider;

    /// <summary>Extracts of the main memory for this project, one for each language. They are searched first.</summary>
    public List<TranslationProviderReference> ProjectTranslationMemories { get; set; } = [];

    public bool PerformUpdate { get; set; } = performUpdate;

    public bool PerformNormalSearch { get; set; } = performNormalSearch;

    public bool PerformConcordanceSearch { get; set; } = performConcordanceSearch;

    /// <summary>Points off every match, from 0 to 100.</summary>
    public int Penalty
    {
        get;
        set => field = Checked(value);
    } = Checked(penalty);

    internal XElement? Stored { get; init; }

    private static int Checked(int penalty) =>
        penalty is >= 0 and <= 100 ? penalty : throw new ArgumentOutOfRangeException(nameof(penalty), penalty, "Must be from 0 to 100.");
}

public sealed class TranslationProviderReference(Uri uri, string? state, bool enabled)
{
    public TranslationProviderReference(Uri uri)
        : this(uri, null, enabled: true) { }

    /// <summary>The memory is referred to, not copied, and need not exist yet.</summary>
    public TranslationProviderReference(string fileBasedTranslationMemoryFilePath)
        : this(
            ProviderUri.OfFile(
                fileBasedTranslationMemoryFilePath is [_, ':', ..]
                    ? fileBasedTranslationMemoryFilePath
                    : Path.GetFullPath(fileBasedTranslationMemoryFilePath)
            )
        )
    { }

    public Uri Uri { get; set; } = uri;

    /// <summary>The provider's own settings, which are kept and handed to its plug-in.</summary>
    public string? State { get; set; } = state;

    public bool Enabled { get; set; } = enabled;

    internal XElement? Stored { get; init; }
}
