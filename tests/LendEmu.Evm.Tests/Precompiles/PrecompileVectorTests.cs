using System.Text.Json;
using LendEmu.Evm.Precompiles;

namespace LendEmu.Evm.Tests.Precompiles;

[Parallelizable(ParallelScope.All)]
public class PrecompileVectorTests
{
    private static readonly (string File, int Address, Hardfork Fork)[] Files =
    [
        ("ecRecover", 0x01, Hardfork.Frontier),
        ("modexp", 0x05, Hardfork.Byzantium),
        ("modexp_eip2565", 0x05, Hardfork.Berlin),
        ("modexp_eip7883", 0x05, Hardfork.Osaka),
        ("bn256Add", 0x06, Hardfork.Istanbul),
        ("bn256ScalarMul", 0x07, Hardfork.Istanbul),
        ("bn256Pairing", 0x08, Hardfork.Istanbul),
        ("blake2F", 0x09, Hardfork.Istanbul),
        ("fail-blake2f", 0x09, Hardfork.Istanbul),
        ("pointEvaluation", 0x0a, Hardfork.Cancun),
        ("blsG1Add", 0x0b, Hardfork.Prague),
        ("fail-blsG1Add", 0x0b, Hardfork.Prague),
        ("blsG1Mul", 0x0c, Hardfork.Prague),
        ("fail-blsG1Mul", 0x0c, Hardfork.Prague),
        ("blsG1MultiExp", 0x0c, Hardfork.Prague),
        ("fail-blsG1MultiExp", 0x0c, Hardfork.Prague),
        ("blsG2Add", 0x0d, Hardfork.Prague),
        ("fail-blsG2Add", 0x0d, Hardfork.Prague),
        ("blsG2Mul", 0x0e, Hardfork.Prague),
        ("fail-blsG2Mul", 0x0e, Hardfork.Prague),
        ("blsG2MultiExp", 0x0e, Hardfork.Prague),
        ("fail-blsG2MultiExp", 0x0e, Hardfork.Prague),
        ("blsPairing", 0x0f, Hardfork.Prague),
        ("fail-blsPairing", 0x0f, Hardfork.Prague),
        ("blsMapG1", 0x10, Hardfork.Prague),
        ("fail-blsMapG1", 0x10, Hardfork.Prague),
        ("blsMapG2", 0x11, Hardfork.Prague),
        ("fail-blsMapG2", 0x11, Hardfork.Prague),
        ("p256Verify", 0x100, Hardfork.Osaka),
    ];

    private static string Folder => Path.Combine(SharedData.Vectors("precompiles_opcodes"), "precompiles");

    [TestCaseSource(nameof(Files))]
    public void Output_and_gas_match_the_public_vectors((string File, int Address, Hardfork Fork) source)
    {
        Precompile precompile = Calls.At(source.Address, source.Fork);
        Vector[] vectors = Read(source.File);
        Assert.That(vectors, Is.Not.Empty);
        foreach (Vector vector in vectors)
        {
            byte[] input = Convert.FromHexString(vector.Input);
            long gas = precompile.Gas(input);
            byte[]? output = precompile.Run(input);
            Assert.That(output is null ? null : Convert.ToHexStringLower(output), Is.EqualTo(vector.Expected), vector.Name);
            Assert.That(gas, vector.Expected is null ? Is.Not.Negative : Is.EqualTo(vector.Gas), vector.Name);
        }
    }

    [Test]
    public void No_file_of_vectors_is_left_out()
    {
        Assert.That(Files.Select(source => source.File), Is.EquivalentTo(Directory.GetFiles(Folder).Select(Path.GetFileNameWithoutExtension)));
        Assert.That(Files.Sum(source => Read(source.File).Length), Is.EqualTo(1_093));
    }

    private static Vector[] Read(string file) => JsonSerializer.Deserialize<Vector[]>(File.ReadAllText(Path.Combine(Folder, file + ".json")))!;

    private sealed record Vector(string Name, string Input, string? Expected, long Gas);
}
