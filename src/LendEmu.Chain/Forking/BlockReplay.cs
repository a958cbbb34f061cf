using System.Text.Json;
using LendEmu.Evm;
using static LendEmu.Chain.JsonFields;

namespace LendEmu.Chain;

/// <summary>Runs an upstream block's transactions again, on the state that its parent left.</summary>
internal sealed class BlockReplay(Upstream upstream, ulong number)
{
    private readonly UpstreamBlock _block = upstream.BlockAt(number);

    public UpstreamBlock Block => _block;

    private IEngine Engine => Engines.For(upstream.GivenOptions.Engine, _block.Context.Rules.Fork);

    public Inclusion InclusionOf(int index) => Run(index + 1).Last() is { Receipt.Local: var inclusion }
        ? inclusion
        : throw new ForkException($"Transaction {index} of block {number} cannot be run again under {_block.Context.Rules.Fork}'s rules.");

    /// <summary>Runs the block's first transactions in order.</summary>
    public IEnumerable<Rerun> Run(int count)
    {
        if (count == 0)
        {
            yield break;
        }

        Transaction[] transactions = [.. _block.TransactionsJson().Take(count).Select(upstream.ReadTransaction)];
        UpstreamState parent = upstream.StateAt(number - 1);

        // Where every sender is cached, these transactions have most likely run before.
        if (!transactions.All(sent => parent.Has(sent.From)))
        {
            upstream.Hints.PrefetchBlock(_block.Hash, count, parent);
        }

        parent.Prefetch(transactions.SelectMany(sent => new[] { sent.From, sent.To ?? sent.From }), []);
        OpenBlock open = Start();
        foreach (Transaction transaction in transactions)
        {
            yield return Add(ref open, transaction);
        }
    }

    /// <summary>Runs one transaction on what upstream's tracer says that it met, which spares the transactions before it. Null without a tracer.</summary>
    public Rerun? RunAlone(UpstreamReceipt recorded)
    {
        string key = $"prestate {recorded.Hash}";
        if ((upstream.Source.Cache.Find(key) ?? upstream.Hints.PrestateOf(recorded.Hash)) is not { } prestate)
        {
            return null;
        }

        upstream.Source.Cache.Add((key, prestate));
        OpenBlock open = Start();
        open = open with { State = upstream.Source.Parse($"the prestate of {recorded.Hash}", () => ChainJson.ReadAccounts(prestate, open.State)) };
        return Add(ref open, recorded.Transaction);
    }

    private OpenBlock Start()
    {
        JsonElement header = _block.Header;
        return SystemOperations.Start(
            new(_block.Context, WorldState.Over(upstream.StateAt(number - 1)), upstream),
            upstream.Source.Parse($"block {number}", () => header.Optional("parentBeaconBlockRoot", AsBytes32)) ?? default);
    }

    private Rerun Add(ref OpenBlock open, Transaction transaction)
    {
        if (IsSystemTransaction(transaction))
        {
            return new(null, null);
        }

        try
        {
            open = open.Add(transaction, Engine, Waivers.None, out Receipt receipt);
            return new(receipt, null);
        }
        catch (InvalidTransactionException refusal)
        {
            return new(null, refusal.Message);
        }
    }

    /// <summary>BNB Chain's validators end each block with free calls to system contracts, which run under rules of their own.</summary>
    private bool IsSystemTransaction(Transaction transaction) => upstream.Point.ChainId == KnownChains.BnbChain
        && transaction.From == _block.Context.Coinbase && transaction.MaxFeePerGas.IsZero && transaction.To?.ToWord() is { } to && to >= 0x1000 && to <= 0x3000;
}

/// <summary>A transaction's new receipt, or why the block refused it; neither for a system transaction, which is not run.</summary>
internal sealed record Rerun(Receipt? Receipt, string? Refusal);
