using System.Globalization;
using System.Text.RegularExpressions;
using Dragoman.Core;
using Dragoman.Core.FileTypes;
using Dragoman.Core.IO;
using Dragoman.Core.Segments;
using Dragoman.Core.Translation;

namespace Dragoman.Memory.Exchange;

/// <summary>
/// Wordfast's text memory: a header line, then per line a date, user, use count, two languages with their texts, and attributes.
/// </summary>
internal sealed partial class WordfastReader : IUnitFile
{
    private readonly TextInput input;

    public WordfastReader(string path, TextDecoder decoder)
    {
        input = new TextInput(path, decoder);
        var header = input.ReadLine();
        while (header is not null && string.IsNullOrWhiteSpace(header))
            header = input.ReadLine();
        var cells = header?.Split('\t') ?? [];
        Languages = (cells.ElementAtOrDefault(3)?.TrimStart('%'), cells.ElementAtOrDefault(5)?.TrimStart('%'));
    }

    public string Format => "wordfast";

    public (string? Source, string? Target) Languages { get; }

    public static bool Recognizes(FileSample sample) => Header().IsMatch(sample.Text);

    public IEnumerable<RawUnit> Read()
    {
        var number = 0;
        while (input.ReadLine() is { } line)
        {
            if (string.IsNullOrWhiteSpace(line))
                continue;
            var cells = line.Split('\t');
            var unit = new RawUnit
            {
                Number = ++number,
                Line = input.Line,
                SourceLanguage = Languages.Source,
                Progress = input.Progress,
            };
            if (cells.Length < 7)
                unit.Fault = (
                    ImportResult.Error(ImportReasons.Malformed),
                    $"The line has {cells.Length} of the 7 columns that a unit needs."
                );
            else
                Fill(unit, cells);
            yield return unit;
        }
    }

    public void Dispose() => input.Dispose();

    private static void Fill(RawUnit unit, string[] cells)
    {
        // Wordfast marks a unit for removal by putting x's over its date.
        if (cells[0].StartsWith('x'))
            unit.Fault = (ImportResult.Discard(ImportReasons.Deleted), "");
        unit.Details.SystemFields = new SystemFields
        {
            CreationDate = Timestamps.Parse(cells[0]) ?? default,
            CreationUser = cells[1].Length > 0 ? cells[1] : null,
            UseCount = int.TryParse(cells[2], CultureInfo.InvariantCulture, out var count) ? count : 0,
        };
        var tags = new List<string>();
        unit.Variants.Add(new Variant(cells[3].Trim(), ToSegment(cells[4], tags)));
        unit.Variants.Add(new Variant(cells[5].Trim(), ToSegment(cells[6], tags)));
        foreach (var (index, value) in cells.Skip(7).Index().Where(cell => !string.IsNullOrWhiteSpace(cell.Item)))
            unit.Details.FieldValues.Add(new SingleStringFieldValue($"Attribute{index + 1}", ToSegment(value, []).ToPlain()));
    }

    /// <param name="tags">The tag names met so far in the unit; a name's place links it across the languages.</param>
    private static Segment ToSegment(string text, List<string> tags)
    {
        var segment = new Segment(CultureInfo.InvariantCulture);
        var position = 0;
        foreach (Match code in Code().Matches(text))
        {
            segment.Add(text[position..code.Index]);
            position = code.Index + code.Length;
            if (code.Groups["tag"] is not { Success: true, Value: var name })
            {
                var value = int.Parse(code.Groups["hex"].Value, NumberStyles.AllowHexSpecifier, null);
                segment.Add(value <= byte.MaxValue ? TextEncodings.Windows1252.GetString([(byte)value]) : ((char)value).ToString());
                continue;
            }

            if (!tags.Contains(name))
                tags.Add(name);
            segment.Add(new Tag(TagType.Standalone, name, segment.Tags.Count() + 1, tags.IndexOf(name) + 1, null));
        }

        segment.Add(text[position..]);
        return segment;
    }

    [GeneratedRegex(@"\A\s*%[^\t\r\n]*\t[^\r\n]*%\s*Wordfast", RegexOptions.IgnoreCase)]
    private static partial Regex Header();

    [GeneratedRegex("&t(?<tag>[^;&\\s]{1,3});|&'(?<hex>[0-9A-Fa-f]{1,4});")]
    private static partial Regex Code();
}
