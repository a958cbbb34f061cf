using LendEmu.Contracts.Venus;

namespace LendEmu.Protocols;

/// <summary>What stands around a Venus pool: VAI, Prime, the sharing of income, and the auctions of bad debt.</summary>
/// <remarks>A property throws an <see cref="InputException"/> where the deployment lacks its contract.</remarks>
public sealed partial class VenusEconomy
{
    private readonly ILendingProtocol _pool;
    private readonly Installation _site;

    private VenusEconomy(ILendingProtocol pool, Installation site) => (_pool, _site) = (pool, site);

    /// <summary>The core pool's stablecoin.</summary>
    public VAI Vai => new(Chain, _site.Get<Contract>(nameof(VAI)));

    /// <summary>Lends VAI.</summary>
    public VAIController VaiController => _site.Get<VAIController>(nameof(VAIController));

    /// <summary>Stakes VAI for XVS.</summary>
    public VAIVault VaiVault => _site.Get<VAIVault>(nameof(VAIVault));

    /// <summary>Swaps VAI for the stablecoin.</summary>
    public PegStability PegStability => _site.Get<PegStability>(nameof(PegStability));

    /// <summary>Boosts the yield of those who stake XVS.</summary>
    public Prime Prime => _site.Get<Prime>(nameof(Prime));

    /// <summary>Streams that yield.</summary>
    public PrimeLiquidityProvider PrimeLiquidityProvider => _site.Get<PrimeLiquidityProvider>(nameof(PrimeLiquidityProvider));

    /// <summary>Collects the pool's income.</summary>
    public ProtocolShareReserve ProtocolShareReserve => _site.Get<ProtocolShareReserve>(nameof(ProtocolShareReserve));

    /// <summary>The list of converters.</summary>
    public ConverterNetwork ConverterNetwork => _site.Get<ConverterNetwork>(nameof(ConverterNetwork));

    /// <summary>Holds the XVS that income has bought.</summary>
    public XVSVaultTreasury XvsVaultTreasury => _site.Get<XVSVaultTreasury>(nameof(XVSVaultTreasury));

    /// <summary>Sells income for the risk fund.</summary>
    public RiskFundConverter RiskFundConverter => _site.Get<RiskFundConverter>(nameof(RiskFundConverter));

    /// <summary>The pool's savings against bad debt.</summary>
    public RiskFund RiskFund => _site.Get<RiskFund>(nameof(RiskFund));

    /// <summary>The pool's savings in place of <see cref="RiskFund"/> and its converter, where the options ask for it.</summary>
    public SwappingRiskFund SwappingRiskFund => _site.Get<SwappingRiskFund>(nameof(RiskFund));

    /// <summary>Auctions an isolated pool's bad debt.</summary>
    public Shortfall Shortfall => _site.Get<Shortfall>(nameof(Shortfall));

    /// <summary>The converters by name, such as <c>RiskFundConverter</c>, <c>XVSVaultConverter</c> and <c>USDCPrimeConverter</c>.</summary>
    public IReadOnlyDictionary<string, TokenConverter> Converters => _site.Contracts
        .Where(named => named.Value is SingleTokenConverter or Contracts.Venus.RiskFundConverter && named.Key.EndsWith("Converter", StringComparison.Ordinal))
        .ToDictionary(named => named.Key, named => new TokenConverter(Chain, named.Value), StringComparer.OrdinalIgnoreCase);

    internal Address Comptroller => _site.Contracts[nameof(Comptroller)];

    /// <summary>The fund of either kind, for what they share.</summary>
    internal RiskFund? AnyRiskFund => _site.Find<Contract>(nameof(RiskFund)) is { } fund ? new(Chain, fund) : null;

    internal bool SwapsReserves => _site.Find<SwappingRiskFund>(nameof(RiskFund)) is not null;

    private Connection Chain => _site.Chain;

    /// <summary>Pays an account its boosted yield in an asset.</summary>
    public Task<IReadOnlyList<Receipt>> ClaimYieldAsync(Address account, Asset asset) => RunAsync(async procedure => await procedure.SendAsync(
        account, Prime.ClaimInterest(await Prime.VTokenForAsset(await TokenOfAsync(asset).ConfigureAwait(false)).CallAsync().ConfigureAwait(false))).ConfigureAwait(false));

    /// <summary>Accrues every market, which sends its reserves on if they are due, and shares out all of the pool's income.</summary>
    public Task<IReadOnlyList<Receipt>> ReleaseIncomeAsync(Address sender) => RunAsync(async procedure =>
    {
        foreach (Contracts.VenusIsolated.VToken market in await MarketsAsync().ConfigureAwait(false))
        {
            await procedure.SendAsync(sender, market.AccrueInterest()).ConfigureAwait(false);
        }

        foreach (Asset asset in _pool.Assets)
        {
            await procedure.SendAsync(sender, ProtocolShareReserve.ReleaseFunds(Comptroller, [await TokenOfAsync(asset).ConfigureAwait(false)])).ConfigureAwait(false);
        }
    });

    /// <summary>Buys income from a converter, and pays in its base asset.</summary>
    /// <param name="buyer">Who pays and receives.</param>
    /// <param name="converter">One of <see cref="Converters"/>.</param>
    /// <param name="income">What to buy; <see cref="Asset.All"/> is all that it has. The chain's own coin comes wrapped.</param>
    public Task<IReadOnlyList<Receipt>> ConvertAsync(Address buyer, Address converter, TokenAmount income) => RunAsync(async procedure =>
    {
        (TokenConverter seller, Address token) = (new(Chain, converter), await TokenOfAsync(income.Asset).ConfigureAwait(false));
        Address baseAsset = await BaseAssetAsync(converter).ConfigureAwait(false);
        UInt256 units = income.IsAll ? await seller.BalanceOf(token).CallAsync().ConfigureAwait(false) : income.Units;
        await ApproveAsync(procedure, baseAsset, buyer, converter).ConfigureAwait(false);
        await procedure.SendAsync(buyer, seller.ConvertForExactTokens(UInt256.MaxValue, units, baseAsset, token, buyer)).ConfigureAwait(false);
    });

