using System.Text.Json;
using System.Text.Json.Nodes;
using LendEmu.Evm;
using static LendEmu.Chain.JsonFields;

namespace LendEmu.Chain;

/// <summary>Reads anvil's dumps: the accounts, and the newest blocks that are there whole, with their hashes and receipts.</summary>
internal static class AnvilDumpReader
{
    private static readonly string[] HeaderFields =
    [
        "parentHash", "sha3Uncles", "miner", "stateRoot", "transactionsRoot", "receiptsRoot", "logsBloom", "#difficulty", "#number", "#gasLimit", "#gasUsed", "#timestamp",
        "extraData", "mixHash", "nonce", "#baseFeePerGas", "withdrawalsRoot", "#blobGasUsed", "#excessBlobGas", "parentBeaconBlockRoot", "requestsHash",
    ];

    /// <summary>anvil does not say what its dump was forked from, so a fork takes the accounts and keeps its own blocks.</summary>
    /// <exception cref="FormatException">The dump is malformed.</exception>
    public static ChainHead Read(JsonElement json, ChainHead current)
    {
        bool isFork = current.History.Upstream is not null;
        WorldState state = json.Field("accounts", accounts => ChainJson.ReadAccounts(accounts, isFork ? current.State : WorldState.Empty));
        if (isFork || json.Optional("block") is not { } environment)
        {
            return current with { State = state };
        }

        BlockContext next = current.NextContext();
        ulong best = json.Optional("best_block_number", AsUInt64) ?? environment.Field("number", AsUInt64);
        BlockRun history = ReadHistory(json, best, next, state) ?? new(null, state, new(ReadEnvironment(environment, next with { Number = best }), state, NoBlocks.Hashes));
        return new(current.Options, history, state) { OldestState = best };
    }

    private static BlockContext ReadEnvironment(JsonElement json, BlockContext block) => block with
    {
        Timestamp = json.Field("timestamp", AsUInt64),
        Coinbase = json.Optional("beneficiary", AsAddress) ?? json.Optional("coinbase", AsAddress) ?? default,
        BaseFee = block.Rules.HasBaseFee ? json.Optional("basefee", AsBaseFee) ?? 0 : 0,
    };

    private static BlockRun? ReadHistory(JsonElement json, ulong best, BlockContext next, WorldState state)
    {
        Dictionary<(Bytes32 Block, ulong Index), JsonElement> outcomes = [];
        foreach (JsonElement outcome in json.OptionalList("transactions", item => item) ?? [])
        {
            outcomes[(outcome.Field("block_hash", AsBytes32), outcome.Field("info").Field("transaction_index", AsUInt64))] = outcome;
        }

        // Blocks of abandoned branches may be there too, so the chain is followed by hash.
        Dictionary<Bytes32, JsonElement> blocks = [];
        Bytes32 hash = default;
        foreach (JsonElement block in json.OptionalList("blocks", item => item) ?? [])
        {
            Bytes32 own = HashOf(block.Field("header"));
            (blocks[own], hash) = (block, block.Field("header").Field("number", AsUInt64) == best ? own : hash);
        }

        var whole = new Stack<Bytes32>();
        for (; blocks.TryGetValue(hash, out JsonElement block) && IsWhole(block, hash); hash = block.Field("header").Field("parentHash", AsBytes32))
        {
            whole.Push(hash);
        }

        BlockRun? history = null;
        foreach (Bytes32 own in whole)
        {
            JsonElement header = blocks[own].Field("header");

            // With --disable-block-gas-limit, anvil's blocks claim 2^64 - 1.
            header = header.Field("gasLimit", AsWord) > long.MaxValue ? With(header, "gasLimit", long.MaxValue) : header;
            var block = new OpenBlock(DumpReader.ReadContext(header, next.Rules, next.ChainId), state, history ?? NoBlocks.Hashes);
            foreach ((int index, JsonElement sent) in blocks[own].Field("transactions").Items().Index())
            {
                block = block.Append(ReadReceipt(sent.Field("transaction"), outcomes[(own, (ulong)index)], block), state);
            }

            history = new(history, state, block, hash: own);
        }

        return history;

        // Pruning leaves blocks without receipts, and anvil's older releases wrote transactions in a shape of their own.
        bool IsWhole(JsonElement block, Bytes32 own) => block.Field("header").Field("number", AsUInt64) == best - (ulong)whole.Count
            && block.Field("transactions").Items().Index().All(sent => outcomes.ContainsKey((own, (ulong)sent.Index)) && sent.Item.Optional("transaction")?.Optional("input") is not null);
    }

    private static Receipt ReadReceipt(JsonElement sent, JsonElement outcome, OpenBlock before)
    {
        (JsonElement info, JsonElement receipt) = (outcome.Field("info"), outcome.Field("receipt"));
        ExecutionStatus status = receipt.Field("status", AsUInt64) == 1 ? ExecutionStatus.Success : info.OptionalText("exit") == "Revert" ? ExecutionStatus.Revert : ExecutionStatus.Failed;
        var result = new CallResult(status, info.Optional("out", AsBytes) ?? default, info.Field("gas_used", AsInt64), receipt.OptionalList("logs", ChainJson.ReadLog) ?? []);
        return new(new(ChainJson.ReadTransaction(With(sent, "from", info.Field("from", AsText))), before), result, info.Field("transaction_hash", AsBytes32));
    }

    private static Bytes32 HashOf(JsonElement header) => HeaderFields
        .Where(field => header.Optional(field.TrimStart('#')) is not null)
        .Aggregate(new RlpWriter().BeginList(), (list, field) => field is ['#', .. var number] ? list.Write(header.Field(number, AsWord)) : list.Write(header.Field(field, AsBytes).Span))
        .EndList().Hash();

    private static JsonElement With(JsonElement json, string name, JsonNode value) => JsonElement.Parse(JsonObject.Create(json)!.AddAny(name, value).ToJsonString());
}
