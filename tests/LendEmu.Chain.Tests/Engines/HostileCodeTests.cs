namespace LendEmu.Chain.Tests;

/// <summary>Code that asks for too much ends as the protocol says, with work bounded by its gas.</summary>
public class HostileCodeTests
{
    private const string Huge = "7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff";

    [Test]
    public void Calls_nest_to_1024_and_no_further_on_a_thread_with_little_stack()
    {
        // Counts itself in transient storage, calls itself with all its gas, and returns the count.
        using var chain = new DevChain(new() { GasLimit = long.MaxValue / 2 });
        Address recursive = chain.Install("5f5c6001015f5d" + "5f5f5f5f5f305af150" + "5f5c5f5260205ff3");
        UInt256 frames = default;
        var thread = new Thread(() => frames = chain.Read(recursive), maxStackSize: 256 * 1024);
        thread.Start();
        thread.Join();

        Assert.That(frames, Is.EqualTo(1025));
        Assert.That(Task.Run(() => chain.Read(recursive)).Result, Is.EqualTo(1025));
    }

    [TestCase("5b5f56", ExecutionStatus.OutOfGas, TestName = "An endless loop")]
    [TestCase("5b5f5f56", ExecutionStatus.StackOverflow, TestName = "A loop that pushes")]
    [TestCase("5b5951505f56", ExecutionStatus.OutOfGas, TestName = "A loop that grows memory")]
    [TestCase("01", ExecutionStatus.StackUnderflow, TestName = "ADD on an empty stack")]
    [TestCase("600456605b", ExecutionStatus.InvalidJump, TestName = "A jump into push data")]
    [TestCase("3619" + "56", ExecutionStatus.InvalidJump, TestName = "A computed jump past the code")]
    [TestCase("fe", ExecutionStatus.InvalidOpcode, TestName = "INVALID")]
    [TestCase(Huge + "51", ExecutionStatus.OutOfGas, TestName = "MLOAD at 2^256 - 1")]
    [TestCase("5f63ffffffe052", ExecutionStatus.OutOfGas, TestName = "MSTORE at 4 GB")]
    [TestCase("5f633fffff0052", ExecutionStatus.OutOfGas, TestName = "MSTORE at 1 GB")]
    [TestCase(Huge + "5f20", ExecutionStatus.OutOfGas, TestName = "KECCAK256 of 2^256 - 1 bytes")]
    [TestCase("67ffffffffffffffff60015f5e", ExecutionStatus.OutOfGas, TestName = "MCOPY whose end wraps 64 bits")]
    [TestCase("6001" + Huge + "5f3e", ExecutionStatus.ReturnDataOutOfBounds, TestName = "RETURNDATACOPY whose end wraps")]
    [TestCase("6340000000" + "5ff3", ExecutionStatus.OutOfGas, TestName = "RETURN of 1 GB")]
    public void It_fails_and_uses_all_gas_with_little_memory(string code, ExecutionStatus expected)
    {
        using var chain = new DevChain();
        long before = GC.GetAllocatedBytesForCurrentThread();
        CallResult result = chain.Run(code);

        Assert.That((result.Status, result.GasUsed), Is.EqualTo((expected, 30_000_000L)));
        Assert.That(GC.GetAllocatedBytesForCurrentThread() - before, Is.LessThan(16 << 20));
    }

    [TestCase(5, "0000000000000000000000000000000000000000000000000000000000000020" + "0000000000000000000000000000000000000000000000000000ffffffffffff" + "0000000000000000000000000000000000000000000000000000000000000020")]
    [TestCase(9, "ffffffff")]
    public void A_precompile_asked_for_endless_work_runs_out_of_gas_first(int precompile, string input)
    {
        using var chain = new DevChain(new() { Hardfork = Hardfork.Prague });
        CallResult result = chain.Call(new() { To = Address.FromWord(precompile), Data = Bytes.Parse(input.PadRight(213 * 2, '0')) });
        Assert.That(result.Status, Is.EqualTo(ExecutionStatus.OutOfGas));
    }

    [Test]
    public void A_loop_of_arithmetic_memory_storage_and_calls_allocates_nothing_per_round()
    {
        using var chain = new DevChain();
        Address callee = chain.Install(Snippets.Clock);
        Address loop = chain.Install("5b" + "5a5a025a045f52" + "6040602020545a01600155" + $"60205f5f5f73{callee.ToHex()[2..]}5afa50" + "5f56");
        Allocated(20_000_000);

        Assert.That(Allocated(20_000_000), Is.LessThan(Allocated(100_000) + 4096));

        long Allocated(long gas)
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            chain.Call(new() { To = loop, Gas = gas });
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }
    }

    [TestCase(EngineKind.LendEmu)]
    [TestCase(EngineKind.Nethereum)]
    public void Exponents_are_priced_unpadded_and_short_copies_grow_memory(EngineKind engine)
    {
        using var chain = new DevChain(new() { Engine = engine });
        Assert.That(chain.Run("600260020a").GasUsed, Is.EqualTo(21_000 + 66));
        Assert.That(chain.Run("602060006000375960005260206000f3").Output.ToWord(), Is.EqualTo(32));
        Assert.That(chain.Run("fe") is { Succeeded: false, GasUsed: 30_000_000 });
    }
}
