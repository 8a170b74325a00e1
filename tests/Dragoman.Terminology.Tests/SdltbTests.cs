using System.Text;
using Dragoman.Core;

namespace Dragoman.Terminology.Tests;

public class SdltbTests : TermScratch
{
    private const int Catalog = 2,
        Concepts = 3,
        Maps = 4,
        CatalogRows = 5,
        ConceptRows = 6,
        Extra = 7;

    [Fact]
    public void Read_TextsInTheirRowInAnotherAndInAChain_AndMovedButNotDeletedRows() =>
        Assert.Equal(
            [(1, "en:near"), (2, "en:far"), (3, "en:链 ed"), (5, "en:moved")],
            Read(Write("a.sdltb", Database())).Select(entry => (entry.Id, Spelled(entry)))
        );

    [Fact]
    public void Read_DamagedFiles_GiveAProblemOrEntries() => AssertSurvivesDamage(Database(), Damage.Rounds(600), mostChanges: 3);

    [Fact(SkipUnless = nameof(HasCorpus), Skip = "No corpus.")]
    public void Read_DamagedRealFiles_GiveAProblemOrEntries() =>
        Assert.All(Repository.CorpusFiles("sdltb"), path =>
            AssertSurvivesDamage(File.ReadAllBytes(path), Damage.Rounds(30), mostChanges: 200)
        );

    /// <summary>Pages have fixed places, so bytes are changed and never moved.</summary>
    private void AssertSurvivesDamage(byte[] whole, int rounds, int mostChanges)
    {
        var random = new Random(2);
        var used = Enumerable.Range(0, whole.Length).Where(at => whole[at] != 0).ToArray();
        for (var round = 0; round < rounds; round++)
        {
            var damaged = round % 10 == 0 ? whole[..random.Next(whole.Length)] : [.. whole];
            for (var changes = damaged.Length == whole.Length ? 1 + random.Next(mostChanges) : 0; changes > 0; changes--)
                damaged[Math.Min(whole.Length - 1, used[random.Next(used.Length)] + random.Next(3))] = (byte)random.Next(256);
            var error = Record.Exception(() => Read(Write("a.sdltb", damaged)));
            Assert.True(error is null or DragomanException, $"Round {round}: {error}");
        }
    }

    private static byte[] Database()
    {
        static string Concept(string term) => $"<cG><c>9</c><lG><l type=\"English\" lang=\"EN\"/><tG><t>{term}</t></tG></lG></cG>";
        static byte[] Narrow(string text) => [0xFF, 0xFE, .. Encoding.Latin1.GetBytes(text)];
        static byte[] Memo(uint kind, int length, int row, params byte[] content) =>
            [.. Long((int)kind | length), .. Long((Extra << 8) | row), .. Long(0), .. content];
        static byte[] Near(string term) => Memo(0x80000000, Concept(term).Length + 2, 0, Narrow(Concept(term)));
        var (far, chained) = (Narrow(Concept("far")), Encoding.Unicode.GetBytes(Concept("链 ed")));
        byte[][] pages =
        [
            [.. "\0\u0001\0\0Standard Jet DB\0\u0001"u8],
            [],
            Definition(0, ("Id", 4), ("Type", 3), ("Name", 10)),
            Definition(1, ("conceptid", 4), ("spare", 3), ("text", 12)),
            Data(0, (0, [0, .. Long(CatalogRows), 1]), (0, [0, .. Long(ConceptRows), 1])),
            Data(Catalog, (0, Row(Concepts, Narrow("mtConcepts")))),
            Data(
                Concepts,
                (0, Row(1, Near("near"))),
                (0, Row(2, Memo(0x40000000, far.Length, 0))),
                (0, Row(3, Memo(0, chained.Length, 1))),
                (0x8000, Row(4, Near("gone"))),
                (0x4000, Long((Extra << 8) | 3))
            ),
            Data(
                0,
                (0, far),
                (0, [.. Long((Extra << 8) | 2), .. chained[..50]]),
                (0, [.. Long(0), .. chained[50..]]),
                (0x8000, Row(5, Near("moved")))
            ),
        ];
        return [.. pages.SelectMany(page => page.Concat(new byte[4096 - page.Length]))];
    }

    private static byte[] Short(int value) => BitConverter.GetBytes((ushort)value);

    private static byte[] Long(int value) => BitConverter.GetBytes(value);

    /// <summary>Both tables have a long, a short and one value of variable length.</summary>
    private static byte[] Row(int id, byte[] value) =>
        [.. Short(3), .. Long(id), .. Short(1), .. value, .. Short(8 + value.Length), .. Short(8), .. Short(1), 0b111];

    private static byte[] Definition(int mapRow, params (string Name, byte Type)[] columns) =>
        [
            2,
            .. new byte[44],
            .. Short(columns.Length),
            .. new byte[8],
            .. Long((Maps << 8) | mapRow),
            .. new byte[4],
            .. columns.SelectMany(
                (column, at) =>
                    (byte[])
                        [
                            column.Type,
                            .. new byte[4],
                            .. Short(at),
                            .. new byte[8],
                            (byte)(at < 2 ? 1 : 0),
                            .. new byte[5],
                            .. Short(at * 4),
                            0,
                            0,
                        ]
            ),
            .. columns.SelectMany(column => Short(2 * column.Name.Length).Concat(Encoding.Unicode.GetBytes(column.Name))),
        ];

    private static byte[] Data(int table, params (int Flags, byte[] Bytes)[] rows)
    {
        var (page, end) = (new byte[4096], 4096);
        byte[] header =
        [
            1,
            1,
            0,
            0,
            .. Long(table),
            .. Long(0),
            .. Short(rows.Length),
            .. rows.SelectMany(row => Short(row.Flags | (end -= row.Bytes.Length))),
        ];
        header.CopyTo(page, 0);
        Enumerable.Reverse(rows).SelectMany(row => row.Bytes).ToArray().CopyTo(page, end);
        return page;
    }
}
