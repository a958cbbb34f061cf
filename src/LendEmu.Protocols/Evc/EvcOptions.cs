namespace LendEmu.Protocols;

/// <summary>What <see cref="Evc.DeployAsync"/> sets up. Ratios are fractions, and must be whole percents.</summary>
public sealed record EvcOptions
{
    /// <summary>The assets, each with a vault. A borrowable one's vault takes every vault with a collateral factor. Default: WETH, USDC and WBTC.</summary>
    public IReadOnlyList<AssetOptions> Assets { get; init; } = AssetOptions.Defaults;

    /// <inheritdoc cref="CompoundOptions.StartingBalance"/>
    public decimal StartingBalance { get; init; } = 1_000_000;

    /// <summary>The yearly rate of every loan, which compounds each second. Default: 10%.</summary>
    public decimal InterestRate { get; init; } = 0.1m;

    /// <summary>Whether the deployer stays the owner of the vaults and the rate model. Default: false, a timelock of two days is.</summary>
    public bool DeployerStaysAdmin { get; init; }
}

/// <summary>The terms of a permit that <see cref="Evc.SignPermitAsync"/> signs.</summary>
public sealed record EvcPermitOptions
{
    /// <summary>The signer's key. Default: the one that a <see cref="DevChain"/> knows for its own accounts.</summary>
    public Bytes32? PrivateKey { get; init; }

    /// <summary>The only account that may relay it. Default: anybody.</summary>
    public Address Sender { get; init; }

    /// <summary>The last second, in Unix time, at which it holds. Default: for ever.</summary>
    public UInt256 Deadline { get; init; } = UInt256.MaxValue;

    /// <summary>Permits of one namespace must be used in order. Default: 0.</summary>
    public UInt256 NonceNamespace { get; init; }

    /// <summary>Its place in that order. Default: the next.</summary>
    public UInt256? Nonce { get; init; }
}
