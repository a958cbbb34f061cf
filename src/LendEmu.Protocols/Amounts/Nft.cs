namespace LendEmu.Protocols;

/// <summary>One token of a collection. It is an asset of its own, equal only to the same token.</summary>
public sealed class Nft : Asset
{
    internal Nft(Asset collection, UInt256 id)
        : base(collection.Symbol, 0, collection.TokenAddress) => (Collection, Id, IsCollection) = ((collection as Nft)?.Collection ?? collection, id, true);

    /// <summary>The collection, under which a <see cref="Position"/> counts it.</summary>
    public Asset Collection { get; }

    /// <summary>The token's id.</summary>
    public UInt256 Id { get; }

    /// <summary>This token, where a verb takes an amount.</summary>
    public TokenAmount One => Units(UInt256.One);
}
