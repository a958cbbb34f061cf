using System.Text.Json;
using System.Text.Json.Nodes;
using LendEmu.Evm;
using static LendEmu.Chain.JsonFields;

namespace LendEmu.Chain;

/// <summary>A block at or below the fork point. Its transactions and receipts are fetched when first asked for.</summary>
internal sealed class UpstreamBlock
{
    private readonly Upstream _upstream;
    private IReadOnlyList<Receipt>? _receipts;

    /// <exception cref="FormatException">The header is malformed.</exception>
    public UpstreamBlock(Upstream upstream, JsonElement header, ulong number)
    {
        (_upstream, Header, (Number, Hash)) = (upstream, header, Check(header, number));
        (ParentHash, GasUsed, BlobGasUsed) = (header.Field("parentHash", AsBytes32), header.Field("gasUsed", AsInt64), header.Optional("blobGasUsed", AsInt64) ?? 0);
        TransactionHashes = header.OptionalList("transactions", AsBytes32) ?? [];
        Context = upstream.ContextOf(header);
    }

    /// <summary>As upstream gave it, with the transactions' hashes.</summary>
    public JsonElement Header { get; }

    public ulong Number { get; }

    public Bytes32 Hash { get; }

    public Bytes32 ParentHash { get; }

    public long GasUsed { get; }

    public long BlobGasUsed { get; }

    /// <summary>With upstream's own chain id.</summary>
    public BlockContext Context { get; }

    public IReadOnlyList<Bytes32> TransactionHashes { get; }

    public IReadOnlyList<Transaction> Transactions => [.. TransactionsJson().Select(_upstream.ReadTransaction)];

    public IReadOnlyList<Receipt> Receipts => _receipts ??= FetchReceipts();

    public static string Key(ulong number) => $"block {number}";

    /// <exception cref="FormatException">It is no header, or that of another block.</exception>
    public static (ulong Number, Bytes32 Hash) Check(JsonElement header, ulong? wanted)
    {
        ulong number = ChainJson.ReadContext(header, ForkRules.For(Hardfork.Osaka), 0).Number;
        return number == (wanted ?? number) ? (number, header.Field("hash", AsBytes32)) : throw new FormatException($"it is block {number}.");
    }

    /// <summary>The block as upstream serves it.</summary>
    public JsonObject ToJson(bool fullTransactions)
    {
        JsonObject json = JsonObject.Create(Header)!;
        if (fullTransactions)
        {
            json["transactions"] = new JsonArray([.. TransactionsJson().Select(transaction => JsonObject.Create(transaction))]);
        }

        return json;
    }

    public JsonElement[] TransactionsJson()
    {
        FetchTogether(UpstreamReceipt.TransactionKey, "hash", new("eth_getBlockByHash", Hash.ToString(), true), block => block.Field("transactions"));
        return [.. TransactionHashes.Select(hash => new UpstreamReceipt(_upstream, hash, Number).TransactionJson)];
    }

    private Receipt[] FetchReceipts()
    {
        FetchTogether(UpstreamReceipt.Key, "transactionHash", new("eth_getBlockReceipts", Hash.ToString()), receipts => receipts);
        return [.. TransactionHashes.Select(hash => new Receipt(new UpstreamReceipt(_upstream, hash, Number)))];
    }

    /// <summary>Fills the cache with one request. Where that fails, each entry is fetched by itself when it is read.</summary>
    private void FetchTogether(Func<Bytes32, string> keyOf, string hashField, UpstreamCall call, Func<JsonElement, JsonElement> listOf)
    {
        UpstreamSource source = _upstream.Source;
        if (TransactionHashes.Any(hash => source.Cache.Find(keyOf(hash)) is null) && source.Client?.Try([call]) is [{ } answer])
        {
            source.Cache.Add(source.Parse($"block {Number}", () => listOf(answer).Items().Select(item => (keyOf(item.Field(hashField, AsBytes32)), item)).ToList()));
        }
    }
}
