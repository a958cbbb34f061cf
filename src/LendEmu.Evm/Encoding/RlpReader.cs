namespace LendEmu.Evm;

/// <summary>Reads RLP, and throws <see cref="FormatException"/> at anything but the one canonical encoding, as consensus requires.</summary>
internal ref struct RlpReader(ReadOnlySpan<byte> encoded)
{
    private ReadOnlySpan<byte> _rest = encoded;

    public delegate T ItemReader<T>(ref RlpReader reader);

    public readonly bool IsAtEnd => _rest.IsEmpty;

    public readonly bool IsAtList => _rest is [>= 0xC0, ..];

    public ReadOnlySpan<byte> ReadBytes() => IsAtList ? throw new FormatException("RLP has a list in place of a string.") : ReadPayload();

    public RlpReader ReadList() => IsAtList ? new(ReadPayload()) : throw new FormatException("RLP lacks a list.");

    public List<T> ReadList<T>(ItemReader<T> read)
    {
        List<T> items = [];
        for (RlpReader list = ReadList(); !list.IsAtEnd;)
        {
            items.Add(read(ref list));
        }

        return items;
    }

    /// <summary>The next item with its prefix.</summary>
    public ReadOnlySpan<byte> ReadRaw()
    {
        ReadOnlySpan<byte> before = _rest;
        ReadPayload();
        return before[..^_rest.Length];
    }

    public UInt256 ReadWord(int maxBytes = 32) => ReadBytes() switch
    {
        [0, ..] => throw new FormatException("An RLP number has a leading zero."),
        var digits when digits.Length > maxBytes => throw new FormatException($"An RLP number is over {maxBytes * 8} bits."),
        var digits => UInt256.FromBigEndian(digits),
    };

    public ulong ReadUInt64() => ReadWord(8).U0;

    public Bytes32 ReadBytes32() => new(ReadExactly(32));

    public Address ReadAddress() => new(ReadExactly(20));

    public Address? ReadOptionalAddress()
    {
        if (_rest is not [0x80, ..])
        {
            return ReadAddress();
        }

        _rest = _rest[1..];
        return null;
    }

    public readonly void ExpectEnd()
    {
        if (!IsAtEnd)
        {
            throw new FormatException("RLP has bytes left over.");
        }
    }

    private ReadOnlySpan<byte> ReadExactly(int length) =>
        ReadBytes() is var bytes && bytes.Length == length ? bytes : throw new FormatException($"An RLP string is not {length} bytes long.");

    private ReadOnlySpan<byte> ReadPayload()
    {
        const int MaxShortLength = 55;
        if (_rest is [< 0x80, ..])
        {
            return Take(1);
        }

        byte first = Take(1)[0];
        ulong length = (ulong)(first & 0x3F);
        if (length > MaxShortLength)
        {
            ReadOnlySpan<byte> digits = Take(length - MaxShortLength);
            length = UInt256.FromBigEndian(digits).U0;
            if (digits[0] == 0 || length <= MaxShortLength)
            {
                throw new FormatException("An RLP length is not in its shortest form.");
            }
        }

        ReadOnlySpan<byte> payload = Take(length);
        return first == 0x81 && payload[0] < 0x80 ? throw new FormatException("An RLP byte has a needless prefix.") : payload;
    }

    private ReadOnlySpan<byte> Take(ulong length)
    {
        ReadOnlySpan<byte> taken = length <= (ulong)_rest.Length ? _rest[..(int)length] : throw new FormatException("RLP ends early.");
        _rest = _rest[taken.Length..];
        return taken;
    }
}
