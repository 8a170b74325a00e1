using Dragoman.Core.IO;

namespace Dragoman.Formats.Splicing;

/// <summary>A site that another format's reader found in a piece of the file, such as HTML in Markdown.</summary>
internal sealed class EmbeddedSite(Site inner, SpliceList innerSplices, int offset) : Site(offset + inner.Start, offset + inner.End)
{
    public static IEnumerable<Site> All(string piece, int offset, IEnumerable<Site> sites)
    {
        var splices = new SpliceList(piece);
        return sites.Select(site => new EmbeddedSite(site, splices, offset) { Unit = site.Unit });
    }

    public override void Write(List<Piece> pieces, SpliceList splices, Edits edits)
    {
        inner.Write(pieces, innerSplices, edits);
        splices.Replace(Start, End, innerSplices.Render(inner.Start, inner.End));
    }
}
