namespace LendEmu.Protocols;

/// <summary>What stands around a Venus pool: the sharing of its income and Prime, with VAI for the core pool and auctions for an isolated one. Ratios are fractions: 0.5 is 50%.</summary>
public sealed record VenusEconomyOptions
{
    /// <summary>What the risk fund saves and the peg module swaps. If no asset has this symbol, it is a test token of 18 decimals at one dollar. Default: USDT.</summary>
    public string Stablecoin { get; init; } = "USDT";

    /// <summary>What a converter gives on top of the oracle's rate, at most 50%. Default: 0.</summary>
    public decimal ConversionIncentive { get; init; }

    /// <summary>VAI's yearly stability fee at the peg, over 70,080,000 blocks. Default: 4%.</summary>
    public decimal VaiBaseRate { get; init; } = 0.04m;

    /// <summary>The further yearly fee for each dollar that VAI is below the peg. Default: 0.</summary>
    public decimal VaiFloatRate { get; init; }

    /// <summary>The part of an account's borrowing power that it may mint as VAI. Default: 100%.</summary>
    public decimal VaiMintRate { get; init; } = 1;

    /// <summary>XVS per block for the VAI vault. Default: 0.001.</summary>
    public decimal VaiVaultSpeed { get; init; } = 0.001m;

    /// <summary>The peg module's fee for getting VAI. Default: 0.</summary>
    public decimal PegFeeIn { get; init; }

    /// <summary>The peg module's fee for giving VAI back. Default: 0.1%.</summary>
    public decimal PegFeeOut { get; init; } = 0.001m;

    /// <summary>The whole XVS that earn and keep Prime. Default: 1,000.</summary>
    public decimal PrimeMinimumStake { get; init; } = 1_000;

    /// <summary>How long that stake must stand. Default: 90 days.</summary>
    public TimeSpan PrimeStakingPeriod { get; init; } = TimeSpan.FromDays(90);

    /// <summary>The whole tokens per block or second that each borrowable token's market pays to Prime's holders, cut to its decimals; at most 1. Default: 0.00003.</summary>
    public decimal PrimeSpeed { get; init; } = 0.00003m;

    /// <summary>The whole tokens of each that Prime's provider starts with. Default: 1,000.</summary>
    public decimal PrimeFunds { get; init; } = 1_000;

    /// <summary>Whether an isolated pool gets the older risk fund, which sells its income at an exchange and has no converter. Default: false.</summary>
    public bool SwappingRiskFund { get; init; }

    /// <summary>The least dollars of bad debt that are auctioned. Default: 1,000.</summary>
    public decimal MinimumBadDebt { get; init; } = 1_000;
}
