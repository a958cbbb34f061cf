using LendEmu.Contracts.Compound;

namespace LendEmu.Protocols;

/// <summary>Turns the refusals that Compound reports without reverting into exceptions.</summary>
internal static class CompoundErrorCodes
{
    public static readonly string[] OfComptroller =
    [
        "NO_ERROR", "UNAUTHORIZED", "COMPTROLLER_MISMATCH", "INSUFFICIENT_SHORTFALL", "INSUFFICIENT_LIQUIDITY",
        "INVALID_CLOSE_FACTOR", "INVALID_COLLATERAL_FACTOR", "INVALID_LIQUIDATION_INCENTIVE", "MARKET_NOT_ENTERED",
        "MARKET_NOT_LISTED", "MARKET_ALREADY_LISTED", "MATH_ERROR", "NONZERO_BORROW_BALANCE", "PRICE_ERROR", "REJECTION",
        "SNAPSHOT_ERROR", "TOO_MANY_ASSETS", "TOO_MUCH_REPAY",
    ];

    // Markets deployed before 2022 use these where later ones revert.
    private static readonly string[] OfOldMarkets =
    [
        "NO_ERROR", "UNAUTHORIZED", "BAD_INPUT", "COMPTROLLER_REJECTION", "COMPTROLLER_CALCULATION_ERROR",
        "INTEREST_RATE_MODEL_ERROR", "INVALID_ACCOUNT_PAIR", "INVALID_CLOSE_AMOUNT_REQUESTED", "INVALID_COLLATERAL_FACTOR",
        "MATH_ERROR", "MARKET_NOT_FRESH", "MARKET_NOT_LISTED", "TOKEN_INSUFFICIENT_ALLOWANCE", "TOKEN_INSUFFICIENT_BALANCE",
        "TOKEN_INSUFFICIENT_CASH", "TOKEN_TRANSFER_IN_FAILED", "TOKEN_TRANSFER_OUT_FAILED",
    ];

    public static async Task<Receipt> SendAsync(Address comptroller, Address sender, ContractCall call)
    {
        if (call.Target == comptroller && AnswersWithoutAnEvent(call.Function?.Name))
        {
            // A node's receipt has no return data, so the answer is read beforehand.
            object answer = (await call.Contract.Call(call.Signature, call.Arguments).PreviewAsync(sender).ConfigureAwait(false))[0];
            UInt256 code = (answer as IEnumerable<object> ?? [answer]).Cast<UInt256>().FirstOrDefault(each => !each.IsZero);
            if (!code.IsZero)
            {
                throw Refusal($"{call} returned", OfComptroller, code, "");
            }
        }

        return Check(comptroller, call, await call.SendAsync(sender).ConfigureAwait(false));
    }

    public static ErrorCodeException OfOldMarket(ContractCall call, UInt256 code) => Refusal($"{call} returned", OfOldMarkets, code, "");

    /// <summary>Returns the receipt, unless it has a Failure event.</summary>
    public static Receipt Check(Address comptroller, ContractCall call, Receipt receipt, string[]? comptrollerCodes = null)
    {
        foreach (Log log in receipt.Logs)
        {
            if (log.As<Comptroller.FailureEvent>() is { } failure)
            {
                throw Refusal(
                    $"{call} did not revert, but {call.Contract.Connection.GetLabel(log.Address)} refused with",
                    log.Address == comptroller ? comptrollerCodes ?? OfComptroller : OfOldMarkets,
                    failure.ErrorCode,
                    $", info {failure.Info}, detail {failure.Detail}");
            }
        }

        return receipt;
    }

    public static async Task SendAllAsync(Address comptroller, Address sender, IEnumerable<ContractCall> calls)
    {
        foreach (ContractCall call in calls)
        {
            await SendAsync(comptroller, sender, call).ConfigureAwait(false);
        }
    }

    private static bool AnswersWithoutAnEvent(string? function) =>
        function is not null && (function == "enterMarkets" || function.EndsWith("Allowed", StringComparison.Ordinal));

    private static ErrorCodeException Refusal(string attempt, string[] names, UInt256 code, string details)
    {
        string name = code < names.Length ? names[(int)code] : "UNKNOWN";
        return new($"{attempt} {name} (code {code}{details}).", name, code) { Details = details };
    }
}
