using LendEmu.Contracts.Evc;
using LendEmu.NUnit;

namespace LendEmu.Protocols.Tests.OnEvc;

/// <summary>The behaviour sheet's market: L is lent at 10% against A at 100% and B at 50%. WETH stands beside them.</summary>
public abstract class EvcFixture : ChainFixture<Evc>
{
    protected static readonly UInt256 E = Wad.One;

    protected Address Admin => Chain.Accounts[0];

    protected Address Alice => Chain.Accounts[1];

    protected Address Bob => Chain.Accounts[2];

    protected Address Carol => Chain.Accounts[3];

    protected EthereumVaultConnector Connector => Deployed.Connector;

    protected VaultRegularBorrowable Lender => Get<VaultRegularBorrowable>("eL");

    protected VaultSimple VaultA => Get<VaultSimple>("eA");

    protected VaultSimple VaultB => Get<VaultSimple>("eB");

    protected TestToken L => Get<TestToken>("L");

    protected TestToken A => Get<TestToken>("A");

    protected SampleOracle Oracle => Get<SampleOracle>("Oracle");

    protected override async Task<Evc> DeployAsync(DevChain chain)
    {
        Evc evc = await Evc.DeployAsync(chain, new()
        {
            Assets =
            [
                new("L") { Price = 0.1m, CollateralFactor = 1, Borrowable = true }, new("A") { Price = 0.01m, CollateralFactor = 1 },
                new("B") { Decimals = 6, Price = 0.1m, CollateralFactor = 0.5m }, new("WETH") { Borrowable = true },
            ],
            DeployerStaysAdmin = true,
        });
        foreach (Asset asset in evc.Assets)
        {
            Array.ForEach([.. chain.Accounts.Take(4)], account => new TestToken(chain, asset.TokenAddress).Approve(evc.Vault(asset), UInt256.MaxValue).By(account));
        }

        return evc;
    }

    protected T Get<T>(string name)
        where T : Contract => (T)Deployed.Contracts[name];

    protected T Deploy<T>(Deployment<T> deployment)
        where T : Contract => deployment.SendAsync(Admin).GetAwaiter().GetResult();

    /// <summary>Alice lends 50 L, and Bob borrows against 100 A and 50 B, which count for 35 L.</summary>
    protected void Open(ulong loan = 35)
    {
        Lender.Deposit(50 * E, Alice).By(Alice);
        Deployed.Batch(
            Bob, VaultA.Deposit(100 * E, Bob), VaultB.Deposit(50_000_000, Bob), Connector.EnableCollateral(Bob, VaultA), Connector.EnableCollateral(Bob, VaultB),
            Connector.EnableController(Bob, Lender), Lender.Borrow(loan * E, Bob)).By(Bob);
    }

    protected void SetRate(ulong percent) => Get<SampleIRM>("RateModel").SetInterestRate(percent).By(Admin);

    protected void SetPrice(string symbol, decimal dollars) => Oracle.SetPrice(Deployed.Contracts[symbol], Evc.Dollar, Wad.Of(dollars)).By(Admin);
}
