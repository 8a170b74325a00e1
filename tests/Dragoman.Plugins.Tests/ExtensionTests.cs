using Dragoman.Core;
using Dragoman.Core.FileTypes;
using Dragoman.Core.Settings;
using Dragoman.Core.Translation;
using Dragoman.Core.Verification;
using Dragoman.Projects;
using Dragoman.Projects.Settings;
using Dragoman.Projects.Verification;
using static Dragoman.Projects.AutomaticTaskTemplateIds;

namespace Dragoman.Plugins.Tests;

/// <summary>Each kind of extension, from the library and in projects.</summary>
public class ExtensionTests : PluginScratch
{
    [Fact]
    public async Task Provider_TakesItsPlaceAmongTheMemories()
    {
        InstallFixture("Agency");
        var (file, memory) = (Write("a.txt", "Open\n\nShut"), Write("m.tmx", TmxText(Tu("Open", "Aufmachen"))));
        async Task<string> Translated(params string[] memories)
        {
            var translator = new DocumentTranslator
            {
                Plugins = Registry(),
                MinimumScore = 50,
                Credentials = { Store = null },
            };
            translator.Credentials.AddCredential(new Uri("agency://"), "!");
            Array.ForEach(memories, translator.Memories.Add);
            await translator.TranslateAsync([file], PathOf("out.txt"));
            return File.ReadAllText(PathOf("out.txt"));
        }

        Assert.Equal("Öffnen!\n\nShut", await Translated("agency://", memory));
        Assert.Equal("Aufmachen\n\nShut", await Translated($"sdltm.file://{memory}", "agency://"));
        foreach (var (uri, cause) in new[] { ("agency://", "Name them with -s and -t"), ("mirror://", "--mt"), ("other://", "agency://") })
            Assert.Contains(cause, (await Assert.ThrowsAsync<DragomanException>(() => Translated(uri))).Message);
    }

    [Fact]
    public async Task Provider_InAProject_NeedsApproval_AndGetsStateAndPenalty()
    {
        InstallFixture("Agency");
        var project = Project("Open");
        var provider = new TranslationProviderReference(new Uri("agency.https://tm.example"), "?", true);
        project.UpdateTranslationProviderConfiguration(new() { Entries = [new(provider, false, true, true, 3)] });
        var refusal = Assert.Single(Perform(project, AnalyzeFiles).Messages);
        Assert.Equal((true, "To approve it: dragoman credentials set agency.https://tm.example"), (refusal.IsError, refusal.Remedy));

        project.Credentials.AddCredential(new Uri("agency.https://tm.example"), "");
        var found = await project.SearchAsync(new("de"), "Open", new SearchSettings());
        Assert.Equal(
            ["Agency 97 Öffnen?", "Agency 77 Auf"],
            found.Select(match => $"{match.Memory} {match.Result.ScoringResult.Match} {match.Result.TranslationProposal.TargetSegment}")
        );
        Assert.Equal(1, Perform(project, AnalyzeFiles).Analyses[0].Statistics.Fuzzy[^1].Counts.Segments);
    }

    [Fact]
    public void MachineTranslation_InAProject_MakesDrafts_AndKeepsThemAfterAFailure()
    {
        InstallFixture("Agency");
        var project = Project(string.Join("\n\n", Enumerable.Range(0, 50).Select(WordFor).Prepend("Open").Append("Boom")));
        project.UpdateTranslationProviderConfiguration(
            new() { Entries = [new(new TranslationProviderReference(new Uri("mirror://")), false, true, false)] }
        );
        var settings = project.GetSettings();
        settings.GetSettingsGroup<TranslateTaskSettings>().NoTranslationMemoryMatchFoundAction.Value =
            NoTranslationMemoryMatchFoundAction.ApplyAutomatedTranslation;
        project.UpdateSettings(settings);

        Assert.Equal(
            "plug-in Agency: The extension mirror failed (InvalidOperationException: Cracked.) "
                + "It stopped after 50 of 52 segments, which were kept.",
            Assert.Single(Perform(project, PreTranslateFiles).Messages).ToString()
        );
        var first = new DocumentTranslator().Open(project.GetTargetLanguageFiles()[0].LocalFilePath).SegmentPairs.First();
        Assert.Equal(
            ("nepO", ConfirmationLevel.Draft, "mt", "Mirror"),
            (
                first.Target.ToString(),
                first.Properties.ConfirmationLevel,
                first.Properties.TranslationOrigin.OriginType,
                first.Properties.TranslationOrigin.OriginSystem
            )
        );
    }

    [Fact]
    public void TaskAndTermProvider_InAProject_DoTheirWork()
    {
        InstallFixture("Agency");
        var project = Project("Close the lid.");
        var task = Perform(project, "stamp");
        Assert.Equal((1, 2, "done"), (task.Segments, task.OutputPaths.Count, File.ReadAllText(PathOf("job/Reports/stamp.txt"))));
        Assert.Contains("<TaskTemplateId>stamp</TaskTemplateId>", File.ReadAllText(project.FilePath));

        var uri = $"remote.https://terms.example/?{Write("t.csv", "en,de\nlid,Deckel")}";
        project.AddTermbase(uri);
        Assert.Contains("not approved", Failure(() => Perform(project, VerifyFiles)));
        project.Credentials.AddCredential(new Uri(uri), "");
        Assert.Contains("“lid” should be “Deckel”.", Perform(project, VerifyFiles).Findings.Select(found => found.Finding.Message));

        project.SaveProjectPackage(project.GetTargetLanguageFiles().GetIds(), PathOf("job.sdlppx"));
        Assert.Empty(FileBasedProject.CreateFromProjectPackage(PathOf("job.sdlppx"), PathOf("opened")).GetTermbases());
        Assert.True(project.RemoveTermbase(uri));
        Assert.Contains("holds a key", Failure(() => project.AddTermbase("remote://?api_key=1")));
    }

