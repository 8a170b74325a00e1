using System.Globalization;

namespace Dragoman.Core.Languages;

/// <summary>Languages as people name them at the top of a column.</summary>
internal static class LanguageNames
{
    private static readonly Lazy<Dictionary<string, CultureInfo>> ByName = new(() =>
    {
        var names = new Dictionary<string, CultureInfo>(StringComparer.OrdinalIgnoreCase);
        foreach (
            var culture in CultureInfo
                .GetCultures(CultureTypes.AllCultures)
                .Where(culture => culture.Name.Length > 0)
                .OrderBy(culture => culture.Name.Length)
        )
        {
            names.TryAdd(culture.EnglishName, culture);
            names.TryAdd(culture.NativeName, culture);
            // A heading such as "key" or "tag" is shaped like a rare language's code; only those with locale data count here.
            names.TryAdd(culture.Name, culture);
        }

        return names;
    });

    /// <summary>Reads "de", "DE_ch", "German", "Deutsch", "German (Switzerland)" and "Target (de-CH)"; null for anything else.</summary>
    public static CultureInfo? FromHeading(string heading)
    {
        if (heading.Length is < 2 or > 60)
            return null;
        if (
            heading.AsSpan().IndexOfAny("-_") is 2 or -1
            && heading.Length != 3
            && CultureInfoExtensions.GetCultureInfo(heading, true) is { } coded
        )
            return coded;
        if (ByName.Value.TryGetValue(heading.Replace('_', '-'), out var named))
            return named;
        return heading.IndexOf('(', StringComparison.Ordinal) is > 0 and var open && heading[^1] == ')'
            ? FromHeading(heading[..open].Trim()) is { } language
                ? CultureInfoExtensions.GetCultureInfo($"{language.Name}-{heading[(open + 1)..^1]}", true) ?? language
                : FromHeading(heading[(open + 1)..^1])
            : null;
    }
}
