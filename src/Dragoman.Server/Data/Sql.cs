namespace Dragoman.Server.Data;

/// <summary>The current row of a query. Columns count from 0.</summary>
internal interface IRow
{
    bool IsNull(int column);

    long Long(int column);

    string Text(int column);

    byte[] Bytes(int column);

    int Int(int column) => (int)Long(column);

    bool Flag(int column) => Long(column) != 0;

    string? TextOrNull(int column) => IsNull(column) ? null : Text(column);

    DateTime Time(int column) => DateTime.UnixEpoch.AddMilliseconds(Long(column));

    DateTime? TimeOrNull(int column) => IsNull(column) ? null : Time(column);
}

/// <summary>
/// A connection, for one thread, that runs the SQL which SQLite and PostgreSQL share. Parameters are <c>$1</c>, <c>$2</c> and so on,
/// and take text, bytes and numbers; a flag, an enumeration and a time (in milliseconds) are stored as BIGINT. The words that differ:
/// <c>@key</c>, the type of a generated primary key; <c>@blob</c>; <c>@binary</c>, after TEXT, for ordinal sorting; <c>@now</c>, by the
/// database's clock; <c>@for_update</c> and <c>@skip_locked</c>, which SQLite does not need, since its writers take turns.
/// </summary>
internal abstract class Sql
{
    /// <summary>Several statements, without parameters.</summary>
    public abstract void RunScript(string script);

    /// <returns>How many rows it changed.</returns>
    public abstract int Execute(string sql, params ReadOnlySpan<object?> values);

    public abstract List<T> Query<T>(string sql, Func<IRow, T> read, params ReadOnlySpan<object?> values);

    public T? First<T>(string sql, Func<IRow, T> read, params ReadOnlySpan<object?> values) => Query(sql, read, values).FirstOrDefault();

    /// <returns>Null if there is no row, or NULL in it.</returns>
    public long? Number(string sql, params ReadOnlySpan<object?> values) =>
        First(sql, row => row.IsNull(0) ? (long?)null : row.Long(0), values);

    /// <summary>Null, text, bytes or a long.</summary>
    protected static object? Stored(object? value) =>
        value switch
        {
            null or string or byte[] or long => value,
            int number => (long)number,
            bool flag => flag ? 1L : 0L,
            Enum choice => Convert.ToInt64(choice, null),
            DateTime time => (long)(time - DateTime.UnixEpoch).TotalMilliseconds,
            _ => throw new ArgumentException($"A {value.GetType().Name} cannot be stored.", nameof(value)),
        };
}
