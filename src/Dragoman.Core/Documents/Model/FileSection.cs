using Dragoman.Core.Languages;

namespace Dragoman.Core.Documents.Model;

/// <summary>The part of a bilingual file that stands for one original.</summary>
internal sealed class FileSection(int index, string? name, Language? source, Language? target)
{
    public int Index => index;

    public string? Name => name;

    public Language? SourceLanguage => source;

    public Language? TargetLanguage => target;

    /// <summary>The original as the file embeds it, still encoded.</summary>
    public string? Embedded { get; set; }
}
