using LendEmu.Contracts.ParaSpace;

namespace LendEmu.Protocols;

/// <summary>The fuzz actions for what the common verbs do not reach.</summary>
internal static class ParaSpaceActions
{
    private const uint HalfShare = 5_000;

    public static IEnumerable<FuzzAction> For(ScenarioContext context)
    {
        FuzzAction[] nfts =
        [
            new("borrowOnNfts", BorrowOnNftsAsync) { Weight = 25 },
            OnPledge("floor", 12, (fuzz, _, nft, totals, isAuctioned) =>
                totals.Erc721HealthFactor != UInt256.MaxValue ? new("floor", (nft.Symbol, isAuctioned ? "5000 ETH" : fuzz.Pick(["0.01 ETH", "1 ETH"])!)) : null),
            OnPledge("startAuction", 30, (fuzz, _, nft, totals, isAuctioned) =>
                (totals.Erc721HealthFactor < Wad.One && !isAuctioned) || fuzz.Chance(1) ? new("startAuction", ("by", fuzz.Account()), ("nft", nft)) : null),
            OnAuction("endAuction", (fuzz, _, nft) => new("endAuction", ("by", fuzz.Account()), ("nft", nft))),
            OnAuction("buyNft", (fuzz, owner, nft) => new("liquidate", ("by", fuzz.Account()), ("account", owner), ("repay", "all WETH"), ("seize", nft))),
            OnNft("flashClaim", 3, (_, owner, nft) => Task.FromResult<Step?>(new("flashClaim", ("by", owner), ("nfts", nft)))),
            OnNft("transferNToken", 3, (fuzz, owner, nft) => Task.FromResult<Step?>(CommonActions.Send(owner, ParaSpace.XTokenName(nft), "transferFrom", owner, fuzz.Account(), nft.Id))),
        ];
        FuzzAction[] staking =
        [
            OnApe("stakeApe", 15, StakeAsync),
            OnApe("compoundApe", 6, (fuzz, _, ape) => Task.FromResult<Step?>(new("compoundApe", ("by", fuzz.Account()), ("nft", ape)))),
            OnApe("unstakeApe", 4, (fuzz, owner, ape) => Task.FromResult<Step?>(new("unstakeApe", ("by", fuzz.Chance(50) ? owner : fuzz.Account()), ("nft", ape)))),
            OnApe("matchApe", 6, (fuzz, _, ape) => Task.FromResult<Step?>(new("matchApe", ("by", fuzz.Account()), ("nft", ape), ("share", "50%")))),
            OnApe("breakUpMatch", 20, BreakUpAsync),
        ];
        return
        [
            .. CommonActions.All,
            .. context.Protocol.Contracts.ContainsKey(nameof(AirdropClaimer)) ? nfts : [],
            .. context.Protocol.Contracts.ContainsKey(nameof(P2PPairStaking)) ? staking : [],
            new("squeeze", CommonActions.SqueezeAsync),
            new("repayWithPTokens", async fuzz => await fuzz.PickHeldAsync(held => held.Debt).ConfigureAwait(false) is var (account, debt)
                ? CommonActions.Send(account, nameof(Pool), "repayWithPTokens", debt.Asset.Symbol, fuzz.Units(debt))
                : null) { Weight = 6 },
            CommonActions.Always("mintToTreasury", fuzz => CommonActions.Send(fuzz.Account(), nameof(Pool), "mintToTreasury", fuzz.Scenario.Protocol.Assets.ToList())),
            CommonActions.Always("govern", fuzz => new(
                "govern", (fuzz.Pick(["collateralFactor", "reserveFactor"])!, Field.Map((fuzz.Pick(fuzz.Scenario.Protocol.Assets)!.Symbol, $"{fuzz.Pick([0, 30, 60, 100])}%"))))),
        ];
    }

    private static ParaSpace Of(FuzzContext fuzz) => (ParaSpace)fuzz.Scenario.Protocol;

    /// <summary>It favours an account's first token, so that several actions meet on one.</summary>
    private static FuzzAction OnNft(string name, int weight, Func<FuzzContext, string, Nft, Task<Step?>> step, Func<Asset, bool>? suits = null) => new(name, async fuzz =>
    {
        string owner = fuzz.Account();
        if (fuzz.Pick(((await fuzz.GetPositionAsync(owner).ConfigureAwait(false))?.Assets ?? []).Where(held => held.Asset.IsCollection && !held.Supplied.Units.IsZero && suits?.Invoke(held.Asset) != false)) is not { } supplied)
        {
            return null;
        }

        ulong index = fuzz.Chance(85) ? 0 : (ulong)fuzz.Below((int)supplied.Supplied.Units);
        return await step(fuzz, owner, supplied.Asset.WithId(await Of(fuzz).NToken(supplied.Asset).TokenOfOwnerByIndex(fuzz.Scenario.Accounts[owner], index).CallAsync().ConfigureAwait(false))).ConfigureAwait(false);
    })
    { Weight = weight };

