namespace LendEmu;

/// <summary>One entry of a Solidity stack trace.</summary>
/// <param name="Contract">The account whose code was running; behind a proxy, the implementation.</param>
/// <param name="Function">Such as <c>Vault.open</c>; the contract's name alone outside its functions; the address's label where the source is unknown.</param>
/// <param name="File">The source file as the compiler named it; null where it is unknown.</param>
/// <param name="Line">The line that the statement starts on, from 1; 0 where the source is unknown.</param>
public sealed record SolidityFrame(Address Contract, string Function, string? File, int Line)
{
    /// <summary>Such as <c>at Vault.open (contracts/Vault.sol:43)</c>; safe to print on a terminal.</summary>
    public override string ToString() => Printable.Escape($"at {Function} ({(File is null ? "no source" : $"{File}:{Line}")})");
}
