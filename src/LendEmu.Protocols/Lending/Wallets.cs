namespace LendEmu.Protocols;

/// <summary>What every adapter does with the assets that accounts hold.</summary>
internal static class Wallets
{
    public static async Task<Address> FirstAccountAsync(Connection chain) =>
        await chain.GetAccountsAsync().ConfigureAwait(false) is [Address first, ..]
            ? first
            : throw new InputException("The chain has no account that can send transactions.");

    public static Task<UInt256> BalanceAsync(Connection chain, Address account, Asset asset) =>
        asset.IsNative ? chain.GetBalanceAsync(account) : new TestToken(chain, asset.TokenAddress).BalanceOf(account).CallAsync();

    /// <summary>Reads <see cref="Asset.All"/> as the whole wallet.</summary>
    public static async Task<UInt256> UnitsToPayAsync(Connection chain, Address account, TokenAmount amount) =>
        amount.IsAll ? await BalanceAsync(chain, account, amount.Asset).ConfigureAwait(false) : amount.Units;

    /// <summary>Approves without limit, unless the allowance is enough already.</summary>
    public static async Task ApproveAsync(Procedure procedure, TestToken token, Address owner, Address spender, UInt256 units)
    {
        if (await token.Allowance(owner, spender).CallAsync().ConfigureAwait(false) < units)
        {
            await procedure.SendAsync(owner, token.Approve(spender, UInt256.MaxValue)).ConfigureAwait(false);
        }
    }

    /// <summary>Mints a test token, and writes the balance of any other. Gives false if the chain allows neither.</summary>
    public static async Task<bool> TryFundAsync(Connection chain, Procedure procedure, Address minter, Address account, TokenAmount amount)
    {
        if (amount.IsAll)
        {
            throw new InputException($"An account cannot be funded with {amount}: name an amount.");
        }

        Asset asset = amount.Asset;
        UInt256 wanted = await BalanceAsync(chain, account, asset).ConfigureAwait(false) + amount.Units;
        if (asset.IsNative)
        {
            await chain.SetBalanceAsync(account, wanted).ConfigureAwait(false);
            return true;
        }

        try
        {
            await procedure.SendAsync(minter, new TestToken(chain, asset.TokenAddress).Mint(account, amount)).ConfigureAwait(false);
        }
        catch (ContractRevertException)
        {
            // Only the balance can tell, since a token with a fallback function accepts the call and mints nothing.
        }

        if (await BalanceAsync(chain, account, asset).ConfigureAwait(false) == wanted)
        {
            return true;
        }

        chain.Chain?.Deal(asset.TokenAddress, account, wanted);
        return chain.Chain is not null;
    }
}
