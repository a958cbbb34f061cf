using System.Globalization;
using LendEmu.Protocols;

namespace LendEmu.Testing;

/// <summary>How the console and the page word a run's figures. All of it is safe for a terminal.</summary>
internal static class Display
{
    private const int ShownDecimals = 6;

    /// <summary>The columns in which protocols stand side by side; a title that starts with '>' is aligned to the right.</summary>
    public static IReadOnlyList<(string Title, Func<RunSummary, string> Text)> Comparison { get; } =
    [
        ("Protocol", summary => summary.Result.Protocol),
        ("Steps", summary => summary.Result.UnsupportedReason is null ? Tally(summary.Result.Steps) : "unsupported"),
        (">Interest paid", summary => string.Join('\n', summary.Interest.Select(Amount))),
        (">Liquidation price", summary => string.Join('\n', summary.LiquidationPrices.Select(price =>
            $"{(summary.LiquidationPrices.Count > 1 ? $"{Printable.Escape(price.Account)}: " : "")}{price.Collateral} at {Dollars((double)price.Dollars)}"))),
        (">Liquidator's gain", summary => summary.LiquidatorGain is { } gain ? Dollars(Math.Round(gain, 2)) : ""),
        (">Gas", summary => Gas(summary.Result.GasUsed)),
    ];

    /// <summary>Where collateral is lent out too, it is shown once, as collateral.</summary>
    public static IReadOnlyList<(string Title, Func<AssetPosition, TokenAmount?> Read)> Measures { get; } =
    [
        ("Wallet", held => held.Wallet),
        ("Supplied", held => held.Supplied == held.Collateral ? default(TokenAmount?) : held.Supplied),
        ("Collateral", held => held.Collateral),
        ("Debt", held => held.Debt),
    ];

    public static IEnumerable<TokenAmount> Amounts(Position position, Func<AssetPosition, TokenAmount?> read) =>
        position.Assets.Select(read).OfType<TokenAmount>().Where(amount => !amount.Units.IsZero);

    /// <summary>Such as <c>10 passed, 1 unsupported</c>.</summary>
    public static string Tally(IReadOnlyCollection<StepResult> steps) => string.Join(", ", Enum.GetValues<StepStatus>()
        .Select(status => (Status: status, Count: steps.Count(step => step.Status == status)))
        .Where(tally => tally.Count > 0 || tally.Status == StepStatus.Passed)
        .Select(tally => FormattableString.Invariant($"{tally.Count:N0} {tally.Status.ToString().ToLowerInvariant()}")));

    /// <summary>Whole tokens with thousands grouped. A cut fraction ends in an ellipsis.</summary>
    public static string Amount(TokenAmount amount)
    {
        string[] parts = FixedPoint.Format(amount.Units, amount.Asset.Decimals).Split('.');
        string fraction = parts.ElementAtOrDefault(1) ?? "";
        int shown = parts[0] == "0" ? Math.Max(ShownDecimals, fraction.AsSpan().IndexOfAnyExcept('0') + 2) : ShownDecimals;
        fraction = fraction.Length > shown ? $".{fraction[..shown]}…" : fraction.Length > 0 ? $".{fraction}" : "";
        return $"{UInt256.Parse(parts[0]).ToString("N0", CultureInfo.InvariantCulture)}{fraction} {amount.Asset}";
    }

    public static string Mark(StepStatus status) => status switch { StepStatus.Passed => "✓", StepStatus.Failed => "✗", StepStatus.Unsupported => "?", _ => "-" };

    public static string Gas(long gas) => gas == 0 ? "" : gas.ToString("N0", CultureInfo.InvariantCulture);

    public static string Dollars(double dollars) => dollars.ToString("$#,0.00######;-$#,0.00######", CultureInfo.InvariantCulture);

    /// <summary>What came of a step besides its status; null if nothing did.</summary>
    public static string? Note(StepResult step) =>
        step.Note is null ? null : $"{(step.Status == StepStatus.Unsupported ? "unsupported:" : step.Error is null ? "returns" : "refused:")} {step.Note}";
}
