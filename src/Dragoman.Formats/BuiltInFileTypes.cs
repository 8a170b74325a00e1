using Dragoman.Core.FileTypes;
using Dragoman.Formats.Bil;
using Dragoman.Formats.Html;
using Dragoman.Formats.PlainText;
using Dragoman.Formats.Po;
using Dragoman.Formats.Sdlxliff;
using Dragoman.Formats.Ttx;
using Dragoman.Formats.Word;
using Dragoman.Formats.Xliff;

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
        manager.Register(new PoFileType());
        manager.Register(new BilFileType());
        manager.Register(new TtxFileType());
        manager.Register(new XliffFileType());
        manager.Register(new SdlxliffFileType());
        return manager;
    }
}
