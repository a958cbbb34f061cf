using System.Text;

namespace LendEmu.Rpc;

/// <summary>Failures in geth's words, which clients and trace readers match on.</summary>
internal static class FailureText
{
    public static string Of(ExecutionStatus status) => status switch
    {
        ExecutionStatus.Revert => "execution reverted",
        ExecutionStatus.OutOfGas => "out of gas",
        ExecutionStatus.InvalidOpcode => "invalid opcode",
        ExecutionStatus.InvalidJump => "invalid jump destination",
        ExecutionStatus.StackUnderflow => "stack underflow",
        ExecutionStatus.StackOverflow => "stack limit reached",
        ExecutionStatus.WriteInStaticCall => "write protection",
        ExecutionStatus.ReturnDataOutOfBounds => "return data out of bounds",
        ExecutionStatus.PrecompileFailure => "precompile failed",
        ExecutionStatus.AddressCollision => "contract address collision",
        ExecutionStatus.CodeTooLarge => "max code size exceeded",
        ExecutionStatus.InvalidCodePrefix => "invalid code: must not begin with 0xef",
        ExecutionStatus.InsufficientBalance => "insufficient balance for transfer",
        ExecutionStatus.CallLimit => "max call depth exceeded",
        _ => "execution failed",
    };

    public static string WithReason(CallResult failed) => ReasonOf(failed.Output) is { } reason ? $"{Of(failed.Status)}: {reason}" : Of(failed.Status);

    /// <summary>The text of an <c>Error(string)</c> or the meaning of a <c>Panic(uint256)</c>; otherwise null.</summary>
    public static string? ReasonOf(ReadOnlySpan<byte> output) => output switch
    {
        [0x08, 0xC3, 0x79, 0xA0, .. { Length: >= 64 } body] when UInt256.FromBigEndian(body[..32]) == 32
            && UInt256.FromBigEndian(body[32..64]) is var length && length <= body.Length - 64 => Encoding.UTF8.GetString(body.Slice(64, (int)length)),
        [0x4E, 0x48, 0x7B, 0x71, .. { Length: 32 } code] => PanicOf(UInt256.FromBigEndian(code)),
        _ => null,
    };

    private static string PanicOf(in UInt256 code) => code.Saturated switch
    {
        0x01 => "assert(false)",
        0x11 => "arithmetic underflow or overflow",
        0x12 => "division or modulo by zero",
        _ => $"panic code {code.ToHex()}",
    };
}
