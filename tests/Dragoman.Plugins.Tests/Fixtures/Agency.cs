// Tests compile this with every namespace of Dragoman in use.

/// <summary>Knows "Open" at 100 and at 80, the worse first, and obeys no setting.</summary>
[TranslationProviderFactory(Id = "agency")]
public sealed class AgencyFactory : ITranslationProviderFactory
{
    public ITranslationProviderLanguageDirection CreateTranslationProvider(
        Uri uri,
        CultureInfo source,
        CultureInfo target,
        ProviderContext context
    ) =>
        new Provider("Agency", source, target, text =>
            text == "Open" ? [(80, "Auf"), (100, $"Öffnen{context.Credential}{context.State}")] : [(20, "Unsinn")]
        );
}

/// <summary>Reverses the text, and fails on "Boom".</summary>
[TranslationProviderFactory(Id = "mirror", IsMachineTranslation = true, IsLocal = true)]
public sealed class MirrorFactory : ITranslationProviderFactory
{
    public ITranslationProviderLanguageDirection CreateTranslationProvider(
        Uri uri,
        CultureInfo source,
        CultureInfo target,
        ProviderContext context
    ) =>
        new Provider("Mirror", source, target, text =>
            text == "Boom" ? throw new InvalidOperationException("Cracked.") : [(0, string.Concat(Enumerable.Reverse(text)))]
        );
}

sealed record Provider(string Name, CultureInfo SourceLanguage, CultureInfo TargetLanguage, Func<string, (int Score, string Text)[]> Find)
    : ITranslationProviderLanguageDirection
{
    public Task<SearchResults[]> SearchTranslationUnitsAsync(
        SearchSettings settings,
        IReadOnlyList<TranslationUnit> units,
        CancellationToken token
    ) =>
        Task.FromResult(
            units
                .Select(unit => new SearchResults(
                    unit.SourceSegment,
                    [
                        .. Find(unit.SourceSegment.ToPlain())
                            .Select(found =>
                            {
                                var target = new Segment(TargetLanguage);
                                target.Add(found.Text);
                                return new Dragoman.Core.Translation.SearchResult(
                                    new(unit.SourceSegment, target),
                                    target,
                                    new() { BaseScore = found.Score }
                                );
                            }),
                    ]
                ))
                .ToArray()
        );
}

/// <summary>A termbase that might be anywhere: the one that the query names.</summary>
[TerminologyProviderFactory(Id = "remote")]
public sealed class RemoteTerms : ITerminologyProviderFactory
{
    public ITerminologyProvider CreateTerminologyProvider(Uri uri, ProviderContext context) =>
        Termbase.Open(Uri.UnescapeDataString(uri.Query[1..]));
}

public sealed class StampSettings : SettingsGroup
{
    public Setting<string> Stamp => GetSetting(nameof(Stamp), "seen");
}

[AutomaticTask(Id = "stamp")]
[ExtensionSettings(typeof(StampSettings))]
public sealed class StampTask : IAutomaticTask
{
    public Task RunAsync(AutomaticTaskContext context, CancellationToken cancellationToken)
    {
        string stamp = context.Project.GetSettings().GetSettingsGroup<StampSettings>().Stamp;
        foreach (var file in context.TargetFiles)
        {
            var document = context.Open(file);
            foreach (var pair in document.SegmentPairs)
            {
                var target = new Segment(file.Language.CultureInfo);
                target.Add(stamp);
                SegmentConverter.SetTarget(pair, target);
                context.Segments++;
            }

            context.Save(file, document);
        }

        context.Write("Reports/stamp.txt", stream => stream.Write("done"u8));
        return Task.CompletedTask;
    }
}

/// <summary>Claims .txt files that start with "!", and has a setting. Its parser fails.</summary>
[FileType(Id = "bang", Extensions = ".txt")]
public sealed class BangType : FileType, IConfigurableFileType
{
    private string mark = "!";

    public override string Name => "bang";

    public override IReadOnlyList<string> Extensions => [".txt"];

    public IReadOnlyDictionary<string, string> Settings => new Dictionary<string, string> { ["Mark"] = mark };

    public FileType WithSettings(ISettingsGroup settings) => new BangType { mark = settings.GetSetting("Mark", mark) };

    public override Recognition Recognize(FileSample sample) => sample.Text.StartsWith(mark) ? Recognition.Certain : Recognition.No;

    public override IBilingualParser CreateParser() => throw new InvalidOperationException("No parser.");

    public override IBilingualWriter CreateWriter(Stream output) => throw new InvalidOperationException("No writer.");
}
