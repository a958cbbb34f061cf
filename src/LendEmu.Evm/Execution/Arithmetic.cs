using System.Runtime.CompilerServices;

namespace LendEmu.Evm;

/// <summary>The opcodes that are pure functions of one or two words. The result may share its slot with an operand.</summary>
internal static class Arithmetic
{
    /// <summary>Returns false, and writes nothing, for any other opcode.</summary>
    public static bool TryEvaluate(Opcode opcode, in UInt256 a, in UInt256 b, out UInt256 result)
    {
        switch (opcode)
        {
            case Opcode.Add: UInt256.Add(a, b, out result); break;
            case Opcode.Sub: UInt256.Subtract(a, b, out result); break;
            case Opcode.Mul: UInt256.Multiply(a, b, out result); break;
            case Opcode.Div: UInt256.Divide(a, b, out result); break;
            case Opcode.Mod: UInt256.Mod(a, b, out result); break;
            case Opcode.Exp: UInt256.Exp(a, b, out result); break;
            case Opcode.SDiv: SignedDivide(a, b, out result); break;
            case Opcode.SMod: SignedMod(a, b, out result); break;
            case Opcode.SignExtend: SignExtend(a.Saturated, b, out result); break;
            case Opcode.Lt: Truth(a < b, out result); break;
            case Opcode.Gt: Truth(b < a, out result); break;
            case Opcode.SLt: Truth(SignedLess(a, b), out result); break;
            case Opcode.SGt: Truth(SignedLess(b, a), out result); break;
            case Opcode.Eq: Truth(a == b, out result); break;
            case Opcode.IsZero: Truth(a.IsZero, out result); break;
            case Opcode.And: And(a, b, out result); break;
            case Opcode.Or: Or(a, b, out result); break;
            case Opcode.Xor: Xor(a, b, out result); break;
            case Opcode.Not: Not(a, out result); break;
            case Opcode.Byte: Byte(a.Saturated, b, out result); break;
            case Opcode.Shl: UInt256.LeftShift(b, a.Saturated, out result); break;
            case Opcode.Shr: UInt256.RightShift(b, a.Saturated, 0, out result); break;
            case Opcode.Sar: UInt256.RightShift(b, a.Saturated, SignFill(b), out result); break;
            case Opcode.Clz: UInt256.Store((ulong)(256 - a.BitLength), out result); break;
            default: Unsafe.SkipInit(out result); return false;
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Truth(bool value, out UInt256 result) => UInt256.Store(value ? 1UL : 0UL, out result);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool SignedLess(in UInt256 a, in UInt256 b) => (a < b) ^ ((long)(a.U3 ^ b.U3) < 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void And(in UInt256 a, in UInt256 b, out UInt256 result) => UInt256.Store(UInt256.Lanes(a) & UInt256.Lanes(b), out result);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Or(in UInt256 a, in UInt256 b, out UInt256 result) => UInt256.Store(UInt256.Lanes(a) | UInt256.Lanes(b), out result);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Xor(in UInt256 a, in UInt256 b, out UInt256 result) => UInt256.Store(UInt256.Lanes(a) ^ UInt256.Lanes(b), out result);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Not(in UInt256 a, out UInt256 result) => UInt256.Store(~UInt256.Lanes(a), out result);

    private static ulong SignFill(in UInt256 value) => (ulong)((long)value.U3 >> 63);

    private static UInt256 NegatedIf(ulong sign, in UInt256 value)
    {
        UInt256.Subtract(default, value, out UInt256 negated);
        return sign == 0 ? value : negated;
    }

    private static void SignedDivide(in UInt256 a, in UInt256 b, out UInt256 result)
    {
        UInt256.Divide(NegatedIf(SignFill(a), a), NegatedIf(SignFill(b), b), out UInt256 magnitude);
        result = NegatedIf(SignFill(a) ^ SignFill(b), magnitude);
    }

    private static void SignedMod(in UInt256 a, in UInt256 b, out UInt256 result)
    {
        UInt256.Mod(NegatedIf(SignFill(a), a), NegatedIf(SignFill(b), b), out UInt256 magnitude);
        result = NegatedIf(SignFill(a), magnitude);
    }

    private static void SignExtend(ulong signByte, in UInt256 value, out UInt256 result)
    {
        ulong unusedBits = signByte >= 31 ? 0 : (31 - signByte) * 8;
        UInt256.LeftShift(value, unusedBits, out UInt256 raised);
        UInt256.RightShift(raised, unusedBits, SignFill(raised), out result);
    }

    private static void Byte(ulong index, in UInt256 value, out UInt256 result) =>
        UInt256.Store(index < 32 ? (value >> (248 - (8 * (int)index))).U0 & 0xFF : 0, out result);
}
