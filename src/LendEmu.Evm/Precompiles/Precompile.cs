namespace LendEmu.Evm.Precompiles;

/// <summary>A contract that is built into the protocol. Instances are shared between threads.</summary>
internal abstract class Precompile
{
    /// <summary>The price of a call, saturating at <see cref="long.MaxValue"/>. Its own cost does not grow with the price.</summary>
    public abstract long Gas(ReadOnlySpan<byte> input);

    /// <summary>The output, or null if the input is invalid and the call fails. Runs only after <see cref="Gas"/> was paid.</summary>
    public abstract byte[]? Run(ReadOnlySpan<byte> input);
}
