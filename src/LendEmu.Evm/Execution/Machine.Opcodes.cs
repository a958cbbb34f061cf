using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace LendEmu.Evm;

// The result may share a slot with an operand, so each opcode writes it last.
internal sealed partial class Machine
{
    private const ulong BlockHashWindow = 256;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ExecutionStatus RunOpcode(Frame frame) => frame.Current.Opcode switch
    {
        Opcode.Stop => ExecutionStatus.Success,
        Opcode.Return => End(frame, ExecutionStatus.Success),
        Opcode.Revert => End(frame, ExecutionStatus.Revert),
        Opcode.Exp => frame.TryPay(frame.B.ByteLength * _rules.ExponentByteGas) ? Compute(frame) : ExecutionStatus.OutOfGas,
        Opcode.AddMod or Opcode.MulMod => ComputeModular(frame),
        <= Opcode.Clz => Compute(frame),
        Opcode.Keccak256 => HashMemory(frame),
        Opcode.SLoad => LoadStorage(frame),
        Opcode.SStore => StoreStorage(frame),
        Opcode.TLoad or Opcode.TStore => AccessTransient(frame),
        Opcode.Gas => Give(frame, (ulong)frame.Gas),
        Opcode.MLoad or Opcode.MStore or Opcode.MStore8 => AccessMemory(frame),
        Opcode.MCopy => CopyMemory(frame),
        Opcode.CallDataLoad => LoadPaddedCallData(frame),
        Opcode.CallDataCopy => CopyToMemory(frame, frame.CallData, 0),
        Opcode.CodeCopy => CopyToMemory(frame, frame.Code.Bytes, 0),
        Opcode.ReturnDataCopy => CopyReturnData(frame),
        Opcode.Balance or Opcode.ExtCodeSize or Opcode.ExtCodeHash or Opcode.ExtCodeCopy => ReadAccount(frame),
        >= Opcode.Log0 and <= Opcode.Log4 => EmitLog(frame),
        Opcode.Call => Call(frame, CallKind.Call),
        Opcode.StaticCall => Call(frame, CallKind.StaticCall),
        Opcode.DelegateCall => Call(frame, CallKind.DelegateCall),
        Opcode.CallCode => Call(frame, CallKind.CallCode),
        Opcode.Create => Create(frame, CallKind.Create),
        Opcode.Create2 => Create(frame, CallKind.Create2),
        Opcode.SelfDestruct => SelfDestruct(frame),
        _ => ReadEnvironment(frame),
    };

    private static ExecutionStatus Give(Frame frame, ulong value)
    {
        UInt256.Store(value, out frame.Result);
        return Running;
    }

    private static ExecutionStatus Compute(Frame frame)
    {
        Arithmetic.TryEvaluate(frame.Current.Opcode, frame.A, frame.B, out frame.Result);
        return Running;
    }

    private static ExecutionStatus ComputeModular(Frame frame)
    {
        if (frame.Current.Opcode == Opcode.AddMod)
        {
            UInt256.AddMod(frame.Argument(0), frame.Argument(1), frame.Argument(2), out frame.Result);
        }
        else
        {
            UInt256.MultiplyMod(frame.Argument(0), frame.Argument(1), frame.Argument(2), out frame.Result);
        }

        return Running;
    }

    private static ExecutionStatus End(Frame frame, ExecutionStatus status)
    {
        if (!frame.TryReserve(frame.A, frame.B, out MemoryRange output))
        {
            return ExecutionStatus.OutOfGas;
        }

        frame.Output = frame.Segment(output);
        return status;
    }

    private ExecutionStatus ReadEnvironment(Frame frame)
    {
        frame.Result = frame.Current.Opcode switch
        {
            Opcode.Origin => _origin.Sender.ToWord(),
            Opcode.GasPrice => _origin.GasPrice,
            Opcode.BlobHash => frame.A.Saturated < (ulong)_origin.BlobHashes.Count ? _origin.BlobHashes[(int)frame.A.U0].ToWord() : default,
            Opcode.BlockHash => frame.A.Saturated < _block.Number && _block.Number - frame.A.U0 <= BlockHashWindow
                ? Journal.State.GetBlockHash(frame.A.U0).ToWord()
                : default,
            Opcode.Coinbase => _block.Coinbase.ToWord(),
            Opcode.Timestamp => _block.Timestamp,
            Opcode.Number => _block.Number,
            Opcode.PrevRandao => _block.PrevRandao,
            Opcode.GasLimit => _block.GasLimit,
            Opcode.ChainId => _block.ChainId,
            Opcode.BaseFee => _block.BaseFee,
            Opcode.BlobBaseFee => _block.BlobBaseFee,
            Opcode.SelfBalance => frame.Account.Balance,
            Opcode.MSize => frame.Memory.Length,
            var other => throw new System.Diagnostics.UnreachableException($"The translator passed on {other}."),
        };
        return Running;
    }

