using LendEmu.Evm;

namespace LendEmu.Chain;

/// <summary>Builds the tree of a transaction's calls.</summary>
internal sealed class CallTracer(WorldState before) : Tracer
{
    private readonly Stack<OpenCall> _open = new();
    private CallTrace _lastClosed = new();

    /// <summary>Traces always come from our own engine, whichever one the chain uses.</summary>
    public static CallTrace Trace(Transaction transaction, OpenBlock block)
    {
        var tracer = new CallTracer(block.State);
        CallResult result = block.Try(transaction, new NativeEngine(tracer));
        return tracer._lastClosed with { Gas = (long)transaction.Gas, GasUsed = result.GasUsed, RunAgain = other => block.Try(transaction, new NativeEngine(other)) };
    }

    public override void OnEnter(CallKind kind, in Address from, in Address to, in UInt256 value, ReadOnlySpan<byte> input, long gas)
    {
        Bytecode? code = kind is CallKind.Create or CallKind.Create2 ? Bytecode.Of(input) : before.GetAccount(to)?.Code;
        _open.Push(new(new() { Kind = kind, From = from, To = to, Value = value, Input = new(input), Gas = gas, Code = code }, [], [], []));
    }

    public override void OnLog(Log log)
    {
        OpenCall call = _open.Peek();
        call.Logs.Add(log);
        call.LogPositions.Add(call.Calls.Count);
    }

    public override void OnExit(ExecutionStatus status, ReadOnlySpan<byte> output, long gasLeft)
    {
        (CallTrace start, List<CallTrace> calls, List<Log> logs, List<int> positions) = _open.Pop();
        _lastClosed = start with
        {
            Status = status,
            Output = new(output),
            GasUsed = start.Gas - gasLeft,
            Calls = calls,
            Logs = logs,
            LogPositions = positions,
            Prints = start.To == ConsoleLog.Address || calls.Exists(call => call.Prints),
        };
        if (_open.TryPeek(out OpenCall? caller))
        {
            caller.Calls.Add(_lastClosed);
        }
    }

    private sealed record OpenCall(CallTrace Start, List<CallTrace> Calls, List<Log> Logs, List<int> LogPositions);
}
