using System.Diagnostics;

namespace Dragoman.Server.Tests;

/// <summary>A running <c>dragoman serve --json</c>.</summary>
public sealed class NodeProcess : IDisposable
{
    private readonly Process process;
    private readonly Task<string> log;

    public NodeProcess(Process started)
    {
        (process, log) = (started, started.StandardError.ReadToEndAsync());
        Url = process.StandardOutput.ReadLine() is { } line
            ? (string)JsonNode.Parse(line)["urls"][0]
            : throw new InvalidOperationException(log.Result);
    }

    public string Url { get; }

    /// <summary>Asks it to stop, as a service manager does.</summary>
    /// <returns>Its exit status and its log.</returns>
    public (int Status, string Log) Stop()
    {
        using (var kill = Process.Start("sh", ["-c", $"kill -TERM {process.Id}"]))
            kill.WaitForExit();
        Assert.True(process.WaitForExit(TimeSpan.FromSeconds(30)), "The server did not stop.");
        return (process.ExitCode, log.Result);
    }

    public void Kill()
    {
        process.Kill();
        process.WaitForExit();
    }

    public void Dispose()
    {
        Kill();
        process.Dispose();
    }
}
