using System.CommandLine;
using Dragoman.Cli.Output;
using Dragoman.Core;
using Dragoman.Providers;

namespace Dragoman.Cli.Commands;

internal static class CredentialCommands
{
    public const string KeyVariable = "DRAGOMAN_KEY";

    private static readonly Argument<string> Provider = new("PROVIDER") { Description = "A service's URI, or a memory file." };

    public static Command All() =>
        new ExampleCommand("credentials", "Keeps keys and passwords, and with them the hosts that you approve of.",
            "credentials set deepl://") { Set(), List(), Remove() };

    public static Uri ProviderOf(string text) => ProviderUri.Parse(text) is var uri && !new ProviderUri(uri).HoldsSecret
        ? uri
        : throw new DragomanException($"The URI holds a key or password. Give that in {KeyVariable} or at the prompt.");

    private static ExampleCommand Set()
    {
        var noKey = new Option<bool>("--no-key") { Description = "Only approve a host that needs no key." };
        return new ExampleCommand("set", $"Stores a key or password from {KeyVariable} or a prompt, and approves its host.", "credentials set deepl://") { Provider, noKey }.Does(call =>
        {
            var uri = ProviderOf(call.Get(Provider));
            var secret = call.Get(noKey) ? "" : call.Terminal.Secret(KeyVariable, $"Key or password for {new ProviderUri(uri).Key}: ")
                ?? throw new UsageException($"Give the key in {KeyVariable}, or run this in a terminal; or add --no-key.");
            CredentialStore.OfUser.AddCredential(uri, secret);
            return Write(call, "Stored ", uri);
        });
    }

    private static ExampleCommand List() =>
        new ExampleCommand("list", "Lists the providers that have an entry. Keys are never shown.", "credentials list").Does(call =>
    {
        foreach (var uri in CredentialStore.OfUser.Uris)
            Write(call, "", uri);
        return Outcome.Done;
    });

    private static ExampleCommand Remove() =>
        new ExampleCommand("remove", "Removes an entry, and the approval with it.", "credentials remove deepl://") { Provider }.Does(call =>
    {
        var uri = ProviderOf(call.Get(Provider));
        return CredentialStore.OfUser.RemoveCredential(uri)
            ? Write(call, "Removed ", uri)
            : throw new DragomanException("There is no entry for this provider.", new ProviderUri(uri).Key);
    });

    private static Outcome Write(Call call, string verb, Uri uri)
    {
        var key = new ProviderUri(uri).Key;
        call.Terminal.Result(json => json.WriteString("provider", key), () => verb + Terminal.Printable(key));
        return Outcome.Done;
    }
}
