using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using Dragoman.Core.Languages;
using Dragoman.Core.Segments;

namespace Dragoman.Testing;

/// <summary>Short ways to spell what tests need.</summary>
public static partial class Build
{
    public static CultureInfo Culture(string code) => CultureInfoExtensions.GetCultureInfo(code);

    /// <summary>Reads the notation that <see cref="Segment.ToString"/> writes: <c>a &lt;1&gt;b&lt;/1&gt;&lt;2/&gt;</c>.</summary>
    public static Segment Tagged(string text, string language = "en-US")
    {
        var segment = new Segment(Culture(language));
        foreach (var (index, piece) in TagNotation().Split(text).Index())
        {
            if (index % 2 == 0)
            {
                segment.Add(piece);
                continue;
            }

            var anchor = int.Parse(piece.Trim('/'), CultureInfo.InvariantCulture);
            var type =
                piece[0] == '/' ? TagType.End
                : piece[^1] == '/' ? TagType.Standalone
                : TagType.Start;
            segment.Add(new Tag(type, piece.Trim('/'), anchor, type == TagType.End ? 0 : anchor, null));
        }

        return segment;
    }

    /// <summary>An English-German TMX from "source=target" pairs, or from whole <c>tu</c> elements.</summary>
    public static string TmxText(params IEnumerable<string> units) =>
        "<?xml version=\"1.0\" encoding=\"utf-8\"?>\n<tmx version=\"1.4\">\n<header srclang=\"en-US\"/>\n<body>\n"
        + string.Concat(
            units.Select(unit =>
                (unit.StartsWith("<tu", StringComparison.Ordinal) ? unit : Tu(unit.Split('=')[0], unit.Split('=')[1])) + "\n"
            )
        )
        + "</body>\n</tmx>\n";

    public static string Tu(string source, string target, string properties = "", string attributes = "") =>
        $"<tu {attributes}>{properties}<tuv xml:lang=\"en-US\"><seg>{source}</seg></tuv><tuv xml:lang=\"de-DE\"><seg>{target}</seg></tuv></tu>";

    public static string Prop(string type, string value) => $"<prop type=\"{type}\">{value}</prop>";

    /// <summary>A different word for each number, with no digits in it.</summary>
    public static string WordFor(int number) =>
        "q" + string.Concat(number.ToString(CultureInfo.InvariantCulture).Select(digit => "bcdfghjkmp"[digit - '0'])) + "x";

    public static byte[] Zip(IEnumerable<KeyValuePair<string, string>> entries)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, text) in entries)
            {
                using var entry = zip.CreateEntry(name).Open();
                entry.Write(Encoding.UTF8.GetBytes(text));
            }
        }

        return bytes.ToArray();
    }

    public static string ReadPart(string path, string part)
    {
        using var zip = ZipFile.OpenRead(path);
        using var reader = new StreamReader(zip.GetEntry(part)!.Open());
        return reader.ReadToEnd();
    }

    [GeneratedRegex(@"<(/?\d+/?)>")]
    private static partial Regex TagNotation();
}
