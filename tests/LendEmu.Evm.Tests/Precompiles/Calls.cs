using System.Globalization;
using System.Numerics;
using LendEmu.Evm.Precompiles;

namespace LendEmu.Evm.Tests.Precompiles;

/// <summary>Finds precompiles and builds their input.</summary>
internal static class Calls
{
    public static Precompile At(int address, Hardfork fork = Hardfork.Osaka) => PrecompileSet.For(fork).Find(Address.FromWord(address))!;

    public static BigInteger Number(string hex) => BigInteger.Parse("0" + hex, NumberStyles.HexNumber, CultureInfo.InvariantCulture);

    public static BigInteger Number(ReadOnlySpan<byte> bytes) => new(bytes, isUnsigned: true, isBigEndian: true);

    public static byte[] Words(params BigInteger[] numbers) => Padded(32, numbers);

    public static byte[] Padded(int size, params BigInteger[] numbers) =>
        [.. numbers.Select(number => number.ToByteArray(isUnsigned: true, isBigEndian: true)).SelectMany(bytes => new byte[size - bytes.Length].Concat(bytes))];

    public static byte[] NextBytes(this Random random, int length)
    {
        byte[] bytes = new byte[length];
        random.NextBytes(bytes);
        return bytes;
    }
}
