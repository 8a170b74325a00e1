namespace Dragoman.Projects;

/// <summary>Gives the shares of one step its name.</summary>
internal sealed class StepProgress(IProgress<TaskProgress> progress, string step) : IProgress<double>
{
    public void Report(double value) => progress.Report(new TaskProgress(step, value));
}
