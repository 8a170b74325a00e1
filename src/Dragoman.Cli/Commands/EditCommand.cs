using System.CommandLine;

namespace Dragoman.Cli.Commands;

internal static class EditCommand
{
    public static Command Create() => new ExampleCommand("edit", "Not built yet.", "edit");
}
