using System.ComponentModel;
using System.Text;

namespace LendEmu.Contracts;

/// <summary>A place in creation code that needs a library's address.</summary>
/// <param name="Name">The library's source file and name, such as <c>lib/Math.sol:Math</c>.</param>
/// <param name="Offsets">The positions in the code, in bytes.</param>
/// <param name="Code">The library's own code, if it was generated alongside.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed record LibraryLink(string Name, IReadOnlyList<int> Offsets, Func<ContractCode>? Code);

/// <summary>A compiled contract's creation code. Generated wrappers hold one.</summary>
public sealed class ContractCode
{
    private readonly Lazy<(LineMap, LineMap)?> _lines;

    /// <summary>Takes the code as ASCII hex digits, with zeros where libraries go.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public ContractCode(ContractAbi abi, ReadOnlySpan<byte> hex, params IReadOnlyList<LibraryLink> links)
    {
        (Abi, Unlinked, Links) = (abi, Bytes.Parse(Encoding.ASCII.GetString(hex)), links);
        _lines = new(() => LineMapJson is null ? null : LineMap.Parse(LineMapJson(), Unlinked));
    }

    /// <summary>The creation code, with zeros in place of libraries' addresses.</summary>
    public Bytes Unlinked { get; }

    /// <summary>Gives the artifact's <c>lineMap</c>, which is read only when a trace needs it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Func<ReadOnlySpan<byte>>? LineMapJson { get; init; }

    internal (LineMap Creation, LineMap Runtime)? Lines => _lines.Value;

    internal ContractAbi Abi { get; }

    internal IReadOnlyList<LibraryLink> Links { get; }

    /// <summary>Starts the constructor's arguments.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public AbiWriter Encoder() => new(Abi.Constructor.InputType);

    /// <summary>Ends the constructor's arguments.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Deployment<T> ToDeployment<T>(Connection chain, AbiWriter arguments, Func<Connection, Address, T> bind)
        where T : Contract => new(chain ?? throw new ArgumentNullException(nameof(chain)), this, arguments.ToBytes(), bind);
}
