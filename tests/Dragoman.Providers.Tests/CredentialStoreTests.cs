using Dragoman.Core;

namespace Dragoman.Providers.Tests;

public class CredentialStoreTests : Scratch
{
    private CredentialStore Store => new(PathOf("config/credentials.json"));

    [Theory]
    [InlineData("openai.https://user@HOST.example/v2?model=b", "key")]
    [InlineData("openai.https://host.example:443", "key")]
    [InlineData("openai.http://host.example", null)]
    [InlineData("openai.https://host.example:8443", null)]
    [InlineData("openai.https://host.example@other.example", null)]
    [InlineData("openai.https://host.example.other.example", null)]
    [InlineData("deepl.https://host.example", null)]
    [InlineData("openai://", null)]
    public void Get_OnlyForTheSameServiceHostPortAndProtocol(string uri, string expected)
    {
        Store.AddCredential(new Uri("openai.https://host.example/v1?model=a"), "key");
        Assert.Equal(expected, Store.GetCredential(new Uri(uri)));
    }

    [Fact]
    public void Add_FromManyThreads_LosesNone_AndOnlyTheUserCanRead()
    {
        Parallel.For(1, 9, port => Store.AddCredential(new Uri($"deepl.https://host.example:{port}"), "key"));
        Assert.Equal(
            (true, false, 7),
            (Store.RemoveCredential(Store.Uris[0]), Store.RemoveCredential(new Uri("deepl://")), Store.Uris.Count)
        );
        if (!OperatingSystem.IsWindows())
            Assert.Equal(UnixFileMode.UserRead | UnixFileMode.UserWrite, File.GetUnixFileMode(PathOf("config/credentials.json")));
    }

    [Fact]
    public void Read_ADamagedFile_QuotesNothingOfIt() =>
        Assert.DoesNotContain(
            "s3cret",
            Assert.Throws<DragomanException>(() => new CredentialStore(Write("c.json", "{\"credentials\": s3cret")).Uris).ToString()
        );

    [Fact]
    public void Read_Version1()
    {
        var store = new CredentialStore(Repository.PathOf("tests/Dragoman.Providers.Tests/Fixtures/credentials1.json"));
        Assert.Equal(["abc:fx", "", "pw"], store.Uris.Select(store.GetCredential));
    }
}
