using System.IO.Compression;
using System.Text.Json.Nodes;
using Dragoman.Core;
using Dragoman.Core.Documents.Model;
using Dragoman.Core.FileTypes;
using Dragoman.Core.IO;
using Dragoman.Formats.Word;

namespace Dragoman.Formats.Extraction;

/// <summary>
/// What a bilingual file carries so that it can be merged without anything beside it: a ZIP in base64 with the original and,
/// if Dragoman made it, a note of how the original was read. Trados's files have the same ZIP without the note.
/// </summary>
/// <param name="Recipe">Null if another program made the file.</param>
internal sealed record Skeleton(string Name, byte[] Original, Recipe? Recipe)
{
    private const string RecipeEntry = "dragoman.json";
    private const int Version = 1;

    /// <returns>Null if the file has no original in it.</returns>
    public static Skeleton? Read(FileSection file, string path)
    {
        var bytes = new byte[file.Embedded?.Length ?? 0];
        if (!Convert.TryFromBase64String(file.Embedded ?? "", bytes, out var length) || !bytes.AsSpan().StartsWith("PK"u8))
            return null;
        using var zip = new ZipPackage(new MemoryStream(bytes, 0, length), $"{path} (embedded original)");
        var recipe = zip.Contains(RecipeEntry) ? ReadRecipe(zip.Read(RecipeEntry), path) : null;
        if (zip.Names.Where(name => name != RecipeEntry).ToList() is not [var entry])
            return null;
        // The name comes from someone else's file, and must not lead out of the output folder.
        var name = string.Concat((recipe is null ? file.Name ?? entry : entry).Split('/', '\\', ':')[^1].Where(c => !char.IsControl(c)))
            .Trim();
        return new Skeleton(name.Trim('.').Length == 0 ? "original" : name, zip.Read(entry), recipe);
    }

    public string ToBase64()
    {
        var recipe = new JsonObject
        {
            ["version"] = Version,
            ["fileType"] = Recipe!.FileType,
            ["encoding"] = Recipe.Encoding,
            ["language"] = Recipe.Language,
            ["hiddenText"] = Recipe.HiddenText,
            ["pictureText"] = Recipe.PictureText,
            ["settings"] = new JsonObject(
                Recipe.Settings.Select(setting => KeyValuePair.Create<string, JsonNode?>(setting.Key, setting.Value))
            ),
            ["breaks"] = new JsonObject(
                Recipe.Breaks.Select(text =>
                    KeyValuePair.Create<string, JsonNode?>(text.Key, new JsonArray([.. text.Value.Select(at => JsonValue.Create(at))]))
                )
            ),
        };
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (
                var (name, content) in new[]
                {
                    ("original/" + Name, Original),
                    (RecipeEntry, TextEncodings.Utf8.GetBytes(recipe.ToJsonString())),
                }
            )
            {
                using var entry = zip.CreateEntry(name).Open();
                entry.Write(content);
            }
        }

        return Convert.ToBase64String(bytes.ToArray());
    }

    private static Recipe ReadRecipe(byte[] json, string path)
    {
        try
        {
            var recipe = JsonNode.Parse(json)!;
            if ((int)recipe["version"]! > Version)
                throw new DragomanException("The file was extracted by a newer version of this program.", path, remedy: "Update Dragoman.");
            var breaks = recipe["breaks"]!
                .AsObject()
                .ToDictionary(text => text.Key, text => text.Value!.AsArray().Select(at => (int)at!).ToList());
            return new Recipe(
                (string)recipe["fileType"]!,
                (string?)recipe["encoding"],
                (string?)recipe["language"],
                (bool)recipe["hiddenText"]!,
                (bool)recipe["pictureText"]!,
                breaks
            )
            {
                Settings = recipe["settings"]?.AsObject().ToDictionary(setting => setting.Key, setting => (string)setting.Value!) ?? [],
            };
        }
        catch (Exception error)
            when (error
                    is System.Text.Json.JsonException
                        or InvalidOperationException
                        or ArgumentException
                        or NullReferenceException
                        or FormatException
            )
        {
            throw new DragomanException("The embedded original is damaged.", path, inner: error);
        }
    }
}

/// <summary>All that it takes to read an original into the same units and segments again.</summary>
/// <param name="Language">The one that guided the guess at a code page.</param>
internal sealed record Recipe(
    string FileType,
    string? Encoding,
    string? Language,
    bool HiddenText,
    bool PictureText,
    Dictionary<string, List<int>> Breaks
)
{
    public IReadOnlyDictionary<string, string> Settings { get; init; } = new Dictionary<string, string>();

    public static Recipe Of(FileType type, string? encoding, string? language, Dictionary<string, List<int>> breaks) =>
        new(
            type.Name,
            encoding,
            language,
            (type as WordFileType)?.ExtractHiddenText ?? false,
            (type as WordFileType)?.ExtractPictureText ?? true,
            breaks
        )
        {
            Settings = FileTypeSettings.Of(type),
        };

    /// <summary>The type with the settings that it had when the file was extracted.</summary>
    public FileType Configure(FileType type) =>
        type is WordFileType ? new WordFileType { ExtractHiddenText = HiddenText, ExtractPictureText = PictureText } : type.With(Settings);
}
