// A process for tests to race and to kill: MEMORY NAME COUNT [AWAITED]. It adds units one by one and prints each source once
// the memory has acknowledged it. With AWAITED, it then searches until it finds that text, which another process is adding.
using System.Globalization;
using Dragoman.Core;
using Dragoman.Core.Translation;
using Dragoman.Memory;

try
{
    using var memory = new FileBasedTranslationMemory(args[0]);
    var direction = memory.LanguageDirection;
    bool Has(string text) =>
        direction.SearchText(new SearchSettings { MaxResults = 1 }, text) is [var best]
        && best.MemoryTranslationUnit.SourceSegment.ToPlain() == text;

    for (var i = 0; i < int.Parse(args[2], CultureInfo.InvariantCulture); i++)
    {
        var unit = new TranslationUnit();
        unit.SourceSegment.Add($"{args[1]} wrote line {i}");
        unit.TargetSegment.Add($"{args[1]} schrieb Zeile {i}");
        direction.AddTranslationUnit(unit, new ImportSettings());
        Console.WriteLine(unit.SourceSegment);
    }

    for (var tries = 0; args.Length > 3 && !Has(args[3]); tries++)
    {
        if (tries == 3000)
            return 2;
        Thread.Sleep(20);
    }

    return 0;
}
catch (DragomanException error)
{
    Console.Error.WriteLine(error.Message);
    return 1;
}
