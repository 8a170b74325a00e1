using Dragoman.Core.Tokenization;
using Dragoman.Memory.Exchange;
using Dragoman.Memory.Storage;

namespace Dragoman.Memory;

/// <summary>
/// A caller's working copy of a memory's settings. Only what the caller changed is written, so other programs' changes survive.
/// </summary>
internal sealed class MemorySettings
{
    private readonly MemoryEngine engine;
    private readonly List<FieldDefinition> fields = [];
    private MemoryInfo seen;

    public MemorySettings(MemoryEngine engine)
    {
        this.engine = engine;
        seen = engine.Info;
        Load(seen);
    }

    public string Name { get; set; } = "";

    public string Description { get; set; } = "";

    public BuiltinRecognizers Recognizers { get; set; }

    public List<string> Variables { get; } = [];

    /// <summary>Includes the fields that imports have defined since the memory was opened.</summary>
    public List<FieldDefinition> Fields
    {
        get
        {
            var latest = engine.Read(reader => reader.ReadInfo());
            var unseen = latest.Fields.Where(known => seen.FindField(known.Name) is null).ToList();
            fields.AddRange(unseen.Where(known => Own(known.Name) is null).Select(known => known.Copy()));
            seen = seen with { Fields = [.. seen.Fields, .. unseen] };
            return fields;
        }
    }

    public bool IsChanged => DtmJson.Write(seen) != DtmJson.Write(Merged(seen) with { Fields = fields });

    public void Reload() => Load(seen = engine.Read(reader => reader.ReadInfo()));

    public void ApplyTo(UnitEditor editor)
    {
        if (!IsChanged)
            return;
        editor.ChangeInfo(Merged(editor.Info));
        foreach (var old in seen.Fields.Where(old => Own(old.Name)?.ValueType != old.ValueType))
            editor.RemoveField(old.Name);
        foreach (var field in fields)
            editor.Define(
                field, replaceItems: seen.FindField(field.Name)?.PicklistItemNames.SequenceEqual(field.PicklistItemNames) == false);
    }

    private FieldDefinition? Own(string name) => fields.Find(field => field.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    private MemoryInfo Merged(MemoryInfo latest) => latest with
    {
        Name = Name == seen.Name ? latest.Name : Name,
        Description = Description == seen.Description ? latest.Description : Description,
        Recognizers = Recognizers == seen.Recognizers ? latest.Recognizers : Recognizers,
        Variables = Variables.SequenceEqual(seen.Variables) ? latest.Variables : [.. Variables.Distinct()],
    };

    private void Load(MemoryInfo info)
    {
        (Name, Description, Recognizers) = (info.Name, info.Description, info.Recognizers);
        Variables.Clear();
        Variables.AddRange(info.Variables);
        fields.Clear();
        fields.AddRange(info.Fields.Select(field => field.Copy()));
    }
}
