namespace LendEmu.Protocols;

/// <summary>One pair, as the adapter knows it.</summary>
/// <param name="Name">Its name among the contracts, such as <c>fFRAX-WETH</c>.</param>
/// <param name="Address">Where it is.</param>
/// <param name="Asset">What it lends.</param>
/// <param name="Collateral">What backs its loans.</param>
/// <param name="WritesOffBadDebt">Whether it is the version that went on chain.</param>
internal sealed record FraxlendMarket(string Name, Address Address, Asset Asset, Asset Collateral, bool WritesOffBadDebt);
