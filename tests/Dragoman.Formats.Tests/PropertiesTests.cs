using System.Text;

namespace Dragoman.Formats.Tests;

public class PropertiesTests : ResourceContract
{
    protected override string Format => "properties";

    protected override string Extension => ".properties";

    protected override bool HasSignature => false;

    [Fact]
    public void Read_AsJavaDoes() =>
        Assert.Equal(
            ["a b:c: Café 😀 (Ends here\\; Second)", "long: One two", "quote: It's <1/>", "last: Größe\\"],
            Entries(Write("a.properties", Rich()))
        );

    [Theory]
    [InlineData("a = One", "=Grüße\n\\", @"a = \=Gr\u00FC\u00DFe\n\\")]
    [InlineData("a = Één", "Grüße", "a = Grüße")]
    [InlineData("a = User {0}", "L'utilisateur <1/>", "a = L''utilisateur {0}")]
    [InlineData("a = Who's {0}", "C'est <1/>", "a = C'est {0}")]
    [InlineData("a = User", "L'utilisateur", "a = L'utilisateur")]
    public void Write_Escapes(string source, string translation, string expected) =>
        Assert.Equal(expected, File.ReadAllText(Translate(Write("a.properties", source), translation)));

    [Fact]
    public void Read_Utf8WithAStrayByte_IsNotTakenForLatin1() =>
        Assert.Equal(
            "line 2",
            Assert.Throws<Core.DragomanException>(() => Open(Write("a.properties", [.. "a=Größe für Café\nb="u8, 0xFF]))).Problem.Place
        );

    [Fact]
    public void Write_Utf8_OnRequest()
    {
        Use("WriteUtf8=true");
        Assert.Equal("a=Чай", File.ReadAllText(Translate(Write("a.properties", "a=Tea"), "Чай")));
    }

    protected override byte[] Make(params string[] paragraphs) =>
        Encoding.UTF8.GetBytes(string.Join('\n', paragraphs.Select((text, at) => $"key{at}={text}")));

    protected override byte[] Rich() =>
        Encoding.Latin1.GetBytes(
            "# Dropped\n\n# Ends here\\\n ! Second\r\na\\ b\\:c : Caf\\u00e9 \\uD83D\\uDE00\nempty\nlong=One \\\r\n    two\rquote It''s {0}\nlast\t=Größe\\\\"
        );

    protected override void AssertSound(string original, string written)
    {
        static IEnumerable<string> Comments(string path) => File.ReadAllLines(path, Encoding.Latin1).Where(line => line.StartsWith('#'));
        Assert.Equal(Comments(original), Comments(written));
    }
}
