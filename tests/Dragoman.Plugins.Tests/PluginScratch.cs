using System.Globalization;
using Dragoman.Cli.Tests;
using Dragoman.Core;
using Dragoman.Plugins.Packing;
using Dragoman.Projects;
using Microsoft.CodeAnalysis;

namespace Dragoman.Plugins.Tests;

/// <summary>A base for tests that make plug-ins, and install them in a folder of their own.</summary>
public abstract class PluginScratch : CommandScratch
{
    protected PluginScratch() =>
        (Variables[PluginFolder.Variable], Variables["DRAGOMAN_CREDENTIALS"], Variables["LC_ALL"]) = (
            Installed,
            PathOf("keys.json"),
            "en_US.UTF-8"
        );

    /// <summary>The sample's assembly, from the same configuration as these tests.</summary>
    protected static string Sample =>
        Path.Combine(
            Repository.PathOf("samples/LabelsPlugin"),
            Path.GetRelativePath(Repository.PathOf("tests/Dragoman.Plugins.Tests"), AppContext.BaseDirectory),
            "LabelsPlugin.dll"
        );

    protected string Installed => PathOf("installed");

    protected List<Problem> Warnings { get; } = [];

    protected static string Fixture(string name) => Repository.PathOf($"tests/Dragoman.Plugins.Tests/Fixtures/{name}");

    protected static string Resx(params string[] entries) => $"<root>\n{string.Join('\n', entries)}\n</root>";

    protected static string Entry(string name, string value, string attributes = "") =>
        $"<data name=\"{name}\" {attributes}><value>{value}</value></data>";

    protected static T InCulture<T>(string code, Func<T> read)
    {
        var before = CultureInfo.CurrentUICulture;
        try
        {
            CultureInfo.CurrentUICulture = CultureInfo.GetCultureInfo(code);
            return read();
        }
        finally
        {
            CultureInfo.CurrentUICulture = before;
        }
    }

    protected static string Failure(Action action) => Assert.Throws<DragomanException>(action).Message;

    protected PluginRegistry Registry() => PluginManager.CreatePluginRegistry(Installed, Warnings.Add);

    /// <summary>Builds into a folder of its own, with copies of the dependencies beside it.</summary>
    protected string Library(string name, string source, params string[] dependencies)
    {
        var path = Compiler.Compile(
            PathOf($"build/{name}/{Path.GetFileName(name)}.dll"),
            [Compiler.Parse(Compiler.AllUsings + source)],
            OutputKind.DynamicallyLinkedLibrary,
            dependencies
        );
        Array.ForEach(dependencies, dependency => File.Copy(dependency, PathOf($"build/{name}/{Path.GetFileName(dependency)}"), true));
        return path;
    }

    protected string Plugin(string id, string source, params string[] dependencies) =>
        Library(id, $"[assembly: Plugin(\"Plugin_Name\")] {source}", dependencies);

    protected string Pack(string assembly)
    {
        var package = PathOf($"{Path.GetFileNameWithoutExtension(assembly)}.zip");
        new PluginPacker(assembly, Registry()).Pack(null, package);
        return package;
    }

    protected void Install(string assembly) => new PluginFolder(Installed).Install(Pack(assembly));

    protected void InstallFixture(string id) => Install(Plugin(id, File.ReadAllText(Fixture(id + ".cs"))));

    /// <summary>From English into German, converted and copied.</summary>
    protected FileBasedProject Project(string text)
    {
        var info = new ProjectInfo
        {
            Name = "job",
            LocalProjectFolder = PathOf("job"),
            SourceLanguage = new("en"),
            TargetLanguages = [new("de")],
        };
        var project = new FileBasedProject(info) { Plugins = Registry(), Credentials = { Store = null } };
        project.AddFiles([Write("a.txt", text)]);
        Perform(project, AutomaticTaskTemplateIds.ConvertToTranslatableFormat);
        Perform(project, AutomaticTaskTemplateIds.CopyToTargetLanguages);
        return project;
    }

    protected static AutomaticTask Perform(FileBasedProject project, string task) =>
        project.RunAutomaticTask(project.GetSourceLanguageFiles().GetIds(), task);
}
