namespace LendEmu;

/// <summary>Data does not hold the types that the ABI promises.</summary>
public class AbiDecodingException(string message, Exception? innerException = null) : Exception(message, innerException);
