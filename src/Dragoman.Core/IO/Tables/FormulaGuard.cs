namespace Dragoman.Core.IO.Tables;

/// <summary>
/// An apostrophe keeps a spreadsheet from running a CSV cell as a formula. Adding and then removing it gives the same text back.
/// </summary>
internal static class FormulaGuard
{
    public static string Add(string cell) => LooksLikeFormula(cell) ? "'" + cell : cell;

    public static string Remove(string cell) => cell.StartsWith('\'') && LooksLikeFormula(cell) ? cell[1..] : cell;

    private static bool LooksLikeFormula(string cell) => cell.AsSpan().TrimStart("' ") is ['=' or '+' or '-' or '@' or '\t' or '\r', ..];
}
