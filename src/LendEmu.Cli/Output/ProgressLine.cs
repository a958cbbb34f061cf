using System.Diagnostics;

namespace LendEmu.Cli.Output;

/// <summary>Shows a campaign's progress on standard error: one line that updates on a terminal, and a line now and then in a log.</summary>
internal sealed class ProgressLine(TextWriter error) : IProgress<long>, IDisposable
{
    private readonly bool _isInteractive = error == Console.Error && !Console.IsErrorRedirected;
    private readonly Stopwatch _sinceShown = Stopwatch.StartNew();
    private int _length;

    public long Total { get; set; }

    public void Report(long value)
    {
        if ((_length == 0 && value < Total) || _sinceShown.Elapsed >= (_isInteractive ? TimeSpan.FromMilliseconds(100) : TimeSpan.FromSeconds(10)))
        {
            string line = FormattableString.Invariant($"{value:N0} of {Total:N0} steps ({100.0 * value / Total:N0}%)");
            error.Write(_isInteractive ? $"\r{line}" : line + Environment.NewLine);
            _length = line.Length;
            _sinceShown.Restart();
        }
    }

    public void Dispose()
    {
        if (_isInteractive && _length > 0)
        {
            // Two more places cover the terminal's echo of Ctrl-C.
            error.Write($"\r{new string(' ', _length + 2)}\r");
        }
    }
}
