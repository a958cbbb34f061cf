namespace LendEmu.Protocols;

/// <summary>An exact amount of one asset. It converts to its units wherever a contract takes a number.</summary>
/// <param name="Asset">What is counted.</param>
/// <param name="Units">The amount in the asset's smallest unit.</param>
public readonly record struct TokenAmount(Asset Asset, UInt256 Units) : IComparable<TokenAmount>
{
    /// <summary>Whether this is <see cref="Asset.All"/>, whose units are the largest 256-bit number.</summary>
    public bool IsAll => Units == UInt256.MaxValue;

    /// <summary>Gives the units.</summary>
    public static implicit operator UInt256(TokenAmount amount) => amount.Units;

    /// <summary>Adds two amounts of one asset.</summary>
    public static TokenAmount operator +(TokenAmount left, TokenAmount right) =>
        left with { Units = left.Units + left.UnitsOf(right) };

    /// <summary>Subtracts an amount of the same asset.</summary>
    public static TokenAmount operator -(TokenAmount left, TokenAmount right) =>
        left with { Units = left.Units - left.UnitsOf(right) };

    /// <summary>Compares two amounts of one asset.</summary>
    public static bool operator <(TokenAmount left, TokenAmount right) => left.CompareTo(right) < 0;

    /// <summary>Compares two amounts of one asset.</summary>
    public static bool operator >(TokenAmount left, TokenAmount right) => left.CompareTo(right) > 0;

    /// <summary>Compares two amounts of one asset.</summary>
    public static bool operator <=(TokenAmount left, TokenAmount right) => left.CompareTo(right) <= 0;

    /// <summary>Compares two amounts of one asset.</summary>
    public static bool operator >=(TokenAmount left, TokenAmount right) => left.CompareTo(right) >= 0;

    /// <summary>Compares with an amount of the same asset.</summary>
    /// <exception cref="ArgumentException">The assets differ.</exception>
    public int CompareTo(TokenAmount other) => Units.CompareTo(UnitsOf(other));

    /// <summary>The amount in whole tokens, to the last digit: <c>20000.5 USDC</c>, or <c>all USDC</c>.</summary>
    public override string ToString() => Asset is Nft && Units == UInt256.One ? Asset.ToString() : $"{(IsAll ? "all" : FixedPoint.Format(Units, Asset?.Decimals ?? 0))} {Asset}";

    private UInt256 UnitsOf(TokenAmount other) =>
        Equals(Asset, other.Asset) ? other.Units : throw new ArgumentException($"{this} and {other} are amounts of different assets.");
}
