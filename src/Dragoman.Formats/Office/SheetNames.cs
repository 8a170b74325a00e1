using System.Buffers;
using System.Text.RegularExpressions;
using Dragoman.Core.Documents;
using Dragoman.Core.IO;
using Dragoman.Formats.Splicing;

namespace Dragoman.Formats.Office;

/// <summary>The names on a spreadsheet's tabs. Formulas stay as they are, so only a name that nothing refers to is translated.</summary>
/// <param name="separator">What stands between a sheet and a cell in a reference.</param>
internal sealed class SheetNames(ZipPackage zip, char separator, IEnumerable<string> all)
{
    public static readonly FormatSetting<bool> Setting = FormatSetting.Flag("ExtractSheetNames", true);

    private const int Longest = 31;

    private static readonly SearchValues<char> Forbidden = SearchValues.Create("[]:*?/\\\n");

    private readonly HashSet<string> taken = new(all, StringComparer.OrdinalIgnoreCase);

    /// <summary>A macro or INDIRECT may refer to any sheet.</summary>
    private HashSet<string> Referenced => field ??= FindReferenced();

    public IEnumerable<Site> Sites(XmlSource xml, SourceElement sheet) =>
        ValueSite.OfAttributes(xml, sheet, "name").Where(_ => sheet["name"]!.Any(char.IsLetter) && !Referenced.Contains(sheet["name"]!))
            .Select(site => new Tab(this, site) { Unit = site.Unit }.In(StandardContextTypes.Title, "sheet name"));

    private HashSet<string> FindReferenced()
    {
        if (zip.Names.Any(part => part.EndsWith("vbaProject.bin", StringComparison.OrdinalIgnoreCase) || part.StartsWith("Basic/", StringComparison.Ordinal)))
            return [.. taken];
        // A name with a character that XML or a formula escapes has too many spellings to look for.
        var found = taken.Where(name => name.AsSpan().ContainsAny("'\"&<>")).ToHashSet(StringComparer.OrdinalIgnoreCase);
        foreach (var part in zip.Names.Where(part => part.EndsWith(".xml", StringComparison.OrdinalIgnoreCase) && !part.StartsWith("docProps/", StringComparison.Ordinal)))
        {
            var text = TextDecoder.Preview(zip.Read(part));
            found.UnionWith(text.Contains("INDIRECT(", StringComparison.Ordinal) ? taken : taken.Except(found).Where(name => IsIn(text, name)).ToList());
        }

        return found;
    }

    private bool IsIn(string text, string name) => text.Contains(name, StringComparison.OrdinalIgnoreCase) && Regex.IsMatch(
        text, $"""(?:sheet=["']|["']#){Regex.Escape(name)}["']|{Regex.Escape(name)}(?:'|&apos;)?[{separator}:][$#'\w]""", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    private sealed class Tab(SheetNames names, ValueSite value) : Site(value.Start, value.End)
    {
        public override void Write(List<Piece> pieces, SpliceList splices, Edits edits)
        {
            var (name, old) = (string.Concat(pieces.Select(piece => piece.Text)), Unit.Source.ToString());
            if (name.Length is > 0 and <= Longest && !name.AsSpan().ContainsAny(Forbidden) && name.Trim('\'') == name
                && (name.Equals(old, StringComparison.OrdinalIgnoreCase) || names.taken.Add(name)))
            {
                value.Write(pieces, splices, edits);
            }
            else
            {
                edits.Error($"A sheet's name must be its own, of at most {Longest} characters and without [ ] : * ? / \\, so the source was kept.", old);
            }
        }
    }
}
