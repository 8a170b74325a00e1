using System.IO.Hashing;
using System.IO.MemoryMappedFiles;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Dragoman.Memory.Storage;

namespace Dragoman.Memory.Indexing;

internal sealed class IndexDamagedException : Exception;

/// <summary>
/// The immutable part of an index, mapped into memory. Each block is compared with its checksum the first time it is read, so
/// opening is instant and damage still cannot cost a match.
/// </summary>
internal sealed unsafe class IndexFile : IDisposable
{
    private const ulong Magic = 0x5845444E494D5444;
    private const int BlockBits = 14;
    private const int BlockSize = 1 << BlockBits;
    private const int Alignment = 64;
    private const int SectionCount = (int)Section.Signatures + 1;

    private readonly MemoryMappedFile map;
    private readonly MemoryMappedViewAccessor view;
    private readonly byte* start;
    private readonly Header header;
    private readonly bool[] verified;

    private IndexFile(MemoryMappedFile map, long length)
    {
        this.map = map;
        view = map.CreateViewAccessor(0, length, MemoryMappedFileAccess.Read);
        start = (byte*)view.SafeMemoryMappedViewHandle.DangerousGetHandle() + view.PointerOffset;
        header = *(Header*)start;
        var isSound = header.Magic == Magic && header.Checksum == ChecksumOf(header) && length == LengthOf(header);
        verified = isSound ? new bool[header.DataEnd >> BlockBits] : [];
    }

    public StoreVersion Version => header.Version;

    public int UnitCount => Count<int>(Section.Units);

    public int KeyCount => Count<int>(Section.ListStarts) / IndexLayout.Tiers;

    public int LongestSequence => Count<LengthGroup>(Section.Lengths) - 2;

    /// <returns>Null if the file is missing, unreadable, or made for other keys.</returns>
    public static IndexFile? TryOpen(string path, ulong? signature)
    {
        try
        {
            using var file = File.OpenHandle(path, FileMode.Open, FileAccess.Read, FileShare.Read | FileShare.Delete);
            var length = RandomAccess.GetLength(file);
            if (length < BlockSize)
                return null;
            var index = new IndexFile(MemoryMappedFile.CreateFromFile(file, null, 0, MemoryMappedFileAccess.Read, HandleInheritability.None, true), length);
            if (index.verified.Length > 0 && index.header.Signature == (signature ?? index.header.Signature))
                return index;
            index.Dispose();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // It is derived data, and will be built again.
        }

        return null;
    }

    public static IndexFile InMemory(Array[] sections, ulong signature, StoreVersion version)
    {
        var length = LengthOf(Describe(sections, signature, version));
        var map = MemoryMappedFile.CreateNew(null, length);
        using (var stream = map.CreateViewStream())
            Write(stream, sections, signature, version);
        return new IndexFile(map, length);
    }

    /// <summary>The header has the first block to itself; the checksums follow the data.</summary>
    public static void Write(Stream output, Array[] sections, ulong signature, StoreVersion version)
    {
        var header = Describe(sections, signature, version);
        var checksums = new ulong[header.DataEnd >> BlockBits];
        var block = new byte[BlockSize];
        MemoryMarshal.Write(block, header);
        for (var (number, first) = (0, 0); number < checksums.Length; number++, block.AsSpan().Clear())
        {
            long from = (long)number << BlockBits, to = from + BlockSize;
            for (var i = first; i < SectionCount && header.Offsets[i] < to; i++)
            {
                var (low, high) = (Math.Max(from, header.Offsets[i]), Math.Min(to, header.Offsets[i] + header.Sizes[i]));
                ref var data = ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(sections[i]), (nint)(low - header.Offsets[i]));
                if (high > low)
                    MemoryMarshal.CreateReadOnlySpan(ref data, (int)(high - low)).CopyTo(block.AsSpan((int)(low - from)));
                first = i;
            }

            checksums[number] = XxHash3.HashToUInt64(block);
            output.Write(block);
        }

