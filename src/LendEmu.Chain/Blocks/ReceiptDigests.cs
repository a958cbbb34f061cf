using LendEmu.Evm;

namespace LendEmu.Chain;

/// <summary>What a header says of its block's transactions and receipts. Computed only for those who ask.</summary>
internal static class ReceiptDigests
{
    public static Bytes Bloom(IEnumerable<Log> logs)
    {
        byte[] bloom = new byte[256];
        foreach (byte[] item in logs.SelectMany(log => log.Topics.Select(topic => topic.ToArray()).Append(log.Address.ToArray())))
        {
            ulong firstBytes = Keccak.Hash(item).ToWord().U3;
            for (int shift = 48; shift >= 16; shift -= 16)
            {
                int bit = (int)(firstBytes >> shift) & 2047;
                bloom[255 - (bit / 8)] |= (byte)(1 << (bit % 8));
            }
        }

        return Bytes.Own(bloom);
    }

    public static Bytes32 TransactionsRoot(IEnumerable<Receipt> receipts) =>
        PatriciaTrie.ListRoot(receipts.Select(receipt => TransactionCodec.Encode(receipt.Local.Transaction)));

    /// <summary>In the form that receipts have had since Byzantium, with a status in place of a state root.</summary>
    public static Bytes32 ReceiptsRoot(IEnumerable<Receipt> receipts) => PatriciaTrie.ListRoot(receipts.Select(Encode));

    public static RlpWriter WriteLogs(RlpWriter writer, IEnumerable<Log> logs) => writer.WriteList(logs, (list, log) =>
        list.BeginList().Write(log.Address).WriteList(log.Topics, (topics, topic) => topics.Write(topic)).Write(log.Data.Span).EndList());

    public static byte[] Encode(Receipt receipt)
    {
        TransactionType type = receipt.Local.Transaction.Type;
        RlpWriter writer = type == TransactionType.Legacy ? new() : new RlpWriter().WriteRaw((byte)type);
        writer.BeginList().Write(receipt.Succeeded ? 1 : 0).Write(receipt.Local.Before.GasUsed + receipt.GasUsed).Write(Bloom(receipt.Logs).Span);
        return WriteLogs(writer, receipt.Logs).EndList().ToArray();
    }
}
