using System.ComponentModel;
using System.Diagnostics;
using System.Text;
using Dragoman.Core;

namespace Dragoman.Formats.Tests;

public class PoTests : BilingualContract
{
    private const string Header =
        "msgid \"\"\nmsgstr \"\"\n\"Language: de\\n\"\n\"Content-Type: text/plain; charset=UTF-8\\n\"\n\"Plural-Forms: nplurals=2; plural=(n != 1);\\n\"\n\n";

    private const string Entries = """
        #. A verb
        #: main.c:1
        #, fuzzy, c-format
        #| msgid "Opn %s"
        msgctxt "menu"
        msgid "Open %s\n"
        msgstr "Offen %s\n"

        #, c-format
        msgid "%d file"
        msgid_plural "%d files"
        msgstr[0] ""
        msgstr[1] ""

        #~ msgid "Gone"
        #~ msgstr "Weg"

        """;

    protected override string Format => "po";

    protected override string Extension => ".po";

    protected override bool SplitsSentences => false;

    [Fact]
    public void Read_PluralsContextsCommentsAndSpecifiers()
    {
        var path = Write("a.po", Rich());
        var first = Open(path).Pairs.First();
        Assert.Equal(["Open <1/>", "<1/> file", "<1/> files"], Sources(path));
        Assert.Equal(
            (ConfirmationLevel.Draft, "menu", "A verb"),
            (first.Properties.ConfirmationLevel, first.Unit.Contexts.Contexts[0].ContextType, first.Unit.Comments.Comments.Single().Text)
        );
    }

    [Fact]
    public void Save_AConfirmedEntry_LosesItsFuzzyFlag() =>
        Assert.Equal(
            Header + Entries.Replace("fuzzy, ", "").Replace("#| msgid \"Opn %s\"\n", "").Replace("Offen %s", "%s öffnen"),
            Edit(Header + Entries, (_, pairs) => Set(pairs[0], "<1/> öffnen", ConfirmationLevel.Translated))
        );

    [Fact]
    public void Save_WithoutASpecifier_IsKeptAsFuzzy()
    {
        Assert.Contains(
            "#, fuzzy, c-format\n#| msgid \"Opn %s\"\nmsgctxt \"menu\"\nmsgid \"Open %s\\n\"\nmsgstr \"Öffnen\\n\"",
            Edit(Header + Entries, (_, pairs) => Set(pairs[0], "Öffnen", ConfirmationLevel.Translated))
        );
        Assert.Equal((true, "segment 1"), (Warnings.Single().IsError, Warnings.Single().Place));
    }

    [Theory]
    [InlineData("%s öffnen", false)]
    [InlineData("<1/> %d öffnen", true)]
    public void Save_ASpecifierTypedAsText_CountsAsOne(string target, bool isFuzzy) =>
        Assert.Equal(isFuzzy, Edit(Header + Entries, (_, pairs) => Set(pairs[0], target, ConfirmationLevel.Translated)).Contains("fuzzy"));

    [Fact]
    public void Save_ATemplate_GetsTheLanguagesPluralForms()
    {
        var saved = File.ReadAllText(Translate(Write("a.pot", Entries), "pl", [null, Tagged("<1/> plik"), Tagged("<1/> pliki")]));
        Assert.Contains("nplurals=3", saved);
        Assert.Contains(
            "#, fuzzy, c-format\nmsgid \"%d file\"\nmsgid_plural \"%d files\"\nmsgstr[0] \"%d plik\"\nmsgstr[1] \"%d pliki\"\nmsgstr[2] \"%d pliki\"",
            saved
        );
    }

    [Fact]
    public void Read_AHeaderWithoutItsKeywords_IsStillTheHeader()
    {
        var path = Write("a.po", Header[Header.IndexOf("\"Lang", StringComparison.Ordinal)..] + Entries);
        Assert.Equal("de", Open(path).Properties.TargetLanguage.IsoAbbreviation);
        Assert.StartsWith(Header, File.ReadAllText(Translate(path, "<1/> öffnen")));
    }

    protected override byte[] Make(params string[] paragraphs) =>
        Encoding.UTF8.GetBytes(Header + string.Concat(paragraphs.Select(text => $"msgid \"{text}\"\nmsgstr \"\"\n\n")));

    protected override byte[] Rich() => Encoding.UTF8.GetBytes(Header + Entries);

    protected override void AssertSound(string original, string written)
    {
        if (Msgfmt(original) == 0)
            Assert.Equal(0, Msgfmt(written));
        static IEnumerable<string> Ids(string path) =>
            File.ReadLines(path, Encoding.Latin1)
                .Where(line => line.StartsWith("msgid \"", StringComparison.Ordinal) && line.All(char.IsAscii) && line != "msgid \"\"");
        Assert.Equal(Ids(original), Ids(written));
    }

    /// <returns>Null where gettext is not installed.</returns>
    private int? Msgfmt(string path)
    {
        try
        {
            using var process = Process.Start(
                new ProcessStartInfo("msgfmt", ["--check", "-o", PathOf("out.mo"), path]) { RedirectStandardError = true }
            );
            process.StandardError.ReadToEnd();
            process.WaitForExit();
            return process.ExitCode;
        }
        catch (Win32Exception)
        {
            return null;
        }
    }
}