        output.Write(MemoryMarshal.AsBytes(checksums.AsSpan()));
    }

    public int Count<T>(Section section) where T : unmanaged => (int)(header.Sizes[(int)section] / sizeof(T));

    /// <exception cref="IndexDamagedException">A block does not match its checksum.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<T> Slice<T>(Section section, int first, int count) where T : unmanaged
    {
        long offset = (long)(uint)first * sizeof(T), size = (long)(uint)count * sizeof(T);
        if (offset + size > header.Sizes[(int)section])
            ThrowDamaged();
        offset += header.Offsets[(int)section];
        for (var block = (int)(offset >> BlockBits); block <= (int)((offset + size - 1) >> BlockBits); block++)
        {
            if (!verified[block])
                Verify(block);
        }

        return new ReadOnlySpan<T>(start + offset, count);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Get<T>(Section section, int index) where T : unmanaged => Slice<T>(section, index, 1)[0];

    /// <returns>-1 if no unit has the key.</returns>
    public int FindKey(ulong key)
    {
        var capacity = Count<KeySlot>(Section.Keys);
        for (var at = IndexLayout.SlotOf(key, capacity); ; at = (at + 1) & (capacity - 1))
        {
            var slot = Get<KeySlot>(Section.Keys, at);
            if (slot.Key == key || slot.IdPlusOne == 0)
                return slot.IdPlusOne - 1;
        }
    }

    /// <summary>The id of the first sequence that is at least this long.</summary>
    public int FirstOfLength(long length) => Get<LengthGroup>(Section.Lengths, (int)Math.Min(length, LongestSequence + 1)).FirstSequence;

    /// <param name="leastLength">The sequence's length or, for a very long one, less.</param>
    public ReadOnlySpan<int> Sequence(int id, int leastLength)
    {
        var length = leastLength;
        if (length >= IndexLayout.LengthMask)
        {
            for (var above = LongestSequence + 1; above - length > 1;)
                (length, above) = FirstOfLength((length + above) / 2) <= id ? ((length + above) / 2, above) : (length, (length + above) / 2);
        }

        var group = Get<LengthGroup>(Section.Lengths, length);
        return Slice<int>(Section.Sequences, group.FirstKey + ((id - group.FirstSequence) * length), length);
    }

    public bool IsIntact() => Enumerable.Range(1, verified.Length - 1).All(Matches);

    public void Dispose()
    {
        view.Dispose();
        map.Dispose();
    }

    private static Header Describe(Array[] sections, ulong signature, StoreVersion version)
    {
        var header = new Header { Magic = Magic, Signature = signature, Version = version };
        long position = BlockSize;
        for (var i = 0; i < SectionCount; i++)
        {
            header.Offsets[i] = position;
            header.Sizes[i] = sections[i].LongLength * sections[i] switch { KeySlot[] => sizeof(KeySlot), int[] => sizeof(int), _ => sizeof(long) };
            position += (header.Sizes[i] + Alignment) & -Alignment;
        }

        header.DataEnd = (position + BlockSize - 1) & -BlockSize;
        header.Checksum = ChecksumOf(header);
        return header;
    }

    private static long LengthOf(in Header header) => header.DataEnd + ((header.DataEnd >> BlockBits) * sizeof(ulong));

    private static ulong ChecksumOf(Header header) => XxHash3.HashToUInt64(new ReadOnlySpan<byte>(&header, sizeof(Header) - sizeof(ulong)));

    private static void ThrowDamaged() => throw new IndexDamagedException();

    private bool Matches(int block) =>
        XxHash3.HashToUInt64(new ReadOnlySpan<byte>(start + ((long)block << BlockBits), BlockSize)) == ((ulong*)(start + header.DataEnd))[block];

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Verify(int block) => verified[block] = Matches(block) ? true : throw new IndexDamagedException();

    [StructLayout(LayoutKind.Sequential)]
    private struct Header
    {
        public ulong Magic;
        public ulong Signature;
        public StoreVersion Version;
        public fixed long Offsets[SectionCount];
        public fixed long Sizes[SectionCount];
        public long DataEnd;
        public ulong Checksum;
    }
}
