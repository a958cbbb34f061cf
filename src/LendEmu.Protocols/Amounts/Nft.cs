namespace LendEmu.Protocols;

/// <summary>One token of a collection. As an <see cref="Asset"/> it equals its collection, so compare <see cref="Id"/> to tell tokens apart.</summary>
public sealed class Nft : Asset
{
    internal Nft(Asset collection, UInt256 id)
        : base(collection.Symbol, 0, collection.TokenAddress) => (Id, IsCollection) = (id, true);

    /// <summary>The token's id.</summary>
    public UInt256 Id { get; }

    /// <summary>Such as <c>BAYC #7</c>.</summary>
    public string Name => $"{this} #{Id}";

    /// <summary>This token, where a verb takes an amount.</summary>
    public TokenAmount One => Units(UInt256.One);
}
