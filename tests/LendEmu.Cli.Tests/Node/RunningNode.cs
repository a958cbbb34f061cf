namespace LendEmu.Cli.Tests;

/// <summary><c>lendemu node</c> in this process, on a free loopback port.</summary>
internal sealed class RunningNode : RpcCaller, IAsyncDisposable
{
    private readonly CancellationTokenSource _stop;
    private readonly Task<int> _running;
    private readonly Transcript _output;

    private RunningNode(Uri url, CancellationTokenSource stop, Task<int> running, Transcript output)
        : base(Over(url)) => (Url, _stop, _running, _output) = (url, stop, running, output);

    public Uri Url { get; }

    public Uri SocketUrl => new($"ws://{Url.Authority}");

    /// <summary>Complete once it has been disposed of.</summary>
    public string Output => _output.ToString();

    public static async Task<RunningNode> StartAsync(params string[] flags)
    {
        var (stop, output) = (new CancellationTokenSource(), new Transcript());
        Task<int> running = Task.Run(() => CommandLine.RunAsync(["node", "--port", "0", .. flags], output, output, stop.Token));
        return await Task.WhenAny(running, output.Listening.Task) == running
            ? throw new AssertionException($"The node ended with {await running}: {output}")
            : new(await output.Listening.Task, stop, running, output);
    }

    public static Uri UrlIn(string text) => text.Split("Listening on ") is [_, var rest] ? new($"http://{rest.Split('\n')[0].Trim()}") : null;

    public async ValueTask DisposeAsync()
    {
        if (!_running.IsCompleted)
        {
            await _stop.CancelAsync();
            Assert.That(await _running, Is.Zero, Output);
            _stop.Dispose();
        }
    }

    private sealed class Transcript : StringWriter
    {
        public TaskCompletionSource<Uri> Listening { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public override Task WriteAsync(string? value)
        {
            Write(value);
            if (UrlIn(value) is { } url)
            {
                Listening.TrySetResult(url);
            }

            return Task.CompletedTask;
        }
    }
}
