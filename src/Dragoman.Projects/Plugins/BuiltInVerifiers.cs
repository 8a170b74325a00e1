using Dragoman.Core.Verification;
using Dragoman.Projects.Verification;

namespace Dragoman.Plugins;

/// <summary>The built-in checks, in the order in which they run.</summary>
internal static class BuiltInVerifiers
{
    public static IEnumerable<BuiltInPart> Parts() =>
        [
            Part("tags", _ => new TagCheck()),
            Part("numbers", context => new NumberCheck(context.SourceLanguage, context.TargetLanguage)),
            Part("code", _ => new CodeCheck()),
            Part("length", context => new LengthCheck(context.Settings)),
            Part("wording", context => new WordingCheck(context.SourceLanguage, context.TargetLanguage)),
            Part("consistency", _ => new ConsistencyCheck()),
            Part("patterns", context => new PatternCheck(context.Settings.GetSettingsGroup<VerificationSettings>().Patterns)),
            Part("terms", context => context.Run is { } run ? new TermCheck(run.TermsOf(context)) : null),
            Part("spelling", Spelling),
        ];

    private static BuiltInPart Part(string id, Func<VerifierContext, IVerifier?> create) =>
        new(new VerifierFactoryAttribute { Id = id }, () => new Factory(create));

    private static IVerifier? Spelling(VerifierContext context)
    {
        var settings = context.Settings.GetSettingsGroup<VerificationSettings>();
        return settings.Spelling == ErrorLevel.Off
            ? null
            : (context.Run?.Spellers ?? [])
                .GetOrAdd(context.TargetLanguage, target => [.. SpellingCheck.For(target, settings.Dictionary)])
                .SingleOrDefault();
    }

    private sealed class Factory(Func<VerifierContext, IVerifier?> create) : IVerifierFactory
    {
        public IVerifier? CreateVerifier(VerifierContext context) => create(context);
    }
}
