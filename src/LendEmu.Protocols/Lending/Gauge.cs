namespace LendEmu.Protocols;

/// <summary>A figure of a protocol's own, which a report draws over a run.</summary>
/// <param name="Chart">The title. Gauges with the same one share a chart.</param>
/// <param name="Format">The .NET format of its values.</param>
/// <param name="Name">Its line's name.</param>
/// <param name="ReadAsync">Reads it.</param>
internal sealed record Gauge(string Chart, string Format, string Name, Func<ILendingProtocol, Task<decimal>> ReadAsync)
{
    public static Gauge Of<TProtocol>(string chart, string format, string name, Func<TProtocol, Task<decimal>> read) => new(chart, format, name, protocol => read((TProtocol)protocol));
}
