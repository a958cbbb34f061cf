using LendEmu.Chain;
using LendEmu.Evm;
using LendEmu.Protocols;

namespace LendEmu.Cli.Node;

/// <summary>Makes the node that the settings describe: its chain, what is loaded into it, and what is deployed on it.</summary>
internal sealed class NodeSetup(NodeSettings settings, TextWriter? log, ulong? started = null)
{
    private readonly ulong _started = started ?? settings.Chain.Timestamp;

    public async Task<DevNode> CreateAsync(CancellationToken cancellation)
    {
        ProtocolDefinition? protocol = settings.Protocol is { } name ? ProtocolRegistry.Get(name) : null;
        Dump? dump = settings.LoadPath is { } path ? Dump.Open(path) : null;

        // A dump of a fork belongs on the block that it was made on, which is no longer the latest.
        DevChain chain = settings.Fork is { } fork
            ? await DevChain.ForkAsync(fork with { BlockNumber = fork.BlockNumber ?? dump?.Fork?.BlockNumber }, settings.Chain, cancellation)
            : new(settings.Chain);
        var node = new DevNode(Prepared(chain), settings.Node with { Refork = Refork, Log = log is null ? null : log.WriteLine });
        if (dump is not null)
        {
            node.LoadState(dump);
        }

        if (protocol is not null)
        {
            if (node.Deployment?.OptionalText("protocol") != protocol.Name)
            {
                node.Deployment = (await DeploymentManifest.OfAsync(await DeployAsync(protocol, chain))).Json;

                // Governance waits for days. A chain that follows the wall clock starts that much earlier, to end up in the present.
                if (dump is null && !settings.Node.StartsAtChainTime && chain.Timestamp > _started && settings.Chain.Timestamp == _started)
                {
                    ChainOptions earlier = settings.Chain with { Timestamp = _started - Math.Min(chain.Timestamp - _started, _started) };
                    return await new NodeSetup(settings with { Chain = earlier }, log, _started).CreateAsync(cancellation);
                }
            }

            new DeploymentManifest(node.Deployment.Value).Save(settings.ManifestPath);
        }

        node.MarkStart();
        return node;
    }

    /// <summary>The deployment's many blocks leave the base fee where the flags put it.</summary>
    private static async Task<ILendingProtocol> DeployAsync(ProtocolDefinition protocol, DevChain chain)
    {
        UInt256 baseFee = chain.Head.NextContext().BaseFee;
        try
        {
            ILendingProtocol deployed = await protocol.DeployAsync(chain);
            chain.Change(head => head with { Next = head.Next with { BaseFee = baseFee } });
            return deployed;
        }
        catch (Exception error) when (error is not InputException)
        {
            throw new InputException(
                $"Cannot deploy {protocol.Name}: it needs Cancun or later, mainnet's limits for gas and code, and the ten funded accounts. {error.Message.Split('\n')[0]}", error);
        }
    }

    private DevChain Refork(DevChain current, string? url, ulong? block)
    {
        Upstream? upstream = current.Head.History.Upstream;
        ForkOptions? before = upstream?.ForkOptions;
        if (before is null && url is null)
        {
            throw new InputException("This node is no fork, so a reset to a block needs jsonRpcUrl too.");
        }

        // What a node that was no fork started with are defaults, not wishes, so the fork block's take their place.
        ChainOptions given = settings.Chain, options = settings.Fork is not null ? given : new()
        {
            Engine = given.Engine,
            EnforceTransactionGasCap = given.EnforceTransactionGasCap,
            Mnemonic = given.Mnemonic,
            AccountCount = given.AccountCount,
            AccountBalance = given.AccountBalance,
        };
        ForkOptions fork = (before ?? new()) with { Url = url ?? upstream?.Endpoint?.Uri.OriginalString, BlockNumber = block, ChainId = url is null ? before?.ChainId : null };
        return Prepared(DevChain.ForkAsync(fork, options).GetAwaiter().GetResult());
    }

    private DevChain Prepared(DevChain chain)
    {
        Predeploys.Install(chain, settings.WithCreate2Deployer);
        chain.ConsoleOutput = settings.PrintsConsole ? log : null;

        // On anvil, the first block that is mined has the base fee of the flag.
        ForkRules rules = chain.Head.NextContext().Rules;
        var next = new NextBlock { BaseFee = chain.Fork is null ? chain.Options.BaseFee : null, Rules = settings.CodeSizeLimit is { } limit ? rules.WithCodeSizeLimit(limit) : null };
        chain.Change(head => head with { Next = next });
        return chain;
    }
}
