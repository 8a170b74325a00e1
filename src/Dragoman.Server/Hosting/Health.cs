using Dragoman.Server.Access;
using Dragoman.Server.Data;

namespace Dragoman.Server.Hosting;

internal sealed record Health(string Status)
{
    public static void Map(IEndpointRouteBuilder root) =>
        root.MapGet("/health", (Catalog catalog) =>
            {
                catalog.Read(sql => sql.Number("SELECT count(*) FROM schema_versions"));
                return new Health("ok");
            })
            .ForAnyone()
            .WithTags("Server")
            .WithSummary("Answers 200 while the node can reach its database, and 503 otherwise.");
}
