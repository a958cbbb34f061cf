namespace LendEmu.Contracts;

/// <summary>An argument, a result or a struct's field.</summary>
/// <param name="Name">Its name, which may be empty.</param>
/// <param name="Type">Its type.</param>
/// <param name="Indexed">Whether an event keeps it in a topic.</param>
public sealed record AbiParameter(string Name, AbiType Type, bool Indexed = false);
