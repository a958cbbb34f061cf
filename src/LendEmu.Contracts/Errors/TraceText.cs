namespace LendEmu.Contracts;

/// <summary>Writes a call tree for people. A brief one opens only the calls that failed.</summary>
internal sealed class TraceText(AddressBook book, ContractAbi? rootAbi, bool brief)
{
    private const int MaxBriefLines = 60;
    private const int MaxIndent = 24;

    private readonly List<string> _lines = [];

    public string Format(CallTrace root)
    {
        var pending = new Stack<(CallTrace Call, int Depth)>([(root, 0)]);
        while (pending.TryPop(out (CallTrace Call, int Depth) next))
        {
            Add(next.Call, next.Depth);
            if (!brief || next.Call.Status != ExecutionStatus.Success)
            {
                foreach (CallTrace inner in next.Call.Calls.Reverse())
                {
                    pending.Push((inner, next.Depth + 1));
                }
            }
        }

        // The cause is at the end.
        int hidden = _lines.Count - MaxBriefLines;
        return string.Join('\n', brief && hidden > 0 ? [_lines[0], $"  ... {hidden} more calls", .. _lines.Skip(hidden + 1)] : _lines);
    }

    private void Add(CallTrace call, int depth)
    {
        string indent = new(' ', 2 * Math.Min(depth, MaxIndent));
        ContractAbi[] abis = [.. (depth == 0 && rootAbi is not null ? [rootAbi] : Array.Empty<ContractAbi>()).Concat(book.AbisFor(call.To))];
        (string action, string result) = call.Kind switch
        {
            CallKind.Create or CallKind.Create2 => ($"new {book.NameOf(call.To, depth == 0 ? rootAbi : null)}", ""),
            CallKind.SelfDestruct => ($"selfdestruct({book.NameOf(call.To)})", ""),
            _ => DescribeCall(call, abis),
        };
        string value = call.Value.IsZero || call.Kind == CallKind.DelegateCall ? "" : $" [{call.Value} wei]";
        string kind = call.Kind is CallKind.DelegateCall ? " [delegatecall]" : call.Kind is CallKind.CallCode ? " [callcode]" : "";
        string outcome = call.Status == ExecutionStatus.Success ? result : $" FAILED: {new RevertReason(call.Status, call.Output, abis, book.NameOf)}";
        _lines.Add(indent + action + value + kind + outcome);
        if (!brief)
        {
            _lines.AddRange(call.Logs.Select(log => $"{indent}  emit {(book.Decode(log) is { } known ? known.Event.Format(known.Arguments, book.NameOf) : log)}"));
        }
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
