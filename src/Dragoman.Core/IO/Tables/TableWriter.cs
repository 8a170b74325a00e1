using System.IO.Compression;
using System.Text;

namespace Dragoman.Core.IO.Tables;

/// <summary>Writes rows as CSV, TSV or XLSX, by the file's extension. No cell can become a formula.</summary>
internal static class TableWriter
{
    private const int MostRows = 1 << 20;
    private const int LongestCell = short.MaxValue;
    private const string Schemas = "http://schemas.openxmlformats.org/";

    /// <param name="firstNumberColumn">From this column on, every row but the first holds numbers.</param>
    public static void Write(string path, IEnumerable<string[]> rows, int firstNumberColumn = int.MaxValue) =>
        OutputFile.Write(path, output =>
        {
            var extension = Path.GetExtension(path).ToLowerInvariant();
            if (extension == ".xlsx")
                WriteWorkbook(output, rows, firstNumberColumn, path);
            else
                WriteDelimited(output, rows, extension == ".csv" ? ',' : '\t');
        });

    private static void WriteDelimited(Stream output, IEnumerable<string[]> rows, char separator)
    {
        // Excel takes a file without a byte-order mark to be in the local code page.
        using var writer = new StreamWriter(output, Encoding.UTF8, leaveOpen: true) { NewLine = "\r\n" };
        foreach (var row in rows)
        {
            writer.WriteLine(
                string.Join(
                    separator,
                    row.Select(FormulaGuard.Add)
                        .Select(cell =>
                            cell.AsSpan().ContainsAny(separator == ',' ? ",;\t\"\r\n" : "\t\"\r\n")
                                ? $"\"{cell.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
                                : cell
                        )
                )
            );
        }
    }

    private static void WriteWorkbook(Stream output, IEnumerable<string[]> rows, int firstNumberColumn, string path)
    {
        using var zip = new ZipArchive(output, ZipArchiveMode.Create, leaveOpen: true);
        void Add(string name, IEnumerable<string> pieces)
        {
            using var writer = new StreamWriter(zip.CreateEntry(name).Open());
            foreach (var piece in pieces.Prepend("""<?xml version="1.0" encoding="UTF-8" standalone="yes"?>"""))
                writer.Write(piece);
        }

        static string[] Link(string kind, string target) =>
            [
                $"""<Relationships xmlns="{Schemas}package/2006/relationships"><Relationship Id="rId1" Type="{Schemas}officeDocument/2006/relationships/{kind}" Target="{target}"/></Relationships>""",
            ];

        const string Kind = "application/vnd.openxmlformats-";
        Add(
            "[Content_Types].xml",
            [
                $"""<Types xmlns="{Schemas}package/2006/content-types"><Default Extension="rels" ContentType="{Kind}package.relationships+xml"/>""",
                $"""<Override PartName="/xl/workbook.xml" ContentType="{Kind}officedocument.spreadsheetml.sheet.main+xml"/>""",
                $"""<Override PartName="/xl/worksheets/sheet1.xml" ContentType="{Kind}officedocument.spreadsheetml.worksheet+xml"/></Types>""",
            ]
        );
        Add("_rels/.rels", Link("officeDocument", "xl/workbook.xml"));
        Add("xl/_rels/workbook.xml.rels", Link("worksheet", "worksheets/sheet1.xml"));
        Add(
            "xl/workbook.xml",
            [
                $"""<workbook xmlns="{Schemas}spreadsheetml/2006/main" xmlns:r="{Schemas}officeDocument/2006/relationships">""",
                """<sheets><sheet name="Sheet1" sheetId="1" r:id="rId1"/></sheets></workbook>""",
            ]
        );
        Add(
            "xl/worksheets/sheet1.xml",
            rows.Select((row, index) => RowMarkup(row, index + 1, index == 0 ? int.MaxValue : firstNumberColumn, path))
                .Prepend(
                    $"""<worksheet xmlns="{Schemas}spreadsheetml/2006/main"><cols>{Widths(firstNumberColumn != int.MaxValue)}</cols><sheetData>"""
                )
                .Append("</sheetData></worksheet>")
        );
    }

    private static string Widths(bool ofFigures) =>
        ofFigures
            ? """<col min="1" max="1" width="40" customWidth="1"/><col min="2" max="12" width="16" customWidth="1"/>"""
            : """<col min="1" max="2" width="60" customWidth="1"/>""";

    private static string RowMarkup(string[] cells, int number, int firstNumberColumn, string path)
    {
        if (number > MostRows || Array.Exists(cells, cell => cell.Length > LongestCell))
            throw new DragomanException(
                $"A sheet holds at most {MostRows} rows and {LongestCell} characters in a cell.",
                path,
                $"row {number}",
                "Write CSV instead."
            );
        return $"<row r=\"{number}\">"
            + string.Concat(
                cells.Select(
                    (cell, column) =>
                        cell.Length == 0 ? ""
                        : column >= firstNumberColumn ? $"""<c r="{new CellAddress(column + 1, number)}"><v>{cell}</v></c>"""
                        : $"""<c r="{new CellAddress(column + 1, number)}" t="inlineStr"><is><t xml:space="preserve">{XmlText.Escape(CellEscapes.Encode(cell))}</t></is></c>"""
                )
            )
            + "</row>";
    }
}
