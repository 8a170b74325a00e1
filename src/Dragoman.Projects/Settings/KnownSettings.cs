using System.Globalization;
using System.Reflection;
using Dragoman.Core;
using Dragoman.Core.Settings;
using Dragoman.Core.Translation;
using Dragoman.Formats;
using Dragoman.Memory;

namespace Dragoman.Projects.Settings;

/// <summary>The settings that tasks obey, and what they turn into.</summary>
internal static class KnownSettings
{
    /// <summary>Every known setting with its value in force, then the others that hold plain text.</summary>
    /// <exception cref="DragomanException">A known one has a value that does not fit it.</exception>
    public static List<(string Group, string Id, string Value, bool IsOwn)> List(
        ISettingsBundle bundle,
        params IEnumerable<SettingsGroup> more
    )
    {
        SettingsGroup[] groups =
        [
            bundle.GetSettingsGroup<TranslationMemorySettings>(),
            bundle.GetSettingsGroup<TranslateTaskSettings>(),
            bundle.GetSettingsGroup<AnalysisTaskSettings>(),
            bundle.GetSettingsGroup<PerfectMatchTaskSettings>(),
            bundle.GetSettingsGroup<TranslationMemoryUpdateTaskSettings>(),
            bundle.GetSettingsGroup<Verification.VerificationSettings>(),
            .. more,
        ];
        _ = (Search(bundle), Rates(bundle), MinimumScore(bundle));
        var known = groups.SelectMany(group =>
            group
                .GetType()
                .GetProperties(BindingFlags.Public | BindingFlags.Instance | BindingFlags.DeclaredOnly)
                .Select(property =>
                {
                    var value = property
                        .PropertyType.GetProperty("Value")!
                        .GetValue(property.GetValue(group), BindingFlags.DoNotWrapExceptions, null, null, null);
                    return (
                        group.Id,
                        property.Name,
                        Convert.ToString(value, CultureInfo.InvariantCulture)!,
                        group.ContainsSetting(property.Name)
                    );
                })
        );
        known = known.Concat(
            FileTypeSettings
                .List(BuiltInFileTypes.CreateManager().WithSettings(bundle))
                .Select(setting =>
                    (setting.Type, setting.Id, setting.Value, bundle.GetSettingsGroup(setting.Type).ContainsSetting(setting.Id))
                )
        );
        var others = bundle
            .GetSettingsGroupIds()
            .SelectMany(group =>
                bundle
                    .GetSettingsGroup(group)
                    .GetSettingIds()
                    .Select(id =>
                        (
                            Group: group,
                            Id: id,
                            ((SettingsBundle)bundle).Own(group, id) is { HasElements: false } plain ? plain.Value : "(XML)",
                            true
                        )
                    )
            );
        return [.. known.Concat(others).DistinctBy(setting => (setting.Item1, setting.Item2))];
    }

    public static SearchSettings Search(ISettingsBundle bundle)
    {
        var memory = bundle.GetSettingsGroup<TranslationMemorySettings>();
        var search = new SearchSettings
        {
            MinScore = InRange(memory.TranslationMinimumMatchValue, 1),
            MaxResults = InRange(memory.TranslationMaximumResults, 1, 1000),
        };
        search.AddPenalty(PenaltyType.MemoryTagsDeleted, InRange(memory.MissingFormattingPenalty));
        search.AddPenalty(PenaltyType.TagMismatch, InRange(memory.DifferentFormattingPenalty));
        search.AddPenalty(PenaltyType.MultipleTranslations, InRange(memory.MultipleTranslationsPenalty));
        search.AddPenalty(PenaltyType.AutoLocalization, InRange(memory.AutoLocalizationPenalty));
        search.AddPenalty(PenaltyType.TextReplacement, InRange(memory.TextReplacementPenalty));
        search.AddPenalty(PenaltyType.Alignment, InRange(memory.AlignmentPenalty));
        search.AddPenalty(PenaltyType.CharacterWidthDifference, InRange(memory.CharacterWidthDifferencePenalty));
        return search;
    }

    public static int MinimumScore(ISettingsBundle bundle) =>
        InRange(bundle.GetSettingsGroup<TranslateTaskSettings>().MinimumMatchScore, 1);

    public static RateTable? Rates(ISettingsBundle bundle) =>
        bundle.GetSettingsGroup<AnalysisTaskSettings>().Rates.Value is [_, ..] text ? RateTable.Parse(text) : null;

    public static ImportSettings Import(ISettingsBundle bundle)
    {
        var update = bundle.GetSettingsGroup<TranslationMemoryUpdateTaskSettings>();
        (ConfirmationLevel Level, bool IsTaken)[] levels =
        [
            (ConfirmationLevel.Unspecified, update.UpdateWithUnspecifiedSegments),
            (ConfirmationLevel.Draft, update.UpdateWithDraftSegments),
            (ConfirmationLevel.Translated, update.UpdateWithTranslatedSegments),
            (ConfirmationLevel.RejectedTranslation, update.UpdateWithRejectedTranslationSegments),
            (ConfirmationLevel.ApprovedTranslation, update.UpdateWithApprovedTranslationSegments),
            (ConfirmationLevel.RejectedSignOff, update.UpdateWithRejectedSignOffSegments),
            (ConfirmationLevel.ApprovedSignOff, update.UpdateWithApprovedSignOffSegments),
        ];
        return new ImportSettings
        {
            ConfirmationLevels = [.. levels.Where(level => level.IsTaken).Select(level => level.Level)],
            ExistingTUsUpdateMode = update.TmImportOptions.Value switch
            {
                TmImportOption.OverwriteExistingTranslation => ImportSettings.TUUpdateMode.Overwrite,
                TmImportOption.LeaveUnchangedTranslation => ImportSettings.TUUpdateMode.LeaveUnchanged,
                TmImportOption.KeepMostRecentTranslation => ImportSettings.TUUpdateMode.KeepMostRecent,
                _ => ImportSettings.TUUpdateMode.AddNew,
            },
        };
    }

    private static int InRange(Setting<int> setting, int lowest = 0, int highest = 100) =>
        setting.Value is var value && value >= lowest && value <= highest
            ? value
            : throw new DragomanException($"The setting {setting.Id} is {value}, and must be from {lowest} to {highest}.");
}
