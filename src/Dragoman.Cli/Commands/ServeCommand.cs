using System.CommandLine;

namespace Dragoman.Cli.Commands;

internal static class ServeCommand
{
    public static Command Create() => new ExampleCommand("serve", "Not built yet.", "serve");
}
