using System.Collections.Concurrent;

namespace Dragoman.Providers;

/// <summary>Credentials for one run of a program. They are never written anywhere. Safe for many threads.</summary>
public sealed class ProjectCredentials
{
    private readonly ConcurrentDictionary<string, string> added = new();

    /// <summary>Asked for whatever was not added here; null to ask nothing.</summary>
    public CredentialStore? Store { get; set; } = CredentialStore.OfUser;

    /// <summary>Also approves sending text to the URI's host. For a service without a key, add an empty credential.</summary>
    public void AddCredential(Uri uri, string credential) => added[new ProviderUri(uri).Key] = credential;

    internal string? Find(Uri uri) => added.GetValueOrDefault(new ProviderUri(uri).Key) ?? Store?.GetCredential(uri);
}
