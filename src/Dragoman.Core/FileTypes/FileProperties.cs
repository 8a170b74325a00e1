using System.Text;
using Dragoman.Core.Documents;
using Dragoman.Core.Languages;

namespace Dragoman.Core.FileTypes;

internal sealed class DocumentProperties : IDocumentProperties
{
    public Language? SourceLanguage { get; set; }

    public Language? TargetLanguage { get; set; }
}

internal sealed class FileProperties : IFileProperties
{
    public IPersistentFileConversionProperties FileConversionProperties { get; set; } = new ConversionProperties();

    public ICommentProperties? Comments { get; set; }
}

internal sealed class ConversionProperties : IPersistentFileConversionProperties
{
    public string OriginalFilePath { get; set; } = "";

    public Encoding? OriginalEncoding { get; set; }

    public Language? SourceLanguage { get; set; }
}
