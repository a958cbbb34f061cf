using System.Globalization;

namespace LendEmu.Testing;

/// <summary>A value after a step.</summary>
internal sealed record ChartPoint(StepResult Step, double Value);

internal sealed record ChartSeries(string Name, IReadOnlyList<ChartPoint> Points);

/// <summary>A line chart over a run's time, as inline SVG.</summary>
/// <param name="Title">What it shows.</param>
/// <param name="Format">The .NET format of its values.</param>
/// <param name="Series">Its lines.</param>
/// <param name="Threshold">A value that is always in view, and marked.</param>
internal sealed record Chart(string Title, string Format, IReadOnlyList<ChartSeries> Series, double? Threshold = null)
{
    private const double Left = 62;
    private const double Right = 372;
    private const double Top = 10;
    private const double Bottom = 170;
    private const int Colours = 8;
    private const int MaxDots = 200;

    private static readonly (string Unit, double Seconds)[] TimeUnits = [("days", 86_400), ("hours", 3_600), ("minutes", 60), ("seconds", 1)];

    private static readonly (string Suffix, double Size)[] Magnitudes = [("T", 1e12), ("B", 1e9), ("M", 1e6)];

    public Html ToHtml(ulong start, ulong end)
    {
        ChartSeries[] drawn = [.. Series.Where(series => series.Points.Any(point => point.Value != 0))];
        if (drawn.Length == 0)
        {
            return default;
        }

        double[] values = [.. drawn.SelectMany(series => series.Points).Select(point => point.Value), Threshold ?? 0];
        (string unit, double seconds) = TimeUnits.FirstOrDefault(each => end - start >= 2 * each.Seconds, TimeUnits[^1]);
        (double[] levels, double[] times) = (Ticks(values.Min(), values.Max()), Ticks(0, (end - start) / seconds));
        return $"""
            <figure><figcaption>{Title}</figcaption>
            <svg viewBox="0 0 390 205" role="img" aria-label="{Title}">
            {levels.Select(level => Html.Of($"""<path class="grid" d="M{Left} {Y(level)}H{Right}"/><text x="{Left - 6}" y="{Y(level) + 4}" text-anchor="end">{AxisLabel(level)}</text>"""))}
            {times.Select(time => Html.Of($"""<text x="{X(time)}" y="{Bottom + 16}" text-anchor="middle">{time:#,0.##}</text>"""))}
            <text x="{(Left + Right) / 2}" y="{Bottom + 31}" text-anchor="middle">{unit}</text>
            {(Threshold is { } line ? Html.Of($"""<path class="threshold" d="M{Left} {Y(line)}H{Right}"/>""") : default)}
            {drawn.Select(Draw)}</svg>
            <p class="legend">{drawn.Select((series, index) => Html.Of($"""<span class="c{index % Colours}">{series.Name}</span> """))}</p></figure>
            """;

        double X(double time) => Left + ((Right - Left) * time / times[^1]);

        double Y(double value) => Bottom - ((Bottom - Top) * (value - levels[0]) / (levels[^1] - levels[0]));

        double At(ChartPoint point) => X((point.Step.Timestamp - start) / seconds);

        Html Draw(ChartSeries series, int index) => $"""
            <g class="c{index % Colours}"><polyline points="{series.Points.Select(point => Html.Of($"{At(point)},{Y(point.Value)} "))}"/>
            {series.Points.Where(_ => series.Points.Count <= MaxDots).Select(point => Html.Of(
                $"""<circle cx="{At(point)}" cy="{Y(point.Value)}" r="3"><title>{series.Name}: {Label(point.Value)} after "{point.Step.Description}"</title></circle>"""))}</g>
            """;
    }

    /// <summary>Round values that span a range in about four steps.</summary>
    private static double[] Ticks(double low, double high)
    {
        double rough = (high > low ? high - low : Math.Max(Math.Abs(high), 1)) / 4, power = Math.Pow(10, Math.Floor(Math.Log10(rough)));
        double step = power * (rough / power) switch { <= 1 => 1, <= 2 => 2, <= 5 => 5, _ => 10 }, first = Math.Floor(low / step);
        return [.. Enumerable.Range(0, Math.Max((int)(Math.Ceiling(high / step) - first), 1) + 1).Select(index => (first + index) * step)];
    }

    private string Label(double value) => value.ToString(Format, CultureInfo.InvariantCulture);

    /// <summary>The margin has room for eight characters.</summary>
    private string AxisLabel(double value) => Array.Find(Magnitudes, magnitude => Math.Abs(value) >= magnitude.Size) is { Suffix: not null } large ? Label(value / large.Size) + large.Suffix : Label(value);
}
