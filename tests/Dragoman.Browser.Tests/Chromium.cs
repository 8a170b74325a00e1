using Deque.AxeCore.Commons;
using Microsoft.Playwright;

[assembly: AssemblyFixture(typeof(Dragoman.Browser.Tests.Chromium))]

namespace Dragoman.Browser.Tests;

/// <summary>One headless Chromium for all tests, which take it in their constructor.</summary>
public sealed class Chromium : IAsyncLifetime
{
    private IPlaywright playwright;
    private IBrowser browser;

    /// <summary>What axe holds to be serious or critical on a page as it is now.</summary>
    /// <remarks>RunAxe takes seconds, as it loads axe into two pages each time and brings every passed check back.</remarks>
    public static async Task<List<string>> SeriousViolationsAsync(IPage page)
    {
        if (!await page.EvaluateAsync<bool>("'axe' in window"))
            await page.EvaluateAsync($"() => {{ {new BundledAxeScriptProvider().GetScript()}\n}}");
        return
        [
            .. await page.EvaluateAsync<string[]>(
                """
                async () => (await axe.run({ resultTypes: ['violations'], preload: false })).violations
                    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
                    .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))
                """
            ),
        ];
    }

    public async ValueTask InitializeAsync()
    {
        var program = Environment.GetEnvironmentVariable("CHROMIUM")
            ?? Environment
                .GetEnvironmentVariable("PATH")
                .Split(Path.PathSeparator)
                .Select(folder => Path.Combine(folder, "chromium"))
                .FirstOrDefault(File.Exists)
            ?? throw new InvalidOperationException("There is no chromium on the PATH. Install it, or name a browser in CHROMIUM.");
        playwright = await Playwright.CreateAsync();
        browser = await playwright.Chromium.LaunchAsync(
            new()
            {
                ExecutablePath = program,
                Args =
                [
                    "--disable-gpu",
                    "--disable-quic",
                    "--disable-background-networking",
                    "--disable-component-update",
                    "--disable-sync",
                ],
            }
        );
        Assertions.SetDefaultExpectTimeout(30_000);
    }

    /// <summary>A page with cookies and storage of its own. Close its context when done.</summary>
    public async Task<IPage> NewPageAsync(BrowserNewContextOptions options = null)
    {
        var context = await browser.NewContextAsync(
            options
                ?? new()
                {
                    ViewportSize = new() { Width = 1360, Height = 800 },
                }
        );
        context.SetDefaultTimeout(60_000);
        return await context.NewPageAsync();
    }

    public async ValueTask DisposeAsync()
    {
        if (browser is not null)
            await browser.CloseAsync();
        playwright?.Dispose();
    }
}
