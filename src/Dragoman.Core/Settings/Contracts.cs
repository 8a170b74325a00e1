using System.ComponentModel;

namespace Dragoman.Core.Settings;

/// <summary>Groups of settings. What a bundle does not set, it inherits from its parent. For one thread.</summary>
public interface ISettingsBundle
{
    ISettingsBundle? Parent { get; }

    /// <summary>Whether this bundle sets nothing itself.</summary>
    bool IsEmpty { get; }

    /// <summary>Any id is valid; a group is stored once something in it is set.</summary>
    ISettingsGroup GetSettingsGroup(string id);

    T GetSettingsGroup<T>(string id)
        where T : SettingsGroup, new();

    /// <summary>The group whose id is the type's name.</summary>
    T GetSettingsGroup<T>()
        where T : SettingsGroup, new();

    /// <summary>Of this bundle alone.</summary>
    IEnumerable<string> GetSettingsGroupIds();

    bool ContainsSettingsGroup(string id);

    void RemoveSettingsGroup(string id);

    void Reset();
}

public interface ISettingsGroup : INotifyPropertyChanged
{
    event EventHandler<SettingsChangedEventArgs>? SettingsChanged;

    string Id { get; }

    ISettingsBundle SettingsBundle { get; }

    bool EventsSuspended { get; }

    /// <summary>Whether it is set here, as opposed to inherited or at its default.</summary>
    bool ContainsSetting(string settingId);

    IEnumerable<string> GetSettingIds();

    Setting<T> GetSetting<T>(string id);

    Setting<T> GetSetting<T>(string settingId, T defaultValue);

    bool RemoveSetting(string settingId);

    void Reset();

    /// <summary>Changes from now on are announced together, by <see cref="ResumeEvents"/>.</summary>
    void SuspendEvents();

    void ResumeEvents();
}

public sealed class SettingsChangedEventArgs(ISettingsGroup settingsGroup, IList<string> settingIds) : EventArgs
{
    public ISettingsGroup SettingsGroup => settingsGroup;

    public IList<string> SettingIds => settingIds;
}

public static class SettingsUtil
{
    public static ISettingsBundle CreateSettingsBundle(ISettingsBundle? parent) => new SettingsBundle(null, (SettingsBundle?)parent);
}
