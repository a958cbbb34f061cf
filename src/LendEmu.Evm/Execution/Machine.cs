using System.Runtime.CompilerServices;

namespace LendEmu.Evm;

/// <summary>Runs a message and all the calls that it makes. Frames are a list, so call depth uses none of the host's stack.</summary>
internal sealed partial class Machine
{
    /// <summary>Not an ending: the frame goes on.</summary>
    private const ExecutionStatus Running = (ExecutionStatus)(-1);

    /// <summary>Not an ending: a new frame has started above this one.</summary>
    private const ExecutionStatus Waiting = (ExecutionStatus)(-2);

    private const int KeptFrames = 32;

    [ThreadStatic]
    private static Machine? _idle;

    private readonly List<Frame> _frames = [new(0)];
    private readonly KeccakCache _hashes = new();
    private Frame _top;
    private ForkRules _rules;
    private BlockContext _block;
    private Origin _origin;
    private Tracer? _tracer;

    private Machine(BlockContext block) => (_top, _block, _rules) = (_frames[0], block, block.Rules);

    public Journal Journal { get; } = new();

    /// <summary>Machines are kept per thread, so a new chain brings no buffers of its own.</summary>
    public static Machine Rent(BlockContext block, IStateReader state, Tracer? tracer)
    {
        Machine machine = _idle ?? new(block);
        _idle = null;
        (machine._block, machine._rules, machine._tracer) = (block, block.Rules, tracer);
        machine.Journal.Begin(state, block.Rules);
        return machine;
    }

    public void Return()
    {
        Journal.Clear();
        _tracer = null;
        if (_frames.Count > KeptFrames)
        {
            _frames.RemoveRange(KeptFrames, _frames.Count - KeptFrames);
        }

        foreach (Frame frame in _frames)
        {
            frame.ReleaseLargeMemory();
        }

        _idle = this;
    }

    /// <summary>Calls <paramref name="to"/>, or creates a contract if it is null. The gas is updated to what is left.</summary>
    public (ExecutionStatus Status, Bytes Output) Run(in Origin origin, Address? to, in UInt256 value, ReadOnlySpan<byte> data, ref long gas)
    {
        Frame root = _top = _frames[0];
        _origin = origin;
        root.Reset(0);
        root.Account = Journal.Account(origin.Sender);
        MemoryRange input = root.Hold(data);
        ExecutionStatus status;
        if (to is { } recipient)
        {
            TrackedAccount callee = Journal.Account(recipient);
            TrackedAccount codeOwner = DelegateOf(callee) ?? callee;
            Journal.Warm(callee);
            Journal.Warm(codeOwner);
            status = StartCall(CallKind.Call, callee, codeOwner, value, input, gas);
        }
        else
        {
            status = StartCreation(CallKind.Create, ContractAddress.FromNonce(origin.Sender, root.Account.Nonce), value, input, gas);
        }

        while (true)
        {
            Frame frame = _top;
            status = status == Running ? Execute(frame) : status;
            if (status != Waiting)
            {
                status = Finish(frame, status);
                if (_top == root)
                {
                    gas = frame.Gas;
                    return (status, new Bytes(frame.Output));
                }

                Resume(_top, frame, status);
            }

            status = Running;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ExecutionStatus Execute(Frame frame)
    {
        ExecutionStatus status;
        do
        {
            Pause pause = frame.Run();
            status = pause != Pause.Instruction ? ChangePath(frame, pause)
                : !frame.TryPay(frame.Current.C) ? ExecutionStatus.OutOfGas
                : frame.Current.Operation == Operation.Step ? Step(frame)
                : frame.Current.Operation == Operation.Fail ? (ExecutionStatus)frame.Current.A
                : RunOpcode(frame);
        }
        while (status == Running);
        return status;
    }

    private ExecutionStatus ChangePath(Frame frame, Pause pause)
    {
        if (pause == Pause.OutOfGas)
        {
            return ExecutionStatus.OutOfGas;
        }

        return pause == Pause.UnknownJump && !frame.Code.IsJumpDestination(frame.Target) ? ExecutionStatus.InvalidJump : Enter(frame, (int)frame.Target, null);
    }

    private ExecutionStatus Enter(Frame frame, int pc, Translation? translation)
    {
        // The path may yet be left before it breaks the stack, so from here each opcode is checked on its own.
        if (!frame.TryEnter(pc, translation))
        {
            frame.TryEnter(pc, frame.Code.TranslationFor(_rules, stepwise: true));
        }

        return Running;
    }

    private ExecutionStatus Step(Frame frame)
    {
        Opcode opcode = frame.Current.Opcode;
        OpcodeTraits traits = _rules.Opcodes[(int)opcode];
        if (_tracer is { WantsSteps: true })
        {
            _tracer.OnStep(frame, frame.Current.A, opcode, Journal);
        }

        int height = frame.Stack.Length;
        return height < traits.Inputs ? ExecutionStatus.StackUnderflow
            : height - traits.Inputs + traits.Outputs > ForkRules.MaxStackHeight ? ExecutionStatus.StackOverflow
            : Paid(frame.TryPay(traits.Gas));
    }

    private static ExecutionStatus Paid(bool paid) => paid ? Running : ExecutionStatus.OutOfGas;
}

/// <summary>What every frame can see of the transaction.</summary>
internal readonly record struct Origin(Address Sender, UInt256 GasPrice, IReadOnlyList<Bytes32> BlobHashes);
