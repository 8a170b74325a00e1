using System.CommandLine;

namespace Dragoman.Cli.Commands;

internal static class PluginCommands
{
    public static Command All() => new ExampleCommand("plugin", "Not built yet.", "plugin");
}
