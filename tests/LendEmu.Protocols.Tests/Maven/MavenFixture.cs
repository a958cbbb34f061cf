using LendEmu.Contracts.Maven;
using LendEmu.NUnit;

namespace LendEmu.Protocols.Tests.OnMaven;

/// <summary>The original's test market: usdt at $1.50 and eurt at $3.50, with the coin at $1.80 and staked mvn at $2. A block is 12 seconds.</summary>
public abstract class MavenFixture : ChainFixture<Maven>
{
    protected const ulong Million = 1_000_000;
    protected const ulong GraceBlocks = 600;
    protected const ulong WindowBlocks = 7_200;
    protected const byte Fa2 = 2;

    protected Address Admin => Chain.Accounts[0];

    protected Address Alice => Chain.Accounts[1];

    protected Address Bob => Chain.Accounts[2];

    protected static Address Treasury => Address.FromWord(0x7ea500);

    protected LendingController Controller => Deployed.LendingController;

    protected VaultFactory Factory => Deployed.VaultFactory;

    protected Governance Book => Get<Governance>("Governance");

    protected Doorman Doorman => Get<Doorman>("mvnDoorman");

    protected MToken MUsdt => Get<MToken>("musdt");

    protected TestToken Usdt => Get<TestToken>("usdt");

    protected TestToken Eurt => Get<TestToken>("eurt");

    protected LendingController.LoanTokenRecord UsdtRecord => Controller.GetLoanTokenRecordOpt("usdt").Read().Record;

    /// <summary>Alice's first vault.</summary>
    protected LendingController.VaultRecord Record => Controller.GetVaultOpt(1, Alice).Read().Record;

    protected override async Task<Maven> DeployAsync(DevChain chain)
    {
        AssetOptions Listed(string symbol, byte decimals, decimal price) => new(symbol) { Decimals = decimals, Price = price, CollateralFactor = 0.5m, LiquidationThreshold = 2 / 3m, Borrowable = true };
        Maven maven = await Maven.DeployAsync(chain, new()
        {
            Assets = [Listed("usdt", 6, 1.5m), Listed("eurt", 6, 3.5m), Listed("ETH", 18, 1.8m), Listed("mvn", 9, 2) with { Borrowable = false }],
            DeployerStaysAdmin = true,
        });
        ((Governance)maven.Contracts["Governance"]).UpdateGeneralContracts("lendingTreasury", Treasury).By(chain.Accounts[0]);
        foreach (Address account in chain.Accounts.Take(3))
        {
            foreach ((string token, string spender) in ((string, string)[])[("usdt", "LendingController"), ("usdt", "VaultFactory"), ("eurt", "VaultFactory"), ("mvn", "mvnDoorman")])
            {
                ((TestToken)maven.Contracts[token]).Approve(maven.Contracts[spender], UInt256.MaxValue).By(account);
            }
        }

        return maven;
    }

    protected static UInt256 Ray(decimal value) => Wad.Of(value) * 1_000_000_000;

    protected T Get<T>(string name)
        where T : Contract => (T)Deployed.Contracts[name];

    /// <summary>Creates a vault for Alice, which may draw on her eurt.</summary>
    protected Vault Create(string loanToken, params VaultFactory.Balance[] deposits)
    {
        ContractCall<VaultFactory.CreateVaultResult> call = Factory.CreateVault(loanToken, "mine", deposits, new(false, [])).WithValue(deposits.FirstOrDefault(held => held.TokenName == "mav")?.Amount ?? 0);
        var vault = new Vault(Chain, call.Decode(call.By(Alice).Output).Vault);
        Eurt.Approve(vault, UInt256.MaxValue).By(Alice);
        return vault;
    }

    /// <summary>Bob lends 10 usdt, and Alice borrows 3.5 against 3 eurt, which is all that she may.</summary>
    protected Vault Open()
    {
        Controller.AddLiquidity("usdt", 10 * Million).By(Bob);
        Vault vault = Create("usdt", new VaultFactory.Balance("eurt", 3 * Million));
        Controller.Borrow(1, 3_500_000).By(Alice);
        return vault;
    }

    protected void SetPrice(string symbol, decimal dollars) => Get<TestPriceFeed>($"{symbol}Feed").SetAnswer((long)(dollars * 100_000_000)).By(Admin);

    protected void Configure(MavenConfigAction field, ulong value) => Deployed.UpdateConfig(field, value).By(Admin);

    protected void AddCollateralToken(string name, byte decimals, string priceOf, LendingController.Token token, bool isScaled = false) =>
        Controller.CreateCollateralToken(new(name, decimals, Deployed.Contracts[$"{priceOf}Aggregator"], false, isScaled, false, default, 0, token)).By(Admin);

    protected void MarkAndWait()
    {
        Controller.MarkForLiquidation(1, Alice).By(Bob);
        Chain.SkipBlocks(GraceBlocks - 1);
    }
}
