using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace LendEmu.Evm;

/// <summary>Keccak-f[1600] (FIPS 202), with one unrolled round for two kinds of register.</summary>
internal static class KeccakPermutation
{
    private interface ILaneOps<TLane>
    {
        static abstract TLane Load(ulong value);

        static abstract ulong Read(TLane lane);

        static abstract TLane Xor(TLane a, TLane b);

        static abstract TLane Xor(TLane a, TLane b, TLane c);

        static abstract TLane Rotate(TLane lane, [ConstantExpected] byte bits);

        static abstract TLane Chi(TLane a, TLane b, TLane c);
    }

    private static ReadOnlySpan<ulong> RoundConstants =>
    [
        0x0000000000000001, 0x0000000000008082, 0x800000000000808A, 0x8000000080008000, 0x000000000000808B, 0x0000000080000001,
        0x8000000080008081, 0x8000000000008009, 0x000000000000008A, 0x0000000000000088, 0x0000000080008009, 0x000000008000000A,
        0x000000008000808B, 0x800000000000008B, 0x8000000000008089, 0x8000000000008003, 0x8000000000008002, 0x8000000000000080,
        0x000000000000800A, 0x800000008000000A, 0x8000000080008081, 0x8000000000008080, 0x0000000080000001, 0x8000000080008008,
    ];

    public static void Apply(ref State state)
    {
        if (Avx512F.VL.IsSupported)
        {
            Rounds<Vector128<ulong>, VectorLanes>(ref state);
        }
        else
        {
            Rounds<ulong, ScalarLanes>(ref state);
        }
    }

    // A lane is named by its column and row.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Rounds<TLane, TOps>(ref State state)
        where TOps : struct, ILaneOps<TLane>
    {
        TLane a00 = TOps.Load(state[0]), a10 = TOps.Load(state[1]), a20 = TOps.Load(state[2]), a30 = TOps.Load(state[3]), a40 = TOps.Load(state[4]);
        TLane a01 = TOps.Load(state[5]), a11 = TOps.Load(state[6]), a21 = TOps.Load(state[7]), a31 = TOps.Load(state[8]), a41 = TOps.Load(state[9]);
        TLane a02 = TOps.Load(state[10]), a12 = TOps.Load(state[11]), a22 = TOps.Load(state[12]), a32 = TOps.Load(state[13]), a42 = TOps.Load(state[14]);
        TLane a03 = TOps.Load(state[15]), a13 = TOps.Load(state[16]), a23 = TOps.Load(state[17]), a33 = TOps.Load(state[18]), a43 = TOps.Load(state[19]);
        TLane a04 = TOps.Load(state[20]), a14 = TOps.Load(state[21]), a24 = TOps.Load(state[22]), a34 = TOps.Load(state[23]), a44 = TOps.Load(state[24]);
        foreach (ulong roundConstant in RoundConstants)
        {
            TLane c0 = TOps.Xor(TOps.Xor(a00, a01, a02), a03, a04);
            TLane c1 = TOps.Xor(TOps.Xor(a10, a11, a12), a13, a14);
            TLane c2 = TOps.Xor(TOps.Xor(a20, a21, a22), a23, a24);
            TLane c3 = TOps.Xor(TOps.Xor(a30, a31, a32), a33, a34);
            TLane c4 = TOps.Xor(TOps.Xor(a40, a41, a42), a43, a44);
            TLane d0 = TOps.Xor(c4, TOps.Rotate(c1, 1));
            TLane d1 = TOps.Xor(c0, TOps.Rotate(c2, 1));
            TLane d2 = TOps.Xor(c1, TOps.Rotate(c3, 1));
            TLane d3 = TOps.Xor(c2, TOps.Rotate(c4, 1));
            TLane d4 = TOps.Xor(c3, TOps.Rotate(c0, 1));

            TLane b00 = TOps.Xor(a00, d0);
            TLane b10 = TOps.Rotate(TOps.Xor(a11, d1), 44);
            TLane b20 = TOps.Rotate(TOps.Xor(a22, d2), 43);
            TLane b30 = TOps.Rotate(TOps.Xor(a33, d3), 21);
            TLane b40 = TOps.Rotate(TOps.Xor(a44, d4), 14);

            TLane b01 = TOps.Rotate(TOps.Xor(a30, d3), 28);
            TLane b11 = TOps.Rotate(TOps.Xor(a41, d4), 20);
            TLane b21 = TOps.Rotate(TOps.Xor(a02, d0), 3);
            TLane b31 = TOps.Rotate(TOps.Xor(a13, d1), 45);
            TLane b41 = TOps.Rotate(TOps.Xor(a24, d2), 61);

            TLane b02 = TOps.Rotate(TOps.Xor(a10, d1), 1);
            TLane b12 = TOps.Rotate(TOps.Xor(a21, d2), 6);
            TLane b22 = TOps.Rotate(TOps.Xor(a32, d3), 25);
            TLane b32 = TOps.Rotate(TOps.Xor(a43, d4), 8);
            TLane b42 = TOps.Rotate(TOps.Xor(a04, d0), 18);

            TLane b03 = TOps.Rotate(TOps.Xor(a40, d4), 27);
            TLane b13 = TOps.Rotate(TOps.Xor(a01, d0), 36);
            TLane b23 = TOps.Rotate(TOps.Xor(a12, d1), 10);
            TLane b33 = TOps.Rotate(TOps.Xor(a23, d2), 15);
            TLane b43 = TOps.Rotate(TOps.Xor(a34, d3), 56);

            TLane b04 = TOps.Rotate(TOps.Xor(a20, d2), 62);
            TLane b14 = TOps.Rotate(TOps.Xor(a31, d3), 55);
            TLane b24 = TOps.Rotate(TOps.Xor(a42, d4), 39);
            TLane b34 = TOps.Rotate(TOps.Xor(a03, d0), 41);
            TLane b44 = TOps.Rotate(TOps.Xor(a14, d1), 2);

            a00 = TOps.Xor(TOps.Chi(b00, b10, b20), TOps.Load(roundConstant));
            a10 = TOps.Chi(b10, b20, b30);
            a20 = TOps.Chi(b20, b30, b40);
            a30 = TOps.Chi(b30, b40, b00);
            a40 = TOps.Chi(b40, b00, b10);
            a01 = TOps.Chi(b01, b11, b21);
            a11 = TOps.Chi(b11, b21, b31);
            a21 = TOps.Chi(b21, b31, b41);
            a31 = TOps.Chi(b31, b41, b01);
            a41 = TOps.Chi(b41, b01, b11);
            a02 = TOps.Chi(b02, b12, b22);
            a12 = TOps.Chi(b12, b22, b32);
            a22 = TOps.Chi(b22, b32, b42);
            a32 = TOps.Chi(b32, b42, b02);
            a42 = TOps.Chi(b42, b02, b12);
            a03 = TOps.Chi(b03, b13, b23);
            a13 = TOps.Chi(b13, b23, b33);
            a23 = TOps.Chi(b23, b33, b43);
            a33 = TOps.Chi(b33, b43, b03);
            a43 = TOps.Chi(b43, b03, b13);
            a04 = TOps.Chi(b04, b14, b24);
            a14 = TOps.Chi(b14, b24, b34);
            a24 = TOps.Chi(b24, b34, b44);
            a34 = TOps.Chi(b34, b44, b04);
            a44 = TOps.Chi(b44, b04, b14);
        }

        (state[0], state[1], state[2], state[3], state[4]) = (TOps.Read(a00), TOps.Read(a10), TOps.Read(a20), TOps.Read(a30), TOps.Read(a40));
        (state[5], state[6], state[7], state[8], state[9]) = (TOps.Read(a01), TOps.Read(a11), TOps.Read(a21), TOps.Read(a31), TOps.Read(a41));
        (state[10], state[11], state[12], state[13], state[14]) = (TOps.Read(a02), TOps.Read(a12), TOps.Read(a22), TOps.Read(a32), TOps.Read(a42));
        (state[15], state[16], state[17], state[18], state[19]) = (TOps.Read(a03), TOps.Read(a13), TOps.Read(a23), TOps.Read(a33), TOps.Read(a43));
        (state[20], state[21], state[22], state[23], state[24]) = (TOps.Read(a04), TOps.Read(a14), TOps.Read(a24), TOps.Read(a34), TOps.Read(a44));
    }

