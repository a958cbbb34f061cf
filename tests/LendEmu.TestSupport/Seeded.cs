using CsCheck;
using NUnit.Framework;

namespace LendEmu.TestSupport;

/// <summary>Property checks that try the same cases on every run. CsCheck's own seed fixes only the first case.</summary>
public static class Seeded
{
    public static void Check<T>(Gen<T> generator, int cases, Func<T, bool> holds) =>
        Check(generator, cases, value =>
        {
            if (!holds(value))
            {
                Assert.Fail($"The property does not hold for {value}.");
            }
        });

    public static void Check<T>(Gen<T> generator, int cases, Action<T> assertions)
    {
        var random = new PCG(1, 2026);
        for (int index = 0; index < cases; index++)
        {
            assertions(generator.Generate(random, null, out _));
        }
    }
}
