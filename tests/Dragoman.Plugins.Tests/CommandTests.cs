namespace Dragoman.Plugins.Tests;

/// <summary>Plug-ins through the real command line.</summary>
public class CommandTests : PluginScratch
{
    [Fact]
    public void Sample_IsPacked_Installed_Used_AndRemoved()
    {
        CopySamples();
        Run($"plugin pack '{Sample}' -o labels.zip");
        Assert.Equal(3, (int)Run("plugin install labels.zip --json").Json["extensions"]);
        Run("extract panel.labels -s en -t de -o panel.xlf");
        Run("translate panel.xlf --tm panel.tmx -o de.xlf");
        Run("merge de.xlf -o de.labels");
        Assert.Equal(
            """
            # The front panel of the water filter.
            ready = Bereit
            filter.change = Die Lampe ist an. Wechseln Sie bitte den Filter.
            filter.days = Filter: noch {days} Tage

            """.ReplaceLineEndings(),
            File.ReadAllText(PathOf("de.labels")).ReplaceLineEndings()
        );

        Variables["LC_ALL"] = "de_AT.UTF-8";
        var verified = Try(
            "verify de.xlf --terms colours:// --set width=20 --set DisplaySettings.VariableWidth=2 --set Spelling=Off --json"
        );
        Assert.Equal(3, verified.Status);
        Assert.Equal(
            ["“red” should be “rot”.", "Der Text braucht 30 Spalten, die Anzeige hat 20."],
            verified.Lines.Select(line => (string)line["message"])
        );
        var listed = Run("plugin list --json").Json;
        Assert.Equal(("Anzeigetexte", "Leuchtenfarben"), ((string)listed["name"], (string)listed["extensions"][0]["name"]));
        Assert.Equal("green", (string)Run("terms find colours:// 'Die grüne Lampe' -s de -t en --json").Json["targets"][0]);

        Run("plugin remove labelsplugin");
        Assert.Contains("Install the plug-in", Try("merge de.xlf -o again.labels").Errors);
    }
}

public class ProjectCommandTests : PluginScratch
{
    [Fact]
    public void AllFiveKinds_WorkInOneProject()
    {
        Install(Sample);
        InstallFixture("Agency");
        Write("a.labels", "one = Open\r\ntwo = red\r\n");
        new Providers.CredentialStore(PathOf("keys.json")).AddCredential(new Uri("agency://"), "");
        Run("project create job a.labels -s en -t de --tm agency:// --tm mirror:// --terms colours://");
        Assert.Contains("DisplaySettings.Width is 'wide'", Try("project settings job --set Width=wide").Errors);
        Run(
            "project settings job --set Width=5 --set Stamp=rot --set Spelling=Off "
                + "--set NoTranslationMemoryMatchFoundAction=ApplyAutomatedTranslation"
        );

        var ran = Try("project run job convert copy pretranslate generate verify stamp --json");
        Assert.Equal("one = Öffnen\r\ntwo = der\r\n", File.ReadAllText(PathOf("job/de/a.labels")));
        Assert.Equal(["display", "missingTerm"], ran.Lines.Select(line => (string)line["check"]).OfType<string>());
        Assert.Equal(2, (int)ran.Lines.Single(line => (string)line["step"] == "stamp")["segments"]);
        Assert.Contains(">rot<", File.ReadAllText(PathOf("job/de/a.labels.sdlxliff")));
    }

    [Fact]
    public void Providers_TranslateAFile_BesideABrokenPlugin()
    {
        InstallFixture("Agency");
        Write("installed/Cut/Cut.plugin.xml", "<plugin");
        Write("a.txt", "Open\n\nShut");
        Assert.StartsWith("warning: plug-in Cut:", Run("translate a.txt -s en -t de --tm agency:// --mt mirror:// -o b.txt").Errors);
        Assert.Equal("Öffnen\n\ntuhS", File.ReadAllText(PathOf("b.txt")));
        Assert.Equal(
            [100, 80],
            Run("tm search agency:// Open -s en -t de --json").Json["matches"].AsArray().Select(match => (int)match["score"])
        );
        var listed = Try("plugin list --json");
        Assert.Equal(3, listed.Status);
        Assert.Equal([("Agency", false), ("Cut", true)], listed.Lines.Select(line => ((string)line["id"], line["error"] is not null)));
    }
}
