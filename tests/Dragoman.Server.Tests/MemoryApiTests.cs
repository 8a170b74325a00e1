namespace Dragoman.Server.Tests;

public class SqliteMemoryApiTests() : MemoryApiTests(null);

public class PostgresMemoryApiTests(SharedPostgres postgres) : MemoryApiTests(postgres);

public abstract class MemoryApiTests(SharedPostgres postgres) : ServerScratch(postgres)
{
    [Fact]
    public async Task Describing_AResourceThatWasJustMoved_LeavesItMoved()
    {
        var memory = await Admin.Memory("Old");
        var before = Catalog.Read(sql => Access.Resources.Find(sql, new(0, "", Access.Role.Administrator), "memory", "Old"));
        await Admin.Send("PATCH", memory, new { path = "New" });
        Catalog.Write(sql => Access.Resources.Change(sql, before, null, "Manuals"));
        var after = await Admin.Get(memory);
        Assert.Equal("New Manuals", $"{after["path"]} {after["description"]}");
    }

    [Fact]
    public async Task Memories_AreListedByFolderAndPage_MovedAndDeleted()
    {
        var first = await Admin.Memory("/clients/Acme/ui", "Open=Öffnen");
        foreach (var path in (string[])["clients/Acme/manuals", "clients/Acme2/ui", "50%_'x\""])
            await Admin.Memory(path);
        async Task<string> Listed(string query) =>
            string.Join(", ", (await Admin.All($"memories?limit=1&{query}")).Select(memory => memory["path"]));
        Assert.Equal("50%_'x\", clients/Acme/manuals, clients/Acme/ui, clients/Acme2/ui", await Listed(""));
        Assert.Equal("clients/Acme/manuals, clients/Acme/ui", await Listed("folder=CLIENTS/acme"));
        Assert.Equal(("clients/Acme/ui", ""), (await Listed("path=clients/acme/UI"), await Listed("folder=%25")));

        Assert.Equal(
            "409 exists",
            await Admin.Refusal(
                "POST",
                "memories",
                new
                {
                    path = "clients/acme/UI",
                    sourceLanguage = "en",
                    targetLanguage = "de",
                }
            )
        );
        Assert.Equal("409 exists", await Admin.Refusal("PATCH", first, new { path = "clients/Acme/manuals" }));
        var moved = await Admin.Send("PATCH", first, new { path = "archive/old", description = "Retired" });
        Assert.Equal(
            "old Retired 1 en-US manage",
            $"{moved["name"]} {moved["description"]} {moved["units"]} {moved["sourceLanguage"]} {moved["right"]}"
        );
        await Restart();
        Assert.Equal(["100 Öffnen"], await Admin.Search(first, "Open"));

        await Admin.Send("DELETE", first);
        Assert.Equal("404 notFound", await Admin.Refusal("GET", $"{first}/search?text=Open"));
        Assert.Empty(Directory.GetFiles(Folder, first.Split('/')[1] + ".*", SearchOption.AllDirectories));
        Assert.NotEqual(first, await Admin.Memory("archive/old"));
    }

