using System.Text.Json.Nodes;
using LendEmu.Chain;
using LendEmu.Evm;
using static LendEmu.Chain.JsonFields;
using static LendEmu.Chain.JsonWriting;

namespace LendEmu.Rpc;

/// <summary>The methods that say what node this is.</summary>
internal sealed class InfoMethods(DevNode node)
{
    // EIP-7910's names, in the order of the addresses.
    private static readonly string[] PrecompileNames =
    [
        "ECREC", "SHA256", "RIPEMD160", "ID", "MODEXP", "BN254_ADD", "BN254_MUL", "BN254_PAIRING", "BLAKE2F", "KZG_POINT_EVALUATION",
        "BLS12_G1ADD", "BLS12_G1MSM", "BLS12_G2ADD", "BLS12_G2MSM", "BLS12_PAIRING_CHECK", "BLS12_MAP_FP_TO_G1", "BLS12_MAP_FP2_TO_G2", "P256VERIFY",
    ];

    private static string Version => $"lendemu/v{typeof(DevChain).Assembly.GetName().Version?.ToString(3)}";

    public void AddTo(MethodTable methods)
    {
        methods.Add("web3_clientVersion", _ => Version);
        methods.Add("web3_sha3", arguments => Keccak.Hash(arguments.Get(0, AsBytes)).ToString());
        methods.Add("net_version eth_networkId", _ => $"{node.ChainId}");
        methods.Add("net_listening", _ => true);
        methods.Add("net_peerCount eth_hashrate", _ => Quantity(0));
        methods.Add("eth_protocolVersion", _ => 1);
        methods.Add("eth_syncing", _ => false);
        methods.Add("eth_mining", _ => node.Automine || node.MiningInterval is not null);
        methods.Add("eth_chainId", _ => Quantity(node.ChainId));
        methods.Add("eth_coinbase", _ => node.Chain.Head.NextContext().Coinbase.ToHex());
        methods.Add("eth_accounts eth_requestAccounts", _ => Array(node.Chain.Accounts.Union(node.Impersonated), account => account.ToHex()));
        methods.Add("eth_config", _ => Config(node.Chain.Head.NextContext()));
        methods.Add("eth_capabilities", _ => Capabilities());
        methods.Add("anvil_getGenesisTime", _ => node.Chain.Options.Timestamp);
        methods.Add("anvil_nodeInfo", _ => NodeInfo());
        methods.Add("anvil_metadata", _ => Metadata());
    }

    private static JsonObject Config(BlockContext block) => new()
    {
        ["current"] = new JsonObject
        {
            ["activationTime"] = 0,
            ["blobSchedule"] = block.Blobs?.ToJson(),
            ["chainId"] = Quantity(block.ChainId),
            ["forkId"] = "0x00000000",
            ["precompiles"] = Map(PrecompileNames.Zip(block.Rules.Precompiles.Addresses), entry => entry.First, entry => entry.Second.ToHex()),
            ["systemContracts"] = new JsonObject(),
        },
        ["next"] = null,
        ["last"] = null,
    };

    private JsonObject Capabilities()
    {
        ChainHead head = node.Chain.Head;
        Block latest = node.Chain.LatestBlock;
        return new()
        {
            ["head"] = new JsonObject { ["number"] = Quantity(latest.Number), ["hash"] = latest.Hash.ToString() },
            ["state"] = From(head.OldestState),
            ["tx"] = From(0),
            ["logs"] = From(0),
            ["receipts"] = From(0),
            ["blocks"] = From(0),
            ["stateproofs"] = head.History.Upstream is null ? From(head.OldestState) : new JsonObject { ["disabled"] = true },
        };

        static JsonObject From(ulong block) => new() { ["disabled"] = false, ["oldestBlock"] = Quantity(block) };
    }

    private JsonObject NodeInfo()
    {
        Block latest = node.Chain.LatestBlock;
        BlockContext next = node.Chain.Head.NextContext();
        Upstream? upstream = node.Chain.Head.History.Upstream;
        return new()
        {
            ["currentBlockNumber"] = Quantity(latest.Number),
            ["currentBlockTimestamp"] = latest.Timestamp,
            ["currentBlockHash"] = latest.Hash.ToString(),
            ["hardFork"] = next.Rules.Fork.ToString(),
            ["transactionOrder"] = node.Options.Order == PoolOrder.Fees ? "fees" : "fifo",
            ["environment"] = new JsonObject
            {
                ["baseFee"] = Quantity(next.BaseFee),
                ["chainId"] = next.ChainId,
                ["gasLimit"] = Quantity(next.GasLimit),
                ["gasPrice"] = Quantity(next.BaseFee + node.SuggestedTip),
            },
            ["forkConfig"] = new JsonObject
            {
                ["forkUrl"] = upstream?.Endpoint?.ToString(),
                ["forkBlockNumber"] = upstream?.Point.BlockNumber,
                ["forkRetryBackoff"] = (long?)upstream?.ForkOptions.RetryDelay.TotalMilliseconds,
            },
        };
    }

    private JsonObject Metadata()
    {
        Block latest = node.Chain.LatestBlock;
        return new()
        {
            ["clientVersion"] = Version,
            ["chainId"] = node.ChainId,
            ["instanceId"] = Keccak.Hash(node.Instance.ToByteArray()).ToString(),
            ["latestBlockNumber"] = latest.Number,
            ["latestBlockHash"] = latest.Hash.ToString(),
            ["forkedNetwork"] = node.Chain.Fork is { } fork
                ? new JsonObject { ["chainId"] = fork.ChainId, ["forkBlockNumber"] = fork.BlockNumber, ["forkBlockHash"] = fork.BlockHash.ToString() }
                : null,
            ["snapshots"] = Map(node.Snapshots, entry => new UInt256(entry.Id).ToHex(), entry => new JsonArray(entry.History.LastNumber, entry.History.HashOf(entry.History.LastNumber).ToString())),
        };
    }
}
