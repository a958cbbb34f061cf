using System.Numerics;
using LendEmu.Contracts.Fluid;
using LendEmu.NUnit;

namespace LendEmu.Protocols.Tests.OnFluid;

/// <summary>A chain whose clock stands still, with the first account as admin.</summary>
public abstract class FluidFixture(FluidOptions options) : ChainFixture<Fluid>
{
    protected static readonly BigInteger E = BigInteger.Pow(10, 18), M = 1_000_000, All = -(BigInteger.One << 255), Any = BigInteger.One << 120;
    protected static readonly UInt256 Max = UInt256.MaxValue, Z = UInt256.Pow10(12);
    protected static readonly Address Dead = Fluid.DeadAddress, Nobody = Address.Zero;

    protected Address Admin => Chain.Accounts[0];

    protected Address Alice => Chain.Accounts[1];

    protected Address Bob => Chain.Accounts[2];

    protected Address Carol => Chain.Accounts[3];

    protected override Task<DevChain> CreateChainAsync() => Task.FromResult(new DevChain(new() { BlockTime = TimeSpan.Zero }));

    protected override async Task<Fluid> DeployAsync(DevChain chain)
    {
        Fluid fluid = await Fluid.DeployAsync(chain, options with { DeployerStaysAdmin = true, StartingBalance = 0 });
        Address[] spenders = [.. fluid.Markets.Vaults.Select(vault => vault.Address), .. fluid.Markets.Pools.Select(pool => pool.Address), .. fluid.Markets.Lenders.Select(lender => lender.Address)];
        foreach ((Asset asset, Address account) in fluid.Assets.Where(asset => !asset.IsNative).SelectMany(asset => chain.Accounts.Take(4).Select(account => (asset, account))))
        {
            var token = new TestToken(chain, asset.TokenAddress);
            token.Mint(account, asset.Amount(10_000_000)).By(account);
            Array.ForEach(spenders, spender => token.Approve(spender, Max).By(account));
        }

        return fluid;
    }

    protected static UInt256 U(BigInteger number) => (UInt256)number;

    protected static BigInteger N(string digits) => BigInteger.Parse(digits, null);

    protected static T Result<T>(ContractCall<T> call, Address sender) => call.Decode(call.By(sender).Output);

    protected static T Preview<T>(ContractCall<T> call, Address sender) => call.PreviewAsync(sender).GetAwaiter().GetResult();

    protected static void Same<T>(T actual, T expected) => Assert.That(actual, Is.EqualTo(expected));

    protected static void Near(BigInteger actual, BigInteger expected, BigInteger tolerance) => Assert.That(actual, Is.InRange(expected - tolerance, expected + tolerance));

    /// <summary>The id says whose error it is.</summary>
    protected static void Refuses(ContractCall call, Address sender, int id)
    {
        string owner = id switch { < 20_000 => "Liquidity", < 30_000 => "Lending", < 40_000 => "Vault", < 51_000 => "InfiniteProxy", < 53_000 => "Dex", < 54_000 => "DexFactory", < 55_000 => "SmartLending", < 56_000 => "SmartLendingFactory", < 71_000 => "LiquidityCalcs", _ => "SafeTransfer" };
        call.Reverts(sender, new Bytes([.. Keccak.Hash($"Fluid{owner}Error(uint256)").ToArray()[..4], .. Calls.Words((ulong)id).Span]));
    }

    /// <summary>A failed transfer hides its reason, which the call tree still has.</summary>
    protected void FailsInside(ContractCall call, int id) =>
        Assert.That(Calls.Throws<ContractRevertException>(() => call.PreviewAsync(Alice)).Message, Does.Contain("errorId: 71001").And.Contain($"errorId: {id}"));

