using System.CommandLine;

namespace Dragoman.Cli.Commands;

internal static class BookCommands
{
    public static Command All() => new ExampleCommand("book", "Not built yet.", "book");
}
