using System.CommandLine;
using Dragoman.Cli.Output;
using Dragoman.Formats;
using Dragoman.Projects;

namespace Dragoman.Cli.Commands;

internal static class InspectCommand
{
    public static Command Create()
    {
        var file = new Argument<string>("FILE") { Description = "A document or a memory." };
        return new ExampleCommand("inspect", "Says what a file is and what it holds.", "inspect memory.tmx") { file, CommonOptions.Encoding }.Does(call =>
        {
            var found = Inspection.Of(call.Get(file), BuiltInFileTypes.CreateManager(), CommonOptions.Opener(call));
            call.Terminal.Result(
                json =>
                {
                    json.WriteString("format", found.Format);
                    json.WriteString("sourceLanguage", found.SourceLanguage);
                    json.Strings("targetLanguages", found.TargetLanguages);
                    foreach (var (name, count) in found.Counts)
                        json.WriteNumber(name, count);
                },
                () => string.Join(Environment.NewLine, Facts(found).Select(fact => $"{fact.Name,-18}{Terminal.Printable(fact.Value)}")));
            return Outcome.Done;
        });
    }

    private static IEnumerable<(string Name, string Value)> Facts(Inspection found) =>
    [
        ("format", found.Format),
        ("source language", found.SourceLanguage ?? "not stated"),
        ("target languages", found.TargetLanguages.Count > 0 ? string.Join(", ", found.TargetLanguages) : "not stated"),
        .. found.Counts.Select(count => (count.Key, Terminal.Number(count.Value))),
    ];
}
