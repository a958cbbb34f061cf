using System.Runtime.InteropServices;

namespace LendEmu.Evm;

/// <summary>What the interpreter does for one instruction. A and B are operands unless a comment says otherwise.</summary>
internal enum Operation : byte
{
    Add,
    Sub,
    Mul,
    And,
    Or,
    Xor,
    Not,
    Lt,
    SLt,
    Eq,
    IsZero,
    MLoad,
    MStore,
    CallDataLoad,
    Move,

    /// <summary>Copies a word that is fixed for the frame; A is a <see cref="FrameWord"/>.</summary>
    LoadFrameWord,

    // Branches go C instructions forward, to an exit.
    BranchIfZero,
    BranchIfNotZero,
    BranchIfEqual,
    BranchIfNotEqual,
    BranchIfLess,
    BranchIfNotLess,

    /// <summary>Pays C gas, makes the B moves that follow, shifts the stack by Result bytes and goes to pc A.</summary>
    Exit,

    /// <summary>As <see cref="Exit"/>, with A an operand that must name a JUMPDEST.</summary>
    ExitComputed,

    /// <summary>The machine pays C gas and runs the opcode. With over two inputs, they are in the argument slots.</summary>
    Machine,

    /// <summary>The machine reports and checks the opcode at pc A before it runs. Stepwise code only.</summary>
    Step,

    /// <summary>The machine pays C gas and ends the frame with the <see cref="ExecutionStatus"/> in A.</summary>
    Fail,

    /// <summary>Never run: it heads a path. The stack must hold A bytes and at most B more; C is the pc.</summary>
    Header,
}

internal enum FrameWord
{
    Address,
    Caller,
    CallValue,
    CallDataSize,
    ReturnDataSize,
}

/// <summary>
/// A three-address instruction. An operand is a byte offset: from the frame's <see cref="Slots"/> window
/// if it is not negative, else from the path's header back to one of its constants.
/// </summary>
[StructLayout(LayoutKind.Sequential)]
internal record struct Instruction(Operation Operation, Opcode Opcode, short Result, int A, int B = 0, int C = 0)
{
    public const short NoResult = -1;
}

/// <summary>The window of 32-byte slots that a path works in: stack around its top at entry, then scratch space.</summary>
internal static class Slots
{
    public const int Size = 32;

    /// <summary>The first free stack slot when the path is entered.</summary>
    public const int EntryTop = 48;

    public const int StackEnd = 2 * EntryTop;
    public const int FirstArgument = StackEnd;

    /// <summary>Holds one value while moves that form a cycle are made.</summary>
    public const int Spare = FirstArgument + 7;

    public const int FirstTemporary = Spare + 1;
    public const int Count = FirstTemporary + StackEnd + 1;
}