    /// <summary>Makes a token's next transfer call back.</summary>
    protected void ReenterOnTransfer(string symbol, ContractCall call)
    {
        Chain.SetCode(Token(symbol), Chain.GetCode(ReenteringToken.Deploy(Chain, "Odd", "Odd", Token(symbol).Decimals().Read()).SendAsync(Admin).GetAwaiter().GetResult()));
        new ReenteringToken(Chain, Token(symbol)).CallOnNextTransfer(call.Target, call.Data).By(Admin);
    }

    protected TestToken Token(string symbol) => (TestToken)Deployed.Contracts[symbol];

    protected T Named<T>(string name)
        where T : Contract => (T)Deployed.Contracts[name];

    protected void SetPrice(string symbol, long dollars) => Named<TestPriceFeed>($"{symbol}Feed").SetAnswer(dollars * 100_000_000).By(Admin);

    protected void Wait(double days) => Chain.Skip(TimeSpan.FromDays(days));

    protected void Lend(string symbol, decimal tokens) => Deployed.SupplyAsync(Bob, Deployed.Asset(symbol).Amount(tokens)).GetAwaiter().GetResult();

    protected BigInteger Balance(string symbol, Address account) => (BigInteger)(symbol == "ETH" ? Chain.GetBalance(account) : Token(symbol).BalanceOf(account).Read());

    /// <summary>A contract that holds plenty of each token, and makes any call.</summary>
    protected FluidTestUser NewUser()
    {
        FluidTestUser user = FluidTestUser.Deploy(Chain, Deployed.Liquidity).SendAsync(Admin).GetAwaiter().GetResult();
        foreach (Asset asset in Deployed.Assets.Where(asset => !asset.IsNative))
        {
            Token(asset.Symbol).Mint(user, asset.Amount(1_000_000_000)).By(Admin);
        }

        return user;
    }

    protected VaultResolver.VaultPosition PositionOf(UInt256 nftId) => Deployed.VaultResolver.PositionByNftId(nftId).Read().UserPosition;
}

/// <summary>The set-up of the original's recorded outputs: WETH at $2,000 against USDC, of which 100,000 are lent.</summary>
public abstract class VaultFixture() : FluidFixture(Options)
{
    internal static FluidOptions Options { get; } = new()
    {
        Assets = [new("WETH") { Price = 2_000, CollateralFactor = 0.8m, LiquidationThreshold = 0.85m }, new("USDC") { Decimals = 6, Borrowable = true }],
        LiquidationMaxLimit = 0.9m,
        SeedDollars = 0,
    };

    protected FluidVaultT1 Vault => Named<FluidVaultT1>("WETH/USDC");

    protected VaultT1Admin Settings => Named<VaultT1Admin>("WETH/USDC.admin");

    protected VaultResolver.VaultState State => Deployed.VaultResolver.GetVaultState(Vault).Read();

    protected VaultResolver.VaultEntireData Data => Deployed.VaultResolver.GetVaultEntireData(Vault).Read();

    protected override async Task<Fluid> DeployAsync(DevChain chain)
    {
        Fluid fluid = await base.DeployAsync(chain);
        await fluid.SupplyAsync(chain.Accounts[2], fluid.Asset("USDC").Amount(100_000));
        return fluid;
    }

    protected UInt256 Open(long ether, long dollars) => Result(Vault.Operate(0, ether * E, dollars * M, Nobody), Alice).PositionId;

    protected ContractCall<FluidVaultT1.LiquidateResult> Liquidate(long dollars, bool absorb = false) => Vault.Liquidate(U(dollars * M), 0, Carol, absorb);

    protected ContractCall<FluidVaultT1.OperateResult> Close(UInt256 nftId) => Vault.Operate(nftId, All, All, Nobody);
}

internal static class ThroughUser
{
    public static ContractCall Via(this ContractCall call, FluidTestUser user) => user.Execute(call.Target, call.Data).WithValue(call.Value);

    public static T ResultVia<T>(this ContractCall<T> call, FluidTestUser user, Address sender) => call.Decode(user.Execute(default, default).Decode(call.Via(user).By(sender).Output));
}
