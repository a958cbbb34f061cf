using LendEmu.Chain;
using LendEmu.Evm;

namespace LendEmu;

public sealed partial class DevChain
{
    private TextWriter? _consoleOutput;

    /// <summary>Where contracts' <c>console.log</c> prints as transactions and calls run. Default: nowhere. Clones inherit it.</summary>
    public TextWriter? ConsoleOutput
    {
        get => _consoleOutput;
        set
        {
            _consoleOutput = value;
            ConsoleTracer? tracer = value is null ? null : new(TextWriter.Synchronized(value));
            Observe(typeof(ConsoleTracer), tracer is null ? null : () => tracer);
        }
    }

    /// <summary>A clone for questions that are not part of the run, so that they neither print nor count as coverage.</summary>
    internal DevChain CloneUnobserved() => new(this) { _engine = ObservedEngine.Unobserved(_engine), _consoleOutput = null };

    /// <summary>Shows each later transaction and call, of this chain and of its later clones, to a tracer; null ends that. Gas estimates are not shown.</summary>
    internal void Observe(object owner, Func<Tracer>? observer)
    {
        lock (_writing)
        {
            _engine = ObservedEngine.With(_engine, owner, observer);
        }
    }
}
