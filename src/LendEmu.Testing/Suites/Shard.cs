using System.Globalization;

namespace LendEmu.Testing;

/// <summary>One machine's part of a suite, such as the second of eight. Together the parts hold each run exactly once.</summary>
public readonly record struct Shard
{
    // Counted from 0, so that the default is the whole suite.
    private readonly int _offset;
    private readonly int _others;

    /// <param name="number">Which part, from 1.</param>
    /// <param name="count">How many parts there are.</param>
    public Shard(int number, int count)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(number, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(number, count);
        (_offset, _others) = (number - 1, count - 1);
    }

    /// <summary>Which part, from 1.</summary>
    public int Number => _offset + 1;

    /// <summary>How many parts there are.</summary>
    public int Count => _others + 1;

    /// <summary>Reads <c>2/8</c>.</summary>
    /// <exception cref="FormatException">The text is something else.</exception>
    public static Shard Parse(string text) =>
        text.Split('/').Select(part => int.TryParse(part, NumberStyles.Integer, CultureInfo.InvariantCulture, out int value) ? value : 0).ToArray() is [> 0 and var number, var count] && number <= count
            ? new(number, count)
            : throw new FormatException($"{Printable.Quote(text)} is not a shard. Write 2/8 for the second of eight; the first is 1/8.");

    /// <summary>Such as <c>2/8</c>.</summary>
    public override string ToString() => $"{Number}/{Count}";

    internal bool Holds(int index) => index % Count == _offset;
}
