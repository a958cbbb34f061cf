namespace LendEmu.Protocols;

/// <summary>What to offer where a protocol has no view that tells the right amount.</summary>
internal static class Offers
{
    // Enough to come within a millionth of the offer.
    private const int SearchRounds = 20;

    // A hundredth of a percent covers the interest of the few blocks until a repayment is mined.
    private const ulong PayOffMargin = 10_000;

    /// <summary>Enough for a debt that is still growing, where the protocol refunds the rest.</summary>
    public static UInt256 ToPayOff(UInt256 debt, UInt256 wallet) => UInt256.Max(debt, UInt256.Min(wallet, debt + ((debt + PayOffMargin - 1) / PayOffMargin)));

    /// <summary>Cuts a liquidator's offer down to what is accepted. Gives the offer itself if every part of it is too much, so that the protocol refuses it in its own words.</summary>
    public static async Task<UInt256> CutAsync(UInt256 offer, Func<UInt256, Task> preview, Func<ContractRevertException, bool> meansTooMuch)
    {
        if (!await IsTooMuchAsync(offer).ConfigureAwait(false))
        {
            return offer;
        }

        (UInt256 accepted, UInt256 refused) = (0, offer);
        for (int round = 0; round < SearchRounds; round++)
        {
            UInt256 middle = (accepted + refused) / 2;
            (accepted, refused) = await IsTooMuchAsync(middle).ConfigureAwait(false) ? (accepted, middle) : (middle, refused);
        }

        return accepted.IsZero ? offer : accepted;

        async Task<bool> IsTooMuchAsync(UInt256 units)
        {
            try
            {
                await preview(units).ConfigureAwait(false);
                return false;
            }
            catch (ContractRevertException refusal)
            {
                return meansTooMuch(refusal);
            }
        }
    }
}
