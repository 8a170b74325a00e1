using System.Diagnostics;
using System.Text;
using JsonNode = System.Text.Json.Nodes.JsonNode;

namespace Dragoman.Cli.Tests;

public sealed record Ran(int Status, string Output, string Errors)
{
    public List<JsonNode> Lines => [.. Output.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => JsonNode.Parse(line))];

    public JsonNode Json => Lines.Single();

    public override string ToString() => $"{Status} {Output} {Errors}";
}

/// <summary>A base for tests that run the real program in a folder of their own.</summary>
public abstract class CommandScratch : Scratch
{
    protected Dictionary<string, string> Variables { get; } = [];

    protected static string Program(string name) =>
        Path.Combine(AppContext.BaseDirectory, name + (OperatingSystem.IsWindows() ? ".exe" : ""));

    protected static Ran Finish(Process process, string input = "")
    {
        using (process)
        {
            var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
            process.StandardInput.BaseStream.Write(Encoding.UTF8.GetBytes(input));
            process.StandardInput.Close();
            if (!process.WaitForExit(TimeSpan.FromMinutes(2)))
                process.Kill();
            process.WaitForExit();
            return new Ran(process.ExitCode, output.Result.ReplaceLineEndings("\n"), errors.Result.ReplaceLineEndings("\n"));
        }
    }

    /// <summary>Splits at spaces, except between single quotes.</summary>
    protected static string[] Words(string line) =>
        [.. line.Split('\'').SelectMany((part, index) => index % 2 == 1 ? [part] : part.Split(' ', StringSplitOptions.RemoveEmptyEntries))];

    protected Process Start(string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = Folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
        };
        foreach (var (name, value) in Variables)
            start.Environment[name] = value;
        return Process.Start(start);
    }

    protected Ran Try(string line, string input = "") => Finish(Start(Program("dragoman"), Words(line)), input);

    /// <summary>Runs a command that has to succeed.</summary>
    protected Ran Run(string line, string input = "")
    {
        var ran = Try(line, input);
        Assert.True(ran.Status == 0, $"{line}: {ran}");
        return ran;
    }

    protected void CopySamples()
    {
        foreach (var sample in Directory.GetFiles(Repository.PathOf("samples")))
            File.Copy(sample, PathOf(Path.GetFileName(sample)));
    }
}
