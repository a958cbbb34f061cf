namespace LendEmu.Protocols;

/// <summary>What <see cref="Compound.DeployAsync"/> sets up. Ratios are fractions: 0.5 is 50%.</summary>
public sealed record CompoundOptions
{
    /// <summary>The markets. The default is WETH, USDC, DAI, WBTC and ETH, all borrowable and all earning COMP.</summary>
    public IReadOnlyList<CompoundMarketOptions> Markets { get; init; } =
    [
        DefaultMarket("WETH", decimals: 18, price: 3_000, collateralFactor: 0.75m),
        DefaultMarket("USDC", decimals: 6, price: 1, collateralFactor: 0.8m),
        DefaultMarket("DAI", decimals: 18, price: 1, collateralFactor: 0.75m),
        DefaultMarket("WBTC", decimals: 8, price: 60_000, collateralFactor: 0.7m),
        DefaultMarket("ETH", decimals: 18, price: 3_000, collateralFactor: 0.75m) with
        {
            RateModel = CompoundRateModel.WhitePaper(basePerYear: 0.02m, slopePerYear: 0.1m),
        },
    ];

    /// <summary>The whole tokens of each new asset that every one of the chain's accounts gets. The default is 1,000,000.</summary>
    public decimal StartingBalance { get; init; } = 1_000_000;

    /// <summary>The part of a debt that one liquidation may repay. The default is 0.5.</summary>
    public decimal CloseFactor { get; init; } = 0.5m;

    /// <summary>A liquidator's bonus, written as 0.08 or as 1.08. The default is 8%.</summary>
    public decimal LiquidationIncentive { get; init; } = 1.08m;

    /// <summary>
    /// Whether an action pays an account's COMP once that reaches 0.001, as in 2020.
    /// The default is false: only <c>claimComp</c> pays.
    /// </summary>
    public bool AutomaticCompPayout { get; init; }

    /// <summary>The COMP that the Comptroller starts with. The default is 1,000,000 of the 10,000,000 that exist.</summary>
    public decimal ComptrollerComp { get; init; } = 1_000_000;

    /// <summary>The COMP in the Reservoir. The default is 3,000,000. The deployer keeps the rest, and votes with it.</summary>
    public decimal ReservoirComp { get; init; } = 3_000_000;

    /// <summary>The COMP that the Reservoir releases per block. The default is 0.5.</summary>
    public decimal ReservoirCompPerBlock { get; init; } = 0.5m;

    /// <summary>The blocks between a proposal and its vote, 1 to 40,320. The default is 1.</summary>
    public uint VotingDelayBlocks { get; init; } = 1;

    /// <summary>The blocks for which a vote is open, 5,760 to 80,640. The default is 5,760.</summary>
    public uint VotingPeriodBlocks { get; init; } = 5_760;

    /// <summary>The COMP votes that a proposer must exceed, 1,000 to 100,000. The default is 25,000.</summary>
    public decimal ProposalThreshold { get; init; } = 25_000;

    /// <summary>The Timelock's delay, 2 to 30 days. The default is 2 days.</summary>
    public TimeSpan TimelockDelay { get; init; } = TimeSpan.FromDays(2);

    /// <summary>
    /// Whether the deployer stays admin of the Comptroller, markets, rate models and governor, and so can call their
    /// setters directly. The default is false: they belong to the Timelock, and change only by proposal.
    /// </summary>
    public bool DeployerStaysAdmin { get; init; }

    private static CompoundMarketOptions DefaultMarket(string symbol, byte decimals, decimal price, decimal collateralFactor) => new(symbol)
    {
        Decimals = decimals,
        Price = price,
        CollateralFactor = collateralFactor,
        Borrowable = true,
        SupplyCompPerBlock = 0.01m,
        BorrowCompPerBlock = 0.01m,
    };
}
