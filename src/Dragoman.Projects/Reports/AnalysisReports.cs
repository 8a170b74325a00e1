using System.Globalization;
using System.Text;
using Dragoman.Core;
using Dragoman.Core.IO;
using Dragoman.Core.IO.Tables;

namespace Dragoman.Projects.Reports;

public static class AnalysisReports
{
    /// <param name="analyses">One for each target language. Trados's XML holds only one.</param>
    /// <param name="path">Its extension names the format: .html, .xlsx, .csv or .xml.</param>
    public static void Save(IReadOnlyList<Analysis> analyses, string path)
    {
        ArgumentNullException.ThrowIfNull(analyses);
        ArgumentOutOfRangeException.ThrowIfZero(analyses.Count);
        var extension = RequireKnown(path, analyses.Count);
        if (extension is ".xlsx" or ".csv")
            TableWriter.Write(path, Rows(analyses), firstNumberColumn: 3);
        else
            OutputFile.Write(path, output =>
                output.Write(
                    Encoding.UTF8.GetBytes(
                        extension == ".xml" ? TradosReport.Of(analyses[0], Guid.NewGuid(), ofChanges: false) : HtmlReport.Of(analyses)
                    )
                )
            );
    }

    /// <returns>The extension, in lower case.</returns>
    internal static string RequireKnown(string path, int languages) =>
        Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".xml" when languages > 1 => throw new DragomanException(
                "Trados's XML report holds one target language.",
                path,
                remedy: "Choose one with -t."
            ),
            var known and (".html" or ".htm" or ".xlsx" or ".csv" or ".xml") => known,
            _ => throw new DragomanException("A report's name must end in .html, .xlsx, .csv or .xml.", path),
        };

    /// <summary>A row for each language, file and band, which suits filters and pivot tables.</summary>
    private static IEnumerable<string[]> Rows(IReadOnlyList<Analysis> analyses)
    {
        var isWeighted = analyses.Any(analysis => analysis.Rates is not null);
        yield return
        [
            "File",
            "Match",
            "Language",
            "Segments",
            "Words",
            "Characters",
            "Placeables",
            "Tags",
            .. isWeighted ? (string[])["Rate %", "Weighted words"] : [],
        ];
        foreach (var analysis in analyses)
        {
            foreach (var file in analysis.Files)
            {
                foreach (var row in BandRow.Shown(file.Statistics, analysis.Statistics))
                {
                    decimal[] numbers =
                    [
                        row.Counts.Segments,
                        row.Counts.Words,
                        row.Counts.Characters,
                        row.Counts.Placeables,
                        row.Counts.Tags,
                        .. analysis.Rates is { } rates ? (decimal[])[rates.RateOf(row), rates.WeightedWords(row)] : [],
                    ];
                    yield return
                    [
                        file.Name,
                        row.Name,
                        analysis.TargetLanguage?.Name ?? "",
                        .. numbers.Select(number => number.ToString(CultureInfo.InvariantCulture)),
                    ];
                }
            }
        }
    }
}
