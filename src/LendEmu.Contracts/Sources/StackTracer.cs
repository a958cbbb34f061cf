using LendEmu.Evm;

namespace LendEmu.Contracts;

/// <summary>Follows the Solidity functions of an execution, and keeps those that were open when it failed.</summary>
internal sealed class StackTracer(AddressBook book) : Tracer
{
    private const int MaxFrames = 100;

    private readonly Stack<OpenCall> _open = new();

    public override bool WantsSteps => true;

    /// <summary>Innermost first; empty if the execution succeeded.</summary>
    public IReadOnlyList<SolidityFrame> Frames { get; private set; } = [];

    public override void OnEnter(CallKind kind, in Address from, in Address to, in UInt256 value, ReadOnlySpan<byte> input, long gas) => _open.Push(new(to));

    public override void OnStep(Frame frame, int pc, Opcode opcode, Journal journal)
    {
        OpenCall call = _open.Peek();
        if (!call.HasStarted)
        {
            (call.HasStarted, call.Lines) = (true, KnownCode.Of(frame.Code)?.Lines);
        }

        if (call.Lines?.Marks is not { } marks || pc >= marks.Length || marks[pc] is not { } mark)
        {
            return;
        }

        call.Places[^1] = mark.Place ?? call.Places[^1];
        if (mark.Jump == LineMap.JumpIn)
        {
            call.Places.Add(null);
        }
        else if (mark.Jump == LineMap.JumpOut && call.Places.Count > 1)
        {
            call.Places.RemoveAt(call.Places.Count - 1);
        }
    }

    public override void OnExit(ExecutionStatus status, ReadOnlySpan<byte> output, long gasLeft)
    {
        OpenCall call = _open.Pop();

        // An inner failure is the cause only if it was passed on as it came.
        Frames = status == ExecutionStatus.Success ? []
            : call.LastFailure is { } inner && output.SequenceEqual(inner.Output.Span) ? [.. inner.Frames.Concat(inner.CallerFrames).Take(MaxFrames)]
            : FramesOf(call);
        if (_open.TryPeek(out OpenCall? caller))
        {
            caller.LastFailure = status == ExecutionStatus.Success ? null : new(new(output), Frames, FramesOf(caller));
        }
    }

    private SolidityFrame[] FramesOf(OpenCall call)
    {
        if (call.Lines is not { } lines)
        {
            return [new(call.CodeOwner, book.NameOf(call.CodeOwner), null, 0)];
        }

        // The dispatcher's jump into a function is mapped to that same function.
        SourcePlace[] places = [.. call.Places.OfType<SourcePlace>().Reverse().DefaultIfEmpty(new(lines.Contract, null))];
        return
        [
            .. places.Where((place, index) => place.Line is not null || index == 0 || places[index - 1].Function != place.Function).Take(MaxFrames)
                .Select(place => new SolidityFrame(call.CodeOwner, place.Function.Name, place.Function.File, place.Line ?? place.Function.Line)),
        ];
    }

    private sealed record InnerFailure(Bytes Output, IReadOnlyList<SolidityFrame> Frames, IReadOnlyList<SolidityFrame> CallerFrames);

    private sealed class OpenCall(Address codeOwner)
    {
        public Address CodeOwner => codeOwner;

        public bool HasStarted { get; set; }

        public LineMap? Lines { get; set; }

        /// <summary>Where each open internal function stands, outermost first; null in the compiler's own routines.</summary>
        public List<SourcePlace?> Places { get; } = [null];

        public InnerFailure? LastFailure { get; set; }
    }
}
