using System.Diagnostics;

namespace LendEmu.TestSupport;

/// <summary>A real anvil node on a free loopback port.</summary>
public sealed class Anvil : IAsyncDisposable
{
    private const string Banner = "Listening on ";
    private readonly Process _process;

    private Anvil(Process process, Uri url) => (_process, Url) = (process, url);

    public Uri Url { get; }

    public static async Task<Anvil> StartAsync(params string[] flags)
    {
        var start = new ProcessStartInfo(NodePackages.FoundryTool("anvil"), ["--host", "127.0.0.1", "--port", "0", .. flags]) { RedirectStandardOutput = true };
        Process process = Process.Start(start)!;
        while (await process.StandardOutput.ReadLineAsync() is { } line)
        {
            if (line.StartsWith(Banner, StringComparison.Ordinal))
            {
                _ = process.StandardOutput.BaseStream.CopyToAsync(Stream.Null);
                return new(process, new Uri("http://" + line[Banner.Length..]));
            }
        }

        throw new InvalidOperationException("anvil ended before it listened.");
    }

    public async ValueTask DisposeAsync()
    {
        _process.Kill();
        await _process.WaitForExitAsync();
        _process.Dispose();
    }
}
