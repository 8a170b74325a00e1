using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Dragoman.Browser.Tests.Editor;

/// <summary>One person's browser. It notes script errors, breaches of the content security policy and requests to other hosts.</summary>
public sealed class Tab
{
    public Tab(IPage page)
    {
        Page = page;
        page.PageError += (_, error) => Faults.Add(error);
        page.Console += (_, message) =>
        {
            if (message.Type == "error" && !message.Text.StartsWith("Failed to load", StringComparison.Ordinal))
                Faults.Add(message.Text);
        };
        page.Request += (_, request) => Faults.AddRange(request.Url.Contains("http://127.0.0.1:") ? [] : [request.Url]);
    }

    public IPage Page { get; }

    public List<string> Faults { get; } = [];

    public ILocator Field => Page.Locator(".ProseMirror");

    public ILocator Dialog => Page.GetByRole(AriaRole.Dialog);

    public ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true }).Last;

    public ILocator Labelled(string name) =>
        Page.GetByLabel(name, new() { Exact = true }).Or(Page.GetByRole(AriaRole.Combobox, new() { Name = name, Exact = true })).Last;

    public ILocator Row(int number) => Page.Locator($"[data-segment='{number}']");

    public ILocator Target(int number) => Row(number).Locator(".target");

    public Task Click(string button) => Button(button).ClickAsync();

    public Task Follow(string link) => Page.GetByRole(AriaRole.Link, new() { Name = link }).First.ClickAsync();

    public Task Type(string text) => Page.Keyboard.TypeAsync(text);

    /// <param name="keys">With spaces between them.</param>
    public async Task Press(string keys)
    {
        foreach (var key in keys.Split(' '))
        {
            await Page.Keyboard.PressAsync(key);
            // The browser tells the editor of a caret that it has moved itself only in a later task.
            await Page.EvaluateAsync("new Promise(requestAnimationFrame)");
        }
    }

    public Task Sees(string text) => Expect(Page.GetByText(text).First).ToBeVisibleAsync();

    public Task IsAt(int number) => Expect(Row(number).Locator(".ProseMirror")).ToBeFocusedAsync();

    public Task HasSaved() => Expect(Page.Locator(".saving")).ToHaveTextAsync("Saved");

    public Task Choose(params string[] files) => Page.Locator("input[type=file]").SetInputFilesAsync(files);

    /// <summary>Presses the dialog's button, and waits until its work is done.</summary>
    public async Task Submit(string button)
    {
        await Click(button);
        await Expect(Dialog).ToHaveCountAsync(0);
    }

    public async Task<string> Download(string button, string folder)
    {
        var download = await Page.RunAndWaitForDownloadAsync(() => Click(button));
        var path = Path.Combine(folder, "downloads", download.SuggestedFilename);
        await download.SaveAsAsync(path);
        return path;
    }

    public async Task IsAccessible(bool inBothThemes = false)
    {
        Assert.Empty(await Chromium.SeriousViolationsAsync(Page));
        if (!inBothThemes)
            return;
        await Page.EmulateMediaAsync(new() { ColorScheme = ColorScheme.Dark });
        Assert.Empty(await Chromium.SeriousViolationsAsync(Page));
        await Page.EmulateMediaAsync(new() { ColorScheme = ColorScheme.Light });
    }
}
