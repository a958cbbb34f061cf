namespace LendEmu.Contracts;

/// <summary>Writes a call tree for people. A brief one opens only the calls that failed.</summary>
internal sealed class TraceText(AddressBook book, ContractAbi? rootAbi, bool brief)
{
    private const int MaxBriefLines = 60;
    private const int MaxIndent = 24;

    private readonly List<string> _lines = [];

    public string Format(CallTrace root)
    {
        var pending = new Stack<(object Step, int Depth)>([(root, 0)]);
        while (pending.TryPop(out (object Step, int Depth) next))
        {
            string text = next.Step is CallTrace made ? Describe(made, next.Depth == 0 ? rootAbi : null) : Describe((Log)next.Step);
            _lines.Add(new string(' ', 2 * Math.Min(next.Depth, MaxIndent)) + text);
            if (next.Step is CallTrace call && (!brief || call.Status != ExecutionStatus.Success))
            {
                foreach (object inner in StepsOf(call).Reverse())
                {
                    pending.Push((inner, next.Depth + 1));
                }
            }
        }

        // The cause is at the end.
        int hidden = _lines.Count - MaxBriefLines;
        return string.Join('\n', brief && hidden > 0 ? [_lines[0], $"  ... {hidden} more calls", .. _lines.Skip(hidden + 1)] : _lines);
    }

    /// <summary>Its inner calls and its logs, in the order in which they happened.</summary>
    private static IEnumerable<object> StepsOf(CallTrace call) =>
        call.Logs.Select((log, index) => (Step: (object)log, CallsBefore: call.LogPositions.ElementAtOrDefault(index)))
            .Concat(call.Calls.Select((inner, index) => (Step: (object)inner, CallsBefore: index)))
            .OrderBy(step => step.CallsBefore)
            .Select(step => step.Step);

    private string Describe(Log log) => $"emit {(book.Decode(log) is { } known ? known.Event.Format(known.Arguments, book.NameOf) : log)}";

    private string Describe(CallTrace call, ContractAbi? ownAbi)
    {
        ContractAbi[] abis = [.. book.AbisFor(call.To).Prepend(ownAbi).OfType<ContractAbi>()];
        (string action, string result) = call.Kind switch
        {
            CallKind.Create or CallKind.Create2 => ($"new {book.NameOf(call.To, ownAbi)}", ""),
            CallKind.SelfDestruct => ($"selfdestruct({book.NameOf(call.To)})", ""),
            _ => DescribeCall(call, abis),
        };
        string value = call.Value.IsZero || call.Kind == CallKind.DelegateCall ? "" : $" [{call.Value} wei]";
        string kind = call.Kind is CallKind.DelegateCall ? " [delegatecall]" : call.Kind is CallKind.CallCode ? " [callcode]" : "";
        string outcome = call.Status == ExecutionStatus.Success ? result : $" FAILED: {new RevertReason(call.Status, call.Output, abis, book.NameOf)}";
        return action + value + kind + outcome;
    }

    private (string Action, string Result) DescribeCall(CallTrace call, ContractAbi[] abis)
    {
        string target = book.NameOf(call.To), rawResult = call.Output.IsEmpty ? "" : $" -> {AddressBook.Shorten(call.Output)}";
        foreach (AbiFunction function in abis.SelectMany(abi => abi.Functions))
        {
            if (function.TryDecode(call.Input) is { } arguments)
            {
                string result = new AbiReader(function.OutputType, call.Output).TryRead(AbiReader.ReadAll) switch
                {
                    null or [] => rawResult,
                    [object only] => $" -> {AbiValues.Format(only, function.Outputs[0].Type, book.NameOf)}",
                    var several => $" -> {AbiValues.Format(several, function.OutputType, book.NameOf)}",
                };
                return ($"{target}.{function.Format(arguments, book.NameOf)}", result);
            }
        }

        return ($"{target}.{AddressBook.FormatRawCall(call.Input)}", rawResult);
    }
}
