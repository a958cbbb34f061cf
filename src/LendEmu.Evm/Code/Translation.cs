using System.Runtime.InteropServices;

namespace LendEmu.Evm;

/// <summary>The paths translated so far from one code under one fork. Paths never move or change, so threads share them.</summary>
internal sealed unsafe class Translation
{
    // A PUSH32 at the very end leaves the pc this far past the code.
    private const int Overrun = 33;
    private const int MaxChunkBytes = 64 * 1024;

    private readonly Bytecode _code;
    private readonly ForkRules _rules;
    private readonly nint[] _paths;
    private readonly List<byte[]> _chunks = [];
    private byte* _free;
    private byte* _end;

    // Long paths repeat code. Past this budget they are cut short, so that no code can make translation dear.
    private long _opcodeBudget;

    public Translation(Bytecode code, ForkRules rules, bool stepwise)
    {
        (_code, _rules, IsStepwise) = (code, rules, stepwise);
        _paths = GC.AllocateArray<nint>(code.Length + Overrun, pinned: true);
        _opcodeBudget = 4096 + (16L * code.Length);
        Paths = (Instruction**)Marshal.UnsafeAddrOfPinnedArrayElement(_paths, 0);
    }

    public bool IsStepwise { get; }

    /// <summary>By pc, the header of the path that starts there, or null.</summary>
    public Instruction** Paths { get; }

    public Instruction* PathAt(int pc) => Paths[pc] != null ? Paths[pc] : Translate(pc);

    private Instruction* Translate(int pc)
    {
        lock (_chunks)
        {
            if (_paths[pc] == 0)
            {
                PathTranslator translator = PathTranslator.ForThisThread;
                PathLength length = IsStepwise ? PathLength.OneOpcode : _opcodeBudget > 0 ? PathLength.Long : PathLength.OneBlock;
                _opcodeBudget -= translator.Translate(_code, _rules, pc, length);
                Volatile.Write(ref _paths[pc], (nint)Store(translator.Constants, translator.Instructions));
            }

            return Paths[pc];
        }
    }

    private Instruction* Store(ReadOnlySpan<UInt256> constants, ReadOnlySpan<Instruction> instructions)
    {
        int size = ((constants.Length * Slots.Size) + (instructions.Length * sizeof(Instruction)) + 31) & ~31;
        if (size > _end - _free)
        {
            int chunkSize = Math.Max(size, Math.Min(MaxChunkBytes, 512 << Math.Min(_chunks.Count, 8)));
            _chunks.Add(GC.AllocateUninitializedArray<byte>(chunkSize + 31, pinned: true));
            _free = (byte*)((Marshal.UnsafeAddrOfPinnedArrayElement(_chunks[^1], 0) + 31) & ~31);
            _end = _free + chunkSize;
        }

        var header = (Instruction*)(_free + (constants.Length * Slots.Size));
        for (int index = 0; index < constants.Length; index++)
        {
            ((UInt256*)header)[-1 - index] = constants[index];
        }

        instructions.CopyTo(new Span<Instruction>(header, instructions.Length));
        _free += size;
        return header;
    }
}
