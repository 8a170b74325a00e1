using System.Reflection;

namespace Dragoman.Server.Access;

/// <summary>Who is making the request. A route gets it by having a parameter of this type.</summary>
internal sealed record Caller(long Id, string Name, Role Role) : IBindableFromHttpContext<Caller>
{
    /// <summary>0 if the request carries an API token.</summary>
    public long SessionId { get; init; }

    public bool IsAdministrator => Role == Role.Administrator;

    public static Caller Of(HttpContext context) =>
        context.Features.Get<Caller>() ?? throw new InvalidOperationException("An anonymous route has no caller.");

    public static ValueTask<Caller?> BindAsync(HttpContext context, ParameterInfo parameter) => new(Of(context));
}
