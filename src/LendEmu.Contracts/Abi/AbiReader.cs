using System.Collections.Immutable;
using System.ComponentModel;
using System.Numerics;
using System.Text;
using static LendEmu.Contracts.AbiType;

namespace LendEmu.Contracts;

/// <summary>Decodes values in order, refusing what Solidity's own decoder refuses. Generated wrappers call it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class AbiReader
{
    // Offsets may point many times at the same bytes, so that a little data decodes to gigabytes.
    private const int MaxRereading = 16;

    private readonly Bytes _data;
    private readonly ImmutableArray<Bytes32> _topics;
    private int _nextTopic;
    private long _budget;
    private Level _level;

    internal AbiReader(AbiType tuple, Bytes data, int start = 0) =>
        (_data, _level, _budget) = (data, new(tuple, null, start, start), (long)data.Length * MaxRereading);

    internal AbiReader(AbiEvent source, Log log)
        : this(source.LoggedType, log.Data) => (_topics, _nextTopic) = (log.Topics, source.IsAnonymous ? 0 : 1);

    /// <summary>Reads a <c>uintN</c>.</summary>
    public UInt256 ReadUInt() => ReadWord(_level.Next.Size);

    /// <summary>Reads an <c>intN</c>.</summary>
    public BigInteger ReadInt()
    {
        UInt256 word = PeekWord();
        BigInteger value = word.BitLength == 256 ? ~(BigInteger)(~word) : word;
        return value.GetBitLength() < _level.Next.Size ? Advance(value) : throw OutOfRange(word);
    }

    /// <summary>Reads an <c>address</c>.</summary>
    public Address ReadAddress() => Address.FromWord(ReadWord(160));

    /// <summary>Reads a <c>bool</c>.</summary>
    public bool ReadBool() => !ReadWord(1).IsZero;

    /// <summary>Reads a <c>bytes32</c>.</summary>
    public Bytes32 ReadBytes32() => new(ReadWord(256));

    /// <summary>Reads <c>bytes</c> or a <c>bytesN</c>.</summary>
    public Bytes ReadBytes()
    {
        if (_level.Next.IsDynamic)
        {
            return new(ReadContent());
        }

        UInt256 word = PeekWord();
        ReadOnlySpan<byte> bytes = new Bytes32(word).ToArray();
        int size = _level.Next.Size;
        return bytes[size..].ContainsAnyExcept((byte)0) ? throw OutOfRange(word) : Advance(new Bytes(bytes[..size]));
    }

    /// <summary>Reads a <c>string</c>. Bytes that are not UTF-8 become U+FFFD.</summary>
    public string ReadString() => Encoding.UTF8.GetString(ReadContent());

    /// <summary>Reads an array.</summary>
    public IReadOnlyList<T> ReadList<T>(Func<AbiReader, T> readItem)
    {
        AbiType type = _level.Next;
        int start = Locate(), count = type.Size;
        if (count == 0)
        {
            count = ReadSize(start);
            start += WordSize;
        }

        RequireData(start, (long)count * type.Element!.HeadSize);
        _level = new(type, _level, start, start);
        return Leave(ReadItems(count, readItem));
    }

    /// <summary>Reads a struct.</summary>
    public T ReadTuple<T>(Func<AbiReader, T> readFields)
    {
        int start = Locate();
        _level = new(_level.Next, _level, start, start);
        return Leave(readFields(this));
    }

    /// <summary>Reads every field of the current tuple, by its run-time type.</summary>
    internal static IReadOnlyList<object> ReadAll(AbiReader reader) => reader.ReadItems(reader._level.FieldCount, static item => item.ReadValue());

    internal object ReadValue() => _level.Next.Kind switch
    {
        AbiKind.UInt => ReadUInt(),
        AbiKind.Int => ReadInt(),
        AbiKind.Address => ReadAddress(),
        AbiKind.Bool => ReadBool(),
        AbiKind.FixedBytes when _level.Next.Size == WordSize => ReadBytes32(),
        AbiKind.FixedBytes or AbiKind.Bytes => ReadBytes(),
        AbiKind.String => ReadString(),
        AbiKind.Array => ReadList(static item => item.ReadValue()),
        _ => (object)ReadTuple(ReadAll),
    };

    internal T? TryRead<T>(Func<AbiReader, T> read)
        where T : class
    {
        try
        {
            return read(this);
        }
        catch (AbiDecodingException)
        {
            return null;
        }
    }

    private DecodedList<T> ReadItems<T>(int count, Func<AbiReader, T> readItem)
    {
        var items = new T[count];
        for (int index = 0; index < count; index++)
        {
            items[index] = readItem(this);
        }

        return new(items);
    }

    private UInt256 ReadWord(int bits)
    {
        UInt256 word = PeekWord();
        return word.BitLength <= bits ? Advance(word) : throw OutOfRange(word);
    }

    private UInt256 PeekWord() => _level.NextIsIndexed ? _topics[_nextTopic++].ToWord() : UInt256.FromBigEndian(Take(_level.Head, WordSize));

    private ReadOnlySpan<byte> ReadContent()
    {
        int start = Locate();
        ReadOnlySpan<byte> content = Take(start + WordSize, ReadSize(start));
        _level.Advance();
        return content;
    }

    private int Locate() => _level.Next.IsDynamic ? _level.Start + ReadSize(_level.Head) : _level.Head;

    private int ReadSize(int position)
    {
        ulong size = UInt256.FromBigEndian(Take(position, WordSize)).Saturated;
        return size <= (ulong)_data.Length ? (int)size : throw Refusal($"an offset or a length points past the data's {_data.Length} bytes");
    }

    private ReadOnlySpan<byte> Take(int position, int size)
    {
        RequireData(position, size);
        _budget -= size;
        return _budget >= 0 ? _data.Span.Slice(position, size) : throw Refusal($"the offsets make the data over {MaxRereading} times its size");
    }

    private void RequireData(int position, long size)
    {
        if (position + size > _data.Length)
        {
            throw Refusal($"the data ends after {_data.Length} bytes");
        }
    }

    private T Leave<T>(T value)
    {
        _level = _level.Outer!;
        return Advance(value);
    }

    private T Advance<T>(T value)
    {
        _level.Advance();
        return value;
    }

    private AbiDecodingException OutOfRange(in UInt256 word) => Refusal($"{word.ToHex()} is out of its range");

    private AbiDecodingException Refusal(string cause) => new($"Cannot decode {_level.Path} as {_level.Next}: {cause}.");
}