    [Fact]
    public async Task Search_AdaptsProposals_AndTakesTagsContextsAndPenalties()
    {
        var memory = await Admin.Memory("a", "Wait 5 minutes, then open the lid.=Warten Sie 5 Minuten.");
        await Admin.Post(
            $"{memory}/units",
            """
            {"units": [{"source": "Press Start", "target": "Start drücken", "origin": "alignment", "contexts": [{"source": "Before."}],
              "sourceTags": [{"at": 6, "type": "start", "anchor": 1, "link": 1}, {"at": 11, "type": "end", "anchor": 1}],
              "targetTags": [{"at": 0, "type": "start", "anchor": 1, "link": 1}, {"at": 5, "type": "end", "anchor": 1}]}]}
            """
        );
        Assert.Equal(["100 Warten Sie 1.200 Minuten."], await Admin.Search(memory, "Wait 1,200 minutes, then open the lid."));
        Assert.Empty(await Admin.Search(memory, "Wait 5 minutes, then close the lid.", "&min=90"));

        var results = (
            await Admin.Post(
                $"{memory}/search",
                """
                {"settings": {"penalties": {"alignment": 0}, "edits": true}, "queries": [{"text": "Nothing like it"},
                  {"text": "Press Start", "context": {"source": "Before."},
                   "tags": [{"at": 6, "type": "start", "anchor": 1, "id": "mine"}, {"at": 11, "type": "end", "anchor": 1, "id": "mine"}]}]}
                """
            )
        )["results"];
        var match = results[1]["matches"][0];
        Assert.Equal(("""{"matches":[]}""", "100 sourceMatch"), (results[0].ToJsonString(), $"{match["score"]} {match["context"]}"));
        Assert.Equal(["0 mine", "5 mine"], match["proposalTags"].Each(tag => $"{tag["at"]} {tag["id"]}"));
        Assert.Equal(
            """{"operation":"identity","query":{"start":6,"length":5},"memory":{"start":6,"length":5}}""",
            match["edits"][1].ToJsonString()
        );

        Assert.Equal(
            """[{"start":13,"length":7}]""",
            (await Admin.Get($"{memory}/concordance?text=Minuten&side=target"))["matches"][0]["hits"].ToJsonString()
        );
        Assert.Equal(
            """[{"start":30,"length":3}]""",
            (await Admin.Get($"{memory}/concordance?text=lids"))["matches"][0]["hits"].ToJsonString()
        );
    }

    [Fact]
    public async Task Fields_AreDefined_FilteredBy_AndRemoved()
    {
        var memory = await Admin.Memory("a", "One=Eins");
        await Admin.Post($"{memory}/fields", """{"name": "Year", "type": "integer"}""");
        var added = await Admin.Post(
            $"{memory}/units",
            """
            {"units": [{"source": "Two", "target": "Zwei", "fields": [{"name": "year", "values": ["2020"]}]},
              {"source": "Three", "target": "Drei", "fields": [{"name": "Year", "values": ["soon"]}]}, {"source": "Four"}]}
            """
        );
        Assert.Equal(
            ["add 2 ", "error  fieldValue", "discard  empty"],
            added["results"].Each(one => $"{one["action"]} {one["id"]} {one["reason"]}")
        );
        Assert.Equal(["Two"], (await Admin.Get($"{memory}/units?filter=Year>2000"))["items"].Each(unit => unit["source"]));
        Assert.Equal("422 unusable", await Admin.Refusal("GET", $"{memory}/search?text=Two&filter=Yaer>2000"));
        Assert.Equal("409 exists", await Admin.Refusal("POST", $"{memory}/fields", """{"name": "year", "type": "dateTime"}"""));

        Assert.Empty((await Admin.Send("DELETE", $"{memory}/fields?name=year"))["fields"].AsArray());
        Assert.Null((await Admin.Get($"{memory}/units/2"))["fields"]);
    }

    [Fact]
    public async Task TwoEditsOfOneUnit_GiveOneAConflict()
    {
        var memory = await Admin.Memory("a", "One=Eins");
        var writer = await UserWith("write", memory);
        var version = (string)(await Admin.Get($"{memory}/search?text=One"))["matches"][0]["unit"]["version"];
        var answers = await Task.WhenAll(
            Enumerable.Range(0, 6).Select(i => writer.Try("PATCH", $"{memory}/units/1", new { version, target = $"Eins {i}" }))
        );

        var won = Assert.Single(answers, answer => answer.Status == 200).Json;
        Assert.Equal("One ada writer", $"{won["source"]} {won["createdBy"]} {won["changedBy"]}");
        Assert.All(answers.Where(answer => answer.Status != 200), lost =>
            Assert.Equal(("409 conflict", won.ToJsonString()), (lost.Refusal, lost.Json["current"].ToJsonString()))
        );
        Assert.Equal("428 versionNeeded", await writer.Refusal("PATCH", $"{memory}/units/1", new { target = "Blind" }));
        Assert.Equal("409 conflict", await writer.Refusal("DELETE", $"{memory}/units/1?version={version}"));
        await writer.Send("DELETE", $"{memory}/units/1?version={won["version"]}");
        Assert.Equal("404 noUnit", await writer.Refusal("GET", $"{memory}/units/1"));
    }

