using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Dragoman.Testing;

/// <summary>Keeps tests, and the programs that they start, away from the plug-ins of whoever runs them.</summary>
internal static class NoUserPlugins
{
    [ModuleInitializer]
    [SuppressMessage("Usage", "CA2255", Justification = "It has to hold for every test, without any having to ask for it.")]
    internal static void Redirect() =>
        Environment.SetEnvironmentVariable("DRAGOMAN_PLUGINS", Path.Combine(Path.GetTempPath(), $"dragoman-no-plugins-{Guid.NewGuid():N}"));
}
