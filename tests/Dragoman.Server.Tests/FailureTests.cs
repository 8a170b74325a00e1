using System.Collections.Concurrent;
using Dragoman.Server.Data;

namespace Dragoman.Server.Tests;

/// <summary>Real nodes that are killed, on a PostgreSQL of the test's own that is crashed.</summary>
public class FailureTests : ProcessScratch
{
    private const int Writers = 4;

    [Fact]
    public async Task KillingANode_AndRestartingPostgres_UnderLoad_LosesNoAcknowledgedWrite()
    {
        var postgres = Keep(new PostgresCluster());
        Variables["DRAGOMAN_DATABASE"] = postgres.CreateDatabase();
        var nodes = await Task.WhenAll(Task.Run(() => Serve("--data node0")), Task.Run(() => Serve("--data node1")));
        var admin = new Api(nodes[0].Url, AddAdministrator());
        var memory = await admin.Memory("a");
        await admin.Job(
            $"{memory}/imports",
            Api.Form(null, ("a.tmx", TmxText(Enumerable.Range(0, 1200).Select(i => $"old {WordFor(i)}=alt"))))
        );

        var (acknowledged, numbers, isOver) = (new ConcurrentDictionary<string, int>(), 0, false);
        async Task WriteAsync(int node)
        {
            while (!Volatile.Read(ref isOver) && Interlocked.Increment(ref numbers) is < 20_000 and var number)
            {
                var (text, deadline) = ($"new {WordFor(number)} here", DateTime.UtcNow.AddMinutes(1));
                var request = new { units = new[] { new { source = text, target = "neu" } }, settings = new { countUse = true } };
                for (; !acknowledged.ContainsKey(text); node++)
                {
                    Assert.True(DateTime.UtcNow < deadline, "No node took a write for a minute.");
                    try
                    {
                        var answer = await admin
                            .At(nodes[node % 2].Url)
                            .Try("POST", $"{memory}/units", request, $"Idempotency-Key: {number}");
                        Assert.True(answer.Status is 200 or 503, answer.Text);
                        if (answer.Status == 200)
                            acknowledged[text] = (int)answer.Json["results"][0]["id"];
                        await Task.Delay(answer.Status == 200 ? 0 : 50);
                    }
                    catch (HttpRequestException)
                    {
                        await Task.Delay(20);
                    }
                }
            }
        }

        var load = Task.WhenAll(Enumerable.Range(0, Writers).Select(node => Task.Run(() => WriteAsync(node))));
        Task MoreWrites() =>
            acknowledged.Count is var before
                ? Looking.Until(() => Task.FromResult(load.IsCompleted || acknowledged.Count > before + 60))
                : null;
        await MoreWrites();
        nodes[0].Kill();
        await MoreWrites();
        nodes[0] = Serve("--data node0", nodes[0].Url);
        await MoreWrites();
        postgres.Crash();
        Assert.Equal("503 unavailable", await admin.Refusal("GET", "/health"));
        postgres.Start();
        await MoreWrites();
        Volatile.Write(ref isOver, true);
        await load;

        var answers = new List<string>();
        foreach (var node in nodes.Select(node => admin.At(node.Url)))
        {
            await Looking.Until(async () => (await node.Try("GET", "/health")).Status == 200);
            var stored = (await node.All($"{memory}/units?limit=1000&filter=target=neu")).Select(unit =>
                $"{unit["source"]} {unit["id"]} used {unit["useCount"]}"
            );
            Assert.Equal(acknowledged.Select(write => $"{write.Key} {write.Value} used 1").Order(), stored.Order());
            var found = new List<JsonNode>();
            foreach (var batch in acknowledged.Keys.Order().Chunk(500))
                found.AddRange(
                    (
                        await node.Post(
                            $"{memory}/search",
                            new { queries = batch.Select(text => new { text }), settings = new { min = 60 } }
                        )
                    )["results"]
                        .AsArray()
                );
            Assert.Equal(
                acknowledged.OrderBy(write => write.Key).Select(write => write.Value),
                found.Select(result => (int)result["matches"][0]["unit"]["id"])
            );
            answers.Add(string.Concat(found));
        }

        Assert.Equal(answers[0], answers[1]);
        await AJobOfAKilledNode_IsTakenOver(nodes, admin, memory);
    }

    private async Task AJobOfAKilledNode_IsTakenOver(NodeProcess[] nodes, Api admin, string memory)
    {
        Assert.Equal(0, nodes[1].Stop().Status);
        using var catalog = new PostgresCatalog(Variables["DRAGOMAN_DATABASE"]);
        JsonNode job;
        using (var holder = catalog.Connect())
        {
            // The import cannot end while the memory is locked.
            holder.BeginWrite();
            holder.Execute("SELECT id FROM unit_stores @for_update");
            job = await admin.Post($"{memory}/imports", Api.Form(null, ("b.tmx", TmxText("Taken over=Übernommen"))));
            await Looking.Until(async () => (string)(await admin.Get($"jobs/{job["id"]}"))["state"] == "running");
            nodes[0].Kill();
        }

        admin = admin.At(Serve("--data node1").Url);
        // Rather than wait for the lease to run out.
        catalog.Write(sql => sql.Execute("UPDATE jobs SET lease = 0 WHERE attempt = 1"));
        Assert.Equal(1, (int)(await admin.Ended(job))["result"]["added"]);
        Assert.Equal(["100 Übernommen"], await admin.Search(memory, "Taken over"));
    }
}
