using Dragoman.Core.Languages;
using Dragoman.Memory;
using Dragoman.Projects;
using Dragoman.Projects.Packages;
using static Dragoman.Projects.AutomaticTaskTemplateIds;

namespace Dragoman.Server.Tests.Editor;

public static class Samples
{
    /// <summary>Segment 1 has a tracked change and a comment on one word, 2 is locked, 3 has tags and no translation.</summary>
    public const string Reviewed = """
        <xliff xmlns:sdl="http://sdl.com/FileTypes/SdlXliff/1.0" xmlns="urn:oasis:names:tc:xliff:document:1.2" version="1.2" sdl:version="1.0">
        <doc-info xmlns="http://sdl.com/FileTypes/SdlXliff/1.0"><cmt-defs><cmt-def id="c1"><Comments>
        <Comment severity="Medium" user="reviewer" date="2026-03-01T10:00:00.1234567+01:00" version="1.0">Which lid?</Comment></Comments></cmt-def></cmt-defs>
        <rev-defs><rev-def id="r1" type="Delete" author="reviewer" date="03/01/2026 10:00:00"/><rev-def id="r2" author="reviewer" date="03/01/2026 10:00:01"/></rev-defs></doc-info>
        <file original="a.docx" datatype="x-sdlfilterframework2" source-language="en-US" target-language="de-DE"><body>
        <trans-unit id="u1"><source>Close the lid.</source><seg-source><mrk mtype="seg" mid="1">Close the lid.</mrk></seg-source>
        <target><mrk mtype="seg" mid="1"><mrk mtype="x-sdl-deleted" sdl:revid="r1">Mach</mrk><mrk mtype="x-sdl-added" sdl:revid="r2">Schließe</mrk> den <mrk mtype="x-sdl-comment" sdl:cid="c1">Deckel</mrk>.</mrk></target>
        <sdl:seg-defs><sdl:seg id="1" conf="Translated" origin="tm" origin-system="Old" percent="90"/></sdl:seg-defs></trans-unit>
        <trans-unit id="u2"><source>Aurora 300</source><seg-source><mrk mtype="seg" mid="2">Aurora 300</mrk></seg-source>
        <target><mrk mtype="seg" mid="2">Aurora 300</mrk></target><sdl:seg-defs><sdl:seg id="2" locked="true" conf="Translated"/></sdl:seg-defs></trans-unit>
        <trans-unit id="u3"><source>Press <g id="7">Start</g> and <g id="8">Stop</g><x id="9"/>.</source>
        <seg-source><mrk mtype="seg" mid="3">Press <g id="7">Start</g> and <g id="8">Stop</g><x id="9"/>.</mrk></seg-source>
        <target><mrk mtype="seg" mid="3"/></target><sdl:seg-defs><sdl:seg id="3"/></sdl:seg-defs></trans-unit>
        </body></file></xliff>
        """;

    public static object Settings(string name = "Manual", string memory = null, string termbase = null) => new
    {
        name,
        source = "en-US",
        targets = new[] { "de-DE" },
        memories = memory is null ? [] : new[] { new { id = long.Parse(memory.Split('/')[1]), update = true } },
        termbases = termbase is null ? [] : new[] { long.Parse(termbase.Split('/')[1]) },
    };

    /// <summary>An agency's project of one page, and its package, which has a memory with "Close the door.".</summary>
    public static async Task<(FileBasedProject Project, string Package)> Package(string folder, Action<FileBasedProject> change = null)
    {
        var project = new FileBasedProject(new ProjectInfo
        {
            Name = "Agency job",
            LocalProjectFolder = Path.Combine(folder, "agency"),
            SourceLanguage = new Language("en-US"),
            TargetLanguages = [new Language("de-DE")],
        });
        var (page, memory, package) = (Path.Combine(folder, "page.html"), Path.Combine(folder, "main.dtm"), Path.Combine(folder, "job.sdlppx"));
        await File.WriteAllTextAsync(page, "<meta charset=utf-8><p>Close the door. Open the <b>window</b>.</p>");
        using (var main = new FileBasedTranslationMemory(memory, "", Culture("en-US"), Culture("de-DE")))
            main.LanguageDirection.AddTranslationUnit(new(Tagged("Close the door."), Tagged("Schließen Sie die Tür.", "de-DE")), new());
        project.AddFiles([page]);
        project.UpdateTranslationProviderConfiguration(new() { Entries = [new(memory, true, true, true)] });
        await project.RunAutomaticTasksAsync(project.GetSourceLanguageFiles().GetIds(), [ConvertToTranslatableFormat, CopyToTargetLanguages]);
        change?.Invoke(project);
        project.SaveProjectPackage(project.GetTargetLanguageFiles().GetIds(), package, new PackageOptions { IncludeMainTranslationMemories = true });
        return (project, package);
    }

    /// <summary>Each segment of a bilingual file as "status target", by the library's own reading.</summary>
    public static List<string> TargetsIn(string path) =>
        [.. new DocumentTranslator().Open(path).SegmentPairs.Select(pair => $"{pair.Properties.ConfirmationLevel} {pair.Target}".Trim())];
}
