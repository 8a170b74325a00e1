using System.Globalization;
using Dragoman.Core;
using Dragoman.Core.Documents.Model;
using Dragoman.Core.FileTypes;
using Dragoman.Core.Segments;
using Dragoman.Core.Settings;
using Dragoman.Core.Verification;
using Dragoman.Memory;
using Dragoman.Memory.Exchange;
using Dragoman.Projects.Tasks;
using Dragoman.Terminology;

namespace Dragoman.Projects.Verification;

public sealed record SegmentFinding(VerifiedSegment Segment, Finding Finding);

/// <summary>Checks the translations in bilingual files and in memories. Bad input throws <see cref="DragomanException"/>.</summary>
public sealed class DocumentVerifier
{
    /// <summary>How files are read: for its languages, file types, warnings and progress.</summary>
    public DocumentTranslator Reader { get; init; } = new();

    /// <summary>For its <see cref="VerificationSettings"/>.</summary>
    public ISettingsBundle Settings { get; init; } = SettingsUtil.CreateSettingsBundle(null);

    /// <summary>Termbase files of any kind, opened for each call.</summary>
    public IList<string> Termbases { get; } = [];

    /// <summary>Termbases that are already open, and other sources of terms. They are asked in both directions.</summary>
    public IList<ITerminologyProvider> TerminologyProviders { get; } = [];

    /// <summary>Further checks, which come after the built-in ones.</summary>
    public IList<IVerifier> Verifiers { get; } = [];

    /// <returns>By file and segment.</returns>
    public IReadOnlyList<SegmentFinding> Verify(IReadOnlyList<string> files, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(files);
        var (settings, findings) = (Settings.GetSettingsGroup<VerificationSettings>(), new List<SegmentFinding>());
        var levels = new Dictionary<string, ErrorLevel>();
        var checks = new Dictionary<(CultureInfo, CultureInfo), List<IVerifier>>();
        foreach (var (index, file) in files.Index())
        {
            foreach (var segment in SegmentsOf(file, settings.CheckLockedSegments, cancellationToken))
            {
                cancellationToken.ThrowIfCancellationRequested();
                var languages = (segment.Source.Culture, segment.Target.Culture);
                if (!checks.TryGetValue(languages, out var builtIn))
                    builtIn = checks[languages] = BuiltIn(languages.Item1, languages.Item2, settings);
                var own = segment.Target.IsEmpty || (!segment.Target.HasTags && string.IsNullOrWhiteSpace(segment.TargetText))
                    ? [new Finding("empty", ErrorLevel.Error, "The segment is not translated.")]
                    : builtIn.SelectMany(check => check.Verify(segment));
                findings.AddRange(own.Select(finding => Graded(finding, settings, levels))
                    .Concat(Verifiers.SelectMany(check => check.Verify(segment)))
                    .Where(finding => finding.Severity != ErrorLevel.Off).Select(finding => new SegmentFinding(segment, finding)));
            }

            Reader.Progress?.Report(new TaskProgress("Verifying", (index + 1.0) / files.Count));
        }

        return findings;
    }

    /// <summary>A built-in check says Error where it is sure and Warning where it is not; the settings say what becomes of that.</summary>
    private static Finding Graded(Finding finding, VerificationSettings settings, Dictionary<string, ErrorLevel> levels)
    {
        if (!levels.TryGetValue(finding.Check, out var level))
            level = levels[finding.Check] =
                ((Setting<ErrorLevel>)typeof(VerificationSettings)
                    .GetProperty(char.ToUpperInvariant(finding.Check[0]) + finding.Check[1..])!.GetValue(settings)!).Value;
        return finding with { Severity = (ErrorLevel)Math.Min((int)level, (int)finding.Severity) };
    }

    private List<IVerifier> BuiltIn(CultureInfo source, CultureInfo target, VerificationSettings settings) =>
    [
        new TagCheck(), new NumberCheck(source, target), new CodeCheck(), new LengthCheck(Settings), new WordingCheck(source, target),
            new ConsistencyCheck(), new PatternCheck(settings.Patterns),
        new TermCheck(new ProjectTerms(Termbases, source, target, Reader.Warnings) { Providers = TerminologyProviders }),
        .. settings.Spelling == ErrorLevel.Off ? [] : SpellingCheck.For(target, settings.Dictionary),
    ];

    private IEnumerable<VerifiedSegment> SegmentsOf(string file, bool withLocked, CancellationToken cancellationToken)
    {
        if (Reader.FileTypes.Find(new FileSample(file)) is { IsBilingual: true })
            return SegmentsOf(Reader.Open(file, cancellationToken), withLocked);
        var opener = new MemoryOpener
        {
            Source = Reader.SourceLanguage,
            Target = Reader.TargetLanguage,
            Password = Reader.Password,
            Warnings = Reader.Warnings,
            CancellationToken = cancellationToken
        };
        using (var units = UnitFiles.TryOpen(file, opener with { Warnings = null }, tables: false))
        {
            if (units is null)
                throw new DragomanException("This is not a bilingual file or a memory, so there is nothing to compare.", file);
        }

        using var memory = opener.Open(file);
        return memory.Engine.Read(reader => reader.Read(Memory.Storage.IdRange.All)
            .Select(unit => new VerifiedSegment(file, $"{unit.ResourceId.Id}", unit.SourceSegment,
            unit.TargetSegment)
            { ConfirmationLevel = unit.ConfirmationLevel }).ToList());
    }

    private static IEnumerable<VerifiedSegment> SegmentsOf(BilingualDocument document, bool withLocked)
    {
        foreach (var pair in document.Pairs.Where(pair => (withLocked || !pair.IsLocked) && pair.Source.HasText()))
        {
            var (source, target) = (pair.Unit.File?.SourceLanguage ?? document.Properties.SourceLanguage!, pair.Unit.File?.TargetLanguage
                ?? document.Properties.TargetLanguage);
            var unit = SegmentConverter.ToTranslationUnit(pair, source.CultureInfo, target?.CultureInfo
                ?? throw new DragomanException("The file states no target language.", document.Path, remedy: "Name it with -t."));
            // A limit holds for a whole paragraph, so its last segment gets what the rest leaves.
            var isLast = pair.Unit.MaxLength is not null && pair.Unit.Pairs()[^1].Source == pair.Source;
            yield return new VerifiedSegment(document.Path, pair.Properties.Id.Id, unit.SourceSegment, unit.TargetSegment)
            {
                ConfirmationLevel = unit.ConfirmationLevel,
                Context = unit.StructureContexts.FirstOrDefault(),
                IsPluralForm = pair.Unit.IsPluralForm,
                MaxLength = isLast
                    ? pair.Unit.MaxLength - (pair.Unit.Target.ToString().EnumerateRunes().Count() - pair.Target.ToString()
                        .EnumerateRunes().Count())
                    : null,
            };
        }
    }
}
