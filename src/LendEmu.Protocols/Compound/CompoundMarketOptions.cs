using LendEmu.Contracts.Compound;

namespace LendEmu.Protocols;

/// <summary>One Compound market. The symbol <c>ETH</c> makes it the ether market.</summary>
/// <remarks>A market that is not borrowable has borrowing paused. The default reserve factor is 0.075.</remarks>
public sealed record CompoundMarketOptions : AssetOptions
{
    /// <summary>Describes a market with the defaults.</summary>
    /// <param name="symbol">The asset's symbol. The market's own is that with a <c>c</c> in front.</param>
    public CompoundMarketOptions(string symbol)
        : base(symbol)
    {
    }

    internal CompoundMarketOptions(AssetOptions asset)
        : base(asset)
    {
    }

    /// <summary>The contract that runs the market. The default is a delegator. The ether market is always a CEther.</summary>
    public CompoundMarketKind Kind { get; init; }

    /// <summary>The rate model. The default rises to 4% a year at 80% utilisation, and then with a slope of 109%.</summary>
    public CompoundRateModel RateModel { get; init; } = CompoundRateModel.JumpV2(0, 0.04m, 1.09m, 0.8m);

    /// <summary>A token that exists already, with these decimals. The default is a new <see cref="TestToken"/>.</summary>
    public Address? Token { get; init; }

    /// <summary>Whole tokens per whole share while no shares exist. The default is 0.02. Shares have 8 decimals.</summary>
    public decimal InitialExchangeRate { get; init; } = 0.02m;

    /// <summary>The COMP per block that suppliers share. The default is 0.</summary>
    public decimal SupplyCompPerBlock { get; init; }

    /// <summary>The COMP per block that borrowers share. The default is 0.</summary>
    public decimal BorrowCompPerBlock { get; init; }

    internal bool IsEther => Symbol.Equals("ETH", StringComparison.OrdinalIgnoreCase);
}

/// <summary>The contract that runs an ERC-20 market.</summary>
public enum CompoundMarketKind
{
    /// <summary>A <see cref="CErc20Delegate"/> behind a <see cref="CErc20Delegator"/>.</summary>
    Delegator,

    /// <summary>A <see cref="CErc20Immutable"/>.</summary>
    Immutable,

    /// <summary>A <see cref="CDaiDelegate"/> behind a delegator, with its cash in a new <see cref="MakerPot"/>.</summary>
    DaiSavings,
}
