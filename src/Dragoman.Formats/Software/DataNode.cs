using Dragoman.Formats.Messages;

namespace Dragoman.Formats.Software;

/// <summary>A value of a JSON or YAML file: a text, or named or numbered children.</summary>
internal sealed class DataNode(string name)
{
    private static readonly string[] MessageNames = ["message", "defaultMessage"];
    private static readonly string[] PluralForms = ["zero", "one", "two", "few", "many"];

    public string Name => name;

    public List<DataNode> Children { get; } = [];

    /// <summary>The comments before it and beside it.</summary>
    public List<string> Notes { get; } = [];

    /// <summary>Without key and notes; null unless the value is a text.</summary>
    public Resource? Text { get; set; }

    /// <summary>The texts at and below this node, each under its path.</summary>
    public IEnumerable<Resource> Resources(string path)
    {
        if (Text is not null)
            return [Text with { Key = path, Notes = Notes, IsPluralForm = PluralForms.Contains(name.Split('_')[^1]) }];

        // Browser extensions and FormatJS wrap each message with its description. Flutter puts that under "@" and the message's key.
        if (
            Children.Find(child => child.Text is not null && MessageNames.Contains(child.Name)) is { } message
            && Children.TrueForAll(child => child == message || child.Name is "description" or "placeholders" or "id")
        )
        {
            return
            [
                message.Text! with
                {
                    Key = path.Length > 0 ? path : message.Name,
                    Notes = [.. Notes, .. message.Notes, .. Description()],
                },
            ];
        }

        var metadata = Children.Where(child => child.Name.StartsWith('@')).ToLookup(child => child.Name[1..]);
        return Children
            .Where(child => !child.Name.StartsWith('@') && child.Name != "$schema")
            .SelectMany(child =>
            {
                child.Notes.AddRange(metadata[child.Name].SelectMany(about => about.Description()));
                return child.Resources(path.Length == 0 || child.Name.StartsWith('[') ? path + child.Name : $"{path}.{child.Name}");
            });
    }

    private IEnumerable<string> Description() =>
        Children.Where(child => child.Name == "description").Select(child => child.Text?.Value).OfType<string>();
}
