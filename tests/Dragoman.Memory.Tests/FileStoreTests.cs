using Dragoman.Core;

namespace Dragoman.Memory.Tests;

public class DtmStoreTests() : FileStoreTests("a.dtm");

public class SdltmStoreTests() : FileStoreTests("a.sdltm");

public abstract class FileStoreTests(string name) : StoreContract
{
    [Fact]
    public void Create_OverAFile_IsRefused()
    {
        Write(name, "precious");
        Assert.Contains("already exists", Assert.Throws<DragomanException>(() => Create(name)).Message);
        Assert.Equal("precious", File.ReadAllText(PathOf(name)));
    }

    protected override FileBasedTranslationMemory CreateStore() => Create(name);

    protected override FileBasedTranslationMemory OpenStore() => Open(name);
}
