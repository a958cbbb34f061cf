using System.Text;
using System.Threading.Channels;

namespace LendEmu.Cli.Node;

/// <summary>The node's running output. Lines go out in batches on the side, so a slow terminal or a full pipe never holds up a request.</summary>
internal sealed class NodeLog : TextWriter
{
    private const int MaxWaitingLines = 50_000;

    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(25);
    private static readonly TimeSpan FlushWait = TimeSpan.FromSeconds(1);

    private readonly Channel<string> _lines = Channel.CreateBounded<string>(new BoundedChannelOptions(MaxWaitingLines) { FullMode = BoundedChannelFullMode.DropOldest });
    private readonly Task _printing;

    public NodeLog(TextWriter output) => _printing = PrintAsync(output);

    public override Encoding Encoding => Encoding.UTF8;

    public override void WriteLine(string? value) => _lines.Writer.TryWrite(value ?? "");

    public override async ValueTask DisposeAsync()
    {
        _lines.Writer.TryComplete();
        await _printing.WaitAsync(FlushWait).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await base.DisposeAsync();
    }

    private async Task PrintAsync(TextWriter output)
    {
        while (await _lines.Reader.WaitToReadAsync())
        {
            var batch = new StringBuilder();
            while (_lines.Reader.TryRead(out string? line))
            {
                batch.AppendLine(line);
            }

            await output.WriteAsync(batch.ToString());
            await Task.Delay(Pause);
        }
    }
}