    [Fact]
    public async Task ARetriedWrite_GetsTheFirstReply_AndIsNotAppliedAgain()
    {
        var memory = await Admin.Memory("a");
        var add = """{"units": [{"source": "One", "target": "Eins"}], "settings": {"countUse": true}}""";
        var replies = await Task.WhenAll(Enumerable.Range(0, 5).Select(_ => Admin.Post($"{memory}/units", add, "Idempotency-Key: 1")));
        await Restart();
        Assert.All([.. replies, await Admin.Post($"{memory}/units", add, "Idempotency-Key: 1")], reply =>
            Assert.Equal("add", (string)reply["results"][0]["action"])
        );
        var unit = await Admin.Get($"{memory}/units/1");
        Assert.Equal(1, (int)unit["useCount"]);
        Assert.Equal("422 keyReused", await Admin.Refusal("POST", $"{memory}/units", Api.Units("Two=Zwei"), "Idempotency-Key: 1"));
        Assert.Equal(
            "merge",
            (string)(await (await UserWith("write", memory)).Post($"{memory}/units", add, "Idempotency-Key: 1"))["results"][0]["action"]
        );

        for (var attempt = 0; attempt < 2; attempt++)
            await Admin.Send("PATCH", $"{memory}/units/1", new { version = (string)unit["version"], target = "Ein" }, "Idempotency-Key: 2");
        for (var attempt = 0; attempt < 2; attempt++)
            await Admin.Post(
                "memories",
                new
                {
                    path = "b",
                    sourceLanguage = "en",
                    targetLanguage = "de",
                },
                "Idempotency-Key: 3"
            );
        for (var attempt = 0; attempt < 2; attempt++)
            await Admin.Post($"{memory}/imports", Api.Form(null, ("a.tmx", TmxText("Two=Zwei"))), "Idempotency-Key: 4");
        Assert.Equal((2, 1), ((await Admin.All("memories")).Count, (await Admin.All("jobs")).Count));
    }

    [Fact]
    public async Task BadRequests_AreRefused_WithTheirCause()
    {
        var memory = await Admin.Memory("a", "One=Eins");
        (string Request, string Body, string Expected)[] cases =
        [
            ("POST memories", """{"path": "../b", "sourceLanguage": "en", "targetLanguage": "de"}""", "400 Each folder or name"),
            (
                "POST memories",
                """{"path": "b", "sourceLanguage": "klingon!", "targetLanguage": "de"}""",
                "400 'klingon!' is not a known language"
            ),
            ("POST memories", """{"path": "b", "sourceLanguage": "en"}""", "400 The body lacks 'targetLanguage'"),
            ("POST ~/units", """{"units": [null]}""", "400 The body cannot be or hold null"),
            ("POST ~/units", """{"units": [{"sorce": "a"}]}""", "400 In the body, units[0].sorce is not a known key"),
            (
                "POST ~/units",
                """{"units": [{"source": "a", "target": "b", "status": 99}]}""",
                "400 In the body, units[0].status has the wrong type"
            ),
            ("POST ~/units", """{"units": [{"source": "\ud800", "target": "b"}]}""", "400 In the body, units[0].source"),
            (
                "POST ~/units",
                """{"units": [{"source": "a", "target": "b"}, {"source": "a", "sourceTags": [{"at": 2, "type": "start"}]}]}""",
                "422 Tags must be"
            ),
            (
                "POST ~/units",
                """{"units": [{"source": "a", "sourceTags": [{"at": 0, "type": "start", "code": "</bpt>"}]}]}""",
                "422 A tag's code"
            ),
            ("POST ~/units", """{"units": [{"source": "a", "fields": [{"name": " ", "values": []}]}]}""", "422 A field needs a name"),
            ("POST ~/units", """{"units": [""", "400 In the body, units"),
            ("POST ~/units/delete", "{}", "400 Give either ids or all"),
            ("POST ~/search", """{"queries": [{"text": "a"}], "settings": {"min": 0}}""", "422 The value of min"),
            (
                "POST ~/search",
                """{"queries": [{"text": "a"}], "settings": {"penalties": {"99": 1}}}""",
                "400 In the body, settings.penalties"
            ),
            ("POST ~/search", """{"queries": [{"text": "a"}], "settings": {"max": 100001}}""", "413 A reply has at most"),
            ("POST ~/search", $$"""{"queries": [{"text": "{{new string('a', 1_000_001)}}"}]}""", "422 The segment is longer"),
            ("POST ~/exports", """{"format": "../../x.tmx"}""", "400 The format must be one of"),
            ("POST ~/imports", "{}", "415 The Content-Type does not fit"),
            ("GET ~/search", null, "400 The parameter text is missing"),
            ("GET ~/search?text=a&min=high", null, "400 The parameter min cannot be 'high'"),
            ("GET ~/units?limit=0", null, "400 The limit must be"),
            ("GET ~/units?after=x", null, "400 The value of after"),
            ("GET ~/units?filter=(", null, "422 The filter lacks"),
            ("GET memories/x", null, "404 There is no such memory"),
            ("PUT ~", null, "405 This route does not take PUT"),
        ];
        foreach (var (request, body, expected) in cases)
        {
            var answer = await Admin.Try(request.Split(' ')[0], request.Split(' ')[1].Replace("~", memory), body);
            Assert.StartsWith(expected, $"{answer.Status} {answer.Json["detail"]}");
        }

        Assert.Equal(["One=Eins"], await Admin.Texts(memory));
    }

