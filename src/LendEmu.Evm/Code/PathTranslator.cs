using System.Runtime.InteropServices;

namespace LendEmu.Evm;

internal enum PathLength
{
    OneOpcode,
    OneBlock,
    Long,
}

/// <summary>
/// Turns the likely path from one pc into three-address instructions. Stack shuffles, constant arithmetic and jumps
/// to known places, which make up most of Solidity's output, leave no instruction behind.
/// </summary>
/// <remarks>
/// Fixed gas is paid late: on leaving the path, and before any opcode that the machine runs. That is exact, because
/// nothing in between can see the gas, and running out of it undoes the whole frame wherever that is noticed.
/// </remarks>
internal sealed partial class PathTranslator
{
    // Past the first limit a path ends at the next JUMPDEST, where other paths are likely to start too.
    private const int PreferredOpcodes = 200;
    private const int MaxOpcodes = 400;

    [ThreadStatic]
    private static PathTranslator? _forThisThread;

    private readonly SymbolicStack _stack = new();
    private readonly List<UInt256> _constants = [];
    private readonly List<Instruction> _body = [];
    private readonly List<Instruction> _sideExits = [];
    private Bytecode _code = Bytecode.Empty;
    private ForkRules _rules = ForkRules.For(Hardfork.Osaka);
    private PathLength _length;
    private int _pc;
    private int _unpaidGas;

    public static PathTranslator ForThisThread => _forThisThread ??= new();

    public ReadOnlySpan<UInt256> Constants => CollectionsMarshal.AsSpan(_constants);

    public ReadOnlySpan<Instruction> Instructions => CollectionsMarshal.AsSpan(_body);

    /// <summary>Fills <see cref="Constants"/> and <see cref="Instructions"/>, and returns how many opcodes it read.</summary>
    public int Translate(Bytecode code, ForkRules rules, int start, PathLength length)
    {
        (_code, _rules, _length, _pc, _unpaidGas) = (code, rules, length, start, 0);
        _stack.Reset();
        _constants.Clear();
        _sideExits.Clear();
        _body.Clear();
        _body.Add(default);
        if (length == PathLength.OneOpcode)
        {
            _body.Add(new(Operation.Step, code.OpcodeAt(start), Instruction.NoResult, start));
        }

        int opcodes = 1;
        for (; TranslateOpcode(); opcodes++)
        {
            bool atLabel = code.OpcodeAt(_pc) == Opcode.JumpDest;
            if (length == PathLength.OneOpcode || opcodes == MaxOpcodes || _stack.IsNearWindowEdge
                || (atLabel && (length == PathLength.OneBlock || opcodes >= PreferredOpcodes || _pc == start)))
            {
                AddExit(_body, Operation.Exit, _pc);
                break;
            }
        }

        // A step checks the stack itself, after the tracer has seen it.
        (int needed, int growth) = length == PathLength.OneOpcode ? (0, 0) : (_stack.Needed, _stack.Growth);
        int room = ForkRules.MaxStackHeight - growth - needed;
        _body[0] = new(Operation.Header, code.OpcodeAt(start), Instruction.NoResult, needed * Slots.Size, room * Slots.Size, start);
        AppendSideExits();
        return opcodes;
    }

    /// <summary>Returns false once the path has ended.</summary>
    private bool TranslateOpcode()
    {
        int pc = _pc;
        Opcode opcode = _code.OpcodeAt(pc);
        OpcodeTraits traits = _rules.Opcodes[(int)opcode];
        _pc += 1 + OpcodeTable.ImmediateSize(opcode);
        _unpaidGas += _length == PathLength.OneOpcode ? 0 : traits.Gas;
        switch (opcode)
        {
            case var _ when !traits.IsDefined:
                AddFailure(_body, ExecutionStatus.InvalidOpcode);
                return false;
            case >= Opcode.Push0 and <= Opcode.Push32:
                PushConstant(_code.ImmediateAt(pc, opcode - Opcode.Push0));
                return true;
            case >= Opcode.Dup1 and <= Opcode.Dup16:
                _stack.Duplicate(opcode - Opcode.Dup1);
                return true;
            case >= Opcode.Swap1 and <= Opcode.Swap16:
                _stack.Swap(opcode - Opcode.Swap1 + 1);
                return true;
            case Opcode.Pop:
                _stack.Pop();
                return true;
            case Opcode.JumpDest:
                return true;
            case Opcode.Pc or Opcode.CodeSize:
                PushConstant(opcode == Opcode.Pc ? pc : _code.Length);
                return true;
            case Opcode.Jump:
                return TranslateJump(_stack.Pop());
            case Opcode.JumpI:
                return TranslateBranch();
            default:
                TranslateComputation(opcode, traits);
                return opcode is not (Opcode.Stop or Opcode.Return or Opcode.Revert or Opcode.SelfDestruct);
        }
    }

