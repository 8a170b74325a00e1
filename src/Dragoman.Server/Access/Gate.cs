using System.Globalization;
using Dragoman.Server.Data;
using Dragoman.Server.Http;

namespace Dragoman.Server.Access;

/// <summary>Enforces each route's <see cref="AccessRule"/> and size limit, before anything reads the request's body.</summary>
internal sealed class Gate(RequestDelegate next, Catalog catalog, Tokens tokens, ServerOptions options)
{
    public Task InvokeAsync(HttpContext context)
    {
        var headers = context.Response.Headers;
        (headers.XContentTypeOptions, headers.CacheControl) = ("nosniff", "no-store");
        // The router's own endpoints, which only answer 405 or 415, have no route.
        if (context.GetEndpoint() is not RouteEndpoint endpoint)
            return next(context);
        var rule = AccessRule.Of(endpoint);
        if (rule.Role is { } role)
            Admit(context, role, rule);
        BodyLimits.Apply(context, options.Limits, isAnonymous: rule.Role is null);
        return next(context);
    }

    private void Admit(HttpContext context, Role role, AccessRule rule)
    {
        var token = context.Request.Headers.Authorization.ToString() is var header
            && header.StartsWith("Bearer ", StringComparison.OrdinalIgnoreCase) ? header[7..].Trim() : SessionCookie.Read(context);
        var caller = (token is null ? null : tokens.Identify(token)) ?? throw new ApiException(401, "signedOut",
            token is null ? "Sign in, or send a token as Authorization: Bearer TOKEN." : "The token is wrong, revoked or expired.");
        context.Features.Set(caller);
        if (caller.Role < role)
            throw ApiException.Forbidden($"This needs the role of {role.ToString().ToLowerInvariant()}.");
        if (rule.Kind is not { } kind)
            return;
        if (!long.TryParse(context.GetRouteValue("id") as string, NumberStyles.None, CultureInfo.InvariantCulture, out var id))
            throw ApiException.NotFound(kind);
        context.Features.Set(catalog.Read(sql => Resources.Require(sql, caller, kind, id, rule.Right)));
    }
}