    private static FuzzAction OnApe(string name, int weight, Func<FuzzContext, string, Nft, Task<Step?>> step) =>
        OnNft(name, weight, step, asset => asset.Symbol.ToUpperInvariant() is "BAYC" or "MAYC");

    private static FuzzAction OnAuction(string name, Func<FuzzContext, string, Nft, Step> step) =>
        OnPledge(name, 15, (fuzz, owner, nft, _, isAuctioned) => isAuctioned ? step(fuzz, owner, nft) : null);

    /// <summary>Looks at every debtor's first token of each collection, since few are near an auction.</summary>
    private static FuzzAction OnPledge(string name, int weight, Func<FuzzContext, string, Nft, Pool.GetUserAccountDataResult, bool, Step?> step) => new(name, async fuzz =>
    {
        List<Step?> steps = [];
        foreach ((string owner, Address account) in fuzz.Scenario.Accounts)
        {
            if (await Of(fuzz).Pool.GetUserAccountData(account).TryReadAsync().ConfigureAwait(false) is not { TotalDebtBase.IsZero: false } totals)
            {
                continue;
            }

            foreach (Asset collection in fuzz.Scenario.Protocol.Assets.Where(asset => asset.IsCollection))
            {
                NToken nToken = Of(fuzz).NToken(collection);
                if (!(await nToken.CollateralizedBalanceOf(account).CallAsync().ConfigureAwait(false)).IsZero && await nToken.TokenOfOwnerByIndex(account, 0).CallAsync().ConfigureAwait(false) is var id)
                {
                    steps.Add(step(fuzz, owner, collection.WithId(id), totals, await nToken.IsAuctioned(id).CallAsync().ConfigureAwait(false)));
                }
            }
        }

        return fuzz.Pick(steps.OfType<Step>());
    })
    { Weight = weight };

    /// <summary>Borrows nearly all that an account with pledged NFTs may, or that a reserve has.</summary>
    private static async Task<Step?> BorrowOnNftsAsync(FuzzContext fuzz)
    {
        (ParaSpace paraSpace, string owner, Asset asset) = (Of(fuzz), fuzz.Account(), fuzz.Pick(fuzz.Scenario.Protocol.Assets.Where(each => !each.IsCollection))!);
        if ((await fuzz.GetPositionAsync(owner).ConfigureAwait(false))?.Assets.Any(held => held.Asset.IsCollection && !held.Collateral.Units.IsZero) != true)
        {
            return null;
        }

        UInt256 room = (await paraSpace.Pool.GetUserAccountData(fuzz.Scenario.Accounts[owner]).CallAsync().ConfigureAwait(false)).AvailableBorrowsBase;
        UInt256 price = await paraSpace.Oracle.GetAssetPrice(asset.TokenAddress).TryReadAsync().ConfigureAwait(false);
        UInt256 most = price.IsZero ? 0 : UInt256.Min(room * asset.Amount(1).Units / price, await Wallets.BalanceAsync(paraSpace.Chain, paraSpace.PToken(asset), asset).ConfigureAwait(false));
        return most.IsZero ? null : new("borrow", ("by", owner), ("amount", asset.Units(most - (most / 20))));
    }

    private static async Task<Step?> StakeAsync(FuzzContext fuzz, string owner, Nft ape)
    {
        ParaSpace paraSpace = Of(fuzz);
        NftHoldings? dogs = fuzz.Chance(30) ? await paraSpace.GetNftsAsync(fuzz.Scenario.Accounts[owner], paraSpace.Asset("BAKC")).ConfigureAwait(false) : null;
        return new Step("stakeApe", ("by", owner), ("nft", ape), ("amount", fuzz.Amount(paraSpace.Asset("APE").Amount(30_000))))
            .With("borrow", fuzz.Chance(40) ? fuzz.Amount(paraSpace.Asset(fuzz.Pick(["APE", ParaSpace.CApeSymbol])!).Amount(20_000)) : null)
            .With("with", dogs is null ? null : fuzz.Pick(dogs.Supplied.Concat(dogs.Wallet)));
    }

    private static async Task<Step?> BreakUpAsync(FuzzContext fuzz, string owner, Nft ape)
    {
        P2PPairStaking p2p = Of(fuzz).Installation.Get<P2PPairStaking>(nameof(P2PPairStaking));
        foreach (string name in await new TestCollection(p2p.Connection, ape.TokenAddress).OwnerOf(ape.Id).CallAsync().ConfigureAwait(false) == p2p.Address ? fuzz.Accounts : [])
        {
            if ((await p2p.MatchedOrders(await Of(fuzz).MatchIdAsync(fuzz.Scenario.Accounts[name], ape, HalfShare).ConfigureAwait(false)).CallAsync().ConfigureAwait(false)).ApeToken != Address.Zero)
            {
                return new("breakUpMatch", ("by", name), ("nft", ape), ("share", "50%"));
            }
        }

        return null;
    }
}
