namespace LendEmu.Testing;

/// <summary>Starts, and winds back, the chain of a target.</summary>
internal static class Chains
{
    public static async Task<Connection> StartAsync(Scenario scenario, Target target)
    {
        ChainOptions options = new() { Engine = target.Engine, AccountCount = Math.Max(10, scenario.Accounts.Count + 1) };
        options = target.Hardfork is { } rules ? options with { Hardfork = rules } : options;
        return (target.Chain, target.Node, target.Fork ?? scenario.Fork) switch
        {
            ({ } own, _, _) => own,
            (_, { } url, _) => await DevNodeConnection.OpenAsync(url).ConfigureAwait(false),
            (_, _, null) => Connection.To(new DevChain(options)),
            (_, _, { Url: null, Offline: false }) => throw ForkSection.MissingUrl(scenario.Section("fork")),
            (_, _, { } fork) => Connection.To(await DevChain.ForkAsync(fork, options).ConfigureAwait(false)),
        };
    }

    /// <summary>Remembers this moment, and gives the way back to it, which works any number of times.</summary>
    public static async Task<Func<Task>> CheckpointAsync(this Connection chain)
    {
        if (chain is DevNodeConnection node)
        {
            return await node.CheckpointAsync().ConfigureAwait(false);
        }

        DevChain local = chain.Chain ?? throw new ArgumentException($"This needs a {nameof(DevChain)}, or a node that is given as {nameof(Target)}.{nameof(Target.Node)}.");
        ChainSnapshot moment = local.Snapshot();
        return () =>
        {
            local.Restore(moment);
            return Task.CompletedTask;
        };
    }

    /// <summary>Does some work, and then puts a node back as it was found.</summary>
    public static async Task<T> BorrowAsync<T>(this Connection chain, Func<Task<T>> work)
    {
        Func<Task>? giveBack = chain is DevNodeConnection node ? await node.CheckpointAsync().ConfigureAwait(false) : null;
        try
        {
            return await work().ConfigureAwait(false);
        }
        finally
        {
            await (giveBack?.Invoke() ?? Task.CompletedTask).ConfigureAwait(false);
        }
    }
}
