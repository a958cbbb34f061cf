using System.Globalization;
using System.Numerics;
using System.Text;
using System.Text.Json;
using CsCheck;
using Nethereum.ABI;

namespace LendEmu.Contracts.Tests;

public class CodecTests
{
    private static readonly Gen<Sample> Samples = TypesOf(3).Array[1, 4].Select(Tuple).SelectMany(type => ValuesOf(type).Select(value => new Sample(type, (object[])value)));

    [Test]
    public void Encodes_the_ethereum_abi_tests()
    {
        JsonElement tests = JsonElement.Parse(File.ReadAllText(Path.Combine(SharedData.Vectors("encoding"), "ABITests/basic_abi_tests.json")));
        Assert.That(tests.EnumerateObject(), Is.Not.Empty);
        foreach (JsonElement test in tests.EnumerateObject().Select(named => named.Value))
        {
            AbiType type = Tuple([.. test.GetProperty("types").EnumerateArray().Select(name => AbiType.Parse(name.GetString()))]);
            Assert.That(Encode(type, [.. test.GetProperty("args").EnumerateArray().Select(Argument)]), Is.EqualTo(Bytes.Parse(test.GetProperty("result").GetString())));
        }

        static object Argument(JsonElement value) => value.ValueKind == JsonValueKind.Array ? value.EnumerateArray().Select(Argument).ToArray()
            : value.ValueKind == JsonValueKind.Number || Hex.HasPrefix(value.GetString()) ? value.ToString()
            : Encoding.ASCII.GetBytes(value.GetString());
    }

    [Test]
    public void Agrees_with_nethereum_and_reads_its_output_back() => Seeded.Check(Samples, 1000, sample =>
    {
        Bytes expected = TheirEncoding(sample);

        Assert.That(Encode(sample.Type, sample.Values), Is.EqualTo(expected), sample.Type.Name);
        Assert.That(AbiValues.Format(Decode(sample.Type, expected)), Is.EqualTo(AbiValues.Format(sample.Values)), sample.Type.Name);
    });

    [Test]
    public void Data_that_lacks_its_last_word_is_refused() => Seeded.Check(Samples, 300, sample =>
        Assert.That(() => Decode(sample.Type, new(Encode(sample.Type, sample.Values).Span[..^32])), Throws.TypeOf<AbiDecodingException>(), sample.Type.Name));

    [Test]
    public void Damaged_data_decodes_or_is_refused_and_nothing_else() => Seeded.Check(Gen.Select(Samples, Gen.Int[0, 9999], Gen.Int[28, 31], Gen.Byte), 2000, damage =>
    {
        byte[] data = Encode(damage.Item1.Type, damage.Item1.Values).ToArray();
        data[(damage.Item2 % (data.Length / 32) * 32) + damage.Item3] = damage.Item4;
        Assert.That(() => new AbiReader(damage.Item1.Type, data).TryRead(AbiReader.ReadAll), Throws.Nothing);
    });

    [Test]
    public void Offsets_that_all_point_at_the_same_bytes_cannot_exhaust_memory()
    {
        // Five levels of 100 items, each pointing at the one list below: 10^10 numbers in 16 KB.
        const int Width = 100;
        IEnumerable<int> words = Enumerable.Repeat(Enumerable.Repeat(Width * 32, Width).Prepend(Width), 5).SelectMany(level => level).Prepend(32);
        byte[] data = [.. words.SelectMany(word => new Bytes32((UInt256)word).ToArray())];
        long before = GC.GetAllocatedBytesForCurrentThread();

        Assert.That(() => Decode(Tuple([AbiType.Parse("uint256[][][][][]")]), data), Throws.TypeOf<AbiDecodingException>().With.Message.Contains("times its size"));
        Assert.That(GC.GetAllocatedBytesForCurrentThread() - before, Is.LessThan(5_000_000));
    }

    [TestCase("uint8", "0x100")]
    [TestCase("int8", "0x80")]
    [TestCase("bool", "0x2")]
    [TestCase("address", "0x10000000000000000000000000000000000000000")]
    [TestCase("bytes4", "0x1")]
    [TestCase("bytes", "0xffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0")]
    [TestCase("uint256[]", "0x7fffffff")]
    [TestCase("uint256[500000]", "0x0")]
    public void A_word_that_solidity_would_refuse_is_refused(string type, string word) =>
        Assert.That(() => Decode(Tuple([AbiType.Parse(type)]), new Bytes32(UInt256.Parse(word)).ToArray()), Throws.TypeOf<AbiDecodingException>());

