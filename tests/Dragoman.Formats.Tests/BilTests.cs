using System.Text;
using System.Xml.Linq;
using Dragoman.Core;
using Dragoman.Core.Documents;

namespace Dragoman.Formats.Tests;

public class BilTests : BilingualContract
{
    private const string Units = """
        <unit id="1" status="fuzzy"><source><seg>A <b>red</b> door</seg></source>
          <target><seg>Ein Tor</seg></target><type spec="Heading"/><comment id="1">Check</comment></unit>
        <unit id="2" status='new'><source><seg>Two</seg></source><target/></unit>
        """;

    protected override string Format => "bil";

    protected override string Extension => ".bil";

    protected override bool SplitsSentences => false;

    [Fact]
    public void Read_StatusTypeAndComments()
    {
        var first = Open(Write("a.bil", Rich())).Pairs.First();
        Assert.Equal(
            (ConfirmationLevel.Draft, StandardContextTypes.Heading, "Check"),
            (first.Properties.ConfirmationLevel, first.Unit.Contexts.Contexts[0].ContextType, first.Unit.Comments.Comments.Single().Text)
        );
    }

    [Fact]
    public void Save_ChangesOnlyTargetAndStatus() =>
        Assert.Equal(
            File(Units).Replace("fuzzy", "exact").Replace("Ein Tor", "Eine <b>rote</b> Tür"),
            Edit(File(Units), (_, pairs) => Set(pairs[0], "Eine <1>rote</1> Tür", ConfirmationLevel.Translated))
        );

    protected override byte[] Make(params string[] paragraphs) =>
        Encoding.UTF8.GetBytes(File(string.Concat(paragraphs.Select(text => $"<unit><source><seg>{Escaped(text)}</seg></source></unit>"))));

    protected override byte[] Rich() => Encoding.UTF8.GetBytes(File(Units));

    protected override void AssertSound(string original, string written) =>
        Assert.Equal(
            XDocument.Load(original).Descendants("source").Select(source => source.Value),
            XDocument.Load(written).Descendants("source").Select(source => source.Value)
        );

    private static string File(string units) =>
        $"<bilingualdocument source-language=\"en-US\" target-language=\"de-DE\">\r\n{units}</bilingualdocument>";
}
