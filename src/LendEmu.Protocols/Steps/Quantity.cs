using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;

namespace LendEmu.Protocols;

/// <summary>A number as people type it, held exactly, and the unit after it: <c>1,000.5 USDC</c>, <c>75%</c>, <c>1e3</c>.</summary>
/// <param name="Source">Where it was written.</param>
/// <param name="Digits">The number is this times ten to the power of the exponent.</param>
/// <param name="Exponent">That exponent.</param>
/// <param name="Unit">What follows the number; empty if nothing does.</param>
internal readonly partial record struct Quantity(Field Source, BigInteger Digits, int Exponent, string Unit)
{
    private const int MaxLength = 200;

    public static Quantity Parse(Field field)
    {
        string text = field.AsText();
        Match match = text.Length > MaxLength ? Match.Empty : Spelling().Match(text);
        if (!match.Success)
        {
            throw field.Expected("a number");
        }

        string number = match.Groups["number"].Value;
        if (AmbiguousComma().IsMatch(number))
        {
            throw field.Error($"{Printable.Quote(number)} is ambiguous: write {number.Replace(',', '_')} for thousands, or {number.Replace(',', '.')} for a fraction.");
        }

        if (!WellFormed().IsMatch(number))
        {
            throw field.Error($"{Printable.Quote(number)} is not a number: a point starts the fraction, and separators stand between groups of three digits.");
        }

        int point = number.IndexOf('.', StringComparison.Ordinal);
        int places = point < 0 ? 0 : number[point..].Count(char.IsAsciiDigit);
        var digits = BigInteger.Parse(string.Concat(number.Where(char.IsAsciiDigit)), CultureInfo.InvariantCulture);
        int exponent = match.Groups["exponent"] is { Success: true } power ? int.Parse(power.ValueSpan, CultureInfo.InvariantCulture) : 0;
        return new(field, match.Groups["minus"].Success ? -digits : digits, exponent - places, match.Groups["unit"].Value);
    }

    /// <summary>Multiplies by 10^<paramref name="decimals"/>, and refuses to round. <paramref name="owner"/> is what has those decimals.</summary>
    public BigInteger Scale(int decimals, string owner)
    {
        int shift = Exponent + decimals;
        (BigInteger scaled, BigInteger lost) = BigInteger.DivRem(Digits * BigInteger.Pow(10, Math.Max(shift, 0)), BigInteger.Pow(10, Math.Max(-shift, 0)));
        return lost.IsZero ? scaled : throw Refusal($"is too precise: {owner} has {(decimals == 0 ? "no" : decimals)} decimals");
    }

    public UInt256 ToUnits(int decimals, string owner) => Scale(decimals, owner) switch
    {
        { Sign: < 0 } => throw Refusal("is negative"),
        var scaled when scaled.GetBitLength() > 256 => throw Refusal("does not fit 256 bits"),
        var scaled => (UInt256)scaled,
    };

    public decimal ToDecimal()
    {
        const int Places = 28;
        (BigInteger digits, int scale) = Digits.Sign < 0 ? throw Refusal("is negative") : (Scale(Places, "a price or a ratio"), Places);
        for (; scale > 0 && (digits % 10).IsZero; scale--)
        {
            digits /= 10;
        }

        return digits.GetBitLength() <= 96 ? (decimal)digits * new decimal(1, 0, 0, false, (byte)scale) : throw Refusal($"has more than {Places} digits");
    }

    public InputException Refusal(string cause) => Source.Error($"{Printable.Quote(Source.Text)} {cause}.");

    // A symbol may start with a digit, as 1INCH does, so a space belongs to the number only before a group of three.
    [GeneratedRegex(@"^(?:(?<minus>[-\u2212])|\+)?(?<number>\.?[0-9](?:[0-9.,_'\u2019]|\s(?=[0-9]{3}(?![0-9A-Za-z])))*)(?:[eE](?<exponent>[-+]?[0-9]{1,3})(?![0-9]))?\s*(?<unit>.*)\z")]
    private static partial Regex Spelling();

    [GeneratedRegex(@"^[1-9][0-9]{0,2},[0-9]{3}\z")]
    private static partial Regex AmbiguousComma();

    [GeneratedRegex(@"^(?:[0-9]+(?:_[0-9]+)*|[1-9][0-9]{0,2}(?:[,'\u2019\s][0-9]{3})+)?(?:\.(?:[0-9]+(?:_[0-9]+)*)?)?\z")]
    private static partial Regex WellFormed();
}
