namespace LendEmu.Protocols;

/// <summary>Reads the kinds of number that scenarios have.</summary>
internal static class FieldNumbers
{
    private const int Day = 24 * 60 * 60;
    private const int MaxYears = 1000;

    private static readonly (string Name, string[] Short, int Seconds)[] TimeUnits =
    [
        ("seconds", ["s", "sec", "secs"], 1), ("minutes", ["min", "mins"], 60), ("hours", ["h"], 60 * 60),
        ("days", ["d"], Day), ("weeks", ["w"], 7 * Day), ("years", ["y"], 365 * Day),
    ];

    public static decimal AsDecimal(this Field field) => Quantity.Parse(field) is { Unit: "" } number ? number.ToDecimal() : throw field.Expected("a plain number");

    public static long AsInteger(this Field field, long min, long max) =>
        field.AsDecimal() is var value && decimal.IsInteger(value) && value >= min && value <= max
            ? (long)value
            : throw field.Expected(FormattableString.Invariant($"a whole number from {min:N0} to {max:N0}"));

    /// <summary><c>75%</c> or <c>0.75</c>. A bare 75 is far more often a slip than 7,500%.</summary>
    public static decimal AsRatio(this Field field) => Quantity.Parse(field) switch
    {
        { Unit: "%" } percent => (percent with { Exponent = percent.Exponent - 2 }).ToDecimal(),
        { Unit: "" } bare => bare.ToDecimal() is < 2 and var ratio ? ratio : throw bare.Refusal("is ambiguous as a ratio: add a percent sign, or write a fraction such as 0.75"),
        _ => throw field.Expected("a ratio such as 75% or 0.75"),
    };

    public static decimal AsDollars(this Field field) =>
        Quantity.Parse(field with { Text = field.AsText().TrimStart('$') }) is var price && price.Unit.ToUpperInvariant() is "" or "$" or "USD"
            ? price.ToDecimal()
            : throw field.Expected("a price in dollars");

    /// <summary>It needs its unit, since other prices are in dollars.</summary>
    public static decimal AsEther(this Field field) =>
        Quantity.Parse(field) is var price && price.Unit.ToUpperInvariant() is "ETH" or "WETH" or "ETHER" ? price.ToDecimal() : throw field.Expected("a price in ether, such as 50 ETH");

    /// <summary>The count of <c>100 blocks</c>; null for any other unit.</summary>
    public static ulong? TryBlocks(this Field field) => Quantity.Parse(field) is var count && IsUnit(count, "blocks")
        ? count.ToUnits(0, "a count of blocks") is var blocks && blocks <= uint.MaxValue
            ? (ulong)blocks
            : throw count.Refusal(FormattableString.Invariant($"is over the limit of {uint.MaxValue:N0} blocks"))
        : null;

    public static TimeSpan AsDuration(this Field field)
    {
        var time = Quantity.Parse(field);
        int unit = TimeUnits.FirstOrDefault(unit => IsUnit(time, unit.Name) || unit.Short.Contains(time.Unit, StringComparer.OrdinalIgnoreCase)).Seconds;
        UInt256 seconds = unit == 0
            ? throw field.Expected("a time in seconds, minutes, hours, days, weeks or years, or a number of blocks")
            : (time with { Digits = time.Digits * unit }).ToUnits(0, "a count of seconds");
        return seconds <= MaxYears * 365UL * Day ? TimeSpan.FromSeconds((long)seconds) : throw time.Refusal($"is over the limit of {MaxYears} years");
    }

    private static bool IsUnit(Quantity quantity, string plural) =>
        quantity.Unit.Equals(plural, StringComparison.OrdinalIgnoreCase) || quantity.Unit.Equals(plural[..^1], StringComparison.OrdinalIgnoreCase);
}
