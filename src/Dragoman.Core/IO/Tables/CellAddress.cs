using System.Globalization;

namespace Dragoman.Core.IO.Tables;

/// <summary>Both count from 1; 0 stands for a part that the address lacks.</summary>
internal readonly record struct CellAddress(int Column, int Row)
{
    public static CellAddress Parse(string? address)
    {
        var letters = (address ?? "").TakeWhile(char.IsAsciiLetterUpper).Take(3).ToList();
        return new(
            letters.Aggregate(0, (sum, letter) => (sum * 26) + letter - 'A' + 1),
            int.TryParse(address.AsSpan(letters.Count), CultureInfo.InvariantCulture, out var row) ? row : 0
        );
    }

    public override string ToString()
    {
        var letters = "";
        for (var rest = Column; rest > 0; rest = (rest - 1) / 26)
            letters = (char)('A' + ((rest - 1) % 26)) + letters;
        return letters + Row.ToString(CultureInfo.InvariantCulture);
    }
}
