using LendEmu.Evm;

namespace LendEmu.Chain;

/// <summary>Lets several tracers watch one execution.</summary>
internal sealed class TracerGroup(params Tracer[] tracers) : Tracer
{
    public override bool WantsSteps { get; } = tracers.Any(tracer => tracer.WantsSteps);

    public override void OnEnter(CallKind kind, in Address from, in Address to, in UInt256 value, ReadOnlySpan<byte> input, long gas)
    {
        foreach (Tracer tracer in tracers)
        {
            tracer.OnEnter(kind, from, to, value, input, gas);
        }
    }

    public override void OnExit(ExecutionStatus status, ReadOnlySpan<byte> output, long gasLeft)
    {
        foreach (Tracer tracer in tracers)
        {
            tracer.OnExit(status, output, gasLeft);
        }
    }

    public override void OnLog(Log log)
    {
        foreach (Tracer tracer in tracers)
        {
            tracer.OnLog(log);
        }
    }

    public override void OnStep(Frame frame, int pc, Opcode opcode, Journal journal)
    {
        foreach (Tracer tracer in tracers)
        {
            tracer.OnStep(frame, pc, opcode, journal);
        }
    }
}
