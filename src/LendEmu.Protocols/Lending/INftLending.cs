namespace LendEmu.Protocols;

/// <summary>A protocol that has NFT collections among its assets.</summary>
internal interface INftLending
{
    /// <summary>Reads which tokens of a collection an account has. The chain does not change.</summary>
    Task<NftHoldings> GetNftsAsync(Address account, Asset collection);
}

/// <summary>An account's tokens of one collection, by rising id.</summary>
/// <param name="Collateral">Those that back its loans.</param>
/// <param name="Supplied">All that the protocol holds for it.</param>
/// <param name="Wallet">Those that it holds itself; none if the collection cannot list them.</param>
public sealed record NftHoldings(IReadOnlyList<Nft> Collateral, IReadOnlyList<Nft> Supplied, IReadOnlyList<Nft> Wallet);
