using Dragoman.Cli.Tests;

namespace Dragoman.Server.Tests;

/// <summary>A base for tests that run servers as programs. What they start is ended after them.</summary>
public abstract class ProcessScratch : CommandScratch
{
    private readonly Stack<IDisposable> started = [];

    protected ProcessScratch() => Variables["DRAGOMAN_CREDENTIALS"] = PathOf("credentials.json");

    protected T Keep<T>(T disposable)
        where T : IDisposable
    {
        lock (started)
            started.Push(disposable);
        return disposable;
    }

    protected NodeProcess Serve(string options = "", string urls = "http://127.0.0.1:0") =>
        Keep(new NodeProcess(Start(Program("dragoman"), Words($"serve --json --urls {urls} {options}"))));

    /// <returns>An API token of the new account.</returns>
    protected string AddAdministrator(string name = "ada")
    {
        Run($"user add {name} --role administrator --no-password");
        return Run($"user token {name}").Output.Trim();
    }

    protected override void CleanUp()
    {
        while (started.TryPop(out var disposable))
            disposable.Dispose();
    }
}
