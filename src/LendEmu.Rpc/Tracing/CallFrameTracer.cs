using System.Text.Json;
using System.Text.Json.Nodes;
using LendEmu.Chain;
using LendEmu.Evm;
using static LendEmu.Chain.JsonFields;
using static LendEmu.Chain.JsonWriting;

namespace LendEmu.Rpc;

/// <summary>geth's <c>callTracer</c>. It watches steps only to know which opcode a call failed at.</summary>
internal sealed class CallFrameTracer(JsonElement config, int firstLogIndex, TraceBudget budget) : Tracer
{
    // About what an entry takes beside its data.
    private const int EntryBytes = 300;

    private readonly bool _onlyTop = config.Optional("onlyTopCall", AsBoolean) == true;
    private readonly bool _withLogs = config.Optional("withLog", AsBoolean) == true;
    private readonly Stack<OpenCall> _open = new();

    // Each log that no failure has undone yet, with the call that shows it.
    private readonly List<(JsonObject? Call, Log Log, int Position)> _logs = [];
    private JsonObject? _lastClosed;
    private Opcode _lastOpcode;

    public override bool WantsSteps => true;

    public static JsonNode Trace(Transaction transaction, OpenBlock block, JsonElement config, TraceBudget budget)
    {
        var tracer = new CallFrameTracer(config, block.LogCount, budget);
        CallResult result = block.Try(transaction, new NativeEngine(tracer));
        tracer.PlaceLogs();
        return tracer._lastClosed!.AddAny("gas", Quantity(transaction.Gas)).AddAny("gasUsed", Quantity(result.GasUsed));
    }

    public override void OnStep(Frame frame, int pc, Opcode opcode, Journal journal)
    {
        _lastOpcode = opcode;
        if (opcode == Opcode.Return && frame is { Kind: CallKind.Create, Stack: [.., var length, var start] } && start <= frame.Memory.Length && length <= frame.Memory.Length - start)
        {
            _open.Peek().Code = new(frame.Memory.Slice((int)start, (int)length));
        }
    }

    public override void OnEnter(CallKind kind, in Address from, in Address to, in UInt256 value, ReadOnlySpan<byte> input, long gas)
    {
        JsonObject? json = null;
        if (!_onlyTop || _open.Count == 0)
        {
            budget.Spend(EntryBytes + (2L * input.Length));
            json = new JsonObject { ["type"] = kind.ToString().ToUpperInvariant(), ["from"] = from.ToHex(), ["to"] = to.ToHex(), ["gas"] = Quantity(gas), ["input"] = Hex.Encode(input) }
                .AddIf(kind != CallKind.StaticCall, "value", Quantity(value));
        }

        _open.Push(new(json, kind is CallKind.Create or CallKind.Create2, gas, _logs.Count, []));
    }

    public override void OnLog(Log log)
    {
        if (_withLogs)
        {
            budget.Spend(EntryBytes + (2L * log.Data.Length));
            _logs.Add((_open.Peek().Json, log, _open.Peek().Calls.Count));
        }
    }

    public override void OnExit(ExecutionStatus status, ReadOnlySpan<byte> output, long gasLeft)
    {
        OpenCall call = _open.Pop();
        bool failed = status != ExecutionStatus.Success;
        _logs.RemoveRange(call.LogsBefore, failed ? _logs.Count - call.LogsBefore : 0);
        if (call.Json is not { } json)
        {
            return;
        }

        // In Frontier, a creation that cannot pay for its code succeeds without it. The trace still shows that code.
        output = !failed && output.IsEmpty ? call.Code : output;
        budget.Spend(2L * output.Length);
        _lastClosed = json.AddAny("gasUsed", Quantity(call.Gas - gasLeft))
            .AddAny("output", output.IsEmpty ? null : Hex.Encode(output))
            .AddAny("error", failed ? ErrorOf(status, call) : null)
            .AddAny("revertReason", failed ? FailureText.ReasonOf(output) : null)
            .AddIf(call.Calls.Count > 0, "calls", call.Calls);
        if (failed && call.Creates)
        {
            json.Remove("to");
        }

        if (_open.TryPeek(out OpenCall? caller))
        {
            caller.Calls.Add((JsonNode)json);
        }
    }

    private string ErrorOf(ExecutionStatus status, OpenCall call) => status switch
    {
        ExecutionStatus.InvalidOpcode => $"{FailureText.Of(status)}: {OpcodeNames.Of(_lastOpcode)}",
        ExecutionStatus.OutOfGas when call.Creates && _lastOpcode == Opcode.Return => "contract creation code storage out of gas",
        _ => FailureText.Of(status),
    };

    private void PlaceLogs()
    {
        foreach ((int index, (JsonObject? call, Log log, int position)) in _logs.Index().Where(entry => entry.Item.Call is not null))
        {
            (call!["logs"] ??= new JsonArray()).AsArray().Add((JsonNode)log.ToJson().AddAny("index", Quantity(firstLogIndex + index)).AddAny("position", Quantity(position)));
        }
    }

    private sealed record OpenCall(JsonObject? Json, bool Creates, long Gas, int LogsBefore, JsonArray Calls)
    {
        public Bytes Code { get; set; }
    }
}
