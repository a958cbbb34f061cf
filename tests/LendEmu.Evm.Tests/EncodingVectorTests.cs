using System.Numerics;
using System.Text.Json;

namespace LendEmu.Evm.Tests;

/// <summary>The RLP and trie cases of ethereum/tests.</summary>
public class EncodingVectorTests
{
    [Test]
    public void Rlp_is_written_and_read_back()
    {
        foreach (var vector in Load("RLPTests/rlptest.json"))
        {
            var expected = Bytes.Parse(vector.Value.GetProperty("out").GetString());
            var reader = new RlpReader(expected);
            Assert.That(new Bytes(Write(new(), vector.Value.GetProperty("in")).Written), Is.EqualTo(expected), vector.Name);
            Assert.That(new Bytes(Copy(ref reader, new()).Written), Is.EqualTo(expected), vector.Name);
        }
    }

    [Test]
    public void Invalid_rlp_is_refused()
    {
        foreach (var vector in Load("RLPTests/invalidRLPTest.json"))
        {
            var encoded = Bytes.Parse(vector.Value.GetProperty("out").GetString());
            Assert.That(
                () =>
                {
                    var reader = new RlpReader(encoded);
                    Copy(ref reader, new());
                    reader.ExpectEnd();
                },
                Throws.TypeOf<FormatException>(),
                vector.Name);
        }
    }

    [TestCase("trietest", false)]
    [TestCase("trieanyorder", false)]
    [TestCase("trietest_secureTrie", true)]
    [TestCase("trieanyorder_secureTrie", true)]
    [TestCase("hex_encoded_securetrie_test", true)]
    public void Trie_roots_match(string file, bool hashKeys)
    {
        foreach (var vector in Load($"TrieTests/{file}.json"))
        {
            JsonElement input = vector.Value.GetProperty("in");
            var writes = input.ValueKind == JsonValueKind.Array
                ? input.EnumerateArray().Select(pair => (Key: pair[0].GetString(), Value: pair[1].GetString()))
                : input.EnumerateObject().Select(pair => (Key: pair.Name, Value: pair.Value.GetString()));
            var entries = writes.GroupBy(write => write.Key).Select(history => history.Last()).Where(write => !string.IsNullOrEmpty(write.Value))
                .Select(write => (hashKeys ? Keccak.Hash(BytesOf(write.Key)).ToArray() : BytesOf(write.Key), BytesOf(write.Value)));
            Assert.That(PatriciaTrie.Root(entries).ToString(), Is.EqualTo(vector.Value.GetProperty("root").GetString()), vector.Name);
        }
    }

    private static JsonProperty[] Load(string file)
    {
        JsonProperty[] vectors = [.. JsonElement.Parse(File.ReadAllText(Path.Combine(SharedData.Vectors("encoding"), file))).EnumerateObject()];
        Assert.That(vectors, Is.Not.Empty);
        return vectors;
    }

    private static byte[] BytesOf(string text) => text.StartsWith("0x", StringComparison.Ordinal) ? Bytes.Parse(text).ToArray() : System.Text.Encoding.UTF8.GetBytes(text);

    private static RlpWriter Write(RlpWriter writer, JsonElement item) => item.ValueKind switch
    {
        JsonValueKind.Array => writer.WriteList(item.EnumerateArray(), (list, inner) => Write(list, inner)),
        JsonValueKind.Number => writer.Write(item.GetUInt64()),
        _ when item.GetString() is ['#', .. var digits] => writer.Write(BigInteger.Parse(digits, null).ToByteArray(isUnsigned: true, isBigEndian: true)),
        _ => writer.Write(System.Text.Encoding.UTF8.GetBytes(item.GetString())),
    };

    private static RlpWriter Copy(ref RlpReader reader, RlpWriter writer)
    {
        if (!reader.IsAtList)
        {
            return writer.Write(reader.ReadBytes());
        }

        writer.BeginList();
        for (RlpReader list = reader.ReadList(); !list.IsAtEnd;)
        {
            Copy(ref list, writer);
        }

        return writer.EndList();
    }
}
