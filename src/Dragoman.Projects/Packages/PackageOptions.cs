namespace Dragoman.Projects.Packages;

public sealed record PackageOptions
{
    public string AssignedTo { get; init; } = "Translator";

    public string Comment { get; init; } = "";

    /// <summary>Also send the whole main memories, as .sdltm files. One with a password is never sent.</summary>
    public bool IncludeMainTranslationMemories { get; init; }
}
