using Dragoman.Projects;
using Dragoman.Server.Editor.Local;

namespace Dragoman.Server.Editor;

/// <summary>Add one to the server's services to replace the defaults.</summary>
internal sealed record EditorOptions
{
    /// <summary>For its plug-ins, file types and credentials, and the service that a translator may send a segment to.</summary>
    public DocumentTranslator Host { get; init; } = new();

    /// <summary>Set when the server runs for one person, on their own machine.</summary>
    public LocalSession? Local { get; init; }
}
