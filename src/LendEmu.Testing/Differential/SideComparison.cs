using LendEmu.Contracts;
using LendEmu.Protocols;

namespace LendEmu.Testing;

/// <summary>Compares what two deployments did and hold. Bytes are compared, and decoded only to show a difference.</summary>
internal sealed class SideComparison(ScenarioContext left, ScenarioContext right, Roles roles)
{
    public Difference? Outcomes(StepOutcome first, StepOutcome second, bool withGas)
    {
        if (first.Error is not null || second.Error is not null)
        {
            return AreSame(first.Error, second.Error) ? null : new(first.Error is null || second.Error is null ? "status" : "revert reason", Status(first.Error), Status(second.Error));
        }

        (IReadOnlyList<Receipt> ones, IReadOnlyList<Receipt> others) = (first.Effect.Receipts, second.Effect.Receipts);
        return Events([.. ones.SelectMany(receipt => receipt.Logs)], [.. others.SelectMany(receipt => receipt.Logs)])
            ?? Unequal("the number of transactions", ones.Count, others.Count)
            ?? ones.Zip(others).Select((pair, index) => Transaction(index + 1, pair.First, pair.Second, withGas)).FirstOrDefault(found => found is not null)
            ?? (roles.ToLeft(second.Effect.Output) == first.Effect.Output ? null : new Difference("return data", first.Effect.Returned ?? "nothing", second.Effect.Returned ?? "nothing"));
    }

    public async Task<Difference?> ViewsAsync(ContractCall[] ones, ContractCall[] others)
    {
        foreach ((ContractCall one, ContractCall other) in ones.Zip(others))
        {
            ((Bytes first, Exception? firstError), (Bytes second, Exception? secondError)) = (await ReadAsync(one).ConfigureAwait(false), await ReadAsync(other).ConfigureAwait(false));
            if (!AreSame(firstError, secondError) || first != roles.ToLeft(second))
            {
                return new(one.ToString(), firstError is null ? Show(left, one.Function, first) : Status(firstError), secondError is null ? Show(right, other.Function, second) : Status(secondError));
            }
        }

        return Unequal("the number of views", ones.Length, others.Length);
    }

    public async Task<Difference?> PositionsAsync()
    {
        foreach ((string name, Address account) in left.Accounts)
        {
            (Position? first, Position? second) = (await left.TryReadPositionAsync(account).ConfigureAwait(false), await right.TryReadPositionAsync(right.Accounts[name]).ConfigureAwait(false));
            if (Facts(first).Zip(Facts(second)).FirstOrDefault(pair => pair.First != pair.Second) is ({ } one, { } other))
            {
                return new($"the position of {Printable.Escape(name)}", one, other);
            }
        }

        return null;
    }

    private static IEnumerable<string> Facts(Position? position) => position is null ? ["it cannot be read"] :
    [
        .. position.Assets.SelectMany(held => new[] { $"debt {held.Debt}", $"collateral {held.Collateral}", $"supplied {held.Supplied}", $"wallet {held.Wallet}" }),
        position.IsLiquidatable ? "liquidatable" : "not liquidatable",
    ];

    private static Difference? Unequal(string subject, long first, long second) =>
        first == second ? null : new(subject, FormattableString.Invariant($"{first:N0}"), FormattableString.Invariant($"{second:N0}"));

    private static string Status(Exception? error) => error is null ? "success" : Refusals.Describe(error);

    private static async Task<(Bytes Output, Exception? Error)> ReadAsync(ContractCall view)
    {
        try
        {
            return (await view.RunAsync(Address.Zero, BlockTag.Latest).ConfigureAwait(false), null);
        }
        catch (Exception error) when (Refusals.Is(error))
        {
            return (default, error);
        }
    }

    private static IReadOnlyList<object>? Decode(AbiFunction? function, Bytes output) =>
        function is null ? null : new AbiReader(function.OutputType, output).TryRead(AbiReader.ReadAll);

    private static string Show(ScenarioContext side, AbiFunction? function, Bytes output) => Decode(function, output) switch
    {
        null or [] => AddressBook.Shorten(output),
        [object only] => AbiValues.Format(only, function!.Outputs[0].Type, side.Chain.GetLabel),
        var several => AbiValues.Format(several, function!.OutputType, side.Chain.GetLabel),
    };

    private bool AreSame(Exception? first, Exception? second) => (first, second) switch
    {
        (ContractRevertException one, ContractRevertException other) => one.Reason.Data == roles.ToLeft(other.Reason.Data) && AreSame(one.Reason.Status, other.Reason.Status),
        (ErrorCodeException one, ErrorCodeException other) => one.Code == other.Code && one.Details == other.Details,
        (InvalidTransactionException one, InvalidTransactionException other) => one.Reason == other.Reason,
        _ => first?.GetType() == second?.GetType(),
    };

    // Engines and nodes name the kinds of halt differently, but all tell a halt from a revert.
    private static bool AreSame(ExecutionStatus first, ExecutionStatus second) => (first == ExecutionStatus.Revert) == (second == ExecutionStatus.Revert);

    private Difference? Events(Log[] ones, Log[] others)
    {
        for (int index = 0; index < Math.Max(ones.Length, others.Length); index++)
        {
            (Log? one, Log? other) = (ones.ElementAtOrDefault(index), others.ElementAtOrDefault(index));
            if (one is null || other is null || !AreSame(one, roles.ToLeft(other)))
            {
                return new($"event {index + 1}", one is null ? "none" : EventCheck.Describe(left.Chain, one), other is null ? "none" : EventCheck.Describe(right.Chain, other));
            }
        }

        return null;
    }

    private bool AreSame(Log one, Log other) => one.Equals(other)
        || (one.Address == other.Address && left.Chain.Decode(one) is { } known && roles.AreEqualButForHashes(known.Arguments, known.Event.TryDecode(other)));

    private Difference? Transaction(int number, Receipt one, Receipt other, bool withGas)
    {
        if (one.To is not null && one.Output != roles.ToLeft(other.Output))
        {
            // Only a local receipt still has its call data.
            Bytes data = (one.Inclusion ?? other.Inclusion)?.Transaction.Data ?? default;
            AbiFunction? function = left.Chain.Book.AbisFor(one.To).SelectMany(abi => abi.Functions).FirstOrDefault(each => each.Selects(data));
            if (!roles.AreEqualButForHashes(Decode(function, one.Output), Decode(function, roles.ToLeft(other.Output))))
            {
                return new($"the return data of {function?.ToString() ?? $"transaction {number}"}", Show(left, function, one.Output), Show(right, function, other.Output));
            }
        }

        return withGas ? Unequal($"the gas of transaction {number}", one.GasUsed, other.GasUsed) : null;
    }
}
