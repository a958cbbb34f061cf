using System.Text;
using System.Text.Json.Nodes;
using LendEmu.Chain;
using LendEmu.Evm;
using static LendEmu.Chain.JsonFields;

namespace LendEmu.Rpc;

/// <summary>The methods that sign and send.</summary>
internal sealed class SendMethods(DevNode node)
{
    public void AddTo(MethodTable methods)
    {
        methods.Add("eth_sendTransaction", arguments => Send(arguments).ToString());
        methods.Add("eth_sendUnsignedTransaction", arguments => node.Send(arguments.Get(0, node.ReadOwnTransaction)).ToString());
        methods.Add("eth_sendRawTransaction", arguments => node.SendRaw(arguments.Get(0, AsBytes)).ToString());
        methods.AddWaiting("eth_sendTransactionSync", (arguments, cancellation) => WaitAsync(PatienceOf(arguments), Send(arguments), cancellation));
        methods.AddWaiting("eth_sendRawTransactionSync", (arguments, cancellation) => WaitAsync(PatienceOf(arguments), node.SendRaw(arguments.Get(0, AsBytes)), cancellation));
        methods.Add("eth_fillTransaction", Fill);
        methods.Add("eth_signTransaction", arguments => node.Complete(arguments.Get(0, node.ReadOwnTransaction)) is var transaction
            ? Hex.Encode(TransactionCodec.Encode(TransactionCodec.Sign(transaction, KeyOf(transaction.From))))
            : null);
        methods.Add("eth_sign", arguments => Sign(arguments.Get(0, AsAddress), MessageHash(arguments.Get(1, AsBytes))));
        methods.Add("personal_sign", arguments => Sign(arguments.Get(1, AsAddress), MessageHash(arguments.Get(0, AsBytes))));
        methods.Add("eth_signTypedData_v4 eth_signTypedData_v3 eth_signTypedData", arguments => Sign(arguments.Get(0, AsAddress), arguments.Get(1, TypedData.Hash)));
    }

    /// <summary>EIP-191.</summary>
    private static Bytes32 MessageHash(Bytes message) => Keccak.Hash([.. Encoding.ASCII.GetBytes($"\u0019Ethereum Signed Message:\n{message.Length}"), .. message.Span]);

    /// <summary>EIP-7966 lets a client name a shorter wait, in milliseconds.</summary>
    private static TimeSpan PatienceOf(RpcParams arguments) =>
        arguments.GetOr(1, AsUInt64, 0UL) is > 0 and var wait && wait < RpcLimits.ReceiptWait.TotalMilliseconds ? TimeSpan.FromMilliseconds(wait) : RpcLimits.ReceiptWait;

    private Bytes32 Send(RpcParams arguments) => arguments.Get(0, node.ReadOwnTransaction) is var request && node.IsUnlocked(request.From)
        ? node.Send(request)
        : throw new RpcException(RpcException.InvalidParams, $"No Signer available for {request.From}: call anvil_impersonateAccount, or start the node with --auto-impersonate");

    private Bytes32 KeyOf(Address account) => node.KeyOf(account) ?? throw new RpcException(RpcException.InvalidParams, $"No Signer available for {account}: it is not a funded account");

    private JsonObject Fill(RpcParams arguments)
    {
        Transaction transaction = node.Complete(arguments.Get(0, node.ReadOwnTransaction)) with { Signature = new(0, 0, 0) };
        return new() { ["raw"] = Hex.Encode(TransactionCodec.Encode(transaction)), ["tx"] = ResultJson.Of(transaction, TransactionCodec.Hash(transaction)) };
    }

    private string Sign(Address account, Bytes32 hash) => Hex.Encode(Secp256k1Signatures.SignPacked(hash, KeyOf(account)).Span);

    private async ValueTask<JsonNode?> WaitAsync(TimeSpan patience, Bytes32 hash, CancellationToken cancellation)
    {
        for (Task? timeout = null; ;)
        {
            if (node.Read(() => node.Pool.Find(hash) is null ? null : node.Changed) is not { } changed)
            {
                return BlockMethods.ReceiptOf(node, hash) ?? throw new RpcException(RpcException.TransactionRejected, $"transaction {hash} was dropped or replaced", hash.ToString());
            }

            timeout ??= Task.Delay(patience, node.Options.Wall ?? TimeProvider.System, cancellation);
            if (await Task.WhenAny(changed, timeout).ConfigureAwait(false) == timeout)
            {
                cancellation.ThrowIfCancellationRequested();
                throw new RpcException(RpcException.NotMinedInTime, $"transaction {hash} is in the pool, but was not mined within {patience.TotalMilliseconds} ms", hash.ToString());
            }
        }
    }
}
