using System.Diagnostics;
using System.Text.Json.Nodes;
using Dragoman.Projects;

namespace Dragoman.Bench;

/// <summary>A <c>dragoman serve</c> of its own on loopback, with one account.</summary>
internal sealed class BenchServer : IDisposable
{
    private readonly string folder;
    private readonly string? database;
    private readonly string token;
    private Process process;
    private int failures;

    /// <param name="database">A connection string; null for SQLite.</param>
    public BenchServer(string folder, string? database)
    {
        (this.folder, this.database) = (folder, database);
        using (var add = Start("user", "add", "bench", "--role", "administrator", "--no-password"))
            add.WaitForExit();
        using (var made = Start("user", "token", "bench"))
            token = made.StandardOutput.ReadToEnd().Trim();
        (process, Memory) = Serve();
    }

    public Uri Memory { get; private set; }

    /// <summary>Replies with a status of 500 or more. The client would hide some by trying again.</summary>
    public int Failures => failures;

    /// <summary>Without the files that it has mapped, which the system can drop; Linux only.</summary>
    public double? OwnMebibytes =>
        OperatingSystem.IsLinux()
            ? int.Parse(
                File.ReadLines($"/proc/{process.Id}/status").First(line => line.StartsWith("RssAnon", StringComparison.Ordinal))[8..^2],
                null
            ) / 1024.0
            : null;

    public double PeakMebibytes => Measure.PeakOf(process) / 1048576.0;

    public double MebibytesOf(string pattern) =>
        new DirectoryInfo(folder).GetFiles(pattern, SearchOption.AllDirectories).Sum(file => file.Length) / 1048576.0;

    public Task<ServerBasedTranslationMemory> OpenAsync() => ServerBasedTranslationMemory.OpenAsync(Memory, token);

    public Task<ServerBasedTranslationMemory> CreateAsync(Core.Translation.ITranslationProviderLanguageDirection like) =>
        ServerBasedTranslationMemory.CreateAsync(Memory, token, like.SourceLanguage, like.TargetLanguage);

    public void Restart()
    {
        Dispose();
        (process, Memory) = Serve();
    }

    public void Dispose()
    {
        process.Kill();
        process.WaitForExit();
        process.Dispose();
    }

    private (Process, Uri) Serve()
    {
        var serving = Start("serve", "--json", "--urls", "http://127.0.0.1:0");
        return (serving, new Uri($"sdltm.{JsonNode.Parse(serving.StandardOutput.ReadLine()!)!["urls"]![0]}/bench"));
    }

    private Process Start(params string[] arguments)
    {
        var started = Process.Start(
            new ProcessStartInfo(Measure.Dragoman, [.. arguments, "--data", folder])
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,
                Environment = { ["DRAGOMAN_DATABASE"] = database },
            }
        )!;
        started.ErrorDataReceived += (_, line) =>
            Interlocked.Add(ref failures, line.Data?.Contains("\"Status\":5", StringComparison.Ordinal) == true ? 1 : 0);
        started.BeginErrorReadLine();
        return started;
    }
}
