using LendEmu.Contracts.Fluid;

namespace LendEmu.Protocols;

/// <summary>Lists assets, their fTokens and other users at the Liquidity layer, and pays for seeds.</summary>
internal sealed class FluidListing(Installation site, FluidOptions options)
{
    private const byte WithInterest = 1;
    private const decimal DefaultFee = 0.1m;

    private readonly Dictionary<Asset, Address> _fTokens = [];

    private LiquidityAdminModule Admin => new(site.Chain, site.Contracts[Fluid.LiquidityName]);

    public static UInt256 Ether(params IEnumerable<TokenAmount> payments) => payments.FirstOrDefault(payment => payment.Asset.IsNative).Units;

    public async Task ListAsync(AssetOptions wanted)
    {
        Asset asset = wanted.Symbol.Equals("ETH", StringComparison.OrdinalIgnoreCase)
            ? site.Add(new Asset(wanted.Symbol, wanted.Decimals == 18 ? wanted.Decimals : throw new InputException("ETH has 18 decimals."), Address.Zero))
            : await site.DeployTokenAsync(wanted, options.StartingBalance).ConfigureAwait(false);
        FluidRateCurve curve = options.RateCurve;
        await site.SendAsync(
            site.Get<FluidDirectory>(Fluid.DirectoryName).SetFeed(asset.Token(), await site.DeployFeedAsync(asset, wanted.Price).ConfigureAwait(false)),
            Admin.UpdateRateDataV1s([new(asset.Token(), Rate(curve.Kink), Rate(curve.BaseRate), Rate(curve.KinkRate), Rate(curve.MaxRate))]),
            Admin.UpdateTokenConfigs([new(asset.Token(), FluidTerms.Bps(wanted.ReserveFactor ?? DefaultFee, $"The reserve factor of {asset}"), 0, 10_000)])).ConfigureAwait(false);
        await MakeFTokenAsync(asset).ConfigureAwait(false);

        static UInt256 Rate(decimal ratio) => FluidTerms.Bps(ratio, "A figure of the rate curve");
    }

    public Task AllowSupplyAsync(Address user, Asset asset) =>
        site.SendAsync(Admin.UpdateUserSupplyConfigs([new(user, asset.Token(), WithInterest, Expansion(), ExpansionSeconds(), Limit(asset, options.Limits?.BaseDollars))]));

    /// <summary>A ceiling may be at most ten times the token's supply, so that supply is minted for the moment.</summary>
    public Task AllowDebtAsync(Address user, Asset asset)
    {
        UInt256 most = Limit(asset, options.Limits?.MaxDebtDollars);
        ContractCall allow = Admin.UpdateUserBorrowConfigs([new(user, asset.Token(), WithInterest, Expansion(), ExpansionSeconds(), Limit(asset, options.Limits?.BaseDollars), most)]);
        return asset.IsNative || new TestToken(site.Chain, asset.TokenAddress) is not { } token ? site.SendAsync(allow) : site.SendAsync(token.Mint(site.Operator, most), allow, token.Burn(most));
    }

    /// <summary>Gives the operator the tokens, and the spender its allowance. Ether is the operator's own.</summary>
    public Task ProvideAsync(Address spender, params IEnumerable<TokenAmount> payments) => site.SendAsync(
        from payment in payments
        where !payment.Asset.IsNative
        let token = new TestToken(site.Chain, payment.Asset.TokenAddress)
        from call in (ContractCall[])[token.Mint(site.Operator, payment), token.Approve(spender, payment)]
        select call);

    /// <summary>Lends for good, in the name of the dead address.</summary>
    public async Task LendAsync(TokenAmount amount)
    {
        await ProvideAsync(_fTokens[amount.Asset], amount).ConfigureAwait(false);
        await site.SendAsync(FluidCalls.Lend(site.Chain, _fTokens[amount.Asset], amount, Fluid.DeadAddress)).ConfigureAwait(false);
    }

    public decimal PriceOf(Asset asset) => options.Assets.First(wanted => wanted.Symbol == asset.Symbol).Price;

    public TokenAmount Worth(Asset asset, decimal dollars) => asset.Amount(Math.Round(dollars / PriceOf(asset), asset.Decimals, MidpointRounding.ToPositiveInfinity));

    private async Task MakeFTokenAsync(Asset asset)
    {
        Address underlying = asset.IsNative ? await site.DeployAsync("WrappedEther", WrappedEtherToken.Deploy(site.Chain, "WETH")).ConfigureAwait(false) : asset.TokenAddress;
        Receipt made = await site.Named<LendingFactory>().CreateToken(underlying, asset.IsNative ? FluidFoundation.NativeFToken : FluidFoundation.PlainFToken, asset.IsNative)
            .SendAsync(site.Operator).ConfigureAwait(false);
        var token = new FToken(site.Chain, made.Single<LendingFactory.LogTokenCreatedEvent>().Token);
        _fTokens[asset] = token;
        await AllowSupplyAsync(token, asset).ConfigureAwait(false);
        await site.SendAsync(token.UpdateRebalancer(site.Operator)).ConfigureAwait(false);
    }

    private UInt256 Limit(Asset asset, decimal? dollars) => dollars is { } given ? Worth(asset, given) : FluidFoundation.OutOfReach;

    private UInt256 Expansion() => FluidTerms.Bps(options.Limits?.Expansion ?? 1, "The limits' expansion");

    private UInt256 ExpansionSeconds() => options.Limits is { } limits ? LendEmu.Chain.Seconds.Of(limits.ExpansionTime, nameof(limits.ExpansionTime)) : 1;
}
