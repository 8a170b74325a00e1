using Dragoman.Reader;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Dragoman.Browser.Tests;

public class BookPageTests(Chromium chromium) : Scratch
{
    private const string Current = "[data-ptr]:has(.current-line)";

    private readonly List<string> faults = [];

    private static Book Story => Book.Load(Repository.PathOf("samples/story.mdown"));

    [Fact]
    public async Task ArrowKeys_StepThroughEveryLine_AsTheLibraryDoes()
    {
        var (page, reader) = (await OpenAsync(Story), new BookReader(Story));
        Assert.True(reader.Book.Chapters[0].Sets.Count - 2 > 10);
        do
        {
            Assert.Equal($"{reader.Pointer} {reader.Current.Text}", await ShownAsync(page));
            await page.Keyboard.PressAsync("ArrowRight");
        } while (reader.Next() is not null);
        await Expect(page.Locator("#next")).ToHaveAttributeAsync("aria-disabled", "true");

        await page.GotoAsync(page.Url + "#0.10.0");
        await AtAsync(page, "0.10.0");
        foreach (
            var (key, pointer) in new[] { ("ArrowLeft", "0.9.3"), ("ArrowDown", "0.10.0"), ("ArrowDown", "0.11.0"), ("ArrowUp", "0.10.0") }
        )
        {
            await page.Keyboard.PressAsync(key);
            await AtAsync(page, pointer);
        }

        await Expect(page.Locator("[data-ptr='0.11.2']")).ToHaveTextAsync("It is heavy and cold.");
        await CloseAsync(page);
    }

    [Fact]
    public async Task Clicks_ChooseAndStep_AndPlaceAndThemeAreRemembered()
    {
        var page = await OpenAsync(Story);
        await page.GetByRole(AriaRole.Button, new() { Name = "Chapters" }).ClickAsync();
        await page.GetByRole(AriaRole.Link, new() { Name = "Chapter Two" }).ClickAsync();
        await Expect(page.GetByText("Mira opens the door.")).ToBeHiddenAsync();
        await page.GetByText("She counts the steps.").ClickAsync();
        await page.Locator(Current).ClickAsync();
        Assert.Equal("1.2.1 Sie zählt the steps.", await ShownAsync(page));
        var light = await ColoursAsync(page);
        Assert.Empty(await Chromium.SeriousViolationsAsync(page));

        await page.GetByRole(AriaRole.Button, new() { Name = "Dark" }).ClickAsync();
        await page.ReloadAsync();
        await AtAsync(page, "1.2.1");
        Assert.Equal(6, light.Concat(await ColoursAsync(page)).Distinct().Count());
        Assert.Empty(await Chromium.SeriousViolationsAsync(page));

        await page.GotoAsync(new Uri(Write("other.html", (Story with { Title = "Another" }).ToPage())).AbsoluteUri);
        await AtAsync(page, "0.0.0");
        await CloseAsync(page);
    }

    [Fact]
    public async Task Phone_WithThaiAndArabic_StepsByTouch_FromRightToLeft()
    {
        const string Markup = "</script><img src=x onerror=alert(1)>";
        var thai = string.Concat(Enumerable.Repeat("คุณปู่เดินขึ้นบันได", 6));
        (string Thai, string Arabic)[] sets =
        [
            ("บทที่หนึ่ง", "الفصل الأول"),
            ("ประภาคาร", "المنارة"),
            (thai + Markup, "كل مساء يصعد جدها مئة درجة ليشعل المصباح."),
        ];
        var text = string.Concat(sets.Select(set => $"__ x\n\n    {set.Thai} /\n     /{set.Arabic}\n..\n"));
        var book = Book.Load(Write("a.mdown", "----\n" + text));
        var page = await OpenAsync(
            book,
            new()
            {
                HasTouch = true,
                IsMobile = true,
                ViewportSize = new() { Width = 320, Height = 600 },
            }
        );
        await page.Locator("p [data-ptr]").TapAsync();
        Assert.Equal($"0.2.0 {thai}{Markup}", await ShownAsync(page));
        Assert.Equal(
            "th rtl 320",
            await page.EvaluateAsync<string>(
                "`${document.querySelector('.src-lang').lang} "
                    + "${getComputedStyle(document.querySelector('p')).direction} ${document.body.scrollWidth}`"
            )
        );

        var device = await page.Context.NewCDPSessionAsync(page);
        foreach (var (type, x) in new[] { ("touchStart", 100), ("touchMove", 160), ("touchMove", 240), ("touchEnd", 0) })
            await device.SendAsync(
                "Input.dispatchTouchEvent",
                new() { ["type"] = type, ["touchPoints"] = x == 0 ? [] : new[] { new { x, y = 400 } } }
            );
        await AtAsync(page, "0.2.1");
        await page.Keyboard.PressAsync("ArrowRight");
        await AtAsync(page, "0.2.0");
        await CloseAsync(page);
    }

    private static Task AtAsync(IPage page, string pointer) => Expect(page.Locator(Current)).ToHaveAttributeAsync("data-ptr", pointer);

    private static Task<string> ShownAsync(IPage page) =>
        page.Locator(Current).EvaluateAsync<string>("set => `${set.dataset.ptr} ${set.innerText}`");

    private static Task<string[]> ColoursAsync(IPage page) =>
        page.EvaluateAsync<string[]>(
            "['body', '.src-lang', '.current-line > :not(.src-lang)']"
                + ".map(part => getComputedStyle(document.querySelector(part)).backgroundColor)"
        );

    private async Task<IPage> OpenAsync(Book book, BrowserNewContextOptions options = null)
    {
        var page = await chromium.NewPageAsync(options);
        page.PageError += (_, error) => faults.Add(error);
        page.Console += (_, message) => faults.AddRange(message.Type == "error" ? [message.Text] : []);
        page.Request += (_, request) => faults.AddRange(request.IsNavigationRequest ? [] : [request.Url]);
        await page.GotoAsync(new Uri(Write("book.html", book.ToPage())).AbsoluteUri);
        return page;
    }

    private async Task CloseAsync(IPage page)
    {
        await page.Context.CloseAsync();
        Assert.Empty(faults);
    }
}
