namespace LendEmu;

/// <summary>Why no block can hold a transaction.</summary>
public enum Rejection
{
    /// <summary>Its bytes or fields do not make a transaction of its type.</summary>
    Malformed,

    /// <summary>No sender can be recovered.</summary>
    InvalidSignature,

    /// <summary>It was signed for another chain.</summary>
    WrongChain,

    /// <summary>Its type came with a later fork.</summary>
    UnsupportedType,

    /// <summary>Its nonce has been used.</summary>
    NonceTooLow,

    /// <summary>Its nonce leaves a gap, or is the last there is.</summary>
    NonceTooHigh,

    /// <summary>Its gas does not cover the cost of its data.</summary>
    GasTooLow,

    /// <summary>Its gas is over the cap for a transaction, or over what the block has left.</summary>
    GasTooHigh,

    /// <summary>It offers less than the base fee, or a tip over its own maximum.</summary>
    FeeTooLow,

    /// <summary>The sender cannot pay for the gas and the value.</summary>
    InsufficientFunds,

    /// <summary>The sender is a contract (EIP-3607).</summary>
    SenderHasCode,

    /// <summary>Its creation code is over the size limit.</summary>
    CodeTooLarge,

    /// <summary>It has more blobs than a transaction or the block may.</summary>
    TooManyBlobs,
}

/// <summary>A transaction was refused before it ran, and nothing changed. The messages start as geth's do, since clients match on them.</summary>
public sealed class InvalidTransactionException(Rejection reason, string message) : Exception(message)
{
    /// <summary>The rule that it broke.</summary>
    public Rejection Reason { get; } = reason;
}
