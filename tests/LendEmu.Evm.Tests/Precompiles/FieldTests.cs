using System.Numerics;
using LendEmu.Evm.Cryptography.Curves;
using static LendEmu.Evm.Tests.Precompiles.Calls;

namespace LendEmu.Evm.Tests.Precompiles;

public class FieldTests
{
    [Test]
    public void The_field_of_BN254_agrees_with_BigInteger() => Check<Bn254Field>(limbs: 4);

    [Test]
    public void The_field_of_BLS12_381_agrees_with_BigInteger() => Check<BlsField>(limbs: 6);

    private static void Check<T>(int limbs)
        where T : struct, IPrimeField<T>
    {
        var random = new Random(1);
        BigInteger p = T.Modulus, inverseRadix = BigInteger.ModPow(BigInteger.One << (64 * limbs), p - 2, p);

        // Carries go wrong on limbs at their edges, so these are chosen in Montgomery form.
        ulong Limb(int index) => random.GetItems<ulong>([0, 1, ulong.MaxValue, (ulong)((p >> (64 * index)) & ulong.MaxValue), (ulong)random.NextInt64()], 1)[0];
        BigInteger Element() => Enumerable.Range(0, limbs).Aggregate(BigInteger.Zero, (sum, index) => sum + ((BigInteger)Limb(index) << (64 * index))) * inverseRadix % p;

        for (int round = 0; round < 5_000; round++)
        {
            (BigInteger a, BigInteger b) = (round == 0 ? 0 : Element(), Element());
            (T x, T y) = (Field.From<T>(a), Field.From<T>(b));
            T[] results = [x + y, x - y, -x, x * y, x.Square(), y.IsZero ? x : x * y.Invert() * y];
            BigInteger[] expected = [a + b, p + a - b, p - a, a * b, a * a, a];

            // Equal limbs show that the results are fully reduced, too.
            Assert.That(results.SequenceEqual(expected.Select(number => Field.From<T>(number % p))), $"{a} and {b}");
            byte[] product = new byte[T.EncodedSize];
            (x * y).Write(product);
            Assert.That((Number(product), x.IsZero), Is.EqualTo((a * b % p, a.IsZero)));
        }
    }
}
