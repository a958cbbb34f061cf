namespace LendEmu;

/// <summary>How a call ended. Every failure but <see cref="Revert"/> uses up all of the call's gas.</summary>
public enum ExecutionStatus
{
    /// <summary>It ran to its end, and its changes stand.</summary>
    Success,

    /// <summary>It ran REVERT; the output says why.</summary>
    Revert,

    /// <summary>It ran out of gas.</summary>
    OutOfGas,

    /// <summary>It ran INVALID, or an opcode that its fork does not have.</summary>
    InvalidOpcode,

    /// <summary>It jumped to something other than a JUMPDEST.</summary>
    InvalidJump,

    /// <summary>An opcode found too few words on the stack.</summary>
    StackUnderflow,

    /// <summary>The stack grew past 1,024 words.</summary>
    StackOverflow,

    /// <summary>It tried to change state inside a static call.</summary>
    WriteInStaticCall,

    /// <summary>It read past the end of the return data.</summary>
    ReturnDataOutOfBounds,

    /// <summary>A precompile refused its input.</summary>
    PrecompileFailure,

    /// <summary>The address of the new contract is in use.</summary>
    AddressCollision,

    /// <summary>The new contract's code, or its creation code, is over the size limit.</summary>
    CodeTooLarge,

    /// <summary>The new contract's code starts with the reserved byte 0xEF.</summary>
    InvalidCodePrefix,

    /// <summary>An inner call did not start, since the caller lacked its value. Its gas is returned.</summary>
    InsufficientBalance,

    /// <summary>An inner call did not start, since 1,024 were running or the creator's nonce was spent. Its gas is returned.</summary>
    CallLimit,

    /// <summary>It failed, and the engine or node that ran it does not say how.</summary>
    Failed,
}
