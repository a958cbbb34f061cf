namespace LendEmu.Evm;

/// <summary>
/// The stack during translation: for each position, the operand that holds its value.
/// PUSH, DUP, SWAP and POP only rearrange this, and values move to their real places when a path is left.
/// </summary>
internal sealed class SymbolicStack
{
    // SWAP16 reaches furthest.
    private const int MaxReach = 17;

    private readonly int[] _operands = new int[Slots.StackEnd];
    private readonly int[] _references = new int[Slots.Count];
    private readonly List<(int To, int From)> _moves = [];
    private int _top;
    private int _lowest;
    private int _highest;

    /// <summary>How many words must be on the stack when the path is entered.</summary>
    public int Needed => Slots.EntryTop - _lowest;

    public int Growth => _highest - Slots.EntryTop;

    public int Change => _top - Slots.EntryTop;

    public bool IsNearWindowEdge => _top is < MaxReach or >= Slots.StackEnd;

    public void Reset()
    {
        _top = _lowest = _highest = Slots.EntryTop;
        Array.Clear(_references);
        for (int position = 0; position < _top; position++)
        {
            (_operands[position], _references[position]) = (position * Slots.Size, 1);
        }
    }

    public void Push(int operand)
    {
        _operands[_top++] = operand;
        _highest = Math.Max(_highest, _top);
        if (operand >= 0)
        {
            _references[operand / Slots.Size]++;
        }
    }

    public int Pop()
    {
        int operand = At(0);
        _top--;
        if (operand >= 0)
        {
            _references[operand / Slots.Size]--;
        }

        return operand;
    }

    public void Duplicate(int depth) => Push(At(depth));

    public void Swap(int depth) => (At(0), At(depth)) = (At(depth), At(0));

    public bool Holds(int operand) => operand < 0 || _references[operand / Slots.Size] > 0;

    /// <summary>Pushes a slot for a new value: the position's own if that is free, which saves a move later.</summary>
    public short PushResult()
    {
        int slot = _references[_top] == 0 ? _top : Array.IndexOf(_references, 0, Slots.FirstTemporary);
        Push(slot * Slots.Size);
        return (short)(slot * Slots.Size);
    }

    /// <summary>Appends the moves that put each value in its place, ordered so that none is overwritten unread.</summary>
    public void Settle(List<Instruction> output)
    {
        for (int position = _lowest; position < _top; position++)
        {
            if (_operands[position] != position * Slots.Size)
            {
                _moves.Add((position * Slots.Size, _operands[position]));
            }
        }

        while (_moves.Count > 0)
        {
            int next = _moves.Count - 1;
            while (next > 0 && IsStillRead(_moves[next].To))
            {
                next--;
            }

            (int to, int from) = _moves[next];
            _moves.RemoveAt(next);
            if (IsStillRead(to))
            {
                SetAside(to, output);
            }

            output.Add(new(Operation.Move, default, (short)to, from));
        }
    }

    private ref int At(int depth)
    {
        _lowest = Math.Min(_lowest, _top - 1 - depth);
        return ref _operands[_top - 1 - depth];
    }

    private bool IsStillRead(int operand)
    {
        foreach ((_, int from) in _moves)
        {
            if (from == operand)
            {
                return true;
            }
        }

        return false;
    }

    // Only cycles are left when this is called, and a broken cycle unwinds whole before the next one is broken.
    private void SetAside(int operand, List<Instruction> output)
    {
        const short Spare = Slots.Spare * Slots.Size;
        output.Add(new(Operation.Move, default, Spare, operand));
        for (int index = 0; index < _moves.Count; index++)
        {
            if (_moves[index].From == operand)
            {
                _moves[index] = (_moves[index].To, Spare);
            }
        }
    }
}
