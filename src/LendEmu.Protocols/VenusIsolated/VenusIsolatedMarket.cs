using LendEmu.Contracts.VenusIsolated;

namespace LendEmu.Protocols;

/// <summary>An asset of an isolated pool, with its market.</summary>
public sealed class VenusIsolatedMarket : Asset
{
    internal VenusIsolatedMarket(Asset asset, string name, VToken vToken)
        : base(asset.Symbol, asset.Decimals, asset.TokenAddress) => (Name, VToken) = (name, vToken);

    /// <summary>The market's contract.</summary>
    public VToken VToken { get; }

    /// <summary>The asset's contract.</summary>
    public TestToken Token => new(VToken.Connection, TokenAddress);

    /// <summary>The market's name among the contracts.</summary>
    internal string Name { get; }
}
