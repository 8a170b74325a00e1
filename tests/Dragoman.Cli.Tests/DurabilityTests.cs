using System.Diagnostics;

namespace Dragoman.Cli.Tests;

/// <summary>Real processes that race, are killed, and run out of room.</summary>
public class DurabilityTests : CommandScratch
{
    public static bool IsUnix => !OperatingSystem.IsWindows();

    [Theory]
    [InlineData("a.dtm")]
    [InlineData("a.sdltm")]
    public void TwoProcesses_LoseNoUnit_AndSeeEachOthers(string memory)
    {
        Run($"tm create {memory} -s en -t de");
        var writers = new[] { Writer(memory, "Ann", "60", "Bob wrote line 59"), Writer(memory, "Bob", "60", "Ann wrote line 59") };
        Assert.All(writers.Select(writer => Finish(writer)).ToList(), ran => Assert.Equal((0, ""), (ran.Status, ran.Errors)));
        Assert.Equal(120, Sources(memory).Count);
    }

    [Fact]
    public void TwoImports_IntoANewMemory_BothArrive()
    {
        var imports = new[] { "a", "b" }.Select(name => Start(Program("dragoman"), "tm", "import", "a.dtm", BigTmx(name, 3000))).ToList();
        Assert.All(imports.Select(import => Finish(import)).ToList(), ran => Assert.Equal((0, ""), (ran.Status, ran.Errors)));
        Assert.Equal(6000, Sources("a.dtm").Count);
    }

    [Theory]
    [InlineData("a.dtm")]
    [InlineData("a.sdltm")]
    public void Killed_AmidSingleWrites_KeepsEveryAcknowledgedUnit(string memory)
    {
        Run($"tm create {memory} -s en -t de");
        var acknowledged = new List<string>();
        foreach (var (name, lines) in new[] { ("Ann", 1), ("Bob", 7), ("Cy", 30) })
        {
            var writer = Writer(memory, name, "100000");
            acknowledged.AddRange(Enumerable.Range(0, lines).Select(_ => writer.StandardOutput.ReadLine()));
            writer.Kill();
            acknowledged.AddRange(writer.StandardOutput.ReadToEnd().Split(Environment.NewLine).SkipLast(1));
            writer.WaitForExit();
        }

        Assert.Empty(acknowledged.Except(Sources(memory)));
    }

    [Theory]
    [InlineData("a.dtm", "a.dtm-wal")]
    [InlineData("a.sdltm", "a.sdltm")]
    public void Killed_AmidAnImport_LeavesTheMemoryAsItWas(string memory, string growing)
    {
        Run($"tm import {memory} {BigTmx("old", 3)}");
        using var import = Start(Program("dragoman"), "tm", "import", memory, BigTmx("new", 40_000, padding: 2000));
        // Pages reach the disk when the transaction outgrows the cache, well before its end.
        while (!import.HasExited && new FileInfo(PathOf(growing)) is not { Exists: true, Length: > 1_000_000 })
            Thread.Sleep(2);
        import.Kill();
        import.WaitForExit();
        Assert.NotEqual(0, import.ExitCode);
        Assert.Equal(3, Sources(memory).Count);
    }

    [Theory(SkipUnless = nameof(IsUnix), Skip = "Needs ulimit.")]
    [InlineData("a.dtm")]
    [InlineData("a.sdltm")]
    public void DiskFull_FailsTheWrite_AndKeepsWhatWasAcknowledged(string memory)
    {
        Run($"tm import {memory} {BigTmx("old", 3)}");
        // A limit on file size refuses writes as a full disk does, and needs no root. The runtime's own mappings must not count against it.
        Variables["DOTNET_EnableWriteXorExecute"] = "0";
        var blocks = (new FileInfo(PathOf(memory)).Length + 100_000) / 512;
        Ran Cramped(params string[] command) =>
            Finish(Start("/bin/sh", ["-c", $"trap '' XFSZ; ulimit -f {blocks}; exec \"$@\"", "sh", .. command]));

        var import = Cramped(Program("dragoman"), "tm", "import", memory, BigTmx("new", 20_000));
        Assert.Equal(1, import.Status);
        Assert.Contains("full", import.Errors);
        var writes = Cramped(Program("Dragoman.Writer"), memory, "Ann", "100000");
        Assert.Equal(1, writes.Status);
        Assert.NotEmpty(writes.Output);
        Assert.Equal(writes.Output.Split('\n', StringSplitOptions.RemoveEmptyEntries), Sources(memory).Skip(3));
    }

    private Process Writer(params string[] arguments) => Start(Program("Dragoman.Writer"), arguments);

    private string BigTmx(string name, int units, int padding = 1) =>
        Path.GetFileName(
            Write($"{name}.tmx", TmxText(Enumerable.Range(0, units).Select(i => $"{name} {WordFor(i)}={new string('x', padding)}")))
        );

    private List<string> Sources(string memory)
    {
        Assert.True((bool)Run($"tm check {memory} --json").Json["ok"]);
        return Run($"tm list {memory} --json").Lines.ConvertAll(line => (string)line["source"]);
    }
}