    [Fact]
    public void FileType_SharesAnExtension_HasSettings_AndIsNamedWhenItFails()
    {
        InstallFixture("Agency");
        var (types, bundle) = (Registry().CreateFileTypeManager(), SettingsUtil.CreateSettingsBundle(null));
        var (marked, other) = (Write("a.txt", "!Hello"), Write("b.txt", "?Hello"));
        bundle.GetSettingsGroup("bang").GetSetting("Mark", "").Value = "?";
        Assert.Equal(
            ["bang", "text", "bang"],
            new[] { types.Detect(marked), types.Detect(other), types.WithSettings(bundle).Detect(other) }.Select(type => type.Name)
        );
        Assert.Equal(
            $"plug-in Agency: The extension bang failed on {marked} (InvalidOperationException: No parser.)",
            Failure(() => BilingualDocument.Open(marked, types))
        );
    }

    [Fact]
    public void FileType_ThatCannotBeLoaded_LeavesTheFileToOthers()
    {
        InstallFixture("Agency");
        Write("installed/Agency/Agency.dll", "MZ garbled");
        Assert.Equal("text", Registry().CreateFileTypeManager().Detect(Write("a.txt", "!Hello")).Name);
        Assert.Equal("plug-in Agency", Assert.Single(Warnings).File);
    }

    [Fact]
    public void SettingWithoutAGroup_NeverChangesWhatWasNotMeant()
    {
        Install(
            Plugin(
                "Clash",
                """
                public class Mine : SettingsGroup
                {
                    public Setting<int> MaximumLength => GetSetting("MaximumLength", 0);
                    public Setting<int> ExtractHiddenText => GetSetting("ExtractHiddenText", 0);
                }
                [VerifierFactory, ExtensionSettings(typeof(Mine))] public class A : IVerifierFactory { public IVerifier CreateVerifier(
                    VerifierContext c) => null; }
                """
            )
        );
        Assert.Equal([("VerificationSettings", "MaximumLength")], Registry().SettingsNamed("maximumlength"));
        Assert.Empty(Registry().SettingsNamed("ExtractHiddenText"));
        Assert.Contains(("docx", "ExtractHiddenText"), PluginManager.CreatePluginRegistry(null).SettingsNamed("ExtractHiddenText"));
    }

    [Theory]
    [InlineData(ErrorLevel.Note)]
    [InlineData(ErrorLevel.Off)]
    public void Verifier_IsGradedByItsSetting_AndNotLoadedWhenOff(ErrorLevel level)
    {
        Install(Sample);
        var verifier = new DocumentVerifier { Reader = new() { Plugins = Registry() } };
        verifier.Settings.GetSettingsGroup("DisplaySettings").GetSetting("Width", 0).Value = 2;
        verifier.Settings.GetSettingsGroup<VerificationSettings>().GetSetting("display", ErrorLevel.Error).Value = level;
        var found = verifier.Verify([Write("a.tmx", TmxText(Tu("Open", "Auf")))]).Where(one => one.Finding.Check == "display");
        Assert.Equal(level == ErrorLevel.Off ? [] : [level], found.Select(one => one.Finding.Severity));
        Assert.Equal(level != ErrorLevel.Off, verifier.Reader.Plugins.Plugins[1].IsLoaded);
    }

    [Fact]
    public async Task BuiltInParts_StandBehindTheSameContracts()
    {
        var registry = PluginManager.CreatePluginRegistry(null);
        T Make<TPoint, T>(string id)
            where TPoint : ExtensionAttribute =>
            (T)registry.GetExtensionPoint<TPoint>().Extensions.Single(extension => extension.Id == id).CreateInstance();
        async Task<string> Ask(Uri uri) =>
            (
                await Make<TranslationProviderFactoryAttribute, ITranslationProviderFactory>(uri.Scheme.Split('.')[0])
                    .CreateTranslationProvider(uri, Culture("en-US"), Culture("de-DE"), new() { Credential = StandIns.Key })
                    .SearchTranslationUnitsAsync(new(), [new(Tagged("Open"), Tagged("Open"))], default)
            )[0]
                [0]
                .TranslationProposal.TargetSegment.ToPlain();
        using var service = new LocalServer(StandIns.DeepL);

        Assert.Equal("Auf", await Ask(new Uri($"sdltm.file://{Write("m.tmx", TmxText(Tu("Open", "Auf")))}")));
        Assert.Equal("OPEN", await Ask(service.UriOf("deepl")));
        Assert.Equal([".po", ".pot"], Make<FileTypeAttribute, FileType>("po").Extensions);
        Assert.Equal(
            2,
            Make<TerminologyProviderFactoryAttribute, ITerminologyProviderFactory>("file")
                .CreateTerminologyProvider(new Uri(Write("t.csv", "en,de\nlid,Deckel")), new())
                .GetLanguages()
                .Count
        );
        Assert.Equal(
            "numbers",
            Make<VerifierFactoryAttribute, IVerifierFactory>("numbers")
                .CreateVerifier(new(Culture("en"), Culture("de"), SettingsUtil.CreateSettingsBundle(null)))
                .Verify(new("", "1", Tagged("5 cups"), Tagged("6 Tassen", "de")))
                .First()
                .Check
        );
        Assert.Equal(BuiltInTasks.Steps.Values, registry.GetExtensionPoint<AutomaticTaskAttribute>().Extensions.Select(task => task.Id));
    }
}
