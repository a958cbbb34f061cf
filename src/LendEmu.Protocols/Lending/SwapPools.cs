namespace LendEmu.Protocols;

internal static class SwapPools
{
    /// <summary>Mints two test tokens into their pool, so many dollars of each. The operator gets the pool's shares.</summary>
    public static async Task FillSwapPoolAsync(this Installation site, SwapRouter router, (Asset Asset, decimal Price) first, (Asset Asset, decimal Price) second, decimal dollars)
    {
        TokenAmount[] sides = [.. new[] { first, second }.Select(side => side.Asset.Amount(Math.Round(dollars / side.Price, Math.Min((int)side.Asset.Decimals, 6))))];
        foreach (TokenAmount side in sides)
        {
            var token = new TestToken(site.Chain, side.Asset.TokenAddress);
            await site.SendAsync(token.Mint(site.Operator, side), token.Approve(router, side)).ConfigureAwait(false);
        }

        await site.SendAsync(router.AddLiquidity(first.Asset.TokenAddress, second.Asset.TokenAddress, sides[0], sides[1], site.Operator)).ConfigureAwait(false);
    }
}
