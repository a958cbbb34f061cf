namespace LendEmu.Protocols;

/// <summary>A token, or the chain's own coin, that a protocol lends or accepts.</summary>
/// <remarks>Assets are equal when they name the same token, so one serves a chain and all its clones.</remarks>
public class Asset : IEquatable<Asset>
{
    /// <summary>Describes an asset.</summary>
    /// <param name="symbol">Its symbol.</param>
    /// <param name="decimals">The decimal places in one token.</param>
    /// <param name="tokenAddress">The token's contract, or zero for the chain's own coin.</param>
    public Asset(string symbol, byte decimals, Address tokenAddress)
    {
        ArgumentNullException.ThrowIfNull(symbol);
        (Symbol, Decimals, TokenAddress) = (symbol, decimals, tokenAddress);
    }

    /// <summary>The symbol, such as <c>USDC</c>.</summary>
    public string Symbol { get; }

    /// <summary>The decimal places in one token.</summary>
    public byte Decimals { get; }

    /// <summary>The token's contract, or zero for the chain's own coin.</summary>
    public Address TokenAddress { get; }

    /// <summary>Whether this is the chain's own coin, which travels as a call's value.</summary>
    public bool IsNative => TokenAddress == Address.Zero;

    /// <summary>Whether this is an NFT collection, whose amounts count tokens, or one <see cref="Nft"/> of it.</summary>
    public bool IsCollection { get; internal init; }

    /// <summary>Everything that there is: the whole wallet when paying in, the whole balance or debt otherwise.</summary>
    public TokenAmount All => new(this, UInt256.MaxValue);

    /// <summary>Whether both name the same token.</summary>
    public static bool operator ==(Asset? left, Asset? right) => Equals(left, right);

    /// <summary>Whether they name different tokens.</summary>
    public static bool operator !=(Asset? left, Asset? right) => !Equals(left, right);

    /// <summary>An amount in whole tokens: <c>usdc.Amount(1.5m)</c> is 1,500,000 units.</summary>
    /// <exception cref="InputException">The amount is negative, or finer than the token's decimals.</exception>
    public TokenAmount Amount(decimal tokens) =>
        new(this, FixedPoint.Scale(tokens, Decimals, $"The amount of {this}"));

    /// <summary>An amount in the token's smallest unit.</summary>
    public TokenAmount Units(UInt256 units) => new(this, units);

    /// <summary>One token of a collection.</summary>
    /// <exception cref="InputException">The asset is no collection.</exception>
    public Nft WithId(UInt256 id) => IsCollection ? new(this, id) : throw new InputException($"{this} is no NFT collection, so it has no token #{id}.");

    internal TokenAmount Sum(IEnumerable<UInt256> units) => Units(units.Aggregate(UInt256.Zero, (sum, part) => sum + part));

    /// <inheritdoc/>
    public bool Equals(Asset? other) =>
        other is not null && TokenAddress == other.TokenAddress && Decimals == other.Decimals && Symbol == other.Symbol && (this as Nft)?.Id == (other as Nft)?.Id;

    /// <inheritdoc/>
    public sealed override bool Equals(object? obj) => Equals(obj as Asset);

    /// <inheritdoc/>
    public sealed override int GetHashCode() => TokenAddress.GetHashCode();

    /// <summary>The symbol, with any control characters escaped; for an NFT also its id, as in <c>BAYC #7</c>.</summary>
    public sealed override string ToString() => this is Nft nft ? $"{nft.Collection} #{nft.Id}" : Printable.Escape(Symbol);
}