    private ExecutionStatus HashMemory(Frame frame)
    {
        if (!frame.TryReserve(frame.A, frame.B, out MemoryRange input) || !frame.TryPay(GasCosts.HashWord * GasCosts.Words(input.Length)))
        {
            return ExecutionStatus.OutOfGas;
        }

        frame.Result = _hashes.Hash(frame.Slice(input));
        return Running;
    }

    private static ExecutionStatus AccessMemory(Frame frame)
    {
        Opcode opcode = frame.Current.Opcode;
        if (!frame.TryReserve(frame.A, opcode == Opcode.MStore8 ? 1 : 32, out MemoryRange range))
        {
            return ExecutionStatus.OutOfGas;
        }

        switch (opcode)
        {
            case Opcode.MLoad: frame.Result = UInt256.FromBigEndian(frame.Slice(range)); break;
            case Opcode.MStore: frame.B.WriteBigEndian(frame.Slice(range)); break;
            default: frame.Slice(range)[0] = (byte)frame.B.U0; break;
        }

        return Running;
    }

    private static ExecutionStatus CopyMemory(Frame frame) =>
        frame.TryReserve(frame.Argument(0), frame.Argument(2), out _) && frame.TryReserve(frame.Argument(1), frame.Argument(2), out _)
            ? CopyToMemory(frame, frame.Memory, 0)
            : ExecutionStatus.OutOfGas;

    private static ExecutionStatus CopyReturnData(Frame frame) =>
        UInt256.AddOverflow(frame.Argument(1), frame.Argument(2), out UInt256 end) || end.Saturated > (ulong)frame.ReturnData.Count
            ? ExecutionStatus.ReturnDataOutOfBounds
            : CopyToMemory(frame, frame.ReturnData, 0);

    /// <summary>From the given argument on: where to, from where in the source, and how much.</summary>
    private static ExecutionStatus CopyToMemory(Frame frame, ReadOnlySpan<byte> source, int firstArgument)
    {
        if (!frame.TryReserve(frame.Argument(firstArgument), frame.Argument(firstArgument + 2), out MemoryRange target)
            || !frame.TryPay(GasCosts.CopyWord * GasCosts.Words(target.Length)))
        {
            return ExecutionStatus.OutOfGas;
        }

        CopyPadded(source, frame.Argument(firstArgument + 1), frame.Slice(target));
        return Running;
    }

    private static ExecutionStatus LoadPaddedCallData(Frame frame)
    {
        Span<byte> word = stackalloc byte[32];
        CopyPadded(frame.CallData, frame.A, word);
        frame.Result = UInt256.FromBigEndian(word);
        return Running;
    }

    private static void CopyPadded(ReadOnlySpan<byte> source, in UInt256 start, Span<byte> target)
    {
        source = source[(int)Math.Min(start.Saturated, (ulong)source.Length)..];
        int present = Math.Min(source.Length, target.Length);
        source[..present].CopyTo(target);
        target[present..].Clear();
    }

    private ExecutionStatus EmitLog(Frame frame)
    {
        int topicCount = frame.Current.Opcode - Opcode.Log0;
        if (frame.IsStatic)
        {
            return ExecutionStatus.WriteInStaticCall;
        }

        if (!frame.TryReserve(topicCount == 0 ? frame.A : frame.Argument(0), topicCount == 0 ? frame.B : frame.Argument(1), out MemoryRange data)
            || !frame.TryPay((long)GasCosts.LogByte * data.Length))
        {
            return ExecutionStatus.OutOfGas;
        }

        Bytes32[] topics = topicCount == 0 ? [] : new Bytes32[topicCount];
        for (int index = 0; index < topics.Length; index++)
        {
            topics[index] = new(frame.Argument(2 + index));
        }

        var log = new Log(frame.Account.Address, ImmutableCollectionsMarshal.AsImmutableArray(topics), new Bytes(frame.Slice(data)));
        Journal.AddLog(log);
        _tracer?.OnLog(log);
        return Running;
    }
}
