using LendEmu.Contracts.ParaSpace;

namespace LendEmu.Protocols;

public sealed partial class ParaSpace
{
    private const int MaxMinted = 1_000;
    private const int MintedAtOnce = 50;

    /// <summary>Reads which tokens of a collection an account has. The chain does not change.</summary>
    public async Task<NftHoldings> GetNftsAsync(Address account, Asset collection)
    {
        NToken nToken = NToken(collection);
        List<Nft> supplied = await TokensInAsync(nToken, collection, account).ConfigureAwait(false), flagged = [];
        foreach (Nft nft in supplied)
        {
            flagged.AddRange(await nToken.IsUsedAsCollateral(nft.Id).CallAsync().ConfigureAwait(false) ? [nft] : []);
        }

        return new(flagged, supplied, await TokensInAsync(collection.TokenAddress, collection, account).ConfigureAwait(false));
    }

    /// <summary>Starts the auction of a supplied NFT.</summary>
    public Task<IReadOnlyList<Receipt>> StartAuctionAsync(Address sender, Nft nft) => ForOwnerAsync(sender, nft, owner => Pool.StartAuction(owner, nft.TokenAddress, nft.Id));

    /// <summary>Ends the auction of an NFT whose owner has recovered.</summary>
    public Task<IReadOnlyList<Receipt>> EndAuctionAsync(Address sender, Nft nft) => ForOwnerAsync(sender, nft, owner => Pool.EndAuction(owner, nft.TokenAddress, nft.Id));

    /// <summary>Lends supplied NFTs to a contract for one call. The default receiver claims the test airdrop for their owner.</summary>
    public Task<IReadOnlyList<Receipt>> FlashClaimAsync(Address owner, IReadOnlyList<Nft> nfts, Address? receiver = null, Bytes data = default) => RunAsync(procedure =>
    {
        IGrouping<Address, UInt256>[] lent = [.. nfts.GroupBy(nft => Listed(nft).TokenAddress, nft => nft.Id)];
        return procedure.SendAsync(owner, Pool.FlashClaim(
            receiver ?? Installation.Get<AirdropClaimer>(nameof(AirdropClaimer)).Address, [.. lent.Select(ids => ids.Key)], [.. lent.Select(ids => ids.ToArray())], data));
    });

    private Task<IReadOnlyList<Receipt>> ForOwnerAsync(Address sender, Nft nft, Func<Address, ContractCall> call) =>
        RunAsync(async procedure => await procedure.SendAsync(sender, call(await NToken(nft).OwnerOf(nft.Id).CallAsync().ConfigureAwait(false))).ConfigureAwait(false));

    private async Task<List<Nft>> TokensInAsync(Address contract, Asset collection, Address account)
    {
        var tokens = new TestCollection(Chain, contract);
        List<Nft> found = [];
        try
        {
            for (UInt256 left = await tokens.BalanceOf(account).CallAsync().ConfigureAwait(false); !left.IsZero; left -= 1)
            {
                found.Add(collection.WithId(await tokens.TokenOfOwnerByIndex(account, left - 1).CallAsync().ConfigureAwait(false)));
            }
        }
        catch (ContractRevertException)
        {
            // Listing an account's tokens is an optional part of ERC-721.
        }

        return [.. found.OrderBy(nft => nft.Id)];
    }

    private static UInt256 IdOf(Nft nft, TokenAmount amount) => amount.Units == UInt256.One ? nft.Id : throw new InputException($"There is just one {nft}.");

    /// <summary>For a count that is more than there are, it adds an id that no token has, so that the pool refuses.</summary>
    private async Task<UInt256[]> IdsAsync(Address account, TokenAmount amount, Func<NftHoldings, IReadOnlyList<Nft>> among)
    {
        if (amount.Asset is Nft nft)
        {
            return [IdOf(nft, amount)];
        }

        UInt256[] held = [.. among(await GetNftsAsync(account, amount.Asset).ConfigureAwait(false)).Select(each => each.Id)];
        return amount.IsAll ? held : amount.Units > (ulong)held.Length ? [.. held, UInt256.MaxValue] : held[..(int)amount.Units];
    }

    private Task<IReadOnlyList<Receipt>> MintNftsAsync(Address account, TokenAmount amount) => RunAsync(async procedure =>
    {
        var collection = new TestCollection(Chain, amount.Asset.TokenAddress);
        if (amount.Asset is Nft nft)
        {
            await procedure.SendAsync(Installation.Operator, await collection.OwnerOf(IdOf(nft, amount)).TryReadAsync().ConfigureAwait(false) == Address.Zero
                ? collection.Mint(account, nft.Id)
                : throw new InputException($"{nft} has an owner already.")).ConfigureAwait(false);
            return;
        }

        for (int left = amount.Units <= MaxMinted ? (int)amount.Units : throw Unsupported($"{amount} is over the limit of {MaxMinted} NFTs at once."); left > 0; left -= MintedAtOnce)
        {
            await procedure.SendAsync(Installation.Operator, collection.MintMany(account, (ulong)Math.Min(left, MintedAtOnce))).ConfigureAwait(false);
        }
    });

    private async Task ApproveNftsAsync(Procedure procedure, Address owner, Asset asset)
    {
        var collection = new TestCollection(Chain, asset.TokenAddress);
        if (!await collection.IsApprovedForAll(owner, Pool).CallAsync().ConfigureAwait(false))
        {
            await procedure.SendAsync(owner, collection.SetApprovalForAll(Pool, true)).ConfigureAwait(false);
        }
    }

    private async Task SupplyNftsAsync(Procedure procedure, Address account, TokenAmount amount, bool asCollateral)
    {
        UInt256[] ids = await IdsAsync(account, amount, held => held.Wallet).ConfigureAwait(false);
        await ApproveNftsAsync(procedure, account, amount.Asset).ConfigureAwait(false);
        await procedure.SendAsync(account, Pool.SupplyERC721(amount.Asset.TokenAddress, [.. ids.Select(id => new Pool.ERC721SupplyParams(id, asCollateral))], account, 0)).ConfigureAwait(false);
    }

    private async Task BuyNftAsync(Procedure procedure, Address liquidator, Address borrower, TokenAmount offer, Asset seize)
    {
        UInt256 id = offer.Asset.TokenAddress == await Provider.GetWETH().CallAsync().ConfigureAwait(false)
            ? (await IdsAsync(borrower, seize.Units(1), held => held.Collateral).ConfigureAwait(false))[0]
            : throw Unsupported($"An NFT is paid for in WETH, and not in {offer.Asset}.");
        if ((await Pool.GetReserveData(seize.TokenAddress).CallAsync().ConfigureAwait(false)).AuctionStrategyAddress != Address.Zero && !await NToken(seize).IsAuctioned(id).CallAsync().ConfigureAwait(false))
        {
            await procedure.SendAsync(liquidator, Pool.StartAuction(borrower, seize.TokenAddress, id)).ConfigureAwait(false);
        }

        await procedure.SendAsync(liquidator, Pool.LiquidateERC721(seize.TokenAddress, borrower, id, offer, false)).ConfigureAwait(false);
    }
}
