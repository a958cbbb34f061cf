namespace LendEmu;

/// <summary>A contract ran without failing and returned nothing, though its ABI promises a result.</summary>
public sealed class NoReturnDataException(string message) : AbiDecodingException(message);
