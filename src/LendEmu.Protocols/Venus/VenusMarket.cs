using LendEmu.Contracts.Venus;

namespace LendEmu.Protocols;

/// <summary>An asset together with the core pool's market that lends it.</summary>
public sealed class VenusMarket : Asset
{
    internal VenusMarket(Asset asset, string name, VBep20Delegate vToken)
        : base(asset.Symbol, asset.Decimals, asset.TokenAddress) => (Name, VToken) = (name, vToken);

    /// <summary>The market. For the chain's own coin, the functions that take payment are on <see cref="VBNB"/>.</summary>
    public VBep20Delegate VToken { get; }

    /// <summary>The market for the chain's own coin.</summary>
    /// <exception cref="InvalidOperationException">This market lends a token.</exception>
    public VBNB VBNB => IsNative ? new(VToken.Connection, VToken) : throw new InvalidOperationException($"{this} is a token: use {nameof(VToken)}.");

    /// <summary>The token that is lent. Only a test token has the open <c>mint</c>.</summary>
    /// <exception cref="InvalidOperationException">This market lends the chain's own coin.</exception>
    public TestToken Token => IsNative ? throw new InvalidOperationException($"{this} is the chain's own coin, and has no token.") : new(VToken.Connection, TokenAddress);

    /// <summary>The market's name among the contracts.</summary>
    internal string Name { get; }
}
