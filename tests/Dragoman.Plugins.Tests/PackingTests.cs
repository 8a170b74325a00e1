using System.IO.Compression;
using System.Resources;
using System.Text;
using Dragoman.Plugins.Packing;

namespace Dragoman.Plugins.Tests;

public class PackingTests : PluginScratch
{
    private const string Check = "IVerifierFactory { public IVerifier CreateVerifier(VerifierContext context) => null; }";
    private const string Link = "type=\"System.Resources.ResXFileRef, System.Windows.Forms\"";

    [Fact]
    public void Pack_WritesManifestAndResources_BesideTheAssembly()
    {
        var assembly = Plugin("Acme", $"[VerifierFactory] public class Lengths : {Check}");
        var resx = Write("texts/Words.resx", Resx(Entry("Plugin_Name", "Acme tools")));
        Write("texts/Words.pt_br.resx", Resx(Entry("Plugin_Name", "Ferramentas")));
        Write("build/Acme/Acme.plugin.fr.resources", "left from an earlier version");

        var (manifest, _) = new PluginPacker(assembly, Registry()).Pack(resx, null);
        Assert.Equal("Lengths", Assert.Single(manifest.Extensions).Id);
        Assert.Equal(
            ["Acme.dll", "Acme.plugin.pt-BR.resources", "Acme.plugin.resources", "Acme.plugin.xml"],
            Directory.GetFiles(PathOf("build/Acme")).Select(Path.GetFileName).Order(StringComparer.Ordinal)
        );
        using var standard = new ResourceSet(PathOf("build/Acme/Acme.plugin.pt-BR.resources"));
        Assert.Equal("Ferramentas", standard.GetString("Plugin_Name"));
    }

    [Fact]
    public void Package_HasTheWholeFolder_ButNotDragomanOrItself()
    {
        var assembly = Plugin("Acme", "");
        Write("build/Acme/data/words.txt", "a");
        Write("build/Acme/Dragoman.Core.dll", "a stale copy");
        for (var round = 0; round < 2; round++)
            new PluginPacker(assembly, Registry()).Pack(null, PathOf("build/Acme/Acme.zip"));
        using var zip = ZipFile.OpenRead(PathOf("build/Acme/Acme.zip"));
        Assert.Equal(
            ["Acme.dll", "Acme.plugin.resources", "Acme.plugin.xml", "data/words.txt"],
            zip.Entries.Select(entry => entry.FullName).Order(StringComparer.Ordinal)
        );
    }

    [Fact]
    public void Resources_FallBackByCulture_AndComeWithoutLoading()
    {
        var assembly = Plugin(
            "Acme",
            $"[VerifierFactory(Name = \"N\", Description = \"Plain words\", Icon = \"Icon\")] public class A : {Check}"
        );
        Write("build/Acme/icons/a;b.png", [137, 80, 0, 255]);
        Write("build/Acme/help.txt", Encoding.Latin1.GetBytes("Größe"));
        Write(
            "build/Acme/PluginResources.resx",
            Resx(
                Entry("Plugin_Name", "Tools"),
                Entry("N", "Street"),
                Entry("Icon", "\"icons\\a;b.png\";System.Drawing.Icon, System.Drawing", Link),
                Entry("Help", "help.txt;System.String;iso-8859-1", Link),
                Entry("Bytes", "AQI=", "mimetype=\"application/x-microsoft.net.object.bytearray.base64\""),
                Entry("Size", "16", "type=\"System.Int32\"")
            )
        );
        Write("build/Acme/PluginResources.de.resx", Resx(Entry("Plugin_Name", "Werkzeuge"), Entry("N", "Straße")));
        Write("build/Acme/PluginResources.de-CH.resx", Resx(Entry("N", "Strasse")));
        Install(assembly);

        var plugin = Registry().Plugins[1];
        string Texts() =>
            $"{plugin.Name}, {plugin.Extensions[0].ExtensionAttribute.Name}, {plugin.Extensions[0].ExtensionAttribute.Description}";
        Assert.Equal(
            ["Werkzeuge, Strasse, Plain words", "Werkzeuge, Straße, Plain words", "Tools, Street, Plain words"],
            new[] { "de-CH", "de-AT", "ja-JP" }.Select(culture => InCulture(culture, Texts))
        );
        Assert.Equal(
            [137, 80, 0, 255],
            InCulture("de", () => plugin.GetPluginResource<byte[]>(plugin.Extensions[0].ExtensionAttribute.Icon))
        );
        Assert.Equal(
            (2, 16, "Größe", null),
            (
                plugin.GetPluginResource<Stream>("Bytes").Length,
                plugin.GetPluginResource<int>("Size"),
                plugin.GetPluginResource<string>("Help"),
                plugin.GetPluginResource<string>("None")
            )
        );
        Assert.Equal("plug-in Acme: The resource Icon holds bytes, not a String.", Failure(() => plugin.GetPluginResource<string>("Icon")));
        Assert.False(plugin.IsLoaded);
    }

