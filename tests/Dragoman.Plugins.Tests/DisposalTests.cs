using Dragoman.Projects;
using Dragoman.Projects.Settings;
using Dragoman.Projects.Verification;

namespace Dragoman.Plugins.Tests;

/// <summary>A provider may hold a connection or a lock, so it is disposed of however the work ends.</summary>
public class DisposalTests : PluginScratch
{
    private const string Source = """
        [TranslationProviderFactory(Id = "holder", IsLocal = true, IsMachineTranslation = true)]
        public class Machines : ITranslationProviderFactory
        {
            public ITranslationProviderLanguageDirection CreateTranslationProvider(Uri uri, CultureInfo s, CultureInfo t, ProviderContext c) =>
                uri.Query == "" ? throw new DragomanException(new Problem("No mark.")) : new Holder(uri.Query[1..]);
        }

        [TerminologyProviderFactory(Id = "holder", IsLocal = true)]
        public class Terms : ITerminologyProviderFactory
        {
            public ITerminologyProvider CreateTerminologyProvider(Uri uri, ProviderContext c) => new Holder(uri.Query[1..]);
        }

        public class Holder(string mark) : ITranslationProviderLanguageDirection, ITerminologyProvider
        {
            public string Name => "Holder";
            public bool IsReadOnly => true;
            public CultureInfo SourceLanguage => new("en");
            public CultureInfo TargetLanguage => new("de");
            public Task<SearchResults[]> SearchTranslationUnitsAsync(SearchSettings s, IReadOnlyList<TranslationUnit> u, CancellationToken c) => null;
            public IList<ILanguage> GetLanguages() => [];
            public IList<Dragoman.Terminology.SearchResult> Search(string text, ILanguage s, ILanguage d, int most,
                Dragoman.Terminology.SearchMode mode, bool required) => [];
            public Entry GetEntry(int id) => null;
            public int AddEntry(Entry entry) => 0;
            public bool UpdateEntry(Entry entry) => false;
            public bool DeleteEntry(int id) => false;
            public void Dispose() => System.IO.File.WriteAllText(Uri.UnescapeDataString(mark), "disposed");
        }
        """;

    public DisposalTests() => Install(Plugin("Holding", Source));

    private string Holder => $"holder://?{PathOf("mark")}";

    [Fact]
    public void TermProvider_IsDisposedOf_WhenTheNextCannotBeOpened()
    {
        var verifier = new DocumentVerifier
        {
            Reader = new() { Plugins = Registry() },
            Termbases = { Holder, PathOf("missing.tbx") },
        };
        Assert.Contains("missing.tbx", Failure(() => verifier.Verify([Write("a.tmx", TmxText(Tu("Open", "Auf")))])));
        Assert.Equal("disposed", File.ReadAllText(PathOf("mark")));
    }

    [Fact]
    public void Service_IsDisposedOf_WhenTheNextCannotBeOpened()
    {
        var project = Project("Open");
        project.UpdateTranslationProviderConfiguration(
            new()
            {
                Entries =
                [
                    .. new[] { Holder, "holder://" }.Select(uri => new TranslationProviderCascadeEntry(
                        new TranslationProviderReference(new Uri(uri)),
                        false,
                        true,
                        false
                    )),
                ],
            }
        );
        var settings = project.GetSettings();
        settings.GetSettingsGroup<TranslateTaskSettings>().NoTranslationMemoryMatchFoundAction.Value =
            NoTranslationMemoryMatchFoundAction.ApplyAutomatedTranslation;
        project.UpdateSettings(settings);

        Assert.Contains("No mark.", Failure(() => Perform(project, AutomaticTaskTemplateIds.PreTranslateFiles)));
        Assert.Equal("disposed", File.ReadAllText(PathOf("mark")));
    }
}
