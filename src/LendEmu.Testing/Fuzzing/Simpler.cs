using System.Text.RegularExpressions;
using LendEmu.Protocols;

namespace LendEmu.Testing;

/// <summary>Plainer versions of steps. It works on their text, so it serves the steps of every protocol.</summary>
internal static partial class Simpler
{
    private static readonly int[] KeptDigits = [1, 2, 4, 8];

    /// <summary>The step with one number changed. Each change gives fewer digits, or as many and a smaller value, so repeating them ends.</summary>
    public static IEnumerable<Step> Versions(Step step) => Versions(step.Body).Select(step.WithBody);

    /// <summary>The steps with one name, such as an account's or an asset's, put for another that they also use.</summary>
    public static IEnumerable<Step[]> Renamings(IReadOnlyList<Step> steps, string[] names)
    {
        Step[] Renamed(string from, string to) => [.. steps.Select(step => step.WithBody(Rename(step.Body, from, to)))];
        string[] used = [.. names.Where(name => !Renamed(name, "").Select(step => step.ToString()).SequenceEqual(steps.Select(step => step.ToString())))];
        return used.SelectMany(from => used.Where(to => to != from).Select(to => Renamed(from, to)));
    }

    private static Field Rename(Field field, string from, string to) => field with
    {
        Text = field.Text == from ? to : field.Text?.EndsWith($" {from}", StringComparison.Ordinal) == true ? field.Text[..^from.Length] + to : field.Text,
        Items = field.Items?.Select(item => Rename(item, from, to)).ToArray(),
        Entries = field.Entries?.Select(entry => (Rename(entry.Key, from, to), Rename(entry.Value, from, to))).DistinctBy(entry => entry.Item1.Text).ToArray(),
    };

    private static IEnumerable<Field> Versions(Field field) =>
        field.Items is { } items ? Replacing(items, Versions).Select(changed => field with { Items = changed })
        : field.Entries is { } entries ? Replacing(entries, entry => Versions(entry.Value).Select(value => (entry.Key, value))).Select(changed => field with { Entries = changed })
        : Number().Match(field.Text!) is { Success: true } match ? Numbers(match.Groups["number"].Value).Select(number => field with { Text = number + match.Groups["unit"].Value })
        : [];

    private static IEnumerable<T[]> Replacing<T>(IReadOnlyList<T> items, Func<T, IEnumerable<T>> versions) =>
        items.SelectMany((item, index) => versions(item).Select(version => (T[])[.. items.Take(index), version, .. items.Skip(index + 1)]));

    private static IEnumerable<string> Numbers(string number)
    {
        if (number == "all")
        {
            return ["1"];
        }

        int places = number.Contains('.', StringComparison.Ordinal) ? number.Length - 1 - number.IndexOf('.', StringComparison.Ordinal) : 0;
        var units = UInt256.Parse(number.Replace(".", "", StringComparison.Ordinal));
        int digits = units.ToString().Length;
        IEnumerable<UInt256> rounded = KeptDigits.Where(kept => kept < digits).Select(kept => UInt256.Pow10(digits - kept))
            .SelectMany(step => new[] { units / step * step, ((units / step) + 1) * step });
        return rounded.Prepend(UInt256.Pow10(digits - 1)).Append(units / 10).Select(each => FixedPoint.Format(each, places)).Prepend("1").Distinct()
            .Where(candidate => candidate != "0" && Cost(candidate).CompareTo(Cost(number)) < 0);
    }

    private static (int SignificantDigits, int Length, string Digits) Cost(string number) =>
        (number.Replace(".", "", StringComparison.Ordinal).Trim('0').Length, number.Length, number);

    [GeneratedRegex(@"^(?<number>all(?= )|[0-9]{1,38}(?:\.[0-9]{1,38})?)(?<unit>%| .+)?\z")]
    private static partial Regex Number();
}
