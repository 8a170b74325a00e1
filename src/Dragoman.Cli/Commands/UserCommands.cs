using System.CommandLine;

namespace Dragoman.Cli.Commands;

internal static class UserCommands
{
    public static Command All() => new ExampleCommand("user", "Not built yet.", "user");
}
