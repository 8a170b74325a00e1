using Dragoman.Core;

namespace Dragoman.Projects;

public static class AutomaticTaskTemplateIds
{
    /// <summary>Files are examined when they are added, so this has nothing left to do.</summary>
    public const string Scan = Prefix + "Scan";
    public const string ConvertToTranslatableFormat = Prefix + "Conversion";
    public const string CopyToTargetLanguages = Prefix + "Split";
    public const string PerfectMatch = Prefix + "PerfectMatch";
    public const string PreTranslateFiles = Prefix + "Translate";
    public const string AnalyzeFiles = Prefix + "Analysis";
    public const string PopulateProjectTranslationMemories = Prefix + "ProjectTm";
    public const string UpdateProjectTranslationMemories = Prefix + "UpdateProjectTm";
    public const string UpdateMainTranslationMemories = Prefix + "UpdateMasterTm";
    public const string VerifyFiles = Prefix + "Verification";
    public const string GenerateTargetTranslations = Prefix + "GenerateTargetTranslation";

    private const string Prefix = "Sdl.ProjectApi.AutomaticTasks.";
}

/// <summary>What came of one task.</summary>
public sealed class AutomaticTask
{
    internal AutomaticTask(string templateId) => TemplateId = templateId;

    public Guid Id { get; } = Guid.NewGuid();

    public string TemplateId { get; }

    /// <summary>Warnings, and errors for the files and segments that failed. The others were done.</summary>
    public IReadOnlyList<Problem> Messages => Problems;

    /// <summary>Of an analysis or a pre-translation: one for each target language.</summary>
    public IReadOnlyList<Analysis> Analyses => Reports;

    /// <summary>Of a verification.</summary>
    public IReadOnlyList<Verification.SegmentFinding> Findings { get; internal set; } = [];

    /// <summary>The documents and memories that were written.</summary>
    public IReadOnlyList<string> OutputPaths => Outputs;

    /// <summary>How many segments were extracted, taken over, translated or stored.</summary>
    public int Segments { get; internal set; }

    internal List<Problem> Problems { get; } = [];

    internal List<Analysis> Reports { get; } = [];

    internal List<string> Outputs { get; } = [];
}
