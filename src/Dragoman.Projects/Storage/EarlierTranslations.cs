using Dragoman.Core;
using Dragoman.Core.FileTypes;
using Dragoman.Core.Languages;

namespace Dragoman.Projects.Storage;

/// <summary>Finds which of a project's files some earlier bilingual files belong to, by their names.</summary>
internal sealed class EarlierTranslations(FileBasedProject project)
{
    /// <param name="path">A project, or one bilingual file.</param>
    /// <returns>The source files that were given one, once for each language.</returns>
    public List<ProjectFile> Link(string path)
    {
        var sources = project.GetSourceLanguageFiles();
        var isProject = Directory.Exists(path) || path.EndsWith(".sdlproj", StringComparison.OrdinalIgnoreCase);
        var earlier = isProject
            ? new FileBasedProject(path)
                .GetTargetLanguageFiles()
                .Where(file => file.IsBilingual)
                .Select(file => (Name: file.PathInProject, Language: (Language?)file.Language, Path: file.LocalFilePath))
            : [(Path.GetFileNameWithoutExtension(path), BilingualDocument.Open(path, project.FileTypes).Properties.TargetLanguage, path)];
        var linked = new List<ProjectFile>();
        foreach (var (name, language, file) in earlier.Where(one => one.Language is not null))
        {
            var source = sources.FirstOrDefault(own => own.PathInProject.Equals(name, StringComparison.OrdinalIgnoreCase))
                ?? (
                    Array.FindAll(sources, own =>
                        Path.GetFileName(own.PathInProject).Equals(Path.GetFileName(name), StringComparison.OrdinalIgnoreCase)
                    )
                        is [var only]
                        ? only
                        : null
                )
                ?? (!isProject && sources is [var single] ? single : null);
            var target = project.Xml.Targets.Find(own => own == language || own.CultureInfo.LanguageCode() == language!.IsoAbbreviation);
            if (source is null || target is null)
                continue;
            project.AddBilingualReferenceFile(source.Id, target, file);
            linked.Add(source);
        }

        return linked.Count > 0
            ? linked
            : throw new DragomanException("No file of the project has this one's name and target language.", path);
    }
}
