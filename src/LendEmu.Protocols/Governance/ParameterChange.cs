namespace LendEmu.Protocols;

/// <summary>A new value for a parameter, as in <c>Parameter.CollateralFactor.To(weth, 0.6m)</c>.</summary>
public sealed record ParameterChange
{
    internal ParameterChange(Parameter parameter, Asset? asset, decimal value) => (Parameter, Asset, Value) = (parameter, asset, value);

    /// <summary>What changes.</summary>
    public Parameter Parameter { get; }

    /// <summary>The asset, or null for a protocol-wide parameter.</summary>
    public Asset? Asset { get; }

    /// <summary>The new value: a fraction, or whole tokens.</summary>
    public decimal Value { get; }
}
