namespace Dragoman.Server;

internal abstract partial class ServerPart
{
    static partial void AddEditor(List<ServerPart> parts) => parts.Add(new Editor.EditorPart());
}
