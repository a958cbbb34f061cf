using System.Numerics;
using LendEmu.Contracts.Fluid;

namespace LendEmu.Protocols.Tests.OnFluid;

/// <summary>The pool of the reference figures: two tokens of 6 decimals at $1, a million of each supplied and half a million borrowed.</summary>
public abstract class PoolFixture(params FluidSmartVaultOptions[] vaults) : FluidFixture(new()
{
    Assets = [new("WETH") { Price = 2_000 }, new("USDC") { Decimals = 6 }, new("USDT") { Decimals = 6 }],
    Pools = [new("USDC", "USDT")],
    SmartVaults = vaults,
    RateCurve = new(0, 0.8m, 0, 0),
    LiquidationMaxLimit = 0.95m,
    SeedDollars = vaults.Length == 0 ? 0 : 10,
})
{
    protected static readonly BigInteger Ray = BigInteger.Pow(10, 27), Center = N("999999999725139423651692544");

    protected FluidDexT1 Pool => Named<FluidDexT1>("USDC-USDT");

    protected DexAdmin Settings => Named<DexAdmin>("USDC-USDT.admin");

    protected DexResolver Resolver => Deployed.DexResolver;

    protected DexResolver.DexState State => Resolver.GetDexState(Pool).Read();

    protected DexResolver.PricesAndExchangePrice Range => Resolver.GetDexPricesAndExchangePrices(Pool).Read();

    protected string Symbol(int token) => Deployed.Markets.Pools[0].Tokens[token].Symbol;

    /// <summary>A contract that may hold shares of both sides.</summary>
    protected FluidTestUser NewHolder()
    {
        FluidTestUser user = NewUser();
        Settings.UpdateUserSupplyConfigs([new(user, 10_000, 1, U(Any))]).By(Admin);
        Settings.UpdateUserBorrowConfigs([new(user, 10_000, 1, U(Any), U(Any))]).By(Admin);
        return user;
    }

    protected (BigInteger, BigInteger) Wallet(Address account) => (Balance(Symbol(0), account), Balance(Symbol(1), account));

    protected (BigInteger, BigInteger) Gain(Address account, Action act)
    {
        (BigInteger before0, BigInteger before1) = Wallet(account);
        act();
        return (Wallet(account).Item1 - before0, Wallet(account).Item2 - before1);
    }
}
