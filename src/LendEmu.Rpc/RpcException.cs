using System.Text;
using System.Text.Json.Nodes;

namespace LendEmu.Rpc;

/// <summary>A JSON-RPC error, with the codes that geth and anvil use.</summary>
internal sealed class RpcException(int code, string message, JsonNode? details = null) : Exception(message)
{
    public const int Reverted = 3;
    public const int ServerError = -32000;
    public const int TransactionRejected = -32003;
    public const int InvalidRequest = -32600;
    public const int MethodNotFound = -32601;
    public const int InvalidParams = -32602;

    public int Code { get; } = code;

    public JsonNode? Details { get; } = details;

    /// <summary>Only an <c>Error(string)</c> goes into the message; any other revert data stays bytes.</summary>
    public static RpcException From(CallResult failed) => failed.Status switch
    {
        ExecutionStatus.Revert => new(Reverted, ReasonOf(failed.Output) is { } reason ? $"execution reverted: {reason}" : "execution reverted", failed.Output.ToString()),
        ExecutionStatus.OutOfGas => new(ServerError, "out of gas"),
        var status => new(ServerError, $"execution failed: {status}"),
    };

    private static string? ReasonOf(ReadOnlySpan<byte> output) =>
        output is [0x08, 0xC3, 0x79, 0xA0, .. { Length: >= 64 } body] && UInt256.FromBigEndian(body[..32]) == 32
        && UInt256.FromBigEndian(body[32..64]) is var length && length <= body.Length - 64
            ? Encoding.UTF8.GetString(body.Slice(64, (int)length))
            : null;
}
