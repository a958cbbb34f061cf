using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace LendEmu.Evm;

/// <summary>A contract's code, with all that is worked out from the code alone. Equal code shares one instance.</summary>
internal sealed class Bytecode
{
    private const int MaxSharedLength = 64 * 1024;
    private const int DelegationLength = 23;

    // One entry per bucket bounds the memory. A collision or a race only costs a second analysis.
    private static readonly Bytecode?[] Shared = new Bytecode?[4096];

    private readonly Translation?[] _translations = new Translation?[((int)Hardfork.Osaka + 1) * 2];
    private StrongBox<Bytes32>? _hash;
    private ulong[]? _jumpDestinations;

    private Bytecode(Bytes bytes)
    {
        Bytes = bytes;
        Length = bytes.Length;
        DelegatesTo = Length == DelegationLength && bytes.Span.StartsWith(DelegationPrefix) ? new Address(bytes.Span[3..]) : null;
    }

    public static Bytecode Empty { get; } = new(default);

    public Bytes Bytes { get; }

    public int Length { get; }

    /// <summary>The target, if this is an EIP-7702 delegation.</summary>
    public Address? DelegatesTo { get; }

    public Bytes32 Hash => (_hash ??= new(Keccak.Hash(Bytes))).Value;

    private static ReadOnlySpan<byte> DelegationPrefix => [0xEF, 0x01, 0x00];

    public static Bytecode Of(ReadOnlySpan<byte> code)
    {
        if (code.IsEmpty || code.Length > MaxSharedLength)
        {
            return code.IsEmpty ? Empty : new(new Bytes(code));
        }

        uint checksum = (uint)code.Length;
        foreach (ulong chunk in MemoryMarshal.Cast<byte, ulong>(code))
        {
            checksum = BitOperations.Crc32C(checksum, chunk);
        }

        foreach (byte tail in code[(code.Length & ~7)..])
        {
            checksum = BitOperations.Crc32C(checksum, tail);
        }

        ref Bytecode? bucket = ref Shared[checksum % Shared.Length];
        return bucket is { } known && known.Bytes.Span.SequenceEqual(code) ? known : bucket = new(new Bytes(code));
    }

    public static Bytecode Delegation(in Address target) => Of([.. DelegationPrefix, .. target.ToArray()]);

    public bool IsJumpDestination(ulong pc) =>
        pc < (ulong)Length && ((_jumpDestinations ??= FindJumpDestinations())[pc >> 6] & (1UL << (int)pc)) != 0;

    /// <summary>Past the end, code reads as STOP.</summary>
    public Opcode OpcodeAt(int pc) => pc < Length ? (Opcode)Bytes.Span[pc] : Opcode.Stop;

    /// <summary>The operand of the PUSH at <paramref name="pc"/>, padded with zeros where the code ends early.</summary>
    public UInt256 ImmediateAt(int pc, int size)
    {
        ReadOnlySpan<byte> present = Bytes.Span.Slice(pc + 1, Math.Min(size, Length - pc - 1));
        return size switch
        {
            1 when present.Length == 1 => present[0],
            2 when present.Length == 2 => (present[0] << 8) | present[1],
            _ => UInt256.FromBigEndian(present) << ((size - present.Length) * 8),
        };
    }

    public Translation TranslationFor(ForkRules rules, bool stepwise) =>
        _translations[((int)rules.Fork * 2) + (stepwise ? 1 : 0)] ??= new(this, rules, stepwise);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ulong[] FindJumpDestinations()
    {
        ReadOnlySpan<byte> code = Bytes.Span;
        ulong[] bitmap = new ulong[(code.Length >> 6) + 1];
        for (int pc = 0; pc < code.Length; pc += 1 + OpcodeTable.ImmediateSize((Opcode)code[pc]))
        {
            if (code[pc] == (byte)Opcode.JumpDest)
            {
                bitmap[pc >> 6] |= 1UL << pc;
            }
        }

        return bitmap;
    }
}
