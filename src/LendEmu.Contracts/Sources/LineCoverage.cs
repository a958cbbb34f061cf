using System.Collections.Concurrent;
using System.Globalization;
using System.Text;
using LendEmu.Contracts;
using LendEmu.Evm;

namespace LendEmu;

/// <summary>How often a line of Solidity ran.</summary>
/// <param name="File">The source file as the compiler named it.</param>
/// <param name="Line">The line that the statement starts on, from 1.</param>
/// <param name="Hits">How often it ran.</param>
public readonly record struct CoveredLine(string File, int Line, long Hits);

/// <summary>Counts the Solidity lines that run on any number of chains, from any threads. The bytecode is not changed, so gas stays exact.</summary>
public sealed class LineCoverage
{
    private readonly ConcurrentDictionary<LineMap, long[]> _hitsByPc = new();

    /// <summary>Every statement's line in the contracts that have run or been deployed, by file and line.</summary>
    public IReadOnlyList<CoveredLine> Lines =>
    [
        .. _hitsByPc.SelectMany(code => LinesOf(code.Key, code.Value))
            .GroupBy(line => (line.File, line.Line), (place, copies) => new CoveredLine(place.File, place.Line, copies.Sum(copy => copy.Hits)))
            .OrderBy(line => line.File, StringComparer.Ordinal).ThenBy(line => line.Line),
    ];

    /// <summary>Counts the transactions and calls that a chain, and the clones made of it later, run from now on.</summary>
    public void Watch(DevChain chain)
    {
        ArgumentNullException.ThrowIfNull(chain);
        chain.Observe(this, () => new Counter(this));
    }

    /// <summary>The counts as an LCOV tracefile, which genhtml, Codecov and editors read.</summary>
    public string ToLcov()
    {
        var text = new StringBuilder();
        foreach (IGrouping<string, CoveredLine> file in Lines.GroupBy(line => line.File))
        {
            text.Append(CultureInfo.InvariantCulture, $"TN:\nSF:{Printable.Escape(file.Key)}\n");
            foreach (CoveredLine line in file)
            {
                text.Append(CultureInfo.InvariantCulture, $"DA:{line.Line},{line.Hits}\n");
            }

            text.Append(CultureInfo.InvariantCulture, $"LF:{file.Count()}\nLH:{file.Count(line => line.Hits > 0)}\nend_of_record\n");
        }

        return text.ToString();
    }

    // A statement's code comes in several pieces, and each runs once for each run of the statement, or less.
    private static IEnumerable<CoveredLine> LinesOf(LineMap lines, long[] hits) =>
        from marked in lines.Marks.Index()
        let place = marked.Item?.Place
        where place?.Line is not null
        group hits[marked.Index] by (place.Function.File, Line: place.Line!.Value) into pieces
        select new CoveredLine(pieces.Key.File, pieces.Key.Line, pieces.Max());

    private long[] HitsOf(LineMap lines) => _hitsByPc.GetOrAdd(lines, static map => new long[map.Marks.Length]);

    private sealed class Counter(LineCoverage coverage) : Tracer
    {
        private Bytecode? _code;
        private CodeMark?[] _marks = [];
        private long[] _hits = [];

        public override bool WantsSteps => true;

        public override void OnStep(Frame frame, int pc, Opcode opcode, Journal journal)
        {
            if (frame.Code != _code)
            {
                SwitchTo(frame.Code);
            }

            if (pc < _marks.Length && _marks[pc]?.Place is not null)
            {
                Interlocked.Increment(ref _hits[pc]);
            }
        }

        private void SwitchTo(Bytecode code)
        {
            KnownCode? known = KnownCode.Of(code);
            (_code, _marks, _hits) = (code, known?.Lines.Marks ?? [], known is null ? [] : coverage.HitsOf(known.Lines));

            // A contract that is deployed and never called counts as not covered.
            if (known?.Contract.Lines is var (_, runtime))
            {
                _ = coverage.HitsOf(runtime);
            }
        }
    }
}
