using LendEmu.Contracts.Venus;

namespace LendEmu.Protocols;

/// <summary>Turns the refusals that the core pool reports without reverting into exceptions. Its codes are Compound's and three more.</summary>
internal static class VenusErrorCodes
{
    private static readonly string[] OfComptroller = [.. CompoundErrorCodes.OfComptroller, "INSUFFICIENT_BALANCE_FOR_VAI", "MARKET_NOT_COLLATERAL", "INVALID_LIQUIDATION_THRESHOLD"];

    private static readonly string[] OfVaiController = ["NO_ERROR", "UNAUTHORIZED", "REJECTION", "SNAPSHOT_ERROR", "PRICE_ERROR", "MATH_ERROR"];

    /// <summary>Returns the receipt, unless it has a Failure event.</summary>
    public static Receipt Check(Address comptroller, ContractCall call, Receipt receipt)
    {
        // The Liquidator survives a redemption that vBNB refuses, and tries it again later.
        bool isLiquidator = call.Contract is Liquidator;
        return isLiquidator ? receipt
            : call.Contract is VAIController ? CompoundErrorCodes.Check(call.Target, call, receipt, OfVaiController)
            : CompoundErrorCodes.Check(comptroller, call, receipt, OfComptroller);
    }
}
