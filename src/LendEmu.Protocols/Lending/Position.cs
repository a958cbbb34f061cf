namespace LendEmu.Protocols;

/// <summary>An account's standing in a protocol, with interest up to the latest block.</summary>
/// <param name="Account">The account.</param>
/// <param name="Assets">One entry for each of the protocol's assets, in the same order.</param>
/// <param name="IsLiquidatable">Whether the protocol's liquidation procedure can start now.</param>
public sealed record Position(Address Account, IReadOnlyList<AssetPosition> Assets, bool IsLiquidatable)
{
    /// <summary>
    /// The debt at which liquidation begins, over the debt that there is, so that under 1 is unsafe; the least, if the account has several loans.
    /// Null without debt. It is rounded, so ask <see cref="IsLiquidatable"/> at the edge.
    /// </summary>
    public decimal? Health { get; init; }

    /// <summary>The entry for one asset.</summary>
    /// <exception cref="InputException">The protocol does not have the asset.</exception>
    public AssetPosition this[Asset asset] =>
        Assets.FirstOrDefault(entry => entry.Asset.Equals(asset))
        ?? throw new InputException($"The position has no asset {asset}.");

    /// <summary>Takes each loan's health with 18 decimals, where the largest number stands for no debt.</summary>
    internal static decimal? LeastHealth(params IEnumerable<UInt256> healths) =>
        healths.Where(health => health != UInt256.MaxValue).Min(health => (decimal?)FixedPoint.Approximate(health, 18));
}

/// <summary>An account's standing in one asset, summed over all its pairs, vaults or position ids.</summary>
/// <param name="Asset">The asset.</param>
/// <param name="Debt">What the account owes.</param>
/// <param name="Collateral">What backs its loans. Where collateral is lent out too, it also counts as supplied.</param>
/// <param name="Supplied">What it has lent.</param>
/// <param name="Wallet">What it holds outside the protocol.</param>
public sealed record AssetPosition(Asset Asset, TokenAmount Debt, TokenAmount Collateral, TokenAmount Supplied, TokenAmount Wallet);
