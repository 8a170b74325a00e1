namespace Dragoman.Testing;

public static class Repository
{
    public static string Root { get; } = FindRoot(new DirectoryInfo(AppContext.BaseDirectory));

    /// <summary>Real files that are kept outside the repository. Tests that use them are skipped where they are absent.</summary>
    public static string Corpus => Path.GetFullPath(Path.Combine(Root, "..", "shared", "corpus"));

    public static bool HasCorpus => Directory.Exists(Corpus);

    public static string PathOf(string relative) => Path.Combine(Root, relative);

    public static IEnumerable<string> CorpusFiles(string kind) =>
        Directory
            .GetDirectories(Corpus)
            .Select(family => Path.Combine(family, kind))
            .Where(Directory.Exists)
            .SelectMany(Directory.GetFiles)
            .Order();

    private static string FindRoot(DirectoryInfo folder) =>
        File.Exists(Path.Combine(folder.FullName, "Dragoman.slnx")) ? folder.FullName : FindRoot(folder.Parent!);
}
