using System.Globalization;

namespace Dragoman.Core;

/// <summary>Points in time as files spell them: in UTC, to the second, whatever the machine's locale and zone.</summary>
internal static class Timestamps
{
    private const string Compact = "yyyyMMdd'T'HHmmss'Z'";

    // Only spellings with the year first: "01/02/2024" means two different days.
    private static readonly string[] Formats =
    [
        Compact,
        "yyyy-MM-dd'T'HH:mm:ss.FFFFFFFK",
        "yyyy-MM-dd HH:mm:ss.FFFFFFFK",
        "yyyy-MM-dd",
        "yyyyMMdd'T'HHmmssK",
        "yyyyMMdd'~'HHmmss",
        "yyyy-MM-dd'T'HH:mmK",
        "yyyy-MM-dd HH:mm",
        "yyyyMMdd",
    ];

    public static DateTime Now => FromSeconds(ToSeconds(DateTime.UtcNow));

    public static DateTime? Parse(string? text) =>
        text is not null
        && DateTime.TryParseExact(
            text.Trim(),
            Formats,
            CultureInfo.InvariantCulture,
            DateTimeStyles.AssumeUniversal | DateTimeStyles.AdjustToUniversal,
            out var date
        )
            ? date
            : null;

    public static string ToIso(DateTime date) => Format(date, "yyyy-MM-dd'T'HH:mm:ss'Z'");

    public static string ToCompact(DateTime date) => Format(date, Compact);

    public static string Format(DateTime date, string format) => Utc(date).ToString(format, CultureInfo.InvariantCulture);

    public static long ToSeconds(DateTime date) =>
        (Utc(date).Ticks / TimeSpan.TicksPerSecond) - (DateTime.UnixEpoch.Ticks / TimeSpan.TicksPerSecond);

    public static DateTime FromSeconds(long seconds) => DateTime.UnixEpoch.AddTicks(seconds * TimeSpan.TicksPerSecond);

    private static DateTime Utc(DateTime date) => date.Kind == DateTimeKind.Local ? date.ToUniversalTime() : date;
}
