namespace Dragoman.Server.Tests;

public class SqliteTermbaseApiTests() : TermbaseApiTests(null);

public class PostgresTermbaseApiTests(SharedPostgres postgres) : TermbaseApiTests(postgres);

public abstract class TermbaseApiTests(SharedPostgres postgres) : ServerScratch(postgres)
{
    private const string Filter = """
        {"fields": [{"name": "definition", "value": "Cleans water"}], "languages": [{"language": "en", "terms": [{"text": "water filter"}]},
          {"language": "de", "terms": [{"text": "Wasserfilter", "status": "preferred"}, {"text": "Sieb", "status": "forbidden"}]}]}
        """;

    [Fact]
    public async Task Entries_AreAdded_Found_Changed_AndDeleted()
    {
        var termbase = await Termbase("clients/t");
        await Admin.Post($"{termbase}/entries", Filter, "Idempotency-Key: 1");
        var entry = await Admin.Post($"{termbase}/entries", Filter, "Idempotency-Key: 1");
        async Task<List<string>> Recognized() =>
            (await Admin.Post($"{termbase}/recognize", """{"source": "en-GB", "texts": ["Replace the water filters and the jug."]}"""))[
                "results"
            ]
                [0]["matches"]
                .Each(hit => $"{hit["term"]} {hit["start"]}+{hit["length"]} {hit["entry"]["languages"][1]["terms"][1]["status"]}");
        Assert.Equal(["water filter 12+13 forbidden"], await Recognized());
        Assert.Equal(
            ["Wasserfilter", "water filter"],
            (await Admin.Get($"{termbase}/search?text=wa"))["matches"].Each(hit => hit["term"]).Order()
        );
        Assert.Equal(
            ["water filter"],
            (await Admin.Get($"{termbase}/search?text=watter filter&source=en&fuzzy=true"))["matches"].Each(hit => hit["term"])
        );

        entry["languages"][0]["terms"][0]["text"] = "jug";
        var changed = await Admin.Send("PUT", $"{termbase}/entries/1", entry.ToJsonString());
        Assert.Equal(["origination ada", "modification ada"], changed["history"].Each(change => $"{change["type"]} {change["userName"]}"));
        Assert.Equal(["jug 34+3 forbidden"], await Recognized());
        Assert.Equal("409 conflict", await Admin.Refusal("PUT", $"{termbase}/entries/1", entry.ToJsonString()));
        Assert.Equal("428 versionNeeded", await Admin.Refusal("PUT", $"{termbase}/entries/1", Filter));
        Assert.Equal("422 unusable", await Admin.Refusal("POST", $"{termbase}/entries", """{"languages": []}"""));

        await Admin.Send("DELETE", $"{termbase}/entries/1?version={changed["version"]}");
        Assert.Empty(await Recognized());
        Assert.Equal(2, (int)(await Admin.Post($"{termbase}/entries", Filter))["id"]);
        await Admin.Send("DELETE", termbase);
        Assert.Equal(0, Number("SELECT count(*) FROM entries"));
    }

    [Fact]
    public async Task Files_GoInOnce_AndComeOutAgain()
    {
        var (first, second) = (await Termbase("a"), await Termbase("b"));
        var glossary = ("g.csv", "lid,Deckel\njug,Kanne\nsum,=SUM(A1)\n");
        foreach (var added in (int[])[3, 0])
            Assert.Equal(
                $$"""{"read":3,"added":{{added}}}""",
                (await Admin.Job($"{first}/imports", Api.Form(new { source = "en", target = "de" }, glossary)))["result"].ToJsonString()
            );
        Assert.Contains("sum,,'=SUM(A1)", (await Admin.FileOf(await Admin.Job($"{first}/exports", new { format = "csv" }))).Text);

        await Admin.Job(
            $"{second}/imports",
            Api.Form(null, ("a.tbx", (await Admin.FileOf(await Admin.Job($"{first}/exports", new { }))).Text))
        );
        Assert.Equal(
            ["Deckel", "Kanne", "=SUM(A1)"],
            (await Admin.All($"{second}/entries?limit=2")).Select(entry => (string)entry["languages"][1]["terms"][0]["text"])
        );
        Assert.Equal(
            ["a 3 [\"en\",\"de\"]", "b 3 [\"en\",\"de\"]"],
            (await Admin.Get("termbases"))["items"].Each(one => $"{one["name"]} {one["entries"]} {one["languages"].ToJsonString()}")
        );
    }

    private async Task<string> Termbase(string path) => $"termbases/{(await Admin.Post("termbases", new { path }))["id"]}";
}
