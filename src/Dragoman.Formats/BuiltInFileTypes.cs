using Dragoman.Core.FileTypes;
using Dragoman.Formats.Html;
using Dragoman.Formats.PlainText;
using Dragoman.Formats.Word;

namespace Dragoman.Formats;

public static class BuiltInFileTypes
{
    /// <summary>A new manager with every built-in type at its default settings.</summary>
    public static FileTypeManager CreateManager()
    {
        var manager = new FileTypeManager();
        manager.Register(new PlainTextFileType());
        manager.Register(new HtmlFileType());
        manager.Register(new WordFileType());
        return manager;
    }
}
