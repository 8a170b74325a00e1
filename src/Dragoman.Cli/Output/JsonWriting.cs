using System.Text.Json;

namespace Dragoman.Cli.Output;

internal static class JsonWriting
{
    public static void Object(this Utf8JsonWriter json, Action<Utf8JsonWriter> writeProperties)
    {
        json.WriteStartObject();
        writeProperties(json);
        json.WriteEndObject();
    }

    public static void Object(this Utf8JsonWriter json, string name, Action<Utf8JsonWriter> writeProperties)
    {
        json.WritePropertyName(name);
        json.Object(writeProperties);
    }

    public static void Objects<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeProperties)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
            json.Object(_ => writeProperties(item));
        json.WriteEndArray();
    }

    public static void Strings(this Utf8JsonWriter json, string? name, IEnumerable<string> items)
    {
        if (name is not null)
            json.WritePropertyName(name);
        json.WriteStartArray();
        foreach (var item in items)
            json.WriteStringValue(item);
        json.WriteEndArray();
    }
}