    [Theory]
    [InlineData("<data name='A' mimetype='application/x-microsoft.net.object.binary.base64'><value>AAEA</value></data>", "BinaryFormatter")]
    [InlineData("<data name='A' type='System.Byte[], mscorlib'><value>?</value></data>", "A is not valid Base64")]
    [InlineData("<data name='A' type='System.Resources.ResXFileRef'><value>no.ico;System.Byte[]</value></data>", "no.ico does not exist")]
    [InlineData("<data name='a'/><data name='A'/>", "two resources named A")]
    [InlineData("<data/>", "has no name")]
    public void Resx_ThatCannotBeCompiled_IsNamedWithItsLine(string entry, string cause) =>
        Assert.Matches($"a.resx, line 2: .*{cause}", Failure(() => new ResxCompiler(Write("a.resx", Resx(entry))).Compile()));

    [Theory]
    [InlineData("[VerifierFactory] public class A;", "A: A class with VerifierFactoryAttribute must be a IVerifierFactory")]
    [InlineData($"[VerifierFactory] public class A(int size) : {Check}", "needs a public constructor")]
    [InlineData($"[VerifierFactory(Id = \"x\")] class A : {Check} [VerifierFactory(Id = \"X\")] class B : {Check}", "Two extensions")]
    [InlineData($"[VerifierFactory(Id = \"dates\")] public class A : {Check}", "name of a built-in check")]
    [InlineData($"[VerifierFactory(Id = \"Terms\")] public class A : {Check}", "that of a built-in part")]
    [InlineData($"[VerifierFactory(Icon = \"None\")] public class A : {Check}", "The icon None is not in the resources")]
    [InlineData($"[VerifierFactory, ExtensionSettings(typeof(string))] public class A : {Check}", "String must be a SettingsGroup")]
    [InlineData("public class MyAttribute : ExtensionAttribute; [My] public class A;", "not marked with ExtensionPointInfo")]
    [InlineData(
        "[TerminologyProviderFactory] public class My_Terms : ITerminologyProviderFactory "
            + "{ public ITerminologyProvider CreateTerminologyProvider(Uri u, ProviderContext c) => null; }",
        "The Id is the scheme"
    )]
    public void Pack_OfAFaultyExtension_SaysWhatIsWrong_AndWritesNothing(string source, string cause)
    {
        Assert.Contains(cause, Failure(() => Pack(Plugin("Acme", source))));
        Assert.Empty(FileNames);
    }

    [Fact]
    public void Pack_OfAFileType_NeedsItsAttributeToAgree()
    {
        var source = File.ReadAllText(Fixture("Agency.cs")).Replace("Extensions = \".txt\"", "Extensions = \".md\"");
        Assert.Contains("BangType: The attribute needs Extensions = \".txt\"", Failure(() => Pack(Plugin("Agency", source))));
    }

    [Fact]
    public void Pack_OfSomethingElse_SaysWhatItIs()
    {
        Assert.Contains("is no plug-in", Failure(() => Pack(Library("Plain", "public class A;"))));
        Assert.Contains("no .NET assembly", Failure(() => Pack(Write("junk/Junk.dll", "MZ and nothing more"))));
        var sdk = Library("Sdl.Core.PluginFramework", "public class Base;");
        Assert.Contains("needs porting", Failure(() => Pack(Library("Old", "public class A : Base;", sdk))));
    }
}
