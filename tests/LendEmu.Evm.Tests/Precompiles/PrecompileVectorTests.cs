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
        ("blake2F", 0x09, Hardfork.Istanbul),
        ("fail-blake2f", 0x09, Hardfork.Istanbul),
    ];

    private static string Folder => Path.Combine(SharedData.Vectors("precompiles_opcodes"), "precompiles");

    [TestCaseSource(nameof(Files))]
    public void Output_and_gas_match_the_public_vectors((string File, int Address, Hardfork Fork) source)
    {
        Precompile precompile = PrecompileSet.For(source.Fork).Find(Address.FromWord(source.Address))!;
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

    private static Vector[] Read(string file) => JsonSerializer.Deserialize<Vector[]>(File.ReadAllText(Path.Combine(Folder, file + ".json")))!;

    private sealed record Vector(string Name, string Input, string? Expected, long Gas);
}
