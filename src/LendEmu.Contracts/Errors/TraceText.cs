using LendEmu.Chain;

namespace LendEmu.Contracts;

/// <summary>One call, event or <c>console.log</c> of a call tree.</summary>
internal sealed record TraceLine(int Depth, string Text, bool Failed);

/// <summary>Writes a call tree for people. A brief one opens only the calls that failed or printed.</summary>
internal sealed class TraceText(CallTrace root, AddressBook labelled, ContractAbi? rootAbi = null, bool brief = false)
{
    private const int MaxBriefLines = 60;
    private const int MaxIndent = 24;

    private readonly AddressBook _book = labelled.WithCodeOf(root);

    /// <summary>Innermost first; empty if the call succeeded.</summary>
    public IReadOnlyList<SolidityFrame> Stack()
    {
        var tracer = new StackTracer(_book);
        if (root.Status != ExecutionStatus.Success)
        {
            root.RunAgain?.Invoke(tracer);
        }

        return tracer.Frames;
    }

    public string Format()
    {
        List<string> lines = [.. Lines().Select(line => new string(' ', 2 * Math.Min(line.Depth, MaxIndent)) + line.Text)];

        // The cause is at the end.
        int hidden = lines.Count - MaxBriefLines;
        return string.Join('\n', brief && hidden > 0 ? [lines[0], $"  ... {hidden} more calls", .. lines.Skip(hidden + 1)] : lines);
    }

    public IEnumerable<TraceLine> Lines()
    {
        var pending = new Stack<(object Step, int Depth)>([(root, 0)]);
        while (pending.TryPop(out (object Step, int Depth) next))
        {
            if (next.Step is not CallTrace call)
            {
                yield return new(next.Depth, Describe((Log)next.Step), false);
                continue;
            }

            bool failed = call.Status != ExecutionStatus.Success;
            yield return new(next.Depth, Describe(call, next.Depth == 0 ? rootAbi : null), failed);
            foreach (object inner in !brief || failed || call.Prints ? StepsOf(call).Reverse() : [])
            {
                pending.Push((inner, next.Depth + 1));
            }
        }
    }

    /// <summary>Its inner calls and its logs, in the order in which they happened.</summary>
    private static IEnumerable<object> StepsOf(CallTrace call) =>
        call.Logs.Select((log, index) => (Step: (object)log, CallsBefore: call.LogPositions.ElementAtOrDefault(index)))
            .Concat(call.Calls.Select((inner, index) => (Step: (object)inner, CallsBefore: index)))
            .OrderBy(step => step.CallsBefore)
            .Select(step => step.Step);

    private string Describe(Log log) => $"emit {(_book.Decode(log) is { } known ? known.Event.Format(known.Arguments, _book.NameOf) : log)}";

    private string Describe(CallTrace call, ContractAbi? ownAbi)
    {
        if (call.To == ConsoleLog.Address && ConsoleLog.Decode(call.Input) is { } printed)
        {
            return $"console.log: {printed}";
        }

        ContractAbi[] abis = [.. _book.AbisFor(call.To).Prepend(ownAbi).OfType<ContractAbi>()];
        (string action, string result) = call.Kind switch
        {
            CallKind.Create or CallKind.Create2 => ($"new {_book.NameOf(call.To, ownAbi)}", ""),
            CallKind.SelfDestruct => ($"selfdestruct({_book.NameOf(call.To)})", ""),
            _ => DescribeCall(call, abis),
        };
        string value = call.Value.IsZero || call.Kind == CallKind.DelegateCall ? "" : $", {call.Value} wei";
        string kind = call.Kind is CallKind.DelegateCall ? ", delegatecall" : call.Kind is CallKind.CallCode ? ", callcode" : "";
        string outcome = call.Status == ExecutionStatus.Success ? result : $" FAILED: {new RevertReason(call.Status, call.Output, abis, _book.NameOf)}";
        return FormattableString.Invariant($"{action} [{call.GasUsed:N0} gas{value}{kind}]{outcome}");
    }

    private (string Action, string Result) DescribeCall(CallTrace call, ContractAbi[] abis)
    {
        string target = _book.NameOf(call.To), rawResult = call.Output.IsEmpty ? "" : $" -> {AddressBook.Shorten(call.Output)}";
        foreach (AbiFunction function in abis.SelectMany(abi => abi.Functions))
        {
            if (function.TryDecode(call.Input) is { } arguments)
            {
                string result = new AbiReader(function.OutputType, call.Output).TryRead(AbiReader.ReadAll) switch
                {
                    null or [] => rawResult,
                    [object only] => $" -> {AbiValues.Format(only, function.Outputs[0].Type, _book.NameOf)}",
                    var several => $" -> {AbiValues.Format(several, function.OutputType, _book.NameOf)}",
                };
                return ($"{target}.{function.Format(arguments, _book.NameOf)}", result);
            }
        }

        return ($"{target}.{AddressBook.FormatRawCall(call.Input)}", rawResult);
    }
}
