using LendEmu.Contracts.Compound;

namespace LendEmu.Protocols;

/// <summary>An asset together with the Compound market that lends it.</summary>
public sealed class CompoundMarket : Asset
{
    internal CompoundMarket(string symbol, byte decimals, Address token, CErc20 cToken)
        : base(symbol, decimals, token) => CToken = cToken;

    /// <summary>The market. For ether, the functions that take payment are on <see cref="CEther"/>.</summary>
    public CErc20 CToken { get; }

    /// <summary>The ether market.</summary>
    /// <exception cref="InvalidOperationException">This market lends a token.</exception>
    public CEther CEther =>
        IsNative ? new(CToken.Connection, CToken) : throw new InvalidOperationException($"{this} is a token: use {nameof(CToken)}.");

    /// <summary>The token that is lent. Only a test token has the open <c>mint</c>.</summary>
    /// <exception cref="InvalidOperationException">This market lends ether.</exception>
    public TestToken Token =>
        IsNative ? throw new InvalidOperationException($"{this} is the chain's own coin, and has no token.") : new(CToken.Connection, TokenAddress);

    internal CompoundMarket On(Connection chain) => new(Symbol, Decimals, TokenAddress, CToken.On(chain));

    /// <summary>The oracle's scale, at which price times units gives dollars with 36 decimals.</summary>
    internal UInt256 ScalePrice(decimal dollars) => FixedPoint.Scale(dollars, 36 - Decimals, $"The price of {this}");
}
