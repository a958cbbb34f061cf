using System.Diagnostics.CodeAnalysis;

namespace LendEmu.Contracts;

/// <summary>The families of ABI types, each with the C# type of its decoded values.</summary>
[SuppressMessage("Naming", "CA1720", Justification = "These are the names of the ABI's types.")]
public enum AbiKind
{
    /// <summary><c>uintN</c>, decoded as <see cref="UInt256"/>.</summary>
    UInt,

    /// <summary><c>intN</c>, decoded as <see cref="System.Numerics.BigInteger"/>.</summary>
    Int,

    /// <summary><c>address</c>, decoded as <see cref="LendEmu.Address"/>.</summary>
    Address,

    /// <summary><c>bool</c>.</summary>
    Bool,

    /// <summary><c>bytes32</c>, decoded as <see cref="Bytes32"/>, and the shorter <c>bytesN</c>, decoded as <see cref="LendEmu.Bytes"/>.</summary>
    FixedBytes,

    /// <summary><c>bytes</c>, decoded as <see cref="LendEmu.Bytes"/>.</summary>
    Bytes,

    /// <summary><c>string</c>.</summary>
    String,

    /// <summary><c>T[]</c> and <c>T[N]</c>, decoded as a list.</summary>
    Array,

    /// <summary>A struct, decoded as a list of its fields.</summary>
    Tuple,
}
