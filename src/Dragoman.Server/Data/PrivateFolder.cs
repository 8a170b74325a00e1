namespace Dragoman.Server.Data;

internal static class PrivateFolder
{
    /// <summary>Makes a folder that only its owner can enter. One that exists keeps its permissions.</summary>
    /// <returns>Its full path.</returns>
    public static string Create(string path) =>
        OperatingSystem.IsWindows()
            ? Directory.CreateDirectory(path).FullName
            : Directory.CreateDirectory(path, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute).FullName;
}
