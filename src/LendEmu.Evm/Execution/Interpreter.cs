using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace LendEmu.Evm;

/// <summary>The inner loop. It makes no calls, so its state stays in registers; the machine runs whatever needs one.</summary>
internal static unsafe class Interpreter
{
    // Compiled once and fully: a test process may be over before tiering would get here.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    [SkipLocalsInit]
    public static Pause Run(Registers* frame)
    {
        Instruction* at = frame->Next;
        byte* window = frame->Window;
        nint constants = (nint)((byte*)frame->Path - window);
        Instruction* path;
        ulong position;
        while (true)
        {
            switch (at->Operation)
            {
                case Operation.Add:
                    UInt256.Add(Operand(at->A, window, constants), Operand(at->B, window, constants), out Result(at, window));
                    break;
                case Operation.Sub:
                    UInt256.Subtract(Operand(at->A, window, constants), Operand(at->B, window, constants), out Result(at, window));
                    break;
                case Operation.Mul:
                    if (!UInt256.TryMultiplyLimbs(Operand(at->A, window, constants), Operand(at->B, window, constants), ref Result(at, window)))
                    {
                        goto default;
                    }

                    break;
                case Operation.And:
                    Arithmetic.And(Operand(at->A, window, constants), Operand(at->B, window, constants), out Result(at, window));
                    break;
                case Operation.Or:
                    Arithmetic.Or(Operand(at->A, window, constants), Operand(at->B, window, constants), out Result(at, window));
                    break;
                case Operation.Xor:
                    Arithmetic.Xor(Operand(at->A, window, constants), Operand(at->B, window, constants), out Result(at, window));
                    break;
                case Operation.Not:
                    Arithmetic.Not(Operand(at->A, window, constants), out Result(at, window));
                    break;
                case Operation.Lt:
                    Arithmetic.Truth(Operand(at->A, window, constants) < Operand(at->B, window, constants), out Result(at, window));
                    break;
                case Operation.SLt:
                    Arithmetic.Truth(Arithmetic.SignedLess(Operand(at->A, window, constants), Operand(at->B, window, constants)), out Result(at, window));
                    break;
                case Operation.Eq:
                    Arithmetic.Truth(Operand(at->A, window, constants) == Operand(at->B, window, constants), out Result(at, window));
                    break;
                case Operation.IsZero:
                    Arithmetic.Truth(Operand(at->A, window, constants).IsZero, out Result(at, window));
                    break;
                case Operation.Move:
                    Result(at, window) = Operand(at->A, window, constants);
                    break;
                case Operation.LoadFrameWord:
                    Result(at, window) = ((UInt256*)&frame->Words)[at->A];
                    break;
                case Operation.MLoad:
                    position = Position(Operand(at->A, window, constants));
                    if (position + 32 > frame->MemorySize)
                    {
                        goto GrowMemory;
                    }

                    Reverse(frame->Memory + position, window + at->Result);
                    break;
                case Operation.MStore:
                    position = Position(Operand(at->A, window, constants));
                    if (position + 32 > frame->MemorySize)
                    {
                        goto GrowMemory;
                    }

                    Reverse((byte*)Unsafe.AsPointer(ref Operand(at->B, window, constants)), frame->Memory + position);
                    break;
                case Operation.CallDataLoad:
                    position = Position(Operand(at->A, window, constants));
                    if (position + 32 > frame->CallDataLength)
                    {
                        goto default;
                    }

                    Reverse(frame->CallData + position, window + at->Result);
                    break;
                case Operation.BranchIfZero:
                    if (Operand(at->A, window, constants).IsZero)
                    {
                        goto Branch;
                    }

                    break;
                case Operation.BranchIfNotZero:
                    if (!Operand(at->A, window, constants).IsZero)
                    {
                        goto Branch;
                    }

                    break;
                case Operation.BranchIfEqual:
                    if (Operand(at->A, window, constants) == Operand(at->B, window, constants))
                    {
                        goto Branch;
                    }

                    break;
                case Operation.BranchIfNotEqual:
                    if (Operand(at->A, window, constants) != Operand(at->B, window, constants))
                    {
                        goto Branch;
                    }

                    break;
                case Operation.BranchIfLess:
                    if (Operand(at->A, window, constants) < Operand(at->B, window, constants))
                    {
                        goto Branch;
                    }

                    break;
                case Operation.BranchIfNotLess:
                    if (!(Operand(at->A, window, constants) < Operand(at->B, window, constants)))
                    {
                        goto Branch;
                    }

                    break;
                case Operation.Exit:
                    position = (ulong)at->A;
                    path = frame->Paths[position];
                    goto Leave;
                case Operation.ExitComputed:
                    position = Position(Operand(at->A, window, constants));
                    path = position < frame->CodeLength ? frame->Paths[position] : null;

                    // Paths also start after branches, where no jump may land.
                    if (path != null && path->Opcode != Opcode.JumpDest)
                    {
                        path = null;
                    }

                    goto Leave;
                default:
                    frame->Next = at + 1;
                    return Pause.Instruction;
            }

            at++;
            continue;

        Branch:
            at += at->C;
            continue;

        GrowMemory:
            position = (position + 63) & ~31UL;
            if (position > frame->MemoryCapacity)
            {
                frame->Next = at + 1;
                return Pause.Instruction;
            }

            // Memory past its size is kept zeroed. A debt of gas is noticed at the next exit or pause.
            frame->Gas -= GasCosts.Memory((long)position >> 5) - GasCosts.Memory((long)frame->MemorySize >> 5);
            frame->MemorySize = position;
            continue;

        Leave:
            if ((frame->Gas -= at->C) < 0)
            {
                return Pause.OutOfGas;
            }

            for (Instruction* move = at + 1, end = move + at->B; move < end; move++)
            {
                Result(move, window) = Operand(move->A, window, constants);
            }

            frame->Window = window += at->Result;
            if (path == null || !Fits(path, window - frame->EmptyWindow))
            {
                frame->Target = position;
                return path != null ? Pause.StackBounds : at->Operation == Operation.Exit ? Pause.UnknownPath : Pause.UnknownJump;
            }

            frame->Path = path;
            constants = (nint)((byte*)path - window);
            at = path + 1;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Fits(Instruction* header, long stackBytes) => (ulong)(stackBytes - header->A) <= (ulong)header->B;

    /// <summary>The offset's sign selects between the window and the constants without a branch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref UInt256 Operand(nint offset, byte* window, nint constants) => ref *(UInt256*)(window + offset + (constants & (offset >> 63)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref UInt256 Result(Instruction* instruction, byte* window) => ref *(UInt256*)(window + instruction->Result);

    /// <summary>A word as an offset to which a length can be added; anything too large is past every buffer.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Position(in UInt256 word) => ((word.U0 >> 32) | word.U1 | word.U2 | word.U3) == 0 ? word.U0 : uint.MaxValue;

    /// <summary>Between limb order and big-endian bytes, in either direction.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Reverse(byte* source, byte* destination)
    {
        if (Avx2.IsSupported)
        {
            Vector256<byte> order = Vector256.Create((byte)7, 6, 5, 4, 3, 2, 1, 0, 15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0, 15, 14, 13, 12, 11, 10, 9, 8);
            Avx2.Permute4x64(Avx2.Shuffle(Vector256.Load(source), order).AsUInt64(), 0b00_01_10_11).Store((ulong*)destination);
            return;
        }

        ((ulong*)destination)[0] = BinaryPrimitives.ReverseEndianness(((ulong*)source)[3]);
        ((ulong*)destination)[1] = BinaryPrimitives.ReverseEndianness(((ulong*)source)[2]);
        ((ulong*)destination)[2] = BinaryPrimitives.ReverseEndianness(((ulong*)source)[1]);
        ((ulong*)destination)[3] = BinaryPrimitives.ReverseEndianness(((ulong*)source)[0]);
    }
}
