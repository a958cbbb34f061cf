using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace LendEmu.Evm;

/// <summary>The stack, memory and position of one call, reused for every call at its depth. It hides all pointers from the machine.</summary>
internal sealed unsafe class Frame
{
    private const int InitialMemory = 4096;
    private const int MaxKeptMemory = 1 << 20;

    // More would cost over 2 trillion gas.
    private const ulong MaxMemory = 1 << 30;

    private readonly byte[] _registersAndStack;
    private readonly Registers* _registers;
    private byte[] _memory = [];

    // Keeps the paths that the registers point into alive.
    private Translation? _translation;

    public Frame(int depth)
    {
        const int Alignment = 64, RegisterBytes = 320;
        Depth = depth;
        _registersAndStack = GC.AllocateUninitializedArray<byte>(Alignment + RegisterBytes + ((ForkRules.MaxStackHeight + Slots.Count) * Slots.Size), pinned: true);
        _registers = (Registers*)((Marshal.UnsafeAddrOfPinnedArrayElement(_registersAndStack, 0) + Alignment - 1) & -Alignment);
        *_registers = default;
        _registers->EmptyWindow = (byte*)_registers + RegisterBytes - (Slots.EntryTop * Slots.Size);
        ReplaceMemory(InitialMemory);
    }

    /// <summary>1 for a transaction's own call. Frame 0 stands for the sender, and runs no code.</summary>
    public int Depth { get; }

    public CallKind Kind { get; set; }

    public bool IsStatic { get; set; }

    /// <summary>The account whose storage and balance the code acts on.</summary>
    public TrackedAccount Account { get; set; } = TrackedAccount.None;

    public Bytecode Code { get; set; } = Bytecode.Empty;

    public Checkpoint Checkpoint { get; set; }

    /// <summary>Where in this frame's memory the running call's output goes.</summary>
    public MemoryRange OutputTarget { get; set; }

    /// <summary>What this frame returned. It stays in the frame's memory until the next call at this depth.</summary>
    public ArraySegment<byte> Output { get; set; }

    /// <summary>The output of the last call that this frame made.</summary>
    public ArraySegment<byte> ReturnData
    {
        get;
        set
        {
            field = value;
            UInt256.Store((ulong)value.Count, out Word(FrameWord.ReturnDataSize));
        }
    }

    public ref long Gas => ref _registers->Gas;

    public ReadOnlySpan<byte> CallData => new(_registers->CallData, (int)_registers->CallDataLength);

    public Span<byte> Memory => new(_registers->Memory, (int)_registers->MemorySize);

    /// <summary>Bottom first. Only between the opcodes of stepwise code is every word in its place.</summary>
    public ReadOnlySpan<UInt256> Stack =>
        new(_registers->EmptyWindow + (Slots.EntryTop * Slots.Size), (int)(_registers->Window - _registers->EmptyWindow) / Slots.Size);

    public ulong Target => _registers->Target;

    /// <summary>The instruction that the interpreter paused at.</summary>
    public ref readonly Instruction Current => ref _registers->Next[-1];

    public ref readonly UInt256 A => ref Operand(Current.A);

    public ref readonly UInt256 B => ref Operand(Current.B);

    public ref UInt256 Result => ref *(UInt256*)(_registers->Window + Current.Result);

    public ref readonly UInt256 Argument(int index) => ref ((UInt256*)_registers->Window)[Slots.FirstArgument + index];

    public ref UInt256 Word(FrameWord word) => ref ((UInt256*)&_registers->Words)[(int)word];

    public void Reset(long gas)
    {
        Memory.Clear();
        _registers->MemorySize = 0;
        _registers->Window = _registers->EmptyWindow;
        Gas = gas;
        Output = ReturnData = default;
    }

    /// <summary>The caller's memory neither changes nor moves while it waits, so the data is not copied.</summary>
    public void TakeCallData(Frame caller, MemoryRange range)
    {
        _registers->CallData = caller._registers->Memory + range.Start;
        _registers->CallDataLength = (ulong)range.Length;
        UInt256.Store((ulong)range.Length, out Word(FrameWord.CallDataSize));
    }

    /// <summary>Continues at a pc, unless the path from there might leave the stack's bounds.</summary>
    public bool TryEnter(int pc, Translation? translation = null)
    {
        _translation = translation ?? _translation!;
        Instruction* path = _translation.PathAt(pc);
        _registers->Paths = _translation.Paths;
        _registers->CodeLength = (ulong)Code.Length;
        _registers->Path = path;
        _registers->Next = path + 1;
        return Interpreter.Fits(path, _registers->Window - _registers->EmptyWindow);
    }

    public Pause Run() => Interpreter.Run(_registers);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryPay(long gas) => (Gas -= gas) >= 0;

    /// <summary>Pays for and grows memory to cover a range. An empty range is free wherever it starts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryReserve(in UInt256 start, in UInt256 length, out MemoryRange range)
    {
        range = default;
        if (length.IsZero)
        {
            return true;
        }

        if (((start.U0 | length.U0) >= MaxMemory) || !start.IsUInt64 || !length.IsUInt64)
        {
            return false;
        }

        range = new((int)start.U0, (int)length.U0);
        return start.U0 + length.U0 <= _registers->MemorySize || TryGrow(start.U0 + length.U0);
    }

    /// <summary>Puts a transaction's data in memory, free of charge.</summary>
    public MemoryRange Hold(ReadOnlySpan<byte> data)
    {
        Resize((ulong)data.Length);
        data.CopyTo(Memory);
        return new(0, data.Length);
    }

    public Span<byte> Slice(MemoryRange range) => Memory.Slice(range.Start, range.Length);

    public ArraySegment<byte> Segment(MemoryRange range) => new(_memory, range.Start, range.Length);

    public void ReleaseLargeMemory()
    {
        if (_memory.Length > MaxKeptMemory)
        {
            _registers->MemorySize = 0;
            ReplaceMemory(InitialMemory);
        }
    }

    private ref UInt256 Operand(int offset) => ref Interpreter.Operand(offset, _registers->Window, (nint)((byte*)_registers->Path - _registers->Window));

    private bool TryGrow(ulong end)
    {
        long words = GasCosts.Words((long)end);
        if (end > MaxMemory || !TryPay(GasCosts.Memory(words) - GasCosts.Memory((long)_registers->MemorySize >> 5)))
        {
            return false;
        }

        Resize((ulong)words * 32);
        return true;
    }

    private void Resize(ulong size)
    {
        if (size > _registers->MemoryCapacity)
        {
            ReplaceMemory((int)Math.Max(size, Math.Min(MaxMemory, _registers->MemoryCapacity * 2)));
        }

        _registers->MemorySize = size;
    }

    private void ReplaceMemory(int capacity)
    {
        byte[] replacement = GC.AllocateArray<byte>(capacity, pinned: true);
        Memory.CopyTo(replacement);
        _memory = replacement;
        _registers->Memory = (byte*)Marshal.UnsafeAddrOfPinnedArrayElement(replacement, 0);
        _registers->MemoryCapacity = (ulong)capacity;
    }
}

internal readonly record struct MemoryRange(int Start, int Length);
