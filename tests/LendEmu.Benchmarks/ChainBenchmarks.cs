using BenchmarkDotNet.Attributes;
using LendEmu.Protocols;

namespace LendEmu.Benchmarks;

/// <summary>Neither cost may grow with the state.</summary>
public class SnapshotBenchmarks
{
    [Params(1000, 1_000_000)]
    public int Slots { get; set; }

    private DevChain Chain { get; } = new();

    [GlobalSetup]
    public void Fill()
    {
        for (int slot = 0; slot < Slots; slot++)
        {
            Chain.SetStorage(Address.Zero, slot, 1);
        }
    }

    [Benchmark]
    public void SnapshotAndRestore() => Chain.Restore(Chain.Snapshot());

    [Benchmark]
    public DevChain Clone() => Chain.Clone();
}

/// <summary>The cost may not grow with the blocks. A transfer follows, so that no work can hide in the next block.</summary>
public class SkipBenchmarks
{
    [Params(10UL, 1_000_000UL)]
    public ulong Blocks { get; set; }

    private DevChain Chain { get; } = new();

    [Benchmark]
    public Receipt SkipThenSend()
    {
        using DevChain chain = Chain.Clone();
        chain.SkipBlocks(Blocks);
        return chain.Send(new() { From = chain.Accounts[0], To = chain.Accounts[1], Value = 1 });
    }
}

/// <summary>Typed calls from the wrapper to the decoded result, on a deployed Compound.</summary>
public class WrapperBenchmarks
{
    private CompoundMarket _usdc;
    private ChainSnapshot _ready;

    private DevChain Chain { get; } = new();

    [GlobalSetup]
    public async Task Deploy()
    {
        Compound compound = await Compound.DeployAsync(Chain);
        _usdc = compound.Market("USDC");
        await compound.FundAsync(Chain.Accounts[1], _usdc.Amount(1000));
        await compound.AddCollateralAsync(Chain.Accounts[1], _usdc.Amount(1000));
        _ready = Chain.Snapshot();
    }

    [Benchmark]
    public Task<UInt256> BalanceOf() => _usdc.CToken.BalanceOf(Chain.Accounts[1]).CallAsync();

    [Benchmark]
    public Task<Receipt> Borrow()
    {
        Chain.Restore(_ready);
        return _usdc.CToken.Borrow(_usdc.Amount(100)).SendAsync(Chain.Accounts[1]);
    }
}
