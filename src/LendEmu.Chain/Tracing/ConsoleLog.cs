using System.Buffers.Binary;
using System.Globalization;
using System.Numerics;
using System.Text;
using System.Text.RegularExpressions;
using LendEmu.Evm;

namespace LendEmu.Chain;

/// <summary>Reads the calls that Hardhat's, Foundry's and our <c>console.log</c> make.</summary>
internal static partial class ConsoleLog
{
    private const int MaxValueBytes = 4096;
    private const int MaxParameters = 4;
    private static readonly string[] CommonTypes = ["uint256", "string", "bool", "address"];
    private static readonly Lazy<Dictionary<uint, string[]>> TypesBySelector = new(IndexSelectors);

    public static Address Address { get; } = Address.FromWord(UInt256.FromBigEndian("console.log"u8));

    public static IEnumerable<string[]> CommonParameterLists => Enumerable.Range(0, MaxParameters + 1).SelectMany(ListsOf);

    /// <summary>The line that a call prints, safe for a terminal; null if the data is not that of a known overload.</summary>
    public static string? Decode(ReadOnlySpan<byte> input)
    {
        if (input.Length < 4 || !TypesBySelector.Value.TryGetValue(BinaryPrimitives.ReadUInt32BigEndian(input), out string[]? types) || input.Length < 4 + (32 * types.Length))
        {
            return null;
        }

        var values = new Queue<object>();
        for (int index = 0; index < types.Length; index++)
        {
            if (Read(types[index], input[4..], index * 32) is not { } value)
            {
                return null;
            }

            values.Enqueue(value);
        }

        string[] formatted = types is ["string", _, ..] ? [Placeholder().Replace((string)values.Dequeue(), match => Fill(match, values))] : [];
        return Printable.Escape(string.Join(' ', formatted.Concat(values.Select(Text))));
    }

    private static string Fill(Match placeholder, Queue<object> values) =>
        placeholder.Value == "%%" ? "%"
        : !values.TryDequeue(out object? value) ? placeholder.Value
        : placeholder.Value == "%x" && value is UInt256 number ? number.ToHex()
        : Text(value);

    private static string Text(object value) => Convert.ToString(value, CultureInfo.InvariantCulture)!;

    private static object? Read(string type, ReadOnlySpan<byte> data, int position)
    {
        ReadOnlySpan<byte> head = data.Slice(position, 32);
        UInt256 word = UInt256.FromBigEndian(head);
        if (type is "string" or "bytes")
        {
            if (word > (ulong)(data.Length - 32) || UInt256.FromBigEndian(data.Slice((int)word.U0, 32)) is var length && length > (ulong)data.Length - word.U0 - 32)
            {
                return null;
            }

            ReadOnlySpan<byte> shown = data.Slice((int)word.U0 + 32, Math.Min((int)length.U0, MaxValueBytes));
            return (type == "string" ? Encoding.UTF8.GetString(shown) : Hex.Encode(shown)) + (length > MaxValueBytes ? "..." : "");
        }

        return type switch
        {
            "uint256" => word,
            "int256" => new BigInteger(head, isUnsigned: false, isBigEndian: true),
            "bool" => word.IsZero ? "false" : "true",
            "address" => Address.FromWord(word),
            _ => Hex.Encode(head[..int.Parse(type.AsSpan("bytes".Length), CultureInfo.InvariantCulture)]),
        };
    }

    private static IEnumerable<string[]> ListsOf(int length) => length == 0 ? [[]] : ListsOf(length - 1).SelectMany(start => CommonTypes.Select(type => (string[])[.. start, type]));

    private static Dictionary<uint, string[]> IndexSelectors()
    {
        var index = new Dictionary<uint, string[]>();
        IEnumerable<string[]> rare = [["int256"], ["string", "int256"], ["bytes"], .. Enumerable.Range(1, 32).Select(size => (string[])[$"bytes{size}"])];
        foreach (string[] types in CommonParameterLists.Concat(rare))
        {
            // Older copies of console.sol hash 'uint' and 'int'.
            string signature = $"log({string.Join(',', types)})";
            index[SelectorOf(signature)] = index[SelectorOf(signature.Replace("int256", "int", StringComparison.Ordinal))] = types;
        }

        return index;
    }

    private static uint SelectorOf(string signature) => BinaryPrimitives.ReadUInt32BigEndian(Keccak.Hash(Encoding.ASCII.GetBytes(signature)).ToArray());

    [GeneratedRegex("%[sdiox%]")]
    private static partial Regex Placeholder();
}

/// <summary>Writes each <c>console.log</c> as it happens, also in a call that fails later.</summary>
internal sealed class ConsoleTracer(TextWriter output) : Tracer
{
    public override void OnEnter(CallKind kind, in Address from, in Address to, in UInt256 value, ReadOnlySpan<byte> input, long gas)
    {
        if (to == ConsoleLog.Address && ConsoleLog.Decode(input) is { } line)
        {
            output.WriteLine(line);
        }
    }
}