    [TestCase("uint7")]
    [TestCase("uint264")]
    [TestCase("bytes33")]
    [TestCase("bytes0")]
    [TestCase("address1")]
    [TestCase("uint256[0]")]
    [TestCase("uint256[999999999]")]
    [TestCase("tuple")]
    [TestCase("")]
    public void A_type_that_does_not_exist_is_refused(string type) => Assert.That(() => AbiType.Parse(type), Throws.TypeOf<FormatException>());

    private static AbiType Tuple(AbiType[] types) => AbiType.Tuple([.. types.Select(type => new AbiParameter("", type))]);

    private static Bytes Encode(AbiType tuple, object[] values) => values.Aggregate(new AbiWriter(tuple), (writer, value) => writer.WriteValue(value)).ToBytes();

    private static IReadOnlyList<object> Decode(AbiType tuple, Bytes data) => AbiReader.ReadAll(new(tuple, data));

    private static Gen<string> OneOf(params string[] choices) => Gen.Int[0, choices.Length - 1].Select(index => choices[index]);

    private static Gen<AbiType> TypesOf(int depth)
    {
        Gen<AbiType> simple = OneOf("uint8 uint24 uint96 uint256 int8 int72 int256 address bool bytes3 bytes32 bytes string".Split(' ')).Select(name => AbiType.Parse(name));
        if (depth == 0)
        {
            return simple;
        }

        Gen<AbiType> tuples = TypesOf(depth - 1).Array[1, 3].Select(Tuple);
        Gen<string> dimensions = OneOf("", "[]", "[2]", "[][]", "[2][]", "[][2]");
        return Gen.OneOf(
            Gen.Select(simple, dimensions, (type, suffix) => AbiType.Parse(type.Name + suffix)),
            Gen.Select(tuples, OneOf("", "[]"), (type, suffix) => AbiType.Parse("tuple" + suffix, type)));
    }

    private static Gen<object> ValuesOf(AbiType type) => type.Kind switch
    {
        AbiKind.UInt or AbiKind.Int => Gen.Byte.Array[type.Size / 8].Select(bytes => (object)new BigInteger(bytes, isUnsigned: type.Kind == AbiKind.UInt)),
        AbiKind.Address => Gen.Byte.Array[20].Select(bytes => (object)new Address(bytes)),
        AbiKind.Bool => Gen.Bool.Select(flag => (object)flag),
        AbiKind.FixedBytes => Gen.Byte.Array[type.Size].Select(bytes => (object)new Bytes(bytes)),
        AbiKind.Bytes => Gen.Byte.Array[0, 70].Select(bytes => (object)new Bytes(bytes)),
        AbiKind.String => Gen.Char["aZ é€"].Array[0, 40].Select(letters => (object)new string(letters)),
        AbiKind.Array => ValuesOf(type.Element).Array[type.Size, type.Size == 0 ? 3 : type.Size].Select(items => (object)items),
        _ => type.Fields.Aggregate(Gen.Const(Array.Empty<object>()), (known, field) => Gen.Select(known, ValuesOf(field.Type), (items, item) => items.Append(item).ToArray()))
            .Select(items => (object)items),
    };

    private static Bytes TheirEncoding(Sample sample) => TheirType(sample.Type).Encode(TheirValue(sample.Values));

    private static ABIType TheirType(AbiType type)
    {
        if (type.Innermost.Kind != AbiKind.Tuple)
        {
            return ABIType.CreateABIType(type.Name);
        }

        ABIType theirs = ABIType.CreateABIType(type.Element is null ? "tuple" : "tuple[]");
        ((TupleType)((theirs as ArrayType)?.ElementType ?? theirs)).SetComponents(
            [.. type.Innermost.Fields.Select((field, index) => new TheirParameter(TheirType(field.Type), index + 1))]);
        return theirs;
    }

    private static object TheirValue(object value) => value switch
    {
        object[] items => items.Select(TheirValue).ToArray(),
        Address address => address.ToHex(),
        Bytes bytes => bytes.ToArray(),
        _ => value,
    };

    private sealed record Sample(AbiType Type, object[] Values);

    private sealed class TheirParameter : Nethereum.ABI.Model.Parameter
    {
        public TheirParameter(ABIType type, int order)
            : base(type.Name, order.ToString(CultureInfo.InvariantCulture), order) => typeof(Nethereum.ABI.Model.Parameter).GetProperty(nameof(ABIType)).SetValue(this, type);
    }
}
