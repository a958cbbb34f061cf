using System.Buffers;
using System.Text.Json;
using System.Text.Json.Nodes;
using LendEmu.Chain;
using LendEmu.Evm;
using static LendEmu.Chain.JsonFields;

namespace LendEmu.Rpc;

/// <summary>The struct logger: an entry for each opcode. An entry stays open until the next event shows what its opcode cost.</summary>
internal sealed class StructTracer(Utf8JsonWriter json, JsonElement options, ForkRules rules, TraceBudget budget) : Tracer
{
    private readonly bool _withStack = options.Optional("disableStack", AsBoolean) != true;
    private readonly bool _withStorage = options.Optional("disableStorage", AsBoolean) != true;
    private readonly bool _withMemory = options.Optional("enableMemory", AsBoolean) ?? options.Optional("disableMemory", AsBoolean) == false;
    private readonly bool _withReturnData = options.Optional("enableReturnData", AsBoolean) == true;
    private readonly Dictionary<Address, Dictionary<UInt256, UInt256>> _storage = [];
    private ulong _stepsLeft = options.Optional("limit", AsUInt64) is > 0 and var limit ? limit : ulong.MaxValue;
    private Step? _open;
    private long _counted;

    public override bool WantsSteps => _stepsLeft > 0 || _open is not null;

    public static JsonNode Trace(Transaction transaction, OpenBlock block, JsonElement options, TraceBudget budget)
    {
        var steps = new ArrayBufferWriter<byte>();
        using var json = new Utf8JsonWriter(steps, new() { SkipValidation = true });
        json.WriteStartArray();
        CallResult result = block.Try(transaction, new NativeEngine(new StructTracer(json, options, block.Context.Rules, budget)));
        json.WriteEndArray();
        json.Flush();
        return new JsonObject { ["gas"] = result.GasUsed, ["failed"] = !result.Succeeded, ["returnValue"] = result.Output.ToString(), ["structLogs"] = RawJson.Of(steps.WrittenMemory) };
    }

    public override void OnStep(Frame frame, int pc, Opcode opcode, Journal journal)
    {
        if (_open is { } last)
        {
            if (_withStorage && last.Opcode is Opcode.SLoad or Opcode.SStore)
            {
                WriteStorage(frame.Account.Address, last.Slot, last.Opcode == Opcode.SLoad ? frame.Stack[^1] : last.Value);
            }

            Close(last.Gas - frame.Gas, journal.Refund);
        }

        if (_stepsLeft > 0)
        {
            _stepsLeft--;
            Open(frame, pc, opcode, journal.Refund);
        }
    }

    /// <summary>A call's cost takes in the gas that it passes on; a creation's does not.</summary>
    public override void OnEnter(CallKind kind, in Address from, in Address to, in UInt256 value, ReadOnlySpan<byte> input, long gas)
    {
        if (_open is { } last)
        {
            Close(last.Gas - last.Frame.Gas - (kind is CallKind.Create or CallKind.Create2 ? gas : 0), last.Refund);
        }
    }

    public override void OnExit(ExecutionStatus status, ReadOnlySpan<byte> output, long gasLeft)
    {
        if (_open is not { } last)
        {
            return;
        }

        if (status is ExecutionStatus.Success or ExecutionStatus.Revert)
        {
            bool deposited = status == ExecutionStatus.Success && last.Frame.Kind is CallKind.Create or CallKind.Create2;
            Close(last.Gas - gasLeft - (deposited ? (long)GasCosts.CodeDepositByte * output.Length : 0), last.Refund);
            return;
        }

        json.WriteString("error"u8, FailureText.Of(status));
        Close(rules.Opcodes[(int)last.Opcode].Gas, last.Refund);
    }

    private void Open(Frame frame, int pc, Opcode opcode, long refund)
    {
        ReadOnlySpan<UInt256> stack = frame.Stack;
        _open = new(frame, opcode, frame.Gas, refund, stack.Length > 0 ? stack[^1] : default, stack.Length > 1 ? stack[^2] : default);
        json.WriteStartObject();
        json.WriteNumber("pc"u8, pc);
        json.WriteString("op"u8, OpcodeNames.Of(opcode));
        json.WriteNumber("gas"u8, frame.Gas);
        json.WriteNumber("depth"u8, frame.Depth);
        if (_withStack)
        {
            json.WriteStartArray("stack"u8);
            foreach (UInt256 word in stack)
            {
                json.WriteStringValue(word.ToHex());
            }

            json.WriteEndArray();
        }

        if (_withMemory && !frame.Memory.IsEmpty)
        {
            json.WriteStartArray("memory"u8);
            for (int offset = 0; offset < frame.Memory.Length; offset += 32)
            {
                json.WriteStringValue(Hex.Encode(frame.Memory.Slice(offset, 32)));
            }

            json.WriteEndArray();
        }

        if (_withReturnData && frame.ReturnData.Count > 0)
        {
            json.WriteString("returnData"u8, Hex.Encode(frame.ReturnData));
        }
    }

    private void WriteStorage(Address contract, UInt256 slot, UInt256 value)
    {
        Dictionary<UInt256, UInt256> seen = _storage[contract] = _storage.GetValueOrDefault(contract) ?? [];
        seen[slot] = value;
        json.WriteStartObject("storage"u8);
        foreach ((UInt256 key, UInt256 word) in seen)
        {
            json.WriteString(new Bytes32(key).ToString(), new Bytes32(word).ToString());
        }

        json.WriteEndObject();
    }

    private void Close(long cost, long refund)
    {
        json.WriteNumber("gasCost"u8, cost);
        if (refund != 0)
        {
            json.WriteNumber("refund"u8, refund);
        }

        json.WriteEndObject();
        long written = json.BytesCommitted + json.BytesPending;
        budget.Spend(written - _counted);
        (_open, _counted) = (null, written);
    }

    private readonly record struct Step(Frame Frame, Opcode Opcode, long Gas, long Refund, UInt256 Slot, UInt256 Value);
}
