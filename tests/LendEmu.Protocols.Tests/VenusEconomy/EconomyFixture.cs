using LendEmu.Contracts.Venus;
using LendEmu.NUnit;

namespace LendEmu.Protocols.Tests.OnVenusEconomy;

/// <summary>A pool whose admin is the first account, and beside it the same pool with the economy's original bytecode. Markets bear no interest, so that sums stay round.</summary>
public abstract class EconomyFixture<TPool> : ChainFixture<TPool>
    where TPool : LendingProtocol<TPool>
{
    protected static readonly UInt256 E = Wad.One;

    private protected Twins Both { get; private set; }

    protected VenusEconomy Economy => VenusEconomy.Of(Deployed);

    protected Address Pool => Deployed.Contracts["Comptroller"];

    protected Address Treasury => Deployed.Contracts["VTreasury"];

    protected Address Admin => Chain.Accounts[0];

    protected Address Alice => Chain.Accounts[1];

    protected Address Bob => Chain.Accounts[2];

    [SetUp]
    public void PairWithTheOriginals()
    {
        // Fixtures that inherit one way to deploy share its originals.
        Func<DevChain, Task<TPool>> deploy = DeployAsync;
        Both = Twins.BesideDeployed(Chain, deploy.Method, EconomyOriginals.All, deploy);
    }

    [TearDown]
    public void ReleaseTheOriginals() => Both?.Dispose();

    protected TestToken Token(string name) => new(Chain, Deployed.Contracts[name]);

    /// <summary>Runs a verb on both chains, and compares all that was logged.</summary>
    protected IReadOnlyList<Receipt> OnBoth(Func<TPool, Task<IReadOnlyList<Receipt>>> verb)
    {
        IReadOnlyList<Receipt> theirs = verb(Deployed.On(Both.Theirs)).GetAwaiter().GetResult(), ours = verb(Deployed).GetAwaiter().GetResult();
        static string Logs(IReadOnlyList<Receipt> receipts) => string.Join('\n', receipts.SelectMany(receipt => receipt.Logs).Select(log => $"{log.Address} {string.Join(' ', log.Topics)} {log.Data}"));
        Assert.That(Logs(ours), Is.EqualTo(Logs(theirs)), () => $"{Logs(ours)}\nand the original's\n{Logs(theirs)}");
        return ours;
    }

    protected void Price(string symbol, decimal dollars) => Both.Send(PriceFeeds.Set((TestPriceFeed)Deployed.Contracts[$"{symbol}Feed"], new(symbol, 18, default), dollars), Admin);

    protected void SkipBlocks(ulong count) => Array.ForEach([Chain, Both.Theirs], chain => chain.SkipBlocks(count));

    /// <summary>Lets each contract take every token of the first three accounts.</summary>
    protected void ApproveAll(Address spender, params string[] tokens) =>
        Array.ForEach(tokens, token => Array.ForEach([Admin, Alice, Bob], owner => Both.Send(Token(token).Approve(spender, UInt256.MaxValue), owner)));

    /// <summary>Calls every function of the original with seeded arguments. The skipped ones would soon leave nothing that works, so they come last.</summary>
    protected void Sweep(string name, string original, Address[] addresses, UInt256[] numbers, params string[] last)
    {
        Contract contract = Deployed.Contracts[name];
        Both.AssertCodeDiffers(Deployed.Contracts.GetValueOrDefault($"{name}Logic") ?? Deployed.Contracts.GetValueOrDefault(original == "SingleTokenConverter" ? "ConverterLogic" : name));
        string[] absent = ["isVenusVAIInitialized", "venusVAIMinterIndex", "venusVAIState", "_become", "setAccessControl", "_setComptroller", "setVAIToken"];
        using (Assert.EnterMultipleScope())
        {
            Both.Sweep(contract, EconomyOriginals.Of(original), [Admin, Admin, Alice, Bob], addresses, numbers, 40, [.. absent, .. last]);
            Both.Sweep(contract, EconomyOriginals.Of(original), [Admin, Admin, Alice, Bob], [.. addresses, default], numbers, 8, absent);
        }
    }
}

public abstract class CoreEconomyFixture : EconomyFixture<Venus>
{
    protected Comptroller Comptroller => Deployed.Comptroller;

    protected Address VUsdc => Deployed.Market("USDC").VToken;

    protected override Task<Venus> DeployAsync(DevChain chain) => Venus.DeployAsync(chain, new()
    {
        DeployerStaysAdmin = true,
        BlocksPerYear = 10_512_000,
        Economy = new() { VaiBaseRate = 0, ConversionIncentive = 0.01m, PegFeeIn = 0.1m, PegFeeOut = 0.1m },
        Markets =
        [
            new("USDC") { CollateralFactor = 0.6m, Borrowable = true, Slope = 0, JumpSlope = 0 },
            new("BTC") { Decimals = 8, Price = 25_000, CollateralFactor = 0.6m, Borrowable = true, Slope = 0, JumpSlope = 0 },
            new("BNB") { Price = 100, CollateralFactor = 0.6m },
        ],
    });

    protected void Collateral(Address account, decimal tokens, string symbol = "USDC") => OnBoth(venus => venus.AddCollateralAsync(account, venus.Market(symbol).Amount(tokens)));
}

public abstract class IsolatedEconomyFixture : EconomyFixture<VenusIsolated>
{
    protected override Task<VenusIsolated> DeployAsync(DevChain chain) => VenusIsolated.DeployAsync(chain, new()
    {
        DeployerStaysAdmin = true,
        Economy = new(),
        Markets = [new("BTC") { Price = 20_000, Borrowable = true, Slope = 0, JumpSlope = 0 }, new("WETH") { Price = 100, CollateralFactor = 0.6m }, new("USDT")],
    });
}
