using Dragoman.Core.Tokenization;

namespace Dragoman.Memory.Storage;

/// <summary>
/// One number that finds a unit by its source or by both its texts: the source's hash in the high half, the target's in the
/// low half. It is stored in .dtm files, so it can never change.
/// </summary>
internal static class TextHash
{
    /// <summary>A number's own hash code is its halves combined by exclusive or, which is zero for every untranslated unit.</summary>
    public static IEqualityComparer<long> Comparer { get; } =
        EqualityComparer<long>.Create((first, second) => first == second, hash => HashCode.Combine((int)(hash >> 32), (int)hash));

    /// <summary>With a target, first and last are the same.</summary>
    public static (long First, long Last) Range(string source, string? target)
    {
        var high = (long)KeyMaker.Hash(source) << 32;
        if (target is null)
            return (high, high | uint.MaxValue);
        var both = high | (uint)KeyMaker.Hash(target);
        return (both, both);
    }
}