    [Fact]
    public async Task TmServer_AnswersOnlyForWhatAManagerHasOpened()
    {
        var memory = await Admin.Memory("a", "Use a/b or %2F? Yes.=Nimm a/b.", "Open the file now=Datei jetzt öffnen");
        await Admin.Memory("secret", "Open the file now=Geheim");
        Assert.Equal("404 notFound", await Stranger.Refusal("GET", "/tmserver/en/de/unit/Open%20the%20file%20now"));

        var address = (string)(await Admin.Send("PUT", $"{memory}/tmserver", new { }))["address"];
        Assert.Equal(
            """[{"source":"Open the file now","target":"Datei jetzt öffnen","quality":75.0,"rank":75.0}]""",
            (await Stranger.Try("GET", $"{address}/en_US/de/unit/Open%20the%20door%20now")).Text
        );
        Assert.Contains(
            "\"quality\":100.0",
            (await Stranger.Try("GET", $"{address}/en/de/unit/{Uri.EscapeDataString("Use a/b or %2F? Yes.")}")).Text
        );
        Assert.Empty((await Stranger.Get($"{address}/en/de/unit/?source=Open+the+door+now&min_similarity=80")).AsArray());
        Assert.Empty((await Stranger.Get($"{address}/en/fr/unit/Open%20the%20file%20now")).AsArray());
        Assert.Equal(
            """{"sourceLanguages":["en","en_us"],"targetLanguages":["de","de_de"]}""",
            (await Stranger.Try("GET", $"{address}/languages/")).Text
        );
        foreach (
            var path in (string[])
                [
                    "/tmserver/en/de/unit/Open",
                    "/tmserver/keys/guess/en/de/unit/Open",
                    $"{address}/fr/de/unit/Open",
                    $"{address}/en/de/unit/",
                ]
        )
            Assert.Equal("404 notFound", await Stranger.Refusal("GET", path));
        Assert.Equal("405 invalid", await Stranger.Refusal("PUT", $"{address}/en/de/unit/Open", new { source = "a", target = "b" }));

        await Admin.Send("PUT", $"{memory}/tmserver", new { @public = true });
        Assert.Equal(
            ["Datei jetzt öffnen"],
            (await Stranger.Get("/tmserver/en/de/unit/Open%20the%20file%20now")).Each(match => match["target"])
        );
        await Admin.Send("DELETE", $"{memory}/tmserver");
        Assert.Equal("404 notFound", await Stranger.Refusal("GET", $"{address}/languages/"));
        Assert.Equal("404 notFound", await Stranger.Refusal("GET", "/tmserver/languages/"));
    }
}
