using System.Globalization;
using Dragoman.Core.Tokenization;

namespace Dragoman.Core.Segmentation;

/// <summary>
/// Notes down the breaks that rules find, so that a text can be segmented the same way later, whatever the rules have become.
/// </summary>
/// <param name="rules">Null to repeat what was noted.</param>
/// <param name="breaks">By a hash of the text; a text without breaks has no entry.</param>
internal sealed class RecordedBreaks(IBreakFinder? rules, Dictionary<string, List<int>> breaks) : IBreakFinder
{
    public List<int> FindBreaks(string text)
    {
        var key = KeyMaker.Hash(text).ToString("x", CultureInfo.InvariantCulture);
        if (rules?.FindBreaks(text) is { Count: > 0 } found)
            breaks[key] = found;
        return [.. (breaks.GetValueOrDefault(key) ?? []).Where(at => at > 0 && at < text.Length).Distinct().Order()];
    }
}
