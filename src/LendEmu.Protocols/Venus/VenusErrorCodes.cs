using LendEmu.Contracts.Venus;

namespace LendEmu.Protocols;

/// <summary>Turns the refusals that the core pool reports without reverting into exceptions. Its codes are Compound's and three more.</summary>
internal static class VenusErrorCodes
{
    private static readonly string[] OfComptroller = [.. CompoundErrorCodes.OfComptroller, "INSUFFICIENT_BALANCE_FOR_VAI", "MARKET_NOT_COLLATERAL", "INVALID_LIQUIDATION_THRESHOLD"];

    /// <summary>Returns the receipt, unless it has a Failure event.</summary>
    public static Receipt Check(Address comptroller, ContractCall call, Receipt receipt)
    {
        // The Liquidator survives a redemption that vBNB refuses, and tries it again later.
        bool isLiquidator = call.Contract is Liquidator;
        return isLiquidator ? receipt : CompoundErrorCodes.Check(comptroller, call, receipt, OfComptroller);
    }
}
