namespace LendEmu.Protocols;

/// <summary>An asset's price and rates, for people and charts. The wrappers give the protocol's own exact numbers.</summary>
/// <param name="Asset">The asset.</param>
/// <param name="Price">Dollars per whole token, as the protocol's oracle has it.</param>
/// <param name="BorrowRate">What a debt grows by in 365 days of this chain at today's rate, without compounding: 0.05 is 5%.</param>
/// <param name="SupplyRate">The same for what is lent.</param>
public sealed record MarketState(Asset Asset, decimal Price, decimal BorrowRate, decimal SupplyRate);