    [InlineArray(25)]
    public struct State
    {
        private ulong _first;
    }

    private readonly struct ScalarLanes : ILaneOps<ulong>
    {
        public static ulong Load(ulong value) => value;

        public static ulong Read(ulong lane) => lane;

        public static ulong Xor(ulong a, ulong b) => a ^ b;

        public static ulong Xor(ulong a, ulong b, ulong c) => a ^ b ^ c;

        public static ulong Rotate(ulong lane, [ConstantExpected] byte bits) => BitOperations.RotateLeft(lane, bits);

        public static ulong Chi(ulong a, ulong b, ulong c) => a ^ (~b & c);
    }

    /// <summary>AVX-512 has 32 registers, enough for the whole state, and any three-input logic in one instruction.</summary>
    private readonly struct VectorLanes : ILaneOps<Vector128<ulong>>
    {
        public static Vector128<ulong> Load(ulong value) => Vector128.CreateScalarUnsafe(value);

        public static ulong Read(Vector128<ulong> lane) => lane.ToScalar();

        public static Vector128<ulong> Xor(Vector128<ulong> a, Vector128<ulong> b) => a ^ b;

        public static Vector128<ulong> Xor(Vector128<ulong> a, Vector128<ulong> b, Vector128<ulong> c) => Avx512F.VL.TernaryLogic(a, b, c, 0x96);

        public static Vector128<ulong> Rotate(Vector128<ulong> lane, [ConstantExpected] byte bits) => Avx512F.VL.RotateLeft(lane, bits);

        public static Vector128<ulong> Chi(Vector128<ulong> a, Vector128<ulong> b, Vector128<ulong> c) => Avx512F.VL.TernaryLogic(a, b, c, 0xD2);
    }
}
