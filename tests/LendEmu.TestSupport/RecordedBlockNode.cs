using System.Diagnostics;

namespace LendEmu.TestSupport;

/// <summary>An archive node for one recorded mainnet block and the state before it, on a free loopback port.</summary>
public sealed class RecordedBlockNode : IAsyncDisposable
{
    // The server does not say which port it got.
    private const string PrintPort = "data:text/javascript,import { Server } from 'node:net'; const { listen } = Server.prototype;"
        + "Server.prototype.listen = function (...args) { return listen.call(this, ...args, () => console.log(String(this.address().port))); };";

    private readonly Process _process;

    private RecordedBlockNode(Process process, string url) => (_process, Url) = (process, url);

    public string Url { get; }

    public static string FileOf(ulong block) => Path.Combine(SharedData.Vectors("mainnet"), "blocks", $"{block}.json");

    public static async Task<RecordedBlockNode> StartAsync(string file)
    {
        Process process = Process.Start(new ProcessStartInfo("node", ["--import", PrintPort, SharedData.PathOf("tools/serve-block.mjs"), file, "0"]) { RedirectStandardOutput = true })!;
        return new(process, $"http://127.0.0.1:{await process.StandardOutput.ReadLineAsync() ?? throw new InvalidOperationException("The server ended before it listened.")}");
    }

    public async ValueTask DisposeAsync()
    {
        _process.Kill();
        await _process.WaitForExitAsync();
        _process.Dispose();
    }
}
