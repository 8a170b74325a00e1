using System.Collections.Concurrent;
using System.Globalization;
using Dragoman.Core;
using Dragoman.Core.Settings;
using Dragoman.Core.Translation;
using Dragoman.Core.Verification;
using Dragoman.Plugins;
using Dragoman.Projects.Tasks;

namespace Dragoman.Projects.Verification;

/// <summary>The checks of one run, which is given its segments in order. A plug-in's check that fails costs no other.</summary>
internal sealed class VerificationRun(DocumentVerifier options) : IDisposable
{
    private readonly VerificationSettings settings = options.Settings.GetSettingsGroup<VerificationSettings>();
    private readonly Dictionary<string, ErrorLevel> levels = [];
    private readonly Dictionary<(CultureInfo, CultureInfo), List<Check>> checks = [];
    private readonly List<ProjectTerms> terms = [];

    private delegate IEnumerable<Finding> Check(VerifiedSegment segment);

    public ConcurrentDictionary<CultureInfo, IVerifier[]>? Spellers => options.Spellers;

    public List<Finding> Verify(VerifiedSegment segment)
    {
        var languages = (segment.Source.Culture, segment.Target.Culture);
        if (!checks.TryGetValue(languages, out var registered))
            registered = checks[languages] = Create(new VerifierContext(languages.Item1, languages.Item2, options.Settings) { Run = this });
        var found =
            segment.Target.IsEmpty || (!segment.Target.HasTags && string.IsNullOrWhiteSpace(segment.TargetText))
                ? [Graded(new Finding("empty", ErrorLevel.Error, "The segment is not translated."))]
                : registered.SelectMany(check => check(segment));
        return [.. found.Concat(options.Verifiers.SelectMany(own => own.Verify(segment))).Where(one => one.Severity != ErrorLevel.Off)];
    }

    public ProjectTerms TermsOf(VerifierContext context)
    {
        terms.Add(
            new ProjectTerms(options.Termbases, context.SourceLanguage, context.TargetLanguage, options.Reader)
            {
                Providers = options.TerminologyProviders,
            }
        );
        return terms[^1];
    }

    public void Dispose() => terms.ForEach(opened => opened.Dispose());

    private static Finding AtMost(ErrorLevel level, Finding finding) =>
        finding with
        {
            Severity = (ErrorLevel)Math.Min((int)level, (int)finding.Severity),
        };

    /// <summary>Reports and the editor cut the text at a range, so one that lies outside is dropped.</summary>
    private static TextRange? Within(TextRange? range, string text) =>
        range is { Start: >= 0, Length: >= 0 } given && given.Length <= text.Length - given.Start ? range : null;

    private List<Check> Create(VerifierContext context) =>
        [
            .. options
                .Reader.Plugins.ExtensionsOf<VerifierFactoryAttribute>()
                .Select(extension => extension.IsBuiltIn ? BuiltIn(extension, context) : Installed(extension, context))
                .OfType<Check>(),
        ];

    private Check? BuiltIn(Extension extension, VerifierContext context) =>
        extension.Create<IVerifierFactory>().CreateVerifier(context) is { } verifier
            ? segment => verifier.Verify(segment).Select(Graded)
            : null;

    private Check? Installed(Extension extension, VerifierContext context)
    {
        var level = PluginSettings.LevelOf(extension, options.Settings).Value;
        if (
            level == ErrorLevel.Off
            || Attempt(extension, () => extension.Create<IVerifierFactory>().CreateVerifier(context)) is not { } verifier
        )
            return null;

        List<Finding> FindingsIn(VerifiedSegment segment) =>
            [
                .. verifier
                    .Verify(segment)
                    .Select(one =>
                        AtMost(level, one) with
                        {
                            SourceRange = Within(one.SourceRange, segment.SourceText),
                            TargetRange = Within(one.TargetRange, segment.TargetText),
                        }
                    ),
            ];

        // A verifier that has failed once is not asked again.
        var hasFailed = false;
        return segment =>
        {
            var findings = hasFailed ? null : Attempt(extension, () => FindingsIn(segment), $"{segment.File}, segment {segment.Id}");
            hasFailed = findings is null;
            return findings ?? [];
        };
    }

    /// <summary>A check that was not made is an error, or a run could pass wrongly. If nobody would hear of it, it throws.</summary>
    private T? Attempt<T>(Extension extension, Func<T?> call, string? where = null)
        where T : class
    {
        try
        {
            return extension.Guard(call, where);
        }
        catch (DragomanException failure) when (options.Reader.Warnings is not null || options.Reader.Plugins.IsHeard)
        {
            var problem = failure.Problem with { File = failure.Problem.File ?? extension.Problem("").File, IsError = true };
            (options.Reader.Warnings ?? options.Reader.Plugins.Report)(problem);
            return null;
        }
    }

    /// <summary>A built-in check says Error where it is sure and Warning where it is not; the settings say what becomes of that.</summary>
    private Finding Graded(Finding finding)
    {
        if (!levels.TryGetValue(finding.Check, out var level))
            level = levels[finding.Check] = (
                (Setting<ErrorLevel>)
                    typeof(VerificationSettings)
                        .GetProperty(char.ToUpperInvariant(finding.Check[0]) + finding.Check[1..])!
                        .GetValue(settings)!
            ).Value;
        return AtMost(level, finding);
    }
}
