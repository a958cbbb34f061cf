using LendEmu.Evm;

namespace LendEmu.Chain.Tests;

/// <summary>Generated programs give the same status, gas, output, logs and state however they are run.</summary>
public class EngineAgreementTests
{
    [Test]
    public void Nethereum_agrees_with_our_engine() => AssertAgreement(new NethereumEngine(), programs: 600);

    [Test]
    public void Single_steps_agree_with_translated_paths() => AssertAgreement(new NativeEngine(new Stepper()), programs: 6000);

    [TestCase(EngineKind.LendEmu, true)]
    [TestCase(EngineKind.Nethereum, false)]
    public void Only_Nethereum_changes_the_duplicate_of_a_word_that_it_sign_extends(EngineKind engine, bool intact)
    {
        // PUSH1 0xff, DUP1, PUSH0, SIGNEXTEND, POP, then return what is left.
        using var chain = new DevChain(new() { Engine = engine });
        Assert.That(chain.Run("60ff805f0b505f5260205ff3").Output.ToWord(), Is.EqualTo(intact ? 0xFF : UInt256.MaxValue));
    }

    private static void AssertAgreement(IEngine other, int programs)
    {
        int succeeded = 0;
        for (int seed = 0; seed < programs; seed++)
        {
            (OpenBlock start, Transaction transaction) = Generate(new Random(seed));
            OpenBlock ours = start.Add(transaction, NativeEngine.Untraced, Waivers.None, out Receipt expected);
            OpenBlock theirs = start.Add(transaction, other, Waivers.None, out Receipt actual);

            Assert.That(Outcome(actual), Is.EqualTo(Outcome(expected)), $"seed {seed}");
            Assert.That(actual.Logs, Is.EqualTo(expected.Logs), $"seed {seed}");
            Assert.That(StateDifferences.Between(ours.State, theirs.State), Is.Empty, $"seed {seed}");
            succeeded += expected.Succeeded ? 1 : 0;
        }

        Assert.That(succeeded, Is.InRange(programs / 4, programs * 9 / 10), "both successes and failures must be compared");
    }

    private static (bool, bool, long, Bytes) Outcome(Receipt receipt) => (receipt.Succeeded, receipt.Status == ExecutionStatus.Revert, receipt.GasUsed, receipt.Output);

    private static (OpenBlock, Transaction) Generate(Random random)
    {
        using var chain = new DevChain(new() { Hardfork = Hardfork.Prague, BaseFee = 7, AccountCount = 1, Coinbase = Address.FromWord(0xC0FFEE) });
        Address callee = chain.Install(new RandomProgram(random, null).Build().ToString()), contract = chain.Install(new RandomProgram(random, callee).Build().ToString());
        chain.SetStorage(contract, 1, random.Next(2));
        byte[] input = new byte[random.Next(100)];
        random.NextBytes(input.AsSpan(0, input.Length / 2));
        var request = new TransactionRequest
        {
            From = chain.Accounts[0],
            To = contract,
            Value = random.Next(3),
            Data = input,
            GasPrice = 9,
            Gas = 24_000 + random.Next(random.Next(3) == 0 ? 8_000 : 400_000),
        };
        OpenBlock block = chain.Head.Pending();
        return (block, request.Complete(block, block.GasLeft));
    }

    private sealed class Stepper : Tracer
    {
        public override bool WantsSteps => true;
    }
}
