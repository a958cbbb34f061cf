namespace LendEmu.Rpc.Tests;

internal static class Calls
{
    /// <summary>Calldata for a function whose arguments are single words, given in hex.</summary>
    public static string Of(string signature, params string[] words) => Keccak.Hash(signature).ToString()[..10] + string.Concat(words.Select(word => word[2..].PadLeft(64, '0')));
}
