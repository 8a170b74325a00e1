using System.Globalization;
using Dragoman.Bench;

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
if (args.Length is 0 or > 2 || !File.Exists(Path.Combine(args[0], "memory.tmx")))
{
    Console.Error.WriteLine("Usage: Dragoman.Bench CORPUS [PATH/TO/FuzzyMatch-cli]\nCORPUS is a folder with memory.tmx, sources.txt and queries.txt.");
    return 2;
}

var scratch = Directory.CreateTempSubdirectory("dragoman-bench-");
try
{
    var peer = args.Length > 1 ? new Peer(args[1], Path.Combine(args[0], "sources.txt"), scratch.FullName) : null;
    new MemoryBench(args[0], scratch.FullName, peer).Run();
    new BilingualBench(args[0], scratch.FullName).Run();
    return 0;
}
finally
{
    scratch.Delete(recursive: true);
}
