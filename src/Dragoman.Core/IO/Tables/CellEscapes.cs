using System.Globalization;
using System.Text.RegularExpressions;

namespace Dragoman.Core.IO.Tables;

/// <summary>Excel's <c>_x000D_</c> notation for characters that XML does not keep.</summary>
internal static partial class CellEscapes
{
    public static string Decode(string text) =>
        Escaped().Replace(text, match => ((char)int.Parse(match.Groups[1].Value, NumberStyles.AllowHexSpecifier, null)).ToString());

    public static string Encode(string text) => Special().Replace(text, match => $"_x{(int)match.Value[0]:X4}_");

    public static string EncodeAttribute(string text) => Encode(text).Replace("\n", "_x000a_", StringComparison.Ordinal);

    [GeneratedRegex("_x([0-9A-Fa-f]{4})_")]
    private static partial Regex Escaped();

    [GeneratedRegex(@"_(?=x[0-9A-Fa-f]{4}_)|[\x00-\x08\x0B-\x1F\uFFFE\uFFFF]")]
    private static partial Regex Special();
}
