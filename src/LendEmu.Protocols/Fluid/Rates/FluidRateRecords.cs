namespace LendEmu.Protocols;

// These have the names and the nesting of the JSON of Fluid's rates API. A rate is yearly, with 100 for 1%, unless it says otherwise.

/// <summary>An fToken's rates, with 100 for 1%.</summary>
/// <param name="Address">The fToken.</param>
/// <param name="Name">Its name.</param>
/// <param name="Symbol">Its symbol.</param>
/// <param name="Asset">What it lends.</param>
/// <param name="TotalAssets">What its holders have lent, in units.</param>
/// <param name="SupplyRate">The interest that borrowers pay at the Liquidity layer.</param>
/// <param name="RewardsRate">Native rewards, which accrue with no claim.</param>
/// <param name="Rewards">Rewards that must be claimed; null if there are none.</param>
public sealed record FluidLendingRates(
    Address Address, string Name, string Symbol, FluidToken Asset, UInt256 TotalAssets, long SupplyRate, long RewardsRate, IReadOnlyList<FluidReward>? Rewards)
{
    /// <summary>Interest and native rewards, without staking or claimed rewards.</summary>
    public long TotalRate => SupplyRate + RewardsRate;
}

/// <summary>A vault's rates.</summary>
/// <param name="Id">Its number at the factory.</param>
/// <param name="Address">The vault.</param>
/// <param name="Type">1 for plain sides, 2 for smart collateral, 3 for smart debt, and 4 for both.</param>
/// <param name="SupplyToken">Its collateral.</param>
/// <param name="BorrowToken">Its debt.</param>
/// <param name="SupplyRate">What collateral earns.</param>
/// <param name="BorrowRate">What debt costs.</param>
/// <param name="Rewards">Rewards on collateral that must be claimed; null if there are none.</param>
public sealed record FluidVaultRates(
    long Id, Address Address, int Type, FluidTokens SupplyToken, FluidTokens BorrowToken, FluidSideRates SupplyRate, FluidSideRates BorrowRate, IReadOnlyList<FluidReward>? Rewards);

/// <summary>A smart lending's rates.</summary>
/// <param name="Address">The smart lending.</param>
/// <param name="Name">Its name.</param>
/// <param name="Symbol">Its symbol.</param>
/// <param name="Tokens">Its pool's tokens.</param>
/// <param name="Rate">What it earns.</param>
/// <param name="Rewards">Rewards that must be claimed; null if there are none.</param>
public sealed record FluidSmartLendingRates(Address Address, string Name, string Symbol, FluidTokens Tokens, FluidSmartLendingRate Rate, IReadOnlyList<FluidReward>? Rewards);

/// <summary>A token.</summary>
/// <param name="Address">Its address, or <see cref="Fluid.NativeToken"/>.</param>
/// <param name="Symbol">Its symbol.</param>
/// <param name="Decimals">Its decimal places.</param>
/// <param name="Price">Dollars per whole token; null if the directory has no feed for it.</param>
/// <param name="StakingApr">What it earns by itself, with 100 for 1%; null if nothing.</param>
public sealed record FluidToken(Address Address, string Symbol, byte Decimals, decimal? Price, long? StakingApr);

/// <summary>A side's token, or a pool's two.</summary>
/// <param name="Token0">The only or the first.</param>
/// <param name="Token1">A pool's second.</param>
public sealed record FluidTokens(FluidToken Token0, FluidToken? Token1);

/// <summary>One side of a vault.</summary>
/// <param name="Liquidity">The Liquidity layer's rates.</param>
/// <param name="Vault">The vault's own.</param>
/// <param name="Dex">What a smart side earns by trading; null on a plain side.</param>
public sealed record FluidSideRates(FluidLiquidityRates Liquidity, FluidVaultRate Vault, FluidDexRate? Dex);

/// <summary>Rates at the Liquidity layer, with 100 for 1%.</summary>
/// <param name="Token0">The only or the first token's.</param>
/// <param name="Token1">That of a pool's second.</param>
public sealed record FluidLiquidityRates(long Token0, long? Token1);

/// <summary>A vault's own rate, with 100 for 1%. Above 0 a figure is a reward on collateral, and a fee on debt.</summary>
/// <param name="Rate">On a plain side, the Liquidity layer's rate with the fee or reward. On a smart side, the fee or reward alone, on the shares.</param>
/// <param name="FeeRate">On a plain side, the fee or reward as a part of the Liquidity layer's rate. On a smart side, 0.</param>
public sealed record FluidVaultRate(long Rate, long FeeRate);

/// <summary>What a side of a pool earns by trading.</summary>
/// <param name="Trading">Its fees within <see cref="FluidRates.TradingWindow"/> over its size, for a year, with 100 for 1%.</param>
public sealed record FluidDexRate(long Trading);

/// <summary>The parts of what a smart lending earns.</summary>
/// <param name="Liquidity">The Liquidity layer's rates.</param>
/// <param name="Dex">The pool's fees.</param>
/// <param name="Lending">Its own reward or fee.</param>
public sealed record FluidSmartLendingRate(FluidLiquidityRates Liquidity, FluidDexRate Dex, FluidLendingRate Lending);

/// <summary>A smart lending's own rate.</summary>
/// <param name="Rate">A reward above 0 and a fee below, with 10,000 for 1%.</param>
public sealed record FluidLendingRate(long Rate);

/// <summary>A reward that must be claimed.</summary>
/// <param name="RewardType">Always <c>merkle</c>.</param>
/// <param name="Rate">A year of the current cycle's reward over the market's supply, in dollars, with 100 for 1%; 0 if a price is missing.</param>
/// <param name="Token">What it is paid in.</param>
/// <param name="Metadata">Where it is claimed.</param>
public sealed record FluidReward(string RewardType, long Rate, FluidToken Token, FluidRewardMetadata Metadata);

/// <summary>More about a reward.</summary>
/// <param name="Merkle">Its program.</param>
public sealed record FluidRewardMetadata(FluidMerkleProgram Merkle);

/// <summary>A program of merkle rewards.</summary>
/// <param name="ProgramId">Its number in the directory, from 1.</param>
/// <param name="Distributor">The contract that pays it.</param>
/// <param name="EmissionPerSecond">The units that the current cycle pays in a second; 0 if no cycle is running.</param>
public sealed record FluidMerkleProgram(int ProgramId, Address Distributor, UInt256 EmissionPerSecond);
