using Dragoman.Core.Languages;

namespace Dragoman.Projects;

public sealed class ProjectInfo
{
    public Guid Id { get; internal init; }

    public string Name { get; set; } = "";

    public string Description { get; set; } = "";

    public DateTime? DueDate { get; set; }

    /// <summary>For a new project, null takes the template's.</summary>
    public Language? SourceLanguage { get; set; }

    /// <summary>For a new project, an empty list takes the template's.</summary>
    public Language[] TargetLanguages { get; set; } = [];

    public string LocalProjectFolder { get; set; } = "";
}

/// <summary>An .sdltpl file.</summary>
public sealed class ProjectTemplateReference(string filePath)
{
    internal string FilePath => filePath;
}

/// <summary>An earlier project, whose settings and providers a new one starts with.</summary>
public sealed class ProjectReference(string filePath)
{
    internal string FilePath => filePath;
}
