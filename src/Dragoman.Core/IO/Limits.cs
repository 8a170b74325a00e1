namespace Dragoman.Core.IO;

/// <summary>Bounds on input, far above real use, that keep a hostile file from exhausting the stack or memory.</summary>
internal static class Limits
{
    public const int NestingDepth = 256;

    /// <summary>A document, or one part of a package, is decoded into a single string.</summary>
    public const long TextBytes = 512L << 20;

    public const long UnpackedZipBytes = 4L << 30;

    public static string TooDeep(string what) => $"{what} nest deeper than the limit of {NestingDepth}.";
}
