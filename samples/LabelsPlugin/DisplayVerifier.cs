using System.Globalization;
using Dragoman.Core.Segments;
using Dragoman.Core.Settings;
using Dragoman.Core.Verification;
using Dragoman.Plugins;

namespace LabelsPlugin;

public sealed class DisplaySettings : SettingsGroup
{
    /// <summary>How many characters the display shows; 0 for any number.</summary>
    public Setting<int> Width => GetSetting(nameof(Width), 0);

    /// <summary>How many of them to leave for each variable.</summary>
    public Setting<int> VariableWidth => GetSetting(nameof(VariableWidth), 3);
}

[VerifierFactory(Id = "display", Name = "Display_Name", Description = "Display_Description")]
[ExtensionSettings(typeof(DisplaySettings))]
public sealed class DisplayVerifierFactory(IPlugin plugin) : IVerifierFactory
{
    public IVerifier? CreateVerifier(VerifierContext context)
    {
        var settings = context.Settings.GetSettingsGroup<DisplaySettings>();
        return settings.Width > 0
            ? new DisplayVerifier(settings.Width, settings.VariableWidth, plugin.GetPluginResource<string>("Display_TooLong")!)
            : null;
    }
}

/// <summary>Checks that a translation fits on the display once its variables are filled in.</summary>
internal sealed class DisplayVerifier(int width, int variableWidth, string message) : IVerifier
{
    public IEnumerable<Finding> Verify(VerifiedSegment segment)
    {
        var variables = segment.Target.Elements.Count(element => element is Tag { Type: TagType.Standalone });
        var needed = new StringInfo(segment.TargetText).LengthInTextElements + (variables * variableWidth);
        if (needed > width)
            yield return new Finding("display", ErrorLevel.Error, string.Format(CultureInfo.CurrentCulture, message, needed, width));
    }
}
