using System.Numerics;
using LendEmu.Evm.Precompiles;
using static LendEmu.Evm.Tests.Precompiles.Calls;

namespace LendEmu.Evm.Tests.Precompiles;

public class ModExpTests
{
    private static readonly BigInteger MaxWord = (BigInteger.One << 256) - 1;

    [TestCase(Hardfork.Byzantium, 0)]
    [TestCase(Hardfork.Berlin, 200)]
    public void With_no_base_or_modulus_a_giant_exponent_costs_nothing(Hardfork fork, long gas)
    {
        byte[] input = Words(0, MaxWord, 0, MaxWord);
        Assert.That(At(0x05, fork).Gas(input), Is.EqualTo(gas));
        Assert.That(At(0x05, fork).Run(input), Is.Empty);
    }

    [Test]
    public void Giant_lengths_saturate_the_price_and_allocate_nothing(
        [Values(Hardfork.Byzantium, Hardfork.Berlin, Hardfork.Osaka)] Hardfork fork, [Values(70, 128, 255)] int bit)
    {
        BigInteger giant = BigInteger.One << bit;
        Precompile modExp = At(0x05, fork);
        foreach (byte[] input in new[] { Words(giant, 0, 0), Words(0, 0, giant), Words(1, giant, 1), Words(giant, giant, giant) })
        {
            Assert.That(modExp.Gas(input), Is.EqualTo(long.MaxValue));
            long before = GC.GetAllocatedBytesForCurrentThread();
            modExp.Gas(input);
            modExp.Run(input);
            Assert.That(GC.GetAllocatedBytesForCurrentThread() - before, Is.LessThan(1_000));
        }
    }

    [Test]
    public void A_price_that_fits_is_exact_though_the_length_passes_64_bits() =>
        Assert.That(At(0x05, Hardfork.Byzantium).Gas(Words(1, (BigInteger.One << 64) + 36, 1)), Is.EqualTo((long)(((BigInteger.One << 64) + 4) * 8 / 20)));

    [Test]
    public void An_exponent_that_runs_past_the_input_leaves_a_modulus_of_zero() =>
        Assert.That(At(0x05, Hardfork.Berlin).Run([.. Words(1, uint.MaxValue, 2), 3, 5, 7]), Is.EqualTo(new byte[2]));

    [Test]
    public void A_cut_modulus_is_padded_on_the_right() =>
        Assert.That(At(0x05).Run([.. Words(1, 1, 2), 3, 6, 1]), Is.EqualTo(new byte[] { 0, 729 % 256 }));

    [TestCase(1025, 0, 0)]
    [TestCase(0, 1025, 0)]
    [TestCase(0, 0, 1025)]
    public void Osaka_refuses_a_length_over_1024(int baseLength, int exponentLength, int modulusLength)
    {
        byte[] input = Words(baseLength, exponentLength, modulusLength);
        Assert.That(At(0x05).Run(input), Is.Null);
        Assert.That(At(0x05, Hardfork.Prague).Run(input), Is.EqualTo(new byte[modulusLength]));
        Assert.That(At(0x05).Run(Words(1024, 1024, 1024)), Is.EqualTo(new byte[1024]));
    }

    [Test]
    public void Powers_agree_with_squaring_and_multiplying()
    {
        var random = new Random(1);
        byte[] Operand(int minLength)
        {
            // Runs of zeros and ones are where carries and reductions go wrong.
            int length = random.Next(minLength, random.Next(3) == 0 ? 4 : 70), kind = random.Next(4);
            return [.. random.NextBytes(length).Select(value => kind == 0 || value < 16 ? value : kind == 1 ? (byte)0 : kind == 2 ? byte.MaxValue : (byte)(value & 1))];
        }

        for (int round = 0; round < 3_000; round++)
        {
            (byte[] value, byte[] exponent, byte[] modulus) = (Operand(0), Operand(0), Operand(1));
            BigInteger divisor = BigInteger.Max(Number(modulus), 1), square = Number(value), expected = 1 % divisor;
            for (BigInteger rest = Number(exponent); !rest.IsZero; rest >>= 1, square = square * square % divisor)
            {
                expected = rest.IsEven ? expected : expected * square % divisor;
            }

            byte[] input = [.. Words(value.Length, exponent.Length, modulus.Length), .. value, .. exponent, .. modulus];
            Assert.That(At(0x05).Run(input), Is.EqualTo(Padded(modulus.Length, expected)), Convert.ToHexString(input));
        }
    }
}
