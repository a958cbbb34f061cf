namespace LendEmu.Protocols;

/// <summary>What the adapters of the shipped protocols have in common.</summary>
/// <typeparam name="TSelf">The adapter.</typeparam>
public abstract class LendingProtocol<TSelf> : ILendingProtocol
    where TSelf : LendingProtocol<TSelf>
{
    private protected LendingProtocol(string name, Installation installation) => (Name, Installation) = (name, installation);

    /// <inheritdoc/>
    public string Name { get; }

    /// <inheritdoc/>
    public IReadOnlyList<Asset> Assets => Installation.Assets;

    /// <inheritdoc/>
    public IReadOnlyDictionary<string, Contract> Contracts => Installation.Contracts;

    /// <inheritdoc/>
    public abstract IGovernance Governance { get; }

    internal Installation Installation { get; }

    internal Connection Chain => Installation.Chain;

    /// <inheritdoc cref="ILendingProtocol.On"/>
    public TSelf On(Connection chain) => With(Installation.On(chain));

    ILendingProtocol ILendingProtocol.On(Connection chain) => On(chain);

    /// <inheritdoc cref="ILendingProtocol.ReloadAsync"/>
    public Task<TSelf> ReloadAsync() => WithNewMarketsAsync(Installation.On(Chain));

    async Task<ILendingProtocol> ILendingProtocol.ReloadAsync() => await ReloadAsync().ConfigureAwait(false);

    /// <inheritdoc/>
    public virtual Task<IReadOnlyList<Receipt>> FundAsync(Address account, TokenAmount amount) => RunAsync(async procedure =>
    {
        if (!await Wallets.TryFundAsync(Chain, procedure, Installation.Operator, account, amount).ConfigureAwait(false))
        {
            throw Unsupported($"{amount.Asset} has no open mint, and a node's token balances cannot be written.");
        }
    });

    /// <inheritdoc/>
    public abstract Task<IReadOnlyList<Receipt>> SupplyAsync(Address account, TokenAmount amount);

    /// <inheritdoc/>
    public abstract Task<IReadOnlyList<Receipt>> WithdrawAsync(Address account, TokenAmount amount);

    /// <inheritdoc/>
    public abstract Task<IReadOnlyList<Receipt>> AddCollateralAsync(Address account, TokenAmount amount);

    /// <inheritdoc/>
    public abstract Task<IReadOnlyList<Receipt>> RemoveCollateralAsync(Address account, TokenAmount amount);

    /// <inheritdoc/>
    public abstract Task<IReadOnlyList<Receipt>> BorrowAsync(Address account, TokenAmount amount);

    /// <inheritdoc/>
    public abstract Task<IReadOnlyList<Receipt>> RepayAsync(Address account, TokenAmount amount);

    /// <inheritdoc/>
    public abstract Task<IReadOnlyList<Receipt>> LiquidateAsync(Address liquidator, Address borrower, TokenAmount maxRepay, Asset seize);

    /// <inheritdoc/>
    public virtual Task<IReadOnlyList<Receipt>> SetPriceAsync(Asset asset, decimal dollars) =>
        RunAsync(procedure => procedure.SendAsync(Installation.Operator, PriceFeeds.Set(Installation.FeedOf(Listed(asset)) ?? throw NoFeed(asset), asset, dollars)));

    /// <inheritdoc/>
    public virtual Task<IReadOnlyList<Receipt>> RefreshPricesAsync() => RunAsync(async procedure =>
    {
        foreach (TestPriceFeed feed in Assets.Select(Installation.FeedOf).OfType<TestPriceFeed>())
        {
            await procedure.SendAsync(Installation.Operator, feed.SetAnswer(await feed.LatestAnswer().CallAsync().ConfigureAwait(false))).ConfigureAwait(false);
        }
    });

    /// <inheritdoc/>
    public virtual Task<Receipt> SendAsync(Address sender, ContractCall call)
    {
        ArgumentNullException.ThrowIfNull(call);
        return Procedure.AtomicallyAsync(call.Contract.Connection, () => call.SendAsync(sender));
    }

    /// <inheritdoc/>
    public abstract Task<Position> GetPositionAsync(Address account);

    /// <inheritdoc/>
    public abstract Task<MarketState> GetMarketStateAsync(Asset asset);

    internal Task<IReadOnlyList<Receipt>> RunAsync(Func<Procedure, Task> steps) => Procedure.RunAsync(Chain, SendAsync, steps);

    internal UnsupportedActionException Unsupported(string reason) => new(Name, reason);

    /// <exception cref="InputException">The asset is not one of <see cref="Assets"/>.</exception>
    internal Asset Listed(Asset asset) => Assets.Contains(asset) ? asset : throw new InputException($"This deployment of {Name} has no asset {asset}.");

    /// <summary>Approves a spender for the amount, reading <see cref="Asset.All"/> as the whole wallet, and gives the units.</summary>
    internal async Task<UInt256> ApproveAsync(Procedure procedure, Address owner, Address spender, TokenAmount amount)
    {
        UInt256 units = await Wallets.UnitsToPayAsync(Chain, owner, amount).ConfigureAwait(false);
        if (!Listed(amount.Asset).IsNative)
        {
            await Wallets.ApproveAsync(procedure, new(Chain, amount.Asset.TokenAddress), owner, spender, units).ConfigureAwait(false);
        }

        return units;
    }

    /// <exception cref="InputException">The amount is <see cref="Asset.All"/>.</exception>
    private protected static UInt256 LoanUnits(TokenAmount amount) => amount.IsAll ? throw new InputException($"A loan of {amount} has no meaning: name an amount.") : amount.Units;

    private protected abstract TSelf With(Installation installation);

    /// <summary>Adds the markets that the protocol has to a copy of the installation that lacks them, and gives the adapter for that.</summary>
    private protected abstract Task<TSelf> WithNewMarketsAsync(Installation installation);

    private UnsupportedActionException NoFeed(Asset asset) => Unsupported($"The price of {asset} does not come from a {nameof(TestPriceFeed)}, so it cannot be set.");
}
