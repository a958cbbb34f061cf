using LendEmu.Contracts;

namespace LendEmu.Solidity;

/// <summary>What the generator needs of a contract, whichever tool compiled it.</summary>
/// <param name="File">The JSON file that it was read from.</param>
/// <param name="Abi">Its name and interface.</param>
/// <param name="SourceName">The Solidity file, if the artifact says.</param>
/// <param name="Bytecode">The creation code, with zeros where libraries go; empty if it cannot be deployed.</param>
/// <param name="Links">Each library's full name, and its offsets in the code.</param>
/// <param name="Docs">Its NatSpec.</param>
internal sealed record Artifact(string File, ContractAbi Abi, string? SourceName, Bytes Bytecode, IReadOnlyDictionary<string, List<int>> Links, NatSpec Docs)
{
    /// <summary>The JSON of its <see cref="Contracts.LineMap"/>, which only our own artifacts have.</summary>
    public string? LineMap { get; init; }

    public string FullName => $"{SourceName}:{Abi.Name}";
}
