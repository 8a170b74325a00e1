#nullable enable
using System.Diagnostics;
using System.Net;
using System.Net.Sockets;

namespace Dragoman.Testing;

/// <summary>A PostgreSQL server of its own, on a loopback port and in a temporary folder. The benchmark uses it too.</summary>
public sealed class PostgresCluster : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("dragoman-postgres-");
    private readonly string password = Guid.NewGuid().ToString("N");
    private readonly string settings;
    private int databases;

    /// <param name="settings">Such as "fsync=off".</param>
    public PostgresCluster(params string[] settings)
    {
        this.settings = string.Concat(settings.Select(setting => $" -c {setting}"));
        File.WriteAllText(Path.Combine(folder.FullName, "password"), password);
        if (User is not null)
            Run("chown", null, "-R", User, folder.FullName);
        Tool("initdb", "-D", Data, "-U", "dragoman", "-E", "UTF8", "--locale=C.UTF-8", "-A", "password", "--pwfile=password", "--no-sync");
        for (var attempt = 0; ; attempt++)
        {
            try
            {
                Start();
                return;
            }
            catch (InvalidOperationException) when (attempt < 3)
            {
                // Another program took the port in between.
                Port = FreePort();
            }
        }
    }

    public int Port { get; } = FreePort();

    /// <summary>PostgreSQL refuses to run as root.</summary>
    private static string? User => !OperatingSystem.IsWindows() && Environment.IsPrivilegedProcess ? "nobody" : null;

    private string Data => Path.Combine(folder.FullName, "data");

    /// <summary>Below the range that outgoing connections take theirs from, so that it is still free after a restart.</summary>
    public static int FreePort()
    {
        while (true)
        {
            using var probe = new TcpListener(IPAddress.Loopback, Random.Shared.Next(12000, 32000));
            try
            {
                probe.Start();
                return ((IPEndPoint)probe.LocalEndpoint).Port;
            }
            catch (SocketException)
            {
                // Taken.
            }
        }
    }

    /// <returns>The connection string of a new, empty database.</returns>
    public string CreateDatabase()
    {
        var name = $"d{Interlocked.Increment(ref databases)}";
        Tool("createdb", name);
        return $"Host=127.0.0.1;Port={Port};Username=dragoman;Password={password};Database={name}";
    }

    public void Start() =>
        Tool(
            "pg_ctl",
            "start",
            "-w",
            "-D",
            Data,
            "-l",
            "log",
            "-o",
            $"-p {Port} -c listen_addresses=127.0.0.1 -c unix_socket_directories=''{settings}"
        );

    /// <summary>Stops it without a checkpoint, so that the next start is a recovery from a crash.</summary>
    public void Crash() => Tool("pg_ctl", "stop", "-w", "-D", Data, "-m", "immediate");

    /// <summary>Runs one of PostgreSQL's programs against this server.</summary>
    /// <returns>Its output.</returns>
    public string Tool(string name, params string[] arguments)
    {
        var versions = Directory.Exists("/usr/lib/postgresql")
            ? Directory.GetDirectories("/usr/lib/postgresql").OrderDescending().ToList()
            : [];
        var bin = versions
            .Select(version => Path.Combine(version, "bin"))
            .Concat(Environment.GetEnvironmentVariable("PATH")!.Split(Path.PathSeparator))
            .FirstOrDefault(candidate => File.Exists(Path.Combine(candidate, OperatingSystem.IsWindows() ? "initdb.exe" : "initdb")))
            ?? throw new FileNotFoundException("PostgreSQL's initdb was not found. Install PostgreSQL, or run scripts/test.");
        return Run(Path.Combine(bin, name), User, arguments);
    }

    public void Dispose()
    {
        if (File.Exists(Path.Combine(Data, "postmaster.pid")))
            Crash();
        folder.Delete(recursive: true);
    }

    private string Run(string program, string? user, params string[] arguments)
    {
        using var process = Process.Start(
            new ProcessStartInfo(program, arguments)
            {
                WorkingDirectory = folder.FullName,
                UserName = user,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
                Environment =
                {
                    ["PGHOST"] = "127.0.0.1",
                    ["PGPORT"] = $"{Port}",
                    ["PGUSER"] = "dragoman",
                    ["PGPASSWORD"] = password,
                },
            }
        )!;
        var (errors, output) = (process.StandardError.ReadToEndAsync(), process.StandardOutput.ReadToEnd());
        process.WaitForExit();
        return process.ExitCode == 0 ? output : throw new InvalidOperationException($"{program} failed: {errors.Result}{output}");
    }
}
