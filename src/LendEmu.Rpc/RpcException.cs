using System.Text.Json.Nodes;
using LendEmu.Chain;

namespace LendEmu.Rpc;

/// <summary>A JSON-RPC error, with the codes that geth and anvil use.</summary>
internal sealed class RpcException(int code, string message, JsonNode? details = null) : Exception(message)
{
    public const int Reverted = 3;
    public const int NotMinedInTime = 4;
    public const int ServerError = -32000;
    public const int ResourceUnavailable = -32002;
    public const int TransactionRejected = -32003;
    public const int InvalidRequest = -32600;
    public const int MethodNotFound = -32601;
    public const int InvalidParams = -32602;
    public const int InternalError = -32603;
    public const int ParseError = -32700;

    public int Code { get; } = code;

    public JsonNode? Details { get; } = details;

    /// <summary>Only a reason or a panic goes into the message; any other revert data stays bytes.</summary>
    public static RpcException From(CallResult failed) => failed.Status == ExecutionStatus.Revert
        ? new(Reverted, FailureText.WithReason(failed), failed.Output.ToString())
        : new(ServerError, $"EVM error: {FailureText.Of(failed.Status)}");

    public static RpcException From(Exception error) => error switch
    {
        RpcException known => known,
        ExecutionFailedException failed => From(failed.Result),
        InvalidTransactionException or PoolException => new(TransactionRejected, error.Message),
        ForkException => new(ResourceUnavailable, error.Message),
        ArgumentException { ParamName: { } name } => new(InvalidParams, error.Message.Split($" (Parameter '{name}')")[0]),
        FormatException or ArgumentException or OverflowException or InputException => new(InvalidParams, error.Message),
        InvalidOperationException => new(ServerError, error.Message),
        _ => new(InternalError, $"internal error: {error.Message}"),
    };
}
