using System.Text;
using Dragoman.Core;
using Dragoman.Core.IO;
using Dragoman.Core.Translation;
using Dragoman.Core.Verification;
using Dragoman.Projects.Verification;
using static System.Net.WebUtility;

namespace Dragoman.Projects.Reports;

public static class VerificationReport
{
    private const string Style = """
        body{max-width:75rem}td,th{text-align:left;white-space:normal;vertical-align:top;overflow-wrap:anywhere}table{table-layout:fixed}
        th:nth-child(1){width:4.5rem}th:nth-child(2){width:30%}mark{background:#ffe08a;padding:0 1px}mark:empty{border-left:3px solid #d97706}
        .Error{color:#b42318}.Warning{color:#8a5200}.Note{color:#52606d}
        """;

    /// <summary>Writes one self-contained HTML page, with each finding marked in its segment.</summary>
    public static void Save(IReadOnlyList<SegmentFinding> findings, string path)
    {
        RequireKnown(path);
        var figures = ((ErrorLevel[])[ErrorLevel.Error, ErrorLevel.Warning, ErrorLevel.Note]).Select(level =>
            findings.Count(one => one.Finding.Severity == level) is var count
                ? $"<div><b class=\"{level}\">{count}</b>{level.ToString().ToLowerInvariant()}{(count == 1 ? "" : "s")}</div>"
                : ""
        );
        var files = findings
            .GroupBy(one => one.Segment.File)
            .Select(file =>
                $"<h2><bdi>{HtmlEncode(Path.GetFileName(file.Key))}</bdi> ({HtmlEncode(file.First().Segment.Target.Culture.Name)})</h2><table><thead><tr><th>Segment</th><th>Finding</th><th>Source</th><th>Target</th></tr></thead>"
                + $"<tbody>{string.Concat(file.OrderByDescending(one => one.Finding.Severity).Select(Row))}</tbody></table>"
            );
        var page = HtmlReport.Page("Verification", $"<div class=\"figures\">{string.Concat(figures)}</div>{string.Concat(files)}", Style);
        OutputFile.Write(path, output => output.Write(Encoding.UTF8.GetBytes(page)));
    }

    internal static void RequireKnown(string path)
    {
        if (Path.GetExtension(path).ToLowerInvariant() is not (".html" or ".htm"))
            throw new DragomanException("The name of a verification report must end in .html.", path);
    }

    private static string Row(SegmentFinding one) =>
        $"<tr><td>{HtmlEncode(one.Segment.Id)}</td><td><b class=\"{one.Finding.Severity}\">{one.Finding.Severity}</b> <span class=\"note\">{HtmlEncode(one.Finding.Check)}</span><br>{HtmlEncode(one.Finding.Message)}</td>"
        + $"{Cell(one.Segment.SourceText, one.Finding.SourceRange)}{Cell(one.Segment.TargetText, one.Finding.TargetRange)}</tr>\n";

    private static string Cell(string text, TextRange? range) =>
        "<td dir=\"auto\" style=\"white-space:pre-wrap\">"
        + (
            range is { Start: >= 0, Length: >= 0 } marked && marked.End <= text.Length
                ? $"{HtmlEncode(text[..marked.Start])}<mark>{HtmlEncode(text[marked.Start..marked.End])}</mark>{HtmlEncode(text[marked.End..])}"
                : HtmlEncode(text)
        )
        + "</td>";
}
