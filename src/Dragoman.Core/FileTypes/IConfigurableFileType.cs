using Dragoman.Core.Settings;

namespace Dragoman.Core.FileTypes;

/// <summary>A <see cref="FileType"/> with settings. A bundle holds them in the group that has the type's name.</summary>
public interface IConfigurableFileType
{
    /// <summary>Every setting with its value in force, as text.</summary>
    IReadOnlyDictionary<string, string> Settings { get; }

    /// <summary>A copy of this type that obeys the group. What the group does not set stays as it is.</summary>
    /// <exception cref="DragomanException">A value does not fit its setting.</exception>
    FileType WithSettings(ISettingsGroup settings);
}
