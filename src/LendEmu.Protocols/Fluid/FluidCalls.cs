using System.Numerics;
using LendEmu.Contracts.Fluid;

namespace LendEmu.Protocols;

/// <summary>What one <c>operate</c> does. A smart side takes either of its pool's tokens, or both.</summary>
internal sealed record FluidChange(TokenAmount[] Deposit, TokenAmount[] Withdraw, TokenAmount[] Borrow, TokenAmount[] Repay);

/// <summary>The calls whose arguments depend on the type of a vault or an fToken.</summary>
internal static class FluidCalls
{
    public static ContractCall Lend(Connection chain, Address fToken, TokenAmount amount, Address receiver) =>
        amount.Asset.IsNative ? new FTokenNative(chain, fToken).DepositNative(receiver).WithValue(amount) : new FToken(chain, fToken).Deposit(amount, receiver);

    /// <summary>On a smart side, <see cref="Asset.All"/> closes the side in the tokens that are named.</summary>
    /// <exception cref="InputException">The vault cannot do this in one call.</exception>
    public static ContractCall Operate(Connection chain, FluidVault vault, UInt256 nftId, FluidChange change, Address to)
    {
        (BigInteger[] c, BigInteger[] d) = (Changes(vault, vault.Collateral, change.Deposit, change.Withdraw), Changes(vault, vault.Debt, change.Borrow, change.Repay));
        BigInteger[][] smart = [.. new[] { c, d }.Where(side => side.Length > 1)];
        if (!smart.Any(side => side.Contains(FluidTerms.All)))
        {
            return (c.Length, d.Length) switch
            {
                (1, 1) => new FluidVaultT1(chain, vault.Address).Operate(nftId, c[0], d[0], to),
                (2, 1) => new FluidVaultT2(chain, vault.Address).Operate(nftId, c[0], c[1], ShareLimit(c, isDebt: false), d[0], to),
                (1, 2) => new FluidVaultT3(chain, vault.Address).Operate(nftId, c[0], d[0], d[1], ShareLimit(d, isDebt: true), to),
                _ => new FluidVaultT4(chain, vault.Address).Operate(nftId, c[0], c[1], ShareLimit(c, isDebt: false), d[0], d[1], ShareLimit(d, isDebt: true), to),
            };
        }

        _ = smart.All(side => side.All(units => units.IsZero || units == FluidTerms.All)) ? to : throw new InputException("Where a smart side takes 'all', every amount of a smart side must be 'all'.");
        (c, d) = (Closing(c, -1), Closing(d, -FluidTerms.NoLimit));
        return d.Length == 1 ? new FluidVaultT2(chain, vault.Address).OperatePerfect(nftId, c[0], c[1], c[2], d[0], to)
            : c.Length == 1 ? new FluidVaultT3(chain, vault.Address).OperatePerfect(nftId, c[0], d[0], d[1], d[2], to)
            : new FluidVaultT4(chain, vault.Address).OperatePerfect(nftId, c[0], c[1], c[2], d[0], d[1], d[2], to);
    }

    /// <summary>With no limits on what is received. Smart collateral comes in both tokens.</summary>
    public static ContractCall Liquidate(Connection chain, FluidVault vault, TokenAmount[] repay, Address to, bool buysAbsorbed)
    {
        UInt256[] paid = Units(vault.Name, vault.Debt, repay);
        return (vault.Collateral.Length, paid.Length) switch
        {
            (1, 1) => new FluidVaultT1(chain, vault.Address).Liquidate(paid[0], 0, to, buysAbsorbed),
            (2, 1) => new FluidVaultT2(chain, vault.Address).Liquidate(paid[0], 0, 1, 1, to, buysAbsorbed),
            (1, 2) => new FluidVaultT3(chain, vault.Address).Liquidate(paid[0], paid[1], 0, 0, to, buysAbsorbed),
            _ => new FluidVaultT4(chain, vault.Address).Liquidate(paid[0], paid[1], 0, 0, 1, 1, to, buysAbsorbed),
        };
    }

    /// <summary>The amounts in the order of a side's tokens.</summary>
    /// <exception cref="InputException">An amount is of another token, or two are of one.</exception>
    public static UInt256[] Units(string market, Asset[] side, TokenAmount[] amounts) =>
        amounts.All(amount => side.Contains(amount.Asset)) && amounts.DistinctBy(amount => amount.Asset).Count() == amounts.Length
            ? [.. side.Select(token => amounts.FirstOrDefault(amount => amount.Asset == token).Units)]
            : throw new InputException($"{Printable.Escape(market)} takes one amount of {string.Join<Asset>(" or ", side)} here, not {string.Join(" and ", amounts)}.");

    private static BigInteger[] Changes(FluidVault vault, Asset[] side, TokenAmount[] more, TokenAmount[] less) =>
        more.Length > 0 && less.Length > 0 ? throw new InputException("One side of a position cannot both grow and shrink in one call.")
        : more.Length > 0 ? [.. Units(vault.Name, side, more).Select(FluidTerms.Signed)]
        : [.. Units(vault.Name, side, less).Select(units => units == UInt256.MaxValue ? FluidTerms.All : -FluidTerms.Signed(units))];

    /// <summary>At least one share for what is paid in, and any number for what is taken out.</summary>
    private static BigInteger ShareLimit(BigInteger[] side, bool isDebt) => (side[0] + side[1]).Sign is var sign && (sign > 0) == isDebt ? sign * FluidTerms.NoLimit : sign;

    private static BigInteger[] Closing(BigInteger[] side, BigInteger limit) => side.Length == 1 ? side : [side.Min(), .. side.Select(units => units.IsZero ? 0 : limit)];
}
