using Dragoman.Projects.Remote;
using Dragoman.Server.Access;
using Dragoman.Server.Data;
using Dragoman.Server.Editor.Local;
using Dragoman.Server.Editor.Routes;
using Dragoman.Server.Editor.Storage;
using Dragoman.Server.Editor.Workspaces;

namespace Dragoman.Server.Editor;

/// <summary>Projects, the routes that edit them, and the pages.</summary>
internal sealed class EditorPart : ServerPart
{
    public override Schema Schema => ProjectStore.Tables;

    public override void AddServices(IServiceCollection services, ServerOptions options) =>
        services.AddSingleton(new EditorOptions()).AddSingleton<OpenWorkspaces>();

    public override void Use(IApplicationBuilder app)
    {
        if (app.ApplicationServices.GetRequiredService<EditorOptions>().Local is not null)
            app.Use(LocalSession.RequireLoopbackName);
        app.UseMiddleware<Pages>();
    }

    public override void Map(IEndpointRouteBuilder root, RouteGroupBuilder api)
    {
        if (root.ServiceProvider.GetRequiredService<EditorOptions>().Local is { } local)
            api.MapPost("/session/launch", local.Redeem).ForAnyone().ExcludeFromDescription();
        var projects = api.MapGroup("/projects").WithTags("Projects");
        var project = projects.MapGroup("/{id}").Needs(ProjectStore.Kind, Right.Read);
        var file = project.MapGroup("/files/{file}");
        ProjectRoutes.Map(projects, project);
        EditRoutes.Map(file);
        LookupRoutes.Map(file);
        DownloadRoutes.Map(project, file);
    }
}
