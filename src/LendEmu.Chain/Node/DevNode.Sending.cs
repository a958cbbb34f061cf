using System.Collections.Concurrent;
using System.Collections.Immutable;
using LendEmu.Evm;

namespace LendEmu.Chain;

/// <summary>A link in the list of the transactions that a node has accepted. It points forward only, so what no reader holds is freed.</summary>
internal sealed class Arrival(PooledTransaction? entry)
{
    public PooledTransaction? Entry => entry;

    public Arrival? Next { get; set; }
}

internal sealed partial class DevNode
{
    private const ulong DefaultTip = 1_000_000_000;

    private readonly ConcurrentDictionary<Address, Bytes32?> _keys = [];
    private long _arrivals;

    public bool AutoImpersonate { get; set; }

    /// <summary>Set it inside <see cref="Change"/>.</summary>
    public ImmutableHashSet<Address> Impersonated { get; set; } = [];

    /// <inheritdoc cref="NodeOptions.GasPrice"/>
    public UInt256? GasPrice { get; set; }

    public Arrival LastArrival { get; private set; } = new(null);

    public UInt256 NextBaseFee => Chain.Head.NextContext().BaseFee;

    public UInt256 SuggestedTip => NextBaseFee is var baseFee && GasPrice is { } price ? price - UInt256.Min(price, baseFee) : baseFee.IsZero ? 0 : DefaultTip;

    private Waivers Waivers => Waivers.SenderCode | (Chain.Options.EnforceTransactionGasCap ? Waivers.None : Waivers.GasCap);

    /// <summary>Null unless it is one of the funded accounts.</summary>
    public Bytes32? KeyOf(Address account) => Chain.Accounts.Contains(account) ? _keys.GetOrAdd(account, known => Chain.GetPrivateKey(known)) : null;

    public bool IsUnlocked(Address account) => AutoImpersonate || Impersonated.Contains(account) || Chain.Accounts.Contains(account);

    public ulong NextNonce(Address sender) => Read(() => Pool.NextNonce(sender, Chain.Head.CurrentState));

    /// <summary>Completes a request to run in a block without being mined.</summary>
    public Transaction ToCall(TransactionRequest request, OpenBlock block, long? defaultGas = null) =>
        WithinLimit(request.Complete(block, defaultGas ?? Math.Min(block.Context.GasLimit, Options.MaxCallGas)));

    /// <summary>Fills in the nonce, the going fee and the gas. What would fail gets all the gas there is, and is mined as a failure.</summary>
    public Transaction Complete(TransactionRequest request) => Read(() =>
    {
        bool isNext = Automine && Pool.IsEmpty;
        OpenBlock block = isNext || request.Gas is not null ? NextBlockOf(Chain.Head) : ForEstimate(BlockTag.Pending);
        Transaction transaction = WithinLimit((WithFees(request, block.Context) with { Nonce = request.Nonce ?? NextNonce(request.From) }).Complete(block, MaxGas(block)));
        try
        {
            return request.Gas is not null || (isNext && !Options.IsServer) ? transaction : transaction with { Gas = (ulong)GasEstimator.Estimate(transaction, block, QuietEngine) };
        }
        catch (ExecutionFailedException)
        {
            return transaction;
        }
    });

    /// <summary>The most gas that a transaction in a block can have.</summary>
    public long MaxGas(OpenBlock block) => Math.Min(
        Math.Min(Chain.Head.Open?.GasLeft ?? block.Context.GasLimit, Options.MaxCallGas), Chain.Options.EnforceTransactionGasCap ? block.Context.Rules.MaxTransactionGas : long.MaxValue);

    /// <exception cref="InvalidTransactionException">No block can hold it.</exception>
    /// <exception cref="PoolException">The pool refuses it.</exception>
    public Bytes32 Send(TransactionRequest request) => Change(() =>
    {
        Transaction transaction = Complete(request);
        return Options.IsServer
            ? Accept(KeyOf(transaction.From) is { } key ? TransactionCodec.Sign(transaction, key) : transaction, Waivers)
            : Accept(transaction, Waivers | Waivers.Fee);
    });

    /// <inheritdoc cref="Send"/>
    public Bytes32 SendRaw(Bytes encoded)
    {
        Transaction transaction = WithinLimit(TransactionCodec.Decode(encoded, Chain.Head.NextContext().Rules, allowBlobs: true));
        return Change(() => Accept(transaction, Waivers));
    }

    /// <summary>Returns how many it dropped.</summary>
    public int Drop(Func<TransactionPool, IEnumerable<PooledTransaction>> choose) => Change(() =>
    {
        PooledTransaction[] chosen = [.. choose(Pool)];
        Pool = Pool.Without(chosen);
        return chosen.Length;
    });

    private Bytes32 Accept(Transaction transaction, Waivers waivers)
    {
        var entry = new PooledTransaction(transaction, TransactionCodec.Hash(transaction), waivers, _arrivals++);
        Chain.Change(head =>
        {
            OpenBlock block = NextBlockOf(head);
            Account sender = block.State.GetAccount(transaction.From) ?? Account.Empty;
            if (Automine && transaction.Nonce <= sender.Nonce && Pool.Find(transaction.From, transaction.Nonce) is null)
            {
                return Finish(head, block.Add(transaction, Chain.Engine, waivers, out _));
            }

            TransactionValidator.Validate(transaction, block.Context, sender with { Nonce = Math.Max(sender.Nonce, transaction.Nonce) }, waivers);
            TransactionPool grown = Pool.With(entry);
            (_preview, Pool) = (_preview?.IsOf(head, Pool) == true ? _preview.With(entry, grown, block, QuietEngine) : null, grown);
            return head;
        });
        LastArrival = LastArrival.Next = new(entry);
        return entry.Hash;
    }

    private TransactionRequest WithFees(TransactionRequest request, BlockContext block)
    {
        request = request is { BlobHashes: not null, MaxFeePerBlobGas.IsZero: true } ? request with { MaxFeePerBlobGas = block.BlobBaseFee } : request;
        return request is not { GasPrice: null, MaxPriorityFeePerGas: null } ? request
            : request.MaxFeePerGas is null && !block.Rules.HasBaseFee ? request with { GasPrice = SuggestedTip }
            : request with { MaxPriorityFeePerGas = UInt256.Min(SuggestedTip, request.MaxFeePerGas ?? UInt256.MaxValue) };
    }

    private Transaction WithinLimit(Transaction transaction) => transaction.Gas <= (ulong)Options.MaxCallGas
        ? transaction
        : throw new InvalidTransactionException(Rejection.GasTooHigh, $"gas limit too high: {transaction.Gas} is over this node's limit of {Options.MaxCallGas} for one call");
}
