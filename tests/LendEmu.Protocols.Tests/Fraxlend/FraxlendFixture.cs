using LendEmu.Contracts;
using LendEmu.Contracts.Fraxlend;
using LendEmu.NUnit;

namespace LendEmu.Protocols.Tests.OnFraxlend;

/// <summary>FRAX at $1 against WETH at $2,000, with a protocol fee of 10% and the first account as admin.</summary>
public abstract class FraxlendFixture(bool writesOffBadDebt = false) : ChainFixture<Fraxlend>
{
    protected static readonly UInt256 E = Wad.One;

    protected Address Admin => Chain.Accounts[0];

    protected Address Alice => Chain.Accounts[1];

    protected Address Bob => Chain.Accounts[2];

    protected Address Carol => Chain.Accounts[3];

    protected TestToken Frax => (TestToken)Deployed.Contracts["FRAX"];

    protected TestToken Weth => (TestToken)Deployed.Contracts["WETH"];

    protected TestPriceFeed Feed => (TestPriceFeed)Deployed.Contracts["WETHFeed"];

    protected FraxlendWhitelist Lists => (FraxlendWhitelist)Deployed.Contracts["Whitelist"];

    protected FraxlendPair Pair => Deployed.Pair(Deployed.Asset("FRAX"), Deployed.Asset("WETH"));

    protected Bytes Roles => AbiValues.Encode(("address", Carol), ("address", Bob), ("address", Admin), ("address", Lists));

    protected override async Task<Fraxlend> DeployAsync(DevChain chain)
    {
        Fraxlend fraxlend = await Fraxlend.DeployAsync(chain, new()
        {
            Assets = [new("FRAX") { Borrowable = true, ReserveFactor = 0.1m }, new("WETH") { Price = 2_000, CollateralFactor = 0.75m }],
            DeployerStaysAdmin = true,
            WritesOffBadDebt = writesOffBadDebt,
        });
        Approve(fraxlend, fraxlend.Contracts["fFRAX-WETH"]);
        return fraxlend;
    }

    protected static UInt256 N(string digits) => UInt256.Parse(digits);

    /// <summary>One feed, which divides; the normalization makes the exchange rate 5e14.</summary>
    protected Bytes Config(Address? multiply = null, Address? calculator = null, UInt256? normalization = null, Bytes rateData = default) => AbiValues.Encode(
        ("address", Frax), ("address", Weth), ("address", multiply ?? Address.Zero), ("address", Feed), ("uint256", normalization ?? UInt256.Pow10(10)),
        ("address", calculator ?? Deployed.Contracts["VariableRate"]), ("bytes", rateData));

    protected FraxlendPair Custom(UInt256? maxLtv = null, ulong maturity = 0, Address[] borrowers = null, Address[] lenders = null)
    {
        Receipt made = Deployed.PairDeployer.DeployCustom("Custom", Config(), maxLtv ?? 75_000, 10_000, maturity, UInt256.Pow10(10), borrowers ?? [], lenders ?? []).By(Admin);
        var pair = new FraxlendPair(Chain, made.Single<FraxlendPairDeployer.LogDeployEvent>().Address);
        Approve(Deployed, pair);
        return pair;
    }

    /// <summary>In the second of the last accrual Bob lends 10,000, and Alice borrows 9,000 against 6 WETH.</summary>
    protected FraxlendPair Open(Func<FraxlendPair> make = null)
    {
        FraxlendPair pair = null;
        Chain.MineTogether(() =>
        {
            pair = make?.Invoke() ?? Pair;
            pair.ChangeFee(10_000).By(Admin);
            pair.Deposit(10_000 * E, Bob).By(Bob);
            pair.BorrowAsset(9_000 * E, 6 * E, Alice).By(Alice);
        });
        return pair;
    }

    /// <summary>Runs the steps in one block, so many seconds after the latest.</summary>
    protected void After(ulong seconds, Action steps)
    {
        Chain.SetNextTimestamp(Chain.Timestamp + seconds);
        Chain.MineTogether(steps);
    }

    protected void SetPrice(long dollars) => Feed.SetAnswer(dollars * 100_000_000).By(Admin);

    protected static T Result<T>(ContractCall<T> call, Address sender) => call.Decode(call.By(sender).Output);

    private static void Approve(Fraxlend fraxlend, Address pair)
    {
        foreach (Address account in fraxlend.Chain.Chain.Accounts.Take(4))
        {
            Array.ForEach(["FRAX", "WETH"], symbol => ((TestToken)fraxlend.Contracts[symbol]).Approve(pair, UInt256.MaxValue).By(account));
        }
    }
}
