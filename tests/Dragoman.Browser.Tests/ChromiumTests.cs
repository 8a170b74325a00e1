namespace Dragoman.Browser.Tests;

public class ChromiumTests(Chromium chromium)
{
    /// <summary>Every other test expects none, which a check that does nothing would also give.</summary>
    [Fact]
    public async Task Axe_FindsWhatIsWrong()
    {
        var page = await chromium.NewPageAsync();
        await page.SetContentAsync("<html lang=en><title>A</title><button></button><p style='color:#eee'>Faint text</p>");
        Assert.Equal(["button-name", "color-contrast"], (await Chromium.SeriousViolationsAsync(page)).Select(found => found.Split(':')[0]));
        await page.Context.CloseAsync();
    }
}
