using System.Numerics;
using System.Text.RegularExpressions;
using LendEmu.Protocols;

namespace LendEmu.Testing;

/// <summary>A condition on a number: exact, <c>&gt; x</c>, <c>&lt; x</c>, <c>&gt;= x</c>, <c>&lt;= x</c> or <c>x ± y</c>.</summary>
/// <param name="Value">The <c>x</c>, with its unit.</param>
/// <param name="Operator">The sign before it; empty if there is none.</param>
/// <param name="Tolerance">The <c>y</c>: a percentage, or a number in the unit of <c>x</c>.</param>
internal sealed partial record Comparison(Field Value, string Operator, Quantity? Tolerance)
{
    public static Comparison Parse(Field field)
    {
        Match match = Spelling().Match(field.AsText());
        string sign = match.Groups["sign"].Value switch { "≥" => ">=", "≤" => "<=", "=" or "==" => "", var other => other };
        Field value = field with { Text = match.Groups["value"].Value.Trim() };
        if (match.Groups["tolerance"] is not { Success: true, Value: var text })
        {
            return new(value, sign, null);
        }

        // The unit may be written once, at the end: 100 ± 1 USDC.
        Quantity tolerance = sign.Length == 0 ? Quantity.Parse(field with { Text = text }) : throw field.Error("a comparison has a sign or a tolerance, not both.");
        string unit = Quantity.Parse(value).Unit;
        return tolerance.Digits.Sign < 0 ? throw tolerance.Refusal("is negative")
            : tolerance.Unit is "" or "%" || tolerance.Unit.Equals(unit, StringComparison.OrdinalIgnoreCase) ? new(value, sign, tolerance)
            : unit is "" ? new(value with { Text = $"{value.Text} {tolerance.Unit}" }, sign, tolerance)
            : throw tolerance.Refusal($"must be a percentage or in {Printable.Quote(unit)}");
    }

    /// <summary>The test, given <c>x</c> as an integer and the decimals of its unit.</summary>
    public Func<BigInteger, bool> Against(BigInteger expected, int decimals)
    {
        const int PercentPlaces = 40;
        BigInteger margin = Tolerance switch
        {
            { Unit: "%" } percent => BigInteger.Abs(expected) * percent.Scale(PercentPlaces, "a tolerance") / BigInteger.Pow(10, PercentPlaces + 2),
            { } absolute => absolute.Scale(decimals, "its unit"),
            null => BigInteger.Zero,
        };
        return actual => Operator switch
        {
            ">" => actual > expected,
            "<" => actual < expected,
            ">=" => actual >= expected,
            "<=" => actual <= expected,
            _ => BigInteger.Abs(actual - expected) <= margin,
        };
    }

    [GeneratedRegex(@"^(?<sign>[<>=]=?|[≥≤])?(?<value>.*?)(?:(?:±|\+/?-)(?<tolerance>.*))?\z", RegexOptions.Singleline)]
    private static partial Regex Spelling();
}
