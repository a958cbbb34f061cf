using System.Runtime.CompilerServices;

namespace LendEmu.Evm;

/// <summary>All of a frame that the interpreter's loop uses. It holds no references, so the loop has none to track.</summary>
internal unsafe struct Registers
{
    public FrameWords Words;

    public Instruction* Next;

    /// <summary>The header of the running path; its constants lie before it.</summary>
    public Instruction* Path;

    public Instruction** Paths;

    public byte* Window;

    /// <summary>Where <see cref="Window"/> points while the stack is empty.</summary>
    public byte* EmptyWindow;

    public long Gas;

    public byte* Memory;
    public ulong MemorySize;
    public ulong MemoryCapacity;

    public byte* CallData;
    public ulong CallDataLength;
    public ulong CodeLength;

    /// <summary>The pc that the loop could not go to by itself.</summary>
    public ulong Target;

    [InlineArray(5)]
    public struct FrameWords
    {
        private UInt256 _first;
    }
}

/// <summary>Why the interpreter's loop returned.</summary>
internal enum Pause
{
    /// <summary>The machine must run the instruction before <see cref="Registers.Next"/>.</summary>
    Instruction,

    /// <summary>The path at <see cref="Registers.Target"/> has not been translated.</summary>
    UnknownPath,

    /// <summary>The same, and the target has yet to be checked as a JUMPDEST.</summary>
    UnknownJump,

    /// <summary>The path at <see cref="Registers.Target"/> would, if followed to its end, leave the stack's bounds.</summary>
    StackBounds,

    OutOfGas,
}
