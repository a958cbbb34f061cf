namespace LendEmu.Chain.Tests;

/// <summary>Hand-assembled runtime code, and ways to run it.</summary>
internal static class Snippets
{
    /// <summary>Returns <c>block.timestamp</c>.</summary>
    public const string Clock = "425f5260205ff3";

    /// <summary>Returns <c>block.number</c>.</summary>
    public const string Height = "435f5260205ff3";

    /// <summary>Adds one to slot 0, and logs the new value under the caller as topic.</summary>
    public const string Counter = "5f54600101805f555f523360205fa160205ff3";

    public static Address Install(this DevChain chain, string code)
    {
        var address = Address.FromWord(Keccak.Hash(code).ToWord());
        chain.SetCode(address, Bytes.Parse(code));
        return address;
    }

    public static CallResult Run(this DevChain chain, string code, string input = "") => chain.Call(new() { To = chain.Install(code), Data = Bytes.Parse(input) });

    public static Receipt Poke(this DevChain chain, Address contract) => chain.Send(new() { From = chain.Accounts[0], To = contract });

    public static UInt256 Read(this DevChain chain, Address contract, BlockTag at = default) => chain.Call(new() { To = contract }, at).Output.ToWord();

    public static UInt256 ToWord(this Bytes output) => UInt256.FromBigEndian(output);
}
