namespace LendEmu.Protocols;

/// <summary>The common verbs on a protocol of isolated pairs, where an asset may be in several.</summary>
/// <typeparam name="TSelf">The adapter.</typeparam>
public abstract class PairedProtocol<TSelf> : LendingProtocol<TSelf>
    where TSelf : PairedProtocol<TSelf>
{
    private protected PairedProtocol(string name, Installation installation, IReadOnlyList<IsolatedPair> pairs)
        : base(name, installation) => Pairs = pairs;

    internal IReadOnlyList<IsolatedPair> Pairs { get; }

    /// <summary>Lends an asset, in equal parts to the pairs that lend it.</summary>
    public override Task<IReadOnlyList<Receipt>> SupplyAsync(Address account, TokenAmount amount) => RunAsync(async procedure =>
    {
        IsolatedPair[] pairs = Lending(amount.Asset);
        UInt256 units = await Wallets.UnitsToPayAsync(Chain, account, amount).ConfigureAwait(false), count = (ulong)pairs.Length;
        foreach ((int index, IsolatedPair pair) in pairs.Index().Where(pair => pair.Index == 0 || units >= count))
        {
            TokenAmount part = amount with { Units = (units / count) + (index == 0 ? units % count : 0) };
            await procedure.SendAsync(account, SupplyCall(pair, account, await ApproveAsync(procedure, account, pair.Address, part).ConfigureAwait(false))).ConfigureAwait(false);
        }
    });

    /// <summary>Takes a lent asset back, from one pair after the other as far as each has cash.</summary>
    public override Task<IReadOnlyList<Receipt>> WithdrawAsync(Address account, TokenAmount amount) => RunAsync(async procedure =>
    {
        IsolatedPair[] pairs = Lending(amount.Asset);
        (PairHolding Held, PairState State)[] places = [.. (await ReadAsync(pairs, account).ConfigureAwait(false)).Zip(await ReadAsync(pairs).ConfigureAwait(false))];
        foreach (((PairHolding held, _), UInt256 units) in Spread.Over(places, amount, place => amount.IsAll ? place.Held.Supplied : UInt256.Min(place.Held.Supplied, place.State.Cash)))
        {
            await procedure.SendAsync(account, await WithdrawCallAsync(held.Pair, account, amount.IsAll ? amount : amount with { Units = units }).ConfigureAwait(false)).ConfigureAwait(false);
        }
    });

    /// <summary>Pledges an asset, in the first pair in which the account owes something against it, or else in the first that takes it.</summary>
    public override Task<IReadOnlyList<Receipt>> AddCollateralAsync(Address account, TokenAmount amount) => RunAsync(async procedure =>
    {
        PairHolding[] holdings = await ReadAsync(Accepting(amount.Asset), account).ConfigureAwait(false);
        await PledgeAsync(procedure, holdings.FirstOrDefault(held => !held.Debt.IsZero, holdings[0]).Pair, account, amount).ConfigureAwait(false);
    });

    /// <summary>Takes a pledged asset back, from one pair after the other.</summary>
    public override Task<IReadOnlyList<Receipt>> RemoveCollateralAsync(Address account, TokenAmount amount) => RunAsync(async procedure =>
    {
        foreach ((PairHolding held, UInt256 units) in Spread.Over(await ReadAsync(Accepting(amount.Asset), account).ConfigureAwait(false), amount, held => held.Collateral))
        {
            await procedure.SendAsync(account, ReleaseCall(held.Pair, account, units)).ConfigureAwait(false);
        }
    });

    /// <summary>Borrows from the pair in which the account's collateral is worth most. Collateral that backs no loan is first moved there from other pairs.</summary>
    public override Task<IReadOnlyList<Receipt>> BorrowAsync(Address account, TokenAmount amount) => RunAsync(async procedure =>
    {
        PairHolding[] holdings = await ReadAsync(Pairs, account).ConfigureAwait(false);
        (IsolatedPair Pair, PairHolding[] Usable, double Worth) best = (Lending(amount.Asset)[0], [], -1);
        foreach (IsolatedPair pair in Lending(amount.Asset))
        {
            PairHolding[] usable = [.. holdings.Where(held => held.Pair == pair || (held.Pair.Collateral == pair.Collateral && held.Debt.IsZero && !held.Collateral.IsZero))];
            double tokens = usable.Sum(held => (double)FixedPoint.Approximate(held.Collateral, pair.Collateral.Decimals));
            double worth = tokens == 0 ? 0 : tokens * (double)await PriceAsync(pair, pair.Collateral).ConfigureAwait(false);
            best = worth > best.Worth ? (pair, usable, worth) : best;
        }

        foreach (PairHolding idle in best.Usable.Where(held => held.Pair != best.Pair))
        {
            await procedure.SendAsync(account, ReleaseCall(idle.Pair, account, idle.Collateral)).ConfigureAwait(false);
            await PledgeAsync(procedure, best.Pair, account, idle.Pair.Collateral.Units(idle.Collateral)).ConfigureAwait(false);
        }

        await procedure.SendAsync(account, BorrowCall(best.Pair, account, LoanUnits(amount))).ConfigureAwait(false);
    });

    /// <summary>Repays in one pair after the other.</summary>
    public override Task<IReadOnlyList<Receipt>> RepayAsync(Address account, TokenAmount amount) => RunAsync(async procedure =>
    {
        foreach ((PairHolding held, UInt256 units) in Spread.Over(await ReadAsync(Lending(amount.Asset), account).ConfigureAwait(false), amount, held => held.Debt))
        {
            await ApproveFreelyAsync(procedure, account, held.Pair.Address, amount.Asset).ConfigureAwait(false);
            await procedure.SendAsync(account, await RepayCallAsync(held.Pair, account, amount.IsAll ? amount : amount with { Units = units }).ConfigureAwait(false)).ConfigureAwait(false);
        }
    });

    /// <inheritdoc/>
    public override async Task<Position> GetPositionAsync(Address account)
    {
        PairHolding[] holdings = await ReadAsync(Pairs, account).ConfigureAwait(false);
        List<AssetPosition> assets = [];
        foreach (Asset asset in Assets)
        {
            assets.Add(new(
                asset,
                Debt: asset.Sum(holdings.Where(held => held.Pair.Asset == asset).Select(held => held.Debt)),
                Collateral: asset.Sum(holdings.Where(held => held.Pair.Collateral == asset).Select(held => held.Collateral)),
                Supplied: asset.Sum(holdings.Where(held => held.Pair.Asset == asset).Select(held => held.Supplied)),
                Wallet: asset.Units(await Wallets.BalanceAsync(Chain, account, asset).ConfigureAwait(false))));
        }

        return new(account, assets, holdings.Any(held => held.IsLiquidatable)) { Health = Position.LeastHealth(holdings.Select(held => held.HealthWad)) };
    }

    /// <summary>Reads an asset's price, and the rates of the pair that lends it at the highest.</summary>
    public override async Task<MarketState> GetMarketStateAsync(Asset asset)
    {
        PairState? dearest = (await ReadAsync([.. Pairs.Where(pair => pair.Asset == Listed(asset))]).ConfigureAwait(false)).MaxBy(state => state.BorrowRate);
        IsolatedPair? priced = Pairs.FirstOrDefault(pair => pair.Asset == asset || pair.Collateral == asset);
        return new(asset, priced is null ? 0 : await PriceAsync(priced, asset).ConfigureAwait(false), dearest?.BorrowRate ?? 0, dearest?.SupplyRate ?? 0);
    }

    internal IsolatedPair PairOf(Asset asset, Asset collateral) =>
        Pairs.FirstOrDefault(pair => pair.Asset == asset && pair.Collateral == collateral) ?? throw Unsupported($"No pair lends {asset} against {collateral}.");

    internal IsolatedPair[] Lending(Asset asset) => Pairs.Where(pair => pair.Asset == Listed(asset)).ToArray() is [_, ..] some ? some : throw Unsupported($"No pair lends {asset}.");

    internal IsolatedPair[] Accepting(Asset asset) =>
        Pairs.Where(pair => pair.Collateral == Listed(asset)).ToArray() is [_, ..] some ? some : throw Unsupported($"No pair takes {asset} as collateral.");

    /// <summary>For a payment whose size is not known until its block.</summary>
    private protected Task ApproveFreelyAsync(Procedure procedure, Address payer, Address spender, Asset asset) =>
        Wallets.ApproveAsync(procedure, new(Chain, asset.TokenAddress), payer, spender, UInt256.One << 128);

    private protected abstract Task<PairHolding[]> ReadAsync(IReadOnlyList<IsolatedPair> pairs, Address account);

    private protected abstract Task<PairState[]> ReadAsync(IReadOnlyList<IsolatedPair> pairs);

    /// <summary>The dollar price of one of a pair's two assets.</summary>
    private protected abstract Task<decimal> PriceAsync(IsolatedPair pair, Asset asset);

    private protected abstract ContractCall SupplyCall(IsolatedPair pair, Address account, UInt256 units);

    private protected abstract ContractCall PledgeCall(IsolatedPair pair, Address account, UInt256 units);

    private protected abstract ContractCall ReleaseCall(IsolatedPair pair, Address account, UInt256 units);

    private protected abstract ContractCall BorrowCall(IsolatedPair pair, Address account, UInt256 units);

    /// <summary>A call for the next block. The amount may be <see cref="Asset.All"/>.</summary>
    private protected abstract Task<ContractCall> WithdrawCallAsync(IsolatedPair pair, Address account, TokenAmount amount);

    /// <inheritdoc cref="WithdrawCallAsync"/>
    private protected abstract Task<ContractCall> RepayCallAsync(IsolatedPair pair, Address account, TokenAmount amount);

    private async Task PledgeAsync(Procedure procedure, IsolatedPair pair, Address account, TokenAmount amount) =>
        await procedure.SendAsync(account, PledgeCall(pair, account, await ApproveAsync(procedure, account, pair.Address, amount).ConfigureAwait(false))).ConfigureAwait(false);
}
