using Dragoman.Server.Editor;
using Dragoman.Server.Tests;
using Dragoman.Server.Tests.Editor;

namespace Dragoman.Browser.Tests.Editor;

/// <summary>A base for tests of the pages, on a server of their own.</summary>
public abstract class EditorScratch(Chromium chromium) : ServerScratch
{
    private readonly List<Tab> tabs = [];

    protected async Task<Tab> Open(string url)
    {
        Assert.True(Pages.AreBuilt, $"{Pages.Missing} {Pages.Remedy}");
        tabs.Add(new Tab(await chromium.NewPageAsync()));
        await tabs[^1].Page.GotoAsync(url);
        return tabs[^1];
    }

    protected async Task<Tab> SignIn(string route = "", string user = "ada")
    {
        var tab = await Open($"{Admin.Url}/#/{route}");
        await tab.Labelled("Name").FillAsync(user);
        await tab.Labelled("Password").FillAsync(Password);
        await tab.Click("Sign in");
        return tab;
    }

    /// <summary>Uploads a file, and opens it at its first unconfirmed segment.</summary>
    protected async Task<(Tab Tab, EditedFile File)> Edit(string name, string text, object settings = null)
    {
        var file = await EditedFile.Upload(Admin, settings ?? Samples.Settings(), Write(name, text));
        var tab = await SignIn(file.Path);
        await Microsoft.Playwright.Assertions.Expect(tab.Field).ToBeFocusedAsync();
        return (tab, file);
    }

    protected override void CleanUp()
    {
        Task.WaitAll(tabs.Select(tab => tab.Page.Context.CloseAsync()));
        Assert.Empty(tabs.SelectMany(tab => tab.Faults));
    }
}
