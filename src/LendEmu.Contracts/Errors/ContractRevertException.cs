using LendEmu.Contracts;

namespace LendEmu;

/// <summary>A call or a deployment failed. The message says what was tried, by whom, and where it went wrong.</summary>
public sealed class ContractRevertException : Exception
{
    private readonly Attempt _attempt;
    private readonly AddressBook _book;
    private readonly Bytes _data;
    private readonly Lazy<CallTrace>? _trace;
    private readonly Lazy<RevertReason> _reason;

    internal ContractRevertException(
        Attempt attempt, AddressBook book, ExecutionStatus status, Bytes data, Receipt? receipt = null, Func<CallTrace>? trace = null, Exception? cause = null)
        : base(null, cause)
    {
        (_attempt, _book, _data, Receipt) = (attempt, book, data, receipt);
        _trace = trace is null ? null : new(trace);
        _reason = new(() =>
        {
            // The error may be that of a contract that only its code gives away.
            RevertReason known = Decode(book);
            return known.Error is null && !data.IsEmpty && _trace is not null ? Decode(book.WithCodeOf(_trace.Value)) : known;
        });

        RevertReason Decode(AddressBook names) => new(status, data, names.AbisFor(attempt.Request.To).Prepend(attempt.Abi), names.NameOf);
    }

    /// <summary>Why it failed.</summary>
    public RevertReason Reason => _reason.Value;

    /// <summary>The call; null for a deployment.</summary>
    public ContractCall? Call => _attempt.Call;

    /// <summary>Who made it.</summary>
    public Address Sender => _attempt.Request.From;

    /// <summary>The receipt, if the failed transaction was mined.</summary>
    public Receipt? Receipt { get; }

    /// <summary>The first line of the message: the call and the reason.</summary>
    public string Summary => $"{_attempt.Describe(_book)} {(Reason.Status == ExecutionStatus.Revert ? "reverted" : "failed")}: {Reason}";

    /// <summary>Every inner call, decoded, one a line. It is worked out on first use, and only a <see cref="DevChain"/> has one.</summary>
    public string? Trace => _trace is null ? null : new TraceText(_trace.Value, _book, _attempt.Abi).Format();

    /// <summary>The Solidity functions that were open where it failed, innermost first. Like <see cref="Trace"/>, only on a <see cref="DevChain"/>.</summary>
    public IReadOnlyList<SolidityFrame> SolidityStack => field ??= _trace is null ? [] : new TraceText(_trace.Value, _book).Stack();

    /// <inheritdoc/>
    public override string Message => field ??= string.Join('\n', MessageLines());

    internal CallTrace? CallTrace => _trace?.Value;

    /// <inheritdoc cref="RevertReason.As"/>
    public TError? As<TError>()
        where TError : class, IContractError<TError> => RevertReason.Read<TError>(_data);

    private IEnumerable<string> MessageLines()
    {
        yield return Summary;
        foreach (SolidityFrame frame in SolidityStack.Any(frame => frame.File is not null) ? SolidityStack : [])
        {
            yield return $"  {frame}";
        }

        if (Call is not null)
        {
            yield return $"  contract: {Call.Target}";
        }

        yield return $"  sender:   {Sender}";
        if (!_attempt.Request.Value.IsZero)
        {
            yield return $"  value:    {_attempt.Request.Value} wei";
        }

        if (_trace?.Value is { Calls.Count: > 0 } trace)
        {
            yield return new TraceText(trace, _book, _attempt.Abi, brief: true).Format();
        }
    }
}
