using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using System.Web;
using System.Xml.Linq;

namespace Dragoman.Testing;

/// <summary>Translation services as their documents describe them, limits and refusals included. They translate into capitals.</summary>
public static partial class StandIns
{
    public const string Key = "client:s3cret-key";

    public static Reply Google(Received request)
    {
        if (request.Url.AbsolutePath != "/language/translate/v2" || HttpUtility.ParseQueryString(request.Url.Query)["key"] != Key)
            return Reply.Of(new { error = new { message = "API key not valid." } }, 400);
        var texts = Texts(request.Json["q"]);
        if (texts.Count > 128 || Encoding.UTF8.GetByteCount(request.Body) > 100_000)
            return Reply.Of(new { error = new { message = "Too large" } }, 400);
        var isHtml = (string)request.Json["format"] != "text";
        return Reply.Of(
            new
            {
                data = new
                {
                    translations = texts.Select(text => new
                    {
                        translatedText = isHtml ? Capitals(text).Replace("'", "&#39;") : text.ToUpperInvariant(),
                    }),
                },
            }
        );
    }

    public static Reply DeepL(Received request)
    {
        if (request.Url.AbsolutePath != "/v2/translate" || request.Authorization != $"DeepL-Auth-Key {Key}")
            return Reply.Of(new { message = $"Wrong: {request.Authorization}" }, 403);
        var (texts, isXml) = (Texts(request.Json["text"]), (string)request.Json["tag_handling"] == "xml");
        if (texts.Count > 50 || Encoding.UTF8.GetByteCount(request.Body) > 128 * 1024)
            return Reply.Of(new { message = "Too large" }, 413);
        if (isXml && (request.Json["tag_handling_version"] is null || texts.Exists(text => XElement.Parse($"<a>{text}</a>").IsEmpty)))
            return Reply.Of(new { message = "Bad tags" }, 400);
        return Reply.Of(new { translations = texts.Select(text => new { text = isXml ? Capitals(text) : text.ToUpperInvariant() }) });
    }

    public static Reply LibreTranslate(Received request)
    {
        if (request.Url.AbsolutePath != "/translate" || (string)request.Json["api_key"] != Key)
            return Reply.Of(new { error = "Invalid API key" }, 403);
        var texts = Texts(request.Json["q"]);
        return texts.Count > 8 || texts.Exists(text => text.Length > 5000)
            ? Reply.Of(new { error = "Invalid request: request exceeds the limit" }, 400)
            : Reply.Of(
                new
                {
                    translatedText = texts.Select(text =>
                        (string)request.Json["format"] == "html" ? WebUtility.HtmlDecode(Capitals(text)) : text.ToUpperInvariant()
                    ),
                }
            );
    }

    public static Reply Chat(Received request)
    {
        if (request.Url.AbsolutePath != "/v1/chat/completions" || request.Authorization != $"Bearer {Key}" || request.Json["model"] is null)
            return Reply.Of(new { error = new { message = $"Incorrect: {request.Authorization}" } }, 401);
        var isXml = ((string)request.Json["messages"][0]["content"]).Contains("XML");
        var translations = JsonNode
            .Parse((string)request.Json["messages"][1]["content"])["segments"]
            .AsArray()
            .ToDictionary(
                segment => (string)segment["id"],
                segment => isXml ? Capitals((string)segment["text"]) : ((string)segment["text"]).ToUpperInvariant()
            );
        var content = "```json\n" + Reply.Of(new { translations }).Body + "\n```";
        return Reply.Of(
            new { choices = new[] { new { finish_reason = content.Length > 20_000 ? "length" : "stop", message = new { content } } } }
        );
    }

    /// <summary>Cloud and Edge in one. A job is done the second time that it is asked about.</summary>
    public static Func<Received, Reply> LanguageWeaver()
    {
        var (document, polls) = ("", 0);
        Reply Submit(string xliff, object reply)
        {
            (document, polls) = (
                Source()
                    .Replace(XElement.Parse(xliff, LoadOptions.PreserveWhitespace).ToString(SaveOptions.DisableFormatting), source =>
                        $"{source}<target>{Capitals(source.Groups[1].Value)}</target>"
                    ),
                0
            );
            return Reply.Of(reply);
        }

        return request =>
            (request.Url.AbsolutePath, request.Authorization) switch
            {
                ("/v4/token", _) when $"{request.Json["clientId"]}:{request.Json["clientSecret"]}" == Key => Reply.Of(
                    new { accessToken = "token" }
                ),
                ("/v4/mt/translations/async", "Bearer token") when (string)request.Json["targetLanguageId"] == "ger" => Submit(
                    (string)request.Json["input"][0],
                    new { requestId = "r" }
                ),
                ("/v4/mt/translations/async/r", "Bearer token") => Reply.Of(
                    new { translationStatus = ++polls > 1 ? "DONE" : "TRANSLATING" }
                ),
                ("/v4/mt/translations/async/r/content", "Bearer token") when polls > 1 => Reply.Of(
                    new { translation = new[] { document } }
                ),
                _ when request.Authorization != "Basic " + Convert.ToBase64String(Encoding.UTF8.GetBytes(Key + ":")) => Reply.Of(
                    new { errors = new[] { new { description = "No" } } },
                    401
                ),
                ("/api/v2/language-pairs", _) => Reply.Of(
                    new
                    {
                        languagePairs = new[]
                        {
                            new
                            {
                                languagePairId = "EngGer",
                                sourceLanguageId = "eng",
                                targetLanguageId = "ger",
                            },
                        },
                    }
                ),
                ("/api/v2/translations", _)
                    when HttpUtility.ParseQueryString(request.Body) is var form && form["languagePairId"] == "EngGer" => Submit(
                    Encoding.UTF8.GetString(Convert.FromBase64String(form["input"])),
                    new { translationId = "t" }
                ),
                ("/api/v2/translations/t", _) => Reply.Of(new { state = ++polls > 1 ? "done" : "inProgress" }),
                ("/api/v2/translations/t/download", _) when polls > 1 => new Reply(
                    200,
                    Convert.ToBase64String(Encoding.UTF8.GetBytes(document))
                ),
                _ => new Reply(404, ""),
            };
    }

    public static List<string> Texts(JsonNode array) => [.. array.AsArray().Select(text => (string)text)];

    private static string Capitals(string markup) =>
        Piece().Replace(markup, piece => piece.Value[0] is '<' or '&' ? piece.Value : piece.Value.ToUpperInvariant());

    [GeneratedRegex(@"<[^>]*>|&\w+;|[^<&]+")]
    private static partial Regex Piece();

    [GeneratedRegex("<source>(.*?)</source>", RegexOptions.Singleline)]
    private static partial Regex Source();
}
