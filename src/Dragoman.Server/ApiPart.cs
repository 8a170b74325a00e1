using Dragoman.Projects.Remote;
using Dragoman.Server.Access;
using Dragoman.Server.Data;

namespace Dragoman.Server;

/// <summary>Accounts, memories, termbases and jobs.</summary>
internal sealed class ApiPart : ServerPart
{
    public override Schema Schema => ServerSchema.Tables;

    public override void AddServices(IServiceCollection services, ServerOptions options)
    {
        services.AddSingleton<Accounts>().AddSingleton<Tokens>().AddSingleton<SignInLimiter>().AddSingleton<FileStore>();
        if (options.Negotiate)
            SessionRoutes.AddNegotiate(services);
    }

    public override void Map(IEndpointRouteBuilder root, RouteGroupBuilder api)
    {
        api.MapGet("/server", (ServerOptions options) => new ServerDescription(DragomanServer.Version, options.Limits))
            .For(Role.Member).WithTags("Server").WithSummary("The server's version and limits.");
        SessionRoutes.Map(api);
        UserRoutes.Map(api);
    }
}
