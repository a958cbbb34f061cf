using System.Runtime.InteropServices;

namespace LendEmu.Evm;

/// <summary>Writes RLP. Calls chain.</summary>
internal sealed class RlpWriter
{
    private const byte StringBase = 0x80;
    private const byte ListBase = 0xC0;

    private readonly List<byte> _bytes = new(64);
    private readonly Stack<int> _openLists = new();

    public ReadOnlySpan<byte> Written => CollectionsMarshal.AsSpan(_bytes);

    public RlpWriter Write(ReadOnlySpan<byte> bytes)
    {
        if (bytes is not [< StringBase])
        {
            InsertPrefix(_bytes.Count, StringBase, bytes.Length);
        }

        return WriteRaw(bytes);
    }

    public RlpWriter Write(in UInt256 number)
    {
        Span<byte> bytes = stackalloc byte[32];
        number.WriteBigEndian(bytes);
        return Write(bytes[^number.ByteLength..]);
    }

    public RlpWriter Write(in Bytes32 hash) => Write(hash.ToArray().AsSpan());

    /// <summary>No address is the empty string.</summary>
    public RlpWriter Write(Address? address) => Write((address?.ToArray()).AsSpan());

    /// <summary>Appends bytes that are encoded already.</summary>
    public RlpWriter WriteRaw(params ReadOnlySpan<byte> encoded)
    {
        _bytes.AddRange(encoded);
        return this;
    }

    public RlpWriter WriteList<T>(IEnumerable<T> items, Action<RlpWriter, T> write)
    {
        BeginList();
        foreach (T item in items)
        {
            write(this, item);
        }

        return EndList();
    }

    public RlpWriter BeginList()
    {
        _openLists.Push(_bytes.Count);
        return this;
    }

    public RlpWriter EndList()
    {
        int start = _openLists.Pop();
        InsertPrefix(start, ListBase, _bytes.Count - start);
        return this;
    }

    public byte[] ToArray() => [.. _bytes];

    public Bytes32 Hash() => Keccak.Hash(Written);

    private void InsertPrefix(int position, byte first, int length)
    {
        const int MaxShortLength = 55;
        if (length <= MaxShortLength)
        {
            _bytes.Insert(position, (byte)(first + length));
            return;
        }

        Span<byte> prefix = stackalloc byte[5];
        System.Buffers.Binary.BinaryPrimitives.WriteInt32BigEndian(prefix[1..], length);
        int size = 4 - (int.LeadingZeroCount(length) / 8);
        prefix[4 - size] = (byte)(first + MaxShortLength + size);
        _bytes.InsertRange(position, prefix[(4 - size)..]);
    }
}
