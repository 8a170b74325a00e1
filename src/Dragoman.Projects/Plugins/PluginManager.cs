using Dragoman.Core;
using Dragoman.Core.FileTypes;
using Dragoman.Formats;

namespace Dragoman.Plugins;

/// <summary>Makes registries. A program runs plug-ins only through one that it has made and handed on.</summary>
public static class PluginManager
{
    private static readonly (Type Point, Func<IEnumerable<BuiltInPart>> Parts)[] BuiltIn =
    [
        (typeof(FileTypeAttribute), FileTypes),
        (typeof(TranslationProviderFactoryAttribute), BuiltInProviders.Translation),
        (typeof(TerminologyProviderFactoryAttribute), BuiltInProviders.Terminology),
        (typeof(VerifierFactoryAttribute), BuiltInVerifiers.Parts),
        (typeof(AutomaticTaskAttribute), BuiltInTasks.Parts),
    ];

    /// <summary>
    /// Where the command line installs plug-ins: the folder that <c>DRAGOMAN_PLUGINS</c> names, or else one among the user's data.
    /// Null for an account without a home.
    /// </summary>
    public static string? UserFolder => PluginFolder.OfUser;

    /// <param name="folder">Holds a folder for each plug-in, and need not exist. Null for Dragoman's own parts alone.</param>
    /// <param name="warnings">Told once of each plug-in that turns out to be broken, on any thread.</param>
    public static PluginRegistry CreatePluginRegistry(string? folder, Action<Problem>? warnings = null) =>
        new(folder, point => BuiltIn.Where(kind => point is null || kind.Point == point).SelectMany(kind => kind.Parts()), warnings);

    /// <summary>A new manager with the built-in types and the plug-ins', which are asked first. It loads no plug-in.</summary>
    public static FileTypeManager CreateFileTypeManager(this PluginRegistry plugins)
    {
        ArgumentNullException.ThrowIfNull(plugins);
        var manager = BuiltInFileTypes.CreateManager();
        PluginFileType.Register(plugins, manager);
        return manager;
    }

    private static IEnumerable<BuiltInPart> FileTypes() =>
        BuiltInFileTypes
            .CreateManager()
            .FileTypes.Reverse()
            .Select(type => new BuiltInPart(new FileTypeAttribute { Id = type.Name, Extensions = string.Join(' ', type.Extensions) }, () =>
                type
            ));
}
