using LendEmu.Chain;
using LendEmu.Rpc;

namespace LendEmu.Cli.Node;

/// <summary>A node's life, from its set-up to its last dump.</summary>
internal static class NodeRunner
{
    // A request that reads from upstream blocks its thread, and the pool adds threads only slowly.
    private const int ThreadsOnFork = 48;

    public static async Task RunAsync(NodeSettings settings, TextWriter output, TextWriter error, CancellationToken stop)
    {
        RequireWritable(settings.DumpPath);
        await using NodeLog? log = settings.IsSilent ? null : new(output);
        using DevNode node = await new NodeSetup(settings, log).CreateAsync(stop);
        if (settings.ConfigPath is { } configPath)
        {
            TextFile.WriteAtomically(configPath, NodeBanner.Config(node) + "\n");
        }

        if (settings.Fork is not null)
        {
            ThreadPool.GetMinThreads(out int workers, out int completions);
            ThreadPool.SetMinThreads(Math.Max(workers, ThreadsOnFork), completions);
        }

        await using (NodeServer server = await NodeServer.StartAsync(new RpcDispatcher(node), settings.Server))
        {
            log?.WriteLine(string.Join(Environment.NewLine, [.. NodeBanner.Lines(node, settings), $"Listening on {string.Join(", ", server.Endpoints)}"]));
            node.MineEvery(settings.MiningInterval);
            await SaveUntilAsync(node, settings, error, stop);
        }

        node.MineEvery(null);
        Save(node, settings);
    }

    /// <summary>Found now, a bad path costs nothing; found at exit, it would cost the session.</summary>
    private static void RequireWritable(string? path)
    {
        if (path is not null && $"{path}.{Guid.NewGuid():N}.probe" is var probe)
        {
            try
            {
                TextFile.WriteAtomically(probe, "");
                File.Delete(probe);
            }
            catch (InputException cause)
            {
                throw new InputException(path, null, "the file cannot be written.", cause);
            }
        }
    }

    private static async Task SaveUntilAsync(DevNode node, NodeSettings settings, TextWriter error, CancellationToken stop)
    {
        for (ChainHead? saved = null; ;)
        {
            await Task.Delay(settings.DumpInterval, stop).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            if (stop.IsCancellationRequested)
            {
                return;
            }

            try
            {
                if (node.Chain.Head is var head && !ReferenceEquals(head, saved))
                {
                    Save(node, settings);
                    saved = head;
                }
            }
            catch (InputException failure)
            {
                await error.WriteLineAsync($"error: {failure.Message}");
            }
        }
    }

    private static void Save(DevNode node, NodeSettings settings)
    {
        if (settings.DumpPath is { } path)
        {
            TextFile.WriteAtomically(path, node.DumpState());
        }
    }
}
