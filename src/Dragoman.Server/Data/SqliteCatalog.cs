using Dragoman.Core;
using Dragoman.Core.Sqlite;
using Dragoman.Memory.Storage;
using SQLitePCL;

namespace Dragoman.Server.Data;

/// <summary>The database of a server that stands alone: one file in its data folder.</summary>
internal sealed class SqliteCatalog : Catalog
{
    public const string FileName = "server.db";

    /// <summary>"DRSV".</summary>
    private const int ApplicationId = 0x44525356;

    private readonly ConnectionPool pool;

    /// <summary>SQLite's own way of waiting is to sleep and try again.</summary>
    private readonly Lock writing = new();

    public SqliteCatalog(string folder)
    {
        Name = Path.Combine(PrivateFolder.Create(folder), FileName);
        pool = new ConnectionPool(() =>
        {
            var database = new Database(Name, Name, raw.SQLITE_OPEN_READWRITE | raw.SQLITE_OPEN_CREATE, kind: "server database");
            database.Execute("PRAGMA synchronous = FULL; PRAGMA foreign_keys = ON; PRAGMA journal_size_limit = 67108864");
            return database;
        });
    }

    public override string Name { get; }

    public override T Read<T>(Func<Sql, T> read) => pool.Use(database => read(new SqliteSql(database)));

    public override T Write<T>(Func<Sql, T> write)
    {
        lock (writing)
        {
            return pool.Use(database =>
            {
                database.Prepare("BEGIN IMMEDIATE").Run();
                var result = write(new SqliteSql(database));
                database.Prepare("COMMIT").Run();
                return result;
            });
        }
    }

    public override void Dispose() => pool.Dispose();

    protected override void WriteSchema(Action<Sql> migrate)
    {
        // Uploads pass through this file, and it should shrink again when they are gone.
        if (Read(sql => sql.Number("PRAGMA page_count")) == 0)
            Read(sql => sql.Execute("PRAGMA auto_vacuum = FULL"));
        Write(sql =>
        {
            if (sql.Number("SELECT count(*) FROM sqlite_master") == 0)
                sql.RunScript($"PRAGMA application_id = {ApplicationId}");
            if (sql.Number("PRAGMA application_id") != ApplicationId)
                throw new DragomanException("This is not a server's database.", Name);
            migrate(sql);
        });
        Read(sql => sql.Execute("PRAGMA journal_mode = WAL"));
    }
}
