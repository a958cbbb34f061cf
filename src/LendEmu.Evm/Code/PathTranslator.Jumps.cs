namespace LendEmu.Evm;

internal sealed partial class PathTranslator
{
    private const int RevertLookahead = 48;

    private bool TranslateJump(int target)
    {
        if (_length == PathLength.Long && KnownDestination(target) is { } destination)
        {
            _pc = destination;
            return true;
        }

        AddJump(_body, target);
        return false;
    }

    private bool TranslateBranch()
    {
        int target = _stack.Pop(), condition = _stack.Pop();
        if (condition < 0)
        {
            return ConstantOf(condition).IsZero || TranslateJump(target);
        }

        Instruction branch = FuseCondition(condition, target) with { C = _sideExits.Count };
        if (_length == PathLength.Long && KnownDestination(target) is { } destination && SoonReverts(_pc))
        {
            _body.Add(branch with { Operation = Opposite(branch.Operation) });
            AddExit(_sideExits, Operation.Exit, _pc);
            _pc = destination;
            return true;
        }

        _body.Add(branch);
        AddJump(_sideExits, target);
        if (_length == PathLength.OneBlock)
        {
            AddExit(_body, Operation.Exit, _pc);
        }

        return _length != PathLength.OneBlock;
    }

    /// <summary>Takes back the comparisons whose only use is this branch, and returns a branch that makes them itself.</summary>
    private Instruction FuseCondition(int condition, int target)
    {
        var branch = new Instruction(Operation.BranchIfNotZero, Opcode.JumpI, Instruction.NoResult, condition);
        while (branch.Operation is Operation.BranchIfZero or Operation.BranchIfNotZero
            && _body.Count > 1 && _body[^1] is var producer
            && producer.Result == branch.A && branch.A != target && !_stack.Holds(branch.A))
        {
            Operation? whenNotZero = producer.Operation switch
            {
                Operation.IsZero => Operation.BranchIfZero,
                Operation.Eq => Operation.BranchIfEqual,
                Operation.Sub or Operation.Xor => Operation.BranchIfNotEqual,
                Operation.Lt => Operation.BranchIfLess,
                _ => null,
            };
            if (whenNotZero is not { } fused)
            {
                break;
            }

            _body.RemoveAt(_body.Count - 1);
            branch = branch with { Operation = branch.Operation == Operation.BranchIfZero ? Opposite(fused) : fused, A = producer.A, B = producer.B };
        }

        return branch;
    }

    private static Operation Opposite(Operation branch) => Operation.BranchIfZero + (byte)((branch - Operation.BranchIfZero) ^ 1);

    private int? KnownDestination(int target) =>
        target < 0 && ConstantOf(target).Saturated is var pc && _code.IsJumpDestination(pc) ? (int)pc : null;

    /// <summary>A guess at which side of a branch is the failed check. A wrong guess costs time only.</summary>
    private bool SoonReverts(int pc)
    {
        ulong lastPushed = ulong.MaxValue;
        for (int opcodes = 0; opcodes < RevertLookahead; opcodes++)
        {
            Opcode opcode = _code.OpcodeAt(pc);
            if (opcode is Opcode.Revert or Opcode.Invalid or Opcode.JumpI or Opcode.Stop or Opcode.Return)
            {
                return opcode is Opcode.Revert or Opcode.Invalid;
            }

            if (opcode == Opcode.Jump && !_code.IsJumpDestination(lastPushed))
            {
                return false;
            }

            int size = OpcodeTable.ImmediateSize(opcode);
            (pc, lastPushed) = (opcode == Opcode.Jump ? (int)lastPushed : pc + 1 + size, size is > 0 and <= 4 ? _code.ImmediateAt(pc, size).U0 : ulong.MaxValue);
        }

        return false;
    }

    private void AddJump(List<Instruction> output, int target)
    {
        if (target >= 0)
        {
            AddExit(output, Operation.ExitComputed, target);
        }
        else if (KnownDestination(target) is { } destination)
        {
            AddExit(output, Operation.Exit, destination);
        }
        else
        {
            AddFailure(output, ExecutionStatus.InvalidJump);
        }
    }

    private void AddExit(List<Instruction> output, Operation exit, int target)
    {
        int index = output.Count;
        output.Add(default);
        _stack.Settle(output);
        output[index] = new(exit, default, (short)(_stack.Change * Slots.Size), target, output.Count - index - 1, _unpaidGas);
    }

    private void AddFailure(List<Instruction> output, ExecutionStatus status) =>
        output.Add(new(Operation.Fail, default, Instruction.NoResult, (int)status, 0, _unpaidGas));
}