    /// <summary>Has the <see cref="SwappingRiskFund"/> sell all that the pool has of an asset, directly for the base asset.</summary>
    /// <param name="sender">An account that may call <c>swapPoolsAssets</c>, such as the deployer.</param>
    /// <param name="asset">What to sell.</param>
    /// <param name="leastUnits">The least of the base asset to take for it. Default: the least that the fund lets a swap ask for.</param>
    public Task<IReadOnlyList<Receipt>> SwapReservesAsync(Address sender, Asset asset, UInt256? leastUnits = null) => RunAsync(async procedure =>
    {
        ArgumentNullException.ThrowIfNull(asset);
        (SwappingRiskFund fund, VenusIsolated pool) = (SwappingRiskFund, (VenusIsolated)_pool);
        Address baseAsset = await fund.ConvertibleBaseAsset().CallAsync().ConfigureAwait(false);
        if (leastUnits is null)
        {
            UInt256 price = await new ResilientOracle(Chain, await pool.Comptroller.Oracle().CallAsync().ConfigureAwait(false)).GetPrice(baseAsset).CallAsync().ConfigureAwait(false);
            leastUnits = ((await fund.MinAmountToConvert().CallAsync().ConfigureAwait(false) * Wad.One) + price - 1) / price;
        }

        await procedure.SendAsync(sender, fund.SwapPoolsAssets([pool.Market(asset.Symbol).VToken], [leastUnits.Value], [[asset.TokenAddress, baseAsset]], UInt256.MaxValue)).ConfigureAwait(false);
    });

    /// <summary>Bids in the pool's running auction, and approves what that locks.</summary>
    /// <param name="bidder">Who pays the bad debt.</param>
    /// <param name="share">The fraction of the debt offered, or of the largest prize asked, to four decimals. Default: the starting bid.</param>
    public Task<IReadOnlyList<Receipt>> BidAsync(Address bidder, decimal? share = null) => RunAsync(async procedure =>
    {
        Shortfall.AuctionsResult auction = await Shortfall.Auctions(Comptroller).CallAsync().ConfigureAwait(false);
        UInt256 bps = share is { } fraction ? FixedPoint.Scale(fraction, 4, "A bid") : auction.StartBidBps;
        foreach (Asset asset in _pool.Assets)
        {
            await ApproveAsync(procedure, asset.TokenAddress, bidder, Shortfall).ConfigureAwait(false);
        }

        await procedure.SendAsync(bidder, Shortfall.PlaceBid(Comptroller, bps, auction.StartBlockOrTimestamp)).ConfigureAwait(false);
    });

    /// <exception cref="UnsupportedActionException">The deployment has no economy.</exception>
    internal static VenusEconomy Of(ILendingProtocol protocol) => Find(protocol) ?? throw new UnsupportedActionException(protocol.Name, "It has no economy: ask for one in its options.");

    internal static VenusEconomy? Find(ILendingProtocol protocol) =>
        ((protocol as Venus)?.Installation ?? (protocol as VenusIsolated)?.Installation) is { } site
        && (site.Contracts.ContainsKey(nameof(ProtocolShareReserve)) || site.Contracts.ContainsKey(nameof(Prime)) || site.Find<VAIController>(nameof(VAIController)) is not null)
            ? new(protocol, site)
            : null;

    internal bool Has<T>()
        where T : Contract => _site.Find<T>(typeof(T).Name) is not null;

    internal async Task<Address> TokenOfAsync(Asset asset) => asset.IsNative ? await ProtocolShareReserve.Wbnb().CallAsync().ConfigureAwait(false) : asset.TokenAddress;

    internal Task<Address> BaseAssetAsync(Address converter) =>
        (converter == _site.Find<Contract>(nameof(RiskFundConverter))?.Address ? RiskFund.ConvertibleBaseAsset() : new SingleTokenConverter(Chain, converter).BaseAsset()).CallAsync();

    /// <summary>The two kinds of pool agree on what is asked of these.</summary>
    internal async Task<Contracts.VenusIsolated.VToken[]> MarketsAsync() =>
        [.. (await new Comptroller(Chain, Comptroller).GetAllMarkets().CallAsync().ConfigureAwait(false)).Select(address => new Contracts.VenusIsolated.VToken(Chain, address))];

    internal Task<IReadOnlyList<Receipt>> SendAsync(Address sender, ContractCall call) => RunAsync(procedure => procedure.SendAsync(sender, call));

    private Task<IReadOnlyList<Receipt>> RunAsync(Func<Procedure, Task> steps) => Procedure.RunAsync(Chain, _pool.SendAsync, steps);

    /// <summary>The price is found by the contract, so the allowance must cover the wallet.</summary>
    private async Task ApproveAsync(Procedure procedure, Address token, Address owner, Address spender)
    {
        var wallet = new TestToken(Chain, token);
        await Wallets.ApproveAsync(procedure, wallet, owner, spender, await wallet.BalanceOf(owner).CallAsync().ConfigureAwait(false) + 1).ConfigureAwait(false);
    }
}