    private void TranslateComputation(Opcode opcode, OpcodeTraits traits)
    {
        int a = 0, b = 0;
        if (traits.Inputs > 2)
        {
            for (int index = 0; index < traits.Inputs; index++)
            {
                _body.Add(new(Operation.Move, default, (short)((Slots.FirstArgument + index) * Slots.Size), _stack.Pop()));
            }
        }
        else if (traits.Inputs > 0)
        {
            a = _stack.Pop();
            b = traits.Inputs == 2 ? _stack.Pop() : a;
        }

        if (a < 0 && b < 0 && Arithmetic.TryEvaluate(opcode, ConstantOf(a), ConstantOf(b), out UInt256 folded))
        {
            _unpaidGas += opcode == Opcode.Exp ? ConstantOf(b).ByteLength * _rules.ExponentByteGas : 0;
            PushConstant(folded);
            return;
        }

        (Operation operation, a, b) = opcode switch
        {
            Opcode.Add => (Operation.Add, a, b),
            Opcode.Sub => (Operation.Sub, a, b),
            Opcode.Mul => (Operation.Mul, a, b),
            Opcode.And => (Operation.And, a, b),
            Opcode.Or => (Operation.Or, a, b),
            Opcode.Xor => (Operation.Xor, a, b),
            Opcode.Not => (Operation.Not, a, b),
            Opcode.Lt => (Operation.Lt, a, b),
            Opcode.Gt => (Operation.Lt, b, a),
            Opcode.SLt => (Operation.SLt, a, b),
            Opcode.SGt => (Operation.SLt, b, a),
            Opcode.Eq => (Operation.Eq, a, b),
            Opcode.IsZero => (Operation.IsZero, a, b),
            Opcode.MLoad => (Operation.MLoad, a, b),
            Opcode.MStore => (Operation.MStore, a, b),
            Opcode.CallDataLoad => (Operation.CallDataLoad, a, b),
            Opcode.Address => (Operation.LoadFrameWord, (int)FrameWord.Address, 0),
            Opcode.Caller => (Operation.LoadFrameWord, (int)FrameWord.Caller, 0),
            Opcode.CallValue => (Operation.LoadFrameWord, (int)FrameWord.CallValue, 0),
            Opcode.CallDataSize => (Operation.LoadFrameWord, (int)FrameWord.CallDataSize, 0),
            Opcode.ReturnDataSize => (Operation.LoadFrameWord, (int)FrameWord.ReturnDataSize, 0),
            _ => (Operation.Machine, a, b),
        };
        int gas = operation == Operation.Machine ? _unpaidGas : 0;
        _unpaidGas -= gas;
        _body.Add(new(operation, opcode, traits.Outputs > 0 ? _stack.PushResult() : Instruction.NoResult, a, b, gas));
    }

    private void PushConstant(in UInt256 value)
    {
        _constants.Add(value);
        _stack.Push(-_constants.Count * Slots.Size);
    }

    private UInt256 ConstantOf(int operand) => _constants[(-operand / Slots.Size) - 1];

    private void AppendSideExits()
    {
        int first = _body.Count;
        _body.AddRange(_sideExits);
        Span<Instruction> instructions = CollectionsMarshal.AsSpan(_body);
        for (int index = 0; index < first; index++)
        {
            if (instructions[index].Operation is >= Operation.BranchIfZero and <= Operation.BranchIfNotLess)
            {
                instructions[index].C += first - index;
            }
        }
    }
}
