namespace LendEmu.Evm;

/// <summary>Watches an execution. Steps come from a separate translation of the code, so untraced code has no hook in it.</summary>
internal abstract class Tracer
{
    public virtual bool WantsSteps => false;

    /// <summary>For a DELEGATECALL, <paramref name="to"/> owns the code and <paramref name="value"/> is the inherited one.</summary>
    public virtual void OnEnter(CallKind kind, in Address from, in Address to, in UInt256 value, ReadOnlySpan<byte> input, long gas)
    {
    }

    public virtual void OnExit(ExecutionStatus status, ReadOnlySpan<byte> output, long gasLeft)
    {
    }

    public virtual void OnLog(Log log)
    {
    }

    /// <summary>Before the opcode is checked, paid for or run.</summary>
    public virtual void OnStep(Frame frame, int pc, Opcode opcode, Journal journal)
    {
    }
}
