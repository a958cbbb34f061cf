using LendEmu.Contracts;

namespace LendEmu;

/// <summary>Why a call failed: a message, a panic, a custom error, bytes that no known ABI explains, or a halt.</summary>
public sealed class RevertReason
{
    private static readonly AbiError Message = new("Error", [new("", AbiType.Parse("string"))]);
    private static readonly AbiError Panic = new("Panic", [new("", AbiType.Parse("uint256"))]);

    private readonly Func<Address, string> _nameOf;

    internal RevertReason(ExecutionStatus status, Bytes data, IEnumerable<ContractAbi> abis, Func<Address, string> nameOf)
    {
        (Status, Data, _nameOf) = (status, data, nameOf);
        foreach (AbiError error in abis.SelectMany(abi => abi.Errors).Prepend(Panic).Prepend(Message))
        {
            if (error.TryDecode(data) is { } arguments)
            {
                (Error, Arguments) = (error, arguments);
                break;
            }
        }
    }

    /// <summary>How the call ended.</summary>
    public ExecutionStatus Status { get; }

    /// <summary>The revert data, whole.</summary>
    public Bytes Data { get; }

    /// <summary>The error, if the data is a message, a panic, or a custom error of a contract that has a wrapper on this chain.</summary>
    public AbiError? Error { get; }

    /// <summary>The error's name: a custom one, <c>Error</c> for a message, or <c>Panic</c>.</summary>
    public string? Name => Error?.Name;

    /// <summary>The error's arguments.</summary>
    public IReadOnlyList<object> Arguments { get; } = [];

    /// <summary>The message of a <c>require</c> or a <c>revert</c>, unescaped, or the meaning of a panic.</summary>
    public string? Text => Error == Message ? (string)Arguments[0] : Error == Panic ? PanicMeaning((UInt256)Arguments[0]) : null;

    /// <summary>The data as a custom error of this type, whichever contract raised it, or null if it is another.</summary>
    public TError? As<TError>()
        where TError : class, IContractError<TError> => Read<TError>(Data);

    /// <summary>One line that is safe to print on a terminal.</summary>
    public override string ToString() =>
        Error == Message ? AbiValues.Format(Text)
        : Error == Panic ? $"Panic({((UInt256)Arguments[0]).ToHex()}): {Text}"
        : Error is not null ? Error.Format(Arguments, _nameOf)
        : !Data.IsEmpty ? $"unknown error {AddressBook.Shorten(Data)}"
        : Status is ExecutionStatus.Revert or ExecutionStatus.Failed ? "no reason given"
        : string.Concat(Status.ToString().Select(letter => char.IsUpper(letter) ? $" {char.ToLowerInvariant(letter)}" : $"{letter}")).TrimStart();

    internal static TError? Read<TError>(Bytes data)
        where TError : class, IContractError<TError> =>
        TError.Abi.Selects(data) ? new AbiReader(TError.Abi.InputType, data, 4).TryRead(TError.Read) : null;

    private static string PanicMeaning(UInt256 code) => code.Saturated switch
    {
        0x00 => "generic panic",
        0x01 => "assertion failed",
        0x11 => "arithmetic overflow or underflow",
        0x12 => "division by zero",
        0x21 => "invalid enum value",
        0x22 => "corrupt storage byte array",
        0x31 => "pop on an empty array",
        0x32 => "array index out of bounds",
        0x41 => "out of memory",
        0x51 => "call of an uninitialized function",
        _ => "unknown panic",
    };
}
