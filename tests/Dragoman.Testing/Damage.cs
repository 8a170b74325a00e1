using System.IO.Compression;

namespace Dragoman.Testing;

/// <summary>Seeded damage to files, for showing that a reader answers with a problem and never with a crash.</summary>
public static class Damage
{
    private static readonly byte[] Telling = [.. "<>/\"'&;= \0\r\n\t\\{}[]:,-#*_`|%09"u8, 0x7F, 0x80, 0xC3, 0xFF];

    /// <summary>How many rounds a test makes. DRAGOMAN_FUZZ multiplies them, for a long run.</summary>
    public static int Rounds(int usual) =>
        usual * (int.TryParse(Environment.GetEnvironmentVariable("DRAGOMAN_FUZZ"), out var factor) ? factor : 1);

    /// <summary>A ZIP is mostly damaged inside an entry, where its checksum does not give that away.</summary>
    public static byte[] To(byte[] file, Random random) =>
        file.AsSpan().StartsWith("PK\u0003\u0004"u8) && random.Next(5) > 0 ? InEntry(file, random) : Bytes(file, random);

    private static byte[] Bytes(byte[] file, Random random)
    {
        var damaged = file.ToList();
        for (var changes = random.Next(1, 4); changes > 0 && damaged.Count > 0; changes--)
        {
            var at = random.Next(damaged.Count);
            var (from, to) = Element(damaged, at, random);
            switch (random.Next(8))
            {
                case 0:
                    damaged.RemoveRange(at, damaged.Count - at);
                    break;
                case 1 or 2:
                    damaged.RemoveRange(from, to - from);
                    break;
                case 3 or 4:
                    damaged.InsertRange(Element(damaged, random.Next(damaged.Count), random).From, damaged.GetRange(from, to - from));
                    break;
                case 5:
                    damaged[at] = (byte)random.Next(256);
                    break;
                default:
                    damaged[at] = Telling[random.Next(Telling.Length)];
                    break;
            }
        }

        return [.. damaged];
    }

    /// <summary>A whole element or attribute near a position, so that XML stays well-formed; else a few bytes.</summary>
    private static (int From, int To) Element(List<byte> bytes, int at, Random random)
    {
        var text = System.Text.Encoding.Latin1.GetString([.. bytes.GetRange(at, Math.Min(2000, bytes.Count - at))]);
        var found = System.Text.RegularExpressions.Regex.Match(
            text,
            random.Next(3) == 0 ? """ [\w:-]+=("[^"]*"|'[^']*')""" : @"<([\w:-]+)\b(?:[^<>]*/>|[\s\S]*?</\1>)"
        );
        return found.Success && random.Next(6) > 0
            ? (at + found.Index, at + found.Index + found.Length)
            : (at, Math.Min(bytes.Count, at + random.Next(1, 12)));
    }

    private static byte[] InEntry(byte[] file, Random random)
    {
        using var result = new MemoryStream();
        result.Write(file);
        using (var zip = new ZipArchive(result, ZipArchiveMode.Update, leaveOpen: true))
        {
            // The larger an entry, the likelier.
            var pick = random.NextInt64(zip.Entries.Sum(entry => entry.Length));
            using var content = zip.Entries.First(entry => (pick -= entry.Length) < 0).Open();
            var bytes = new byte[content.Length];
            content.ReadExactly(bytes);
            content.SetLength(0);
            content.Write(Bytes(bytes, random));
        }

        return result.ToArray();
    }
}
