using System.Buffers.Binary;
using System.Collections;
using System.ComponentModel;
using System.Numerics;
using System.Text;
using static LendEmu.Contracts.AbiType;

namespace LendEmu.Contracts;

/// <summary>Encodes arguments in order, checking each against its ABI type. Generated wrappers call it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class AbiWriter
{
    private static readonly UTF8Encoding StrictUtf8 = new(false, throwOnInvalidBytes: true);

    private byte[] _buffer;
    private int _length;
    private Level _level;

    internal AbiWriter(AbiFunction function)
        : this(function.InputType, 4)
    {
        Function = function;
        BinaryPrimitives.WriteUInt32BigEndian(_buffer, function.SelectorValue);
    }

    internal AbiWriter(AbiType tuple, int start = 0)
    {
        _length = start + tuple.ContentSize;
        _buffer = new byte[_length];
        _level = new(tuple, null, start, start);
    }

    internal AbiFunction? Function { get; }

    /// <summary>Writes a <c>uintN</c>.</summary>
    public AbiWriter WriteUInt(in UInt256 value) => value.BitLength <= _level.Next.Size ? WriteWord(value) : throw OutOfRange(value);

    /// <summary>Writes an <c>intN</c>.</summary>
    public AbiWriter WriteInt(BigInteger value) =>
        value.GetBitLength() < _level.Next.Size ? WriteWord(value.Sign < 0 ? ~(UInt256)(~value) : (UInt256)value) : throw OutOfRange(value);

    /// <summary>Writes an <c>address</c>.</summary>
    public AbiWriter WriteAddress(Address value) => WriteWord(value.ToWord());

    /// <summary>Writes a <c>bool</c>.</summary>
    public AbiWriter WriteBool(bool value) => WriteWord(value ? UInt256.One : UInt256.Zero);

    /// <summary>Writes a <c>bytes32</c>.</summary>
    public AbiWriter WriteBytes32(Bytes32 value) => WriteWord(value.ToWord());

    /// <summary>Writes <c>bytes</c> or a <c>bytesN</c>.</summary>
    public AbiWriter WriteBytes(ReadOnlySpan<byte> value)
    {
        AbiType type = _level.Next;
        if (type.IsDynamic)
        {
            int start = Append(value.Length, (value.Length + WordSize - 1) / WordSize * WordSize);
            value.CopyTo(_buffer.AsSpan(start));
        }
        else
        {
            RequireCount(type.Size, value.Length, "bytes");
            value.CopyTo(_buffer.AsSpan(_level.Head));
        }

        _level.Advance();
        return this;
    }

    /// <summary>Writes a <c>string</c>.</summary>
    public AbiWriter WriteString(string value)
    {
        try
        {
            return WriteBytes(StrictUtf8.GetBytes(value ?? throw Refusal("it is null")));
        }
        catch (EncoderFallbackException)
        {
            throw Refusal("it has half of a surrogate pair, which UTF-8 cannot hold");
        }
    }

    /// <summary>Writes an array.</summary>
    public AbiWriter WriteList<T>(IReadOnlyList<T> items, Action<AbiWriter, T> writeItem)
    {
        Enter((items ?? throw Refusal("it is null")).Count);
        for (int index = 0; index < items.Count; index++)
        {
            writeItem(this, items[index]);
        }

        return Leave();
    }

    /// <summary>Writes a struct.</summary>
    public AbiWriter WriteTuple<T>(T value, Action<AbiWriter, T> writeFields)
    {
        Enter(value is null ? throw Refusal("it is null") : _level.Next.Fields.Count);
        writeFields(this, value);
        return Leave();
    }

    /// <summary>Writes a value whose type is known only at run time, parsing it if it is text.</summary>
    internal AbiWriter WriteValue(object? value) => (_level.Next.Kind, value) switch
    {
        (AbiKind.UInt, UInt256 number) => WriteUInt(number),
        (AbiKind.UInt, _) when AbiValues.ToInteger(value) is { } number =>
            number.Sign >= 0 && number.GetBitLength() <= 256 ? WriteUInt((UInt256)number) : throw OutOfRange(number),
        (AbiKind.Int, _) when AbiValues.ToInteger(value) is { } number => WriteInt(number),
        (AbiKind.Address, Address address) => WriteAddress(address),
        (AbiKind.Address, Contract contract) => WriteAddress(contract.Address),
        (AbiKind.Address, string text) when Address.TryParse(text.AsSpan().Trim(), out Address address) => WriteAddress(address),
        (AbiKind.Bool, bool flag) => WriteBool(flag),
        (AbiKind.Bool, string text) when bool.TryParse(text, out bool flag) => WriteBool(flag),
        (AbiKind.Bytes or AbiKind.FixedBytes, _) when AbiValues.ToBytes(value) is { } bytes => WriteBytes(bytes),
        (AbiKind.String, string text) => WriteString(text),
        (AbiKind.Array or AbiKind.Tuple, IEnumerable items and not string) =>
            WriteList([.. items.Cast<object?>()], static (writer, item) => writer.WriteValue(item)),
        _ => throw Refusal(value is null ? "it is null" : $"{Printable.Quote(value.ToString())} is not of that type"),
    };

    internal Bytes ToBytes() => _length == _buffer.Length ? Bytes.Own(_buffer) : new(_buffer.AsSpan(0, _length));

    private AbiWriter WriteWord(in UInt256 word)
    {
        word.WriteBigEndian(_buffer.AsSpan(_level.Head));
        _level.Advance();
        return this;
    }

    private void Enter(int count)
    {
        AbiType type = _level.Next;
        int start;
        if (type is { Element: { } element, Size: 0 })
        {
            start = Append(count, checked(count * element.HeadSize));
        }
        else
        {
            RequireCount(type.Element is null ? type.Fields.Count : type.Size, count, "items");
            start = type.IsDynamic ? Append(null, type.ContentSize) : _level.Head;
        }

        _level = new(type, _level, start, start);
    }

    private AbiWriter Leave()
    {
        _level = _level.Outer!;
        _level.Advance();
        return this;
    }

    /// <summary>Makes room in the tail, points the current head at it, and returns where the content starts.</summary>
    private int Append(int? count, int size)
    {
        int tail = _length, start = count is null ? tail : tail + WordSize;
        _length = checked(start + size);
        if (_length > _buffer.Length)
        {
            Array.Resize(ref _buffer, Math.Max(_length, _buffer.Length * 2));
        }

        ((UInt256)(tail - _level.Start)).WriteBigEndian(_buffer.AsSpan(_level.Head));
        if (count is not null)
        {
            ((UInt256)count.Value).WriteBigEndian(_buffer.AsSpan(tail));
        }

        return start;
    }

    private void RequireCount(int expected, int actual, string unit)
    {
        if (actual != expected)
        {
            throw Refusal($"it needs {expected} {unit} and has {actual}");
        }
    }

    private ArgumentException OutOfRange(BigInteger value) => Refusal(FormattableString.Invariant($"{value} is out of its range"));

    private ArgumentException Refusal(string cause) =>
        new($"The argument {_level.Path}{(Function is null ? "" : $" of {Function}")} must be {_level.Next}, but {cause}.");
}
