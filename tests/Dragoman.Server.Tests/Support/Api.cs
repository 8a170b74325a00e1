using System.Net.Http.Headers;
using System.Text;
using System.Text.Json;

namespace Dragoman.Server.Tests;

public sealed record Answer(int Status, byte[] Bytes, HttpResponseMessage Response)
{
    public string Text => Encoding.UTF8.GetString(Bytes);

    public JsonNode Json => JsonNode.Parse(Bytes);

    /// <summary>The status and the problem's code, such as "404 notFound".</summary>
    public string Refusal =>
        Response.Content.Headers.ContentType?.MediaType == "application/problem+json" ? $"{Status} {Json["code"]}" : $"{Status} {Text}";
}

/// <summary>A plain HTTP client for one user. Paths without a leading slash are under /api/v1.</summary>
public sealed class Api(string url, string token)
{
    private static readonly HttpClient Http = new(new SocketsHttpHandler { UseCookies = false, UseProxy = false });

    public string Url => url;

    public string Token => token;

    public Api At(string otherUrl) => new(otherUrl, token);

    public string UriOf(string memory) => $"sdltm.{url}/{memory}";

    /// <param name="body">Content, JSON text, or an object to serialise.</param>
    /// <param name="headers">Each as "Name: value".</param>
    public async Task<Answer> Try(string method, string path, object body = null, params string[] headers)
    {
        using var request = new HttpRequestMessage(new HttpMethod(method), path[0] == '/' ? url + path : $"{url}/api/v1/{path}")
        {
            Content = body is null ? null : body as HttpContent ?? JsonOf(body),
            Headers = { Authorization = token is null ? null : new AuthenticationHeaderValue("Bearer", token) },
        };
        Array.ForEach(headers, header => request.Headers.TryAddWithoutValidation(header.Split(": ")[0], header.Split(": ")[1]));
        var response = await Http.SendAsync(request);
        return new Answer((int)response.StatusCode, await response.Content.ReadAsByteArrayAsync(), response);
    }

    /// <summary>A request that has to succeed.</summary>
    public async Task<JsonNode> Send(string method, string path, object body = null, params string[] headers)
    {
        var answer = await Try(method, path, body, headers);
        Assert.True(answer.Status < 300, $"{method} {path}: {answer.Status} {answer.Text}");
        return answer.Bytes.Length == 0 ? null : answer.Json;
    }

    public Task<JsonNode> Get(string path) => Send("GET", path);

    public Task<JsonNode> Post(string path, object body = null, params string[] headers) => Send("POST", path, body, headers);

    public async Task<string> Refusal(string method, string path, object body = null, params string[] headers) =>
        (await Try(method, path, body, headers)).Refusal;

    /// <param name="units">Each as "source=target".</param>
    /// <returns>The memory's route.</returns>
    public async Task<string> Memory(string path, params string[] units)
    {
        var memory = $"memories/{(await Post("memories", new { path, sourceLanguage = "en-US", targetLanguage = "de-DE" }))["id"]}";
        await Post($"{memory}/units", Units(units));
        return memory;
    }

    public static long IdOf(string route) => long.Parse(route.Split('/')[1], null);

    public static object Units(params IEnumerable<string> units) =>
        new { units = units.Select(unit => new { source = unit.Split('=')[0], target = unit.Split('=')[1] }) };

    public static MultipartFormDataContent Form(object settings, params (string Name, string Text)[] files)
    {
        var form = new MultipartFormDataContent();
        if (settings is not null)
            form.Add(JsonOf(settings), "settings");
        Array.ForEach(files, file => form.Add(new StringContent(file.Text), "file", file.Name));
        return form;
    }

    /// <summary>Starts a job, and waits for its end.</summary>
    public async Task<JsonNode> Job(string path, object body) => await Ended(await Post(path, body));

    public Task<JsonNode> Ended(JsonNode job) => Get($"jobs/{job["id"]}?wait=60");

    public Task<Answer> FileOf(JsonNode job) => Try("GET", $"jobs/{job["id"]}/file");

    /// <summary>Every item of a list, through all its pages.</summary>
    public async Task<List<JsonNode>> All(string path)
    {
        var items = new List<JsonNode>();
        for (var after = ""; after is not null;)
        {
            var page = await Get(path + after);
            items.AddRange(page["items"].AsArray());
            after = page["next"] is { } next ? $"{(path.Contains('?') ? '&' : '?')}after={Uri.EscapeDataString((string)next)}" : null;
        }

        return items;
    }

    public async Task<List<string>> Texts(string memory) =>
        (await All($"{memory}/units?limit=1000")).ConvertAll(unit => $"{unit["source"]}={unit["target"]}");

    /// <summary>Each match as "score proposal".</summary>
    public async Task<List<string>> Search(string memory, string text, string more = "") =>
        (await Get($"{memory}/search?text={Uri.EscapeDataString(text)}{more}"))["matches"]
            .Each(match => $"{match["score"]} {match["proposal"]}");

    private static StringContent JsonOf(object body) =>
        new(body as string ?? JsonSerializer.Serialize(body), Encoding.UTF8, "application/json");
}

public static class Looking
{
    public static List<string> Each(this JsonNode array, Func<JsonNode, object> describe) =>
        [.. array.AsArray().Select(item => $"{describe(item)}")];

    public static async Task Until(Func<Task<bool>> holds)
    {
        for (var end = DateTime.UtcNow.AddMinutes(1); !await holds(); await Task.Delay(25))
            Assert.True(DateTime.UtcNow < end, "It did not come about within a minute.");
    }
}
