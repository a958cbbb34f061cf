using System.Numerics;
using System.Text.Json.Nodes;
using Nethereum.RPC.Eth.DTOs;

namespace LendEmu;

/// <summary>A transaction that has not been signed or sent, for a wallet of your own. The wallet chooses the fees.</summary>
/// <param name="From">The sender.</param>
/// <param name="To">The contract.</param>
/// <param name="Data">The selector and the arguments.</param>
/// <param name="Value">The wei to send along.</param>
/// <param name="Gas">A limit that is enough in the next block.</param>
/// <param name="Nonce">The sender's next.</param>
/// <param name="ChainId">The chain that it is for.</param>
public sealed record PreparedTransaction(Address From, Address To, Bytes Data, UInt256 Value, long Gas, ulong Nonce, ulong ChainId)
{
    /// <summary>As Nethereum's signers take it.</summary>
    public TransactionInput ToTransactionInput() =>
        new() { From = From.ToHex(), To = To.ToHex(), Data = Data.ToString(), Value = new((BigInteger)Value), Gas = new(Gas), Nonce = new(Nonce), ChainId = new(ChainId) };

    /// <summary>As <c>eth_sendTransaction</c> and browser wallets take it.</summary>
    public string ToJson() => new JsonObject
    {
        ["from"] = From.ToString(),
        ["to"] = To.ToString(),
        ["data"] = Data.ToString(),
        ["value"] = Value.ToHex(),
        ["gas"] = ((UInt256)Gas).ToHex(),
        ["nonce"] = ((UInt256)Nonce).ToHex(),
        ["chainId"] = ((UInt256)ChainId).ToHex(),
    }.ToJsonString();
}
