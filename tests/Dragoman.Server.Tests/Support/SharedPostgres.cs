[assembly: AssemblyFixture(typeof(Dragoman.Server.Tests.SharedPostgres))]

namespace Dragoman.Server.Tests;

/// <summary>One PostgreSQL for all the tests that leave it running. It starts when the first one asks for a database.</summary>
public sealed class SharedPostgres : IDisposable
{
    private readonly Lazy<PostgresCluster> cluster = new(() => new PostgresCluster("fsync=off", "max_connections=300"));

    public PostgresCluster Cluster => cluster.Value;

    public string CreateDatabase() => Cluster.CreateDatabase();

    public void Dispose()
    {
        if (cluster.IsValueCreated)
            Cluster.Dispose();
    }
}
