using LendEmu.Evm;

namespace LendEmu.Chain.Tests;

/// <summary>Imports RLP blocks of Cancun or later, and checks each field of a header against what our code computes for it.</summary>
internal sealed class ImportedChain : IBlockHashes
{
    private readonly ForkRules _rules;
    private readonly List<Header> _headers;

    public ImportedChain(ForkRules rules, Bytes genesis, WorldState state) => (_rules, _headers, State) = (rules, [new(new RlpReader(genesis).ReadList().ReadRaw())], state);

    private enum Field
    {
        ParentHash, Coinbase = 2, StateRoot, TransactionsRoot, ReceiptsRoot, Bloom, Number = 8, GasLimit, GasUsed, Timestamp,
        PrevRandao = 13, BaseFee = 15, WithdrawalsRoot, BlobGasUsed, ExcessBlobGas, BeaconRoot, RequestsHash,
    }

    public WorldState State { get; private set; }

    public Bytes32 HeadHash => _headers[^1].Hash;

    public Bytes32 HashOf(ulong number) => _headers[(int)number].Hash;

    public void Import(Bytes encoded)
    {
        RlpReader body = new RlpReader(encoded).ReadList();
        Header parent = _headers[^1], header = new(body.ReadRaw());
        List<byte[]> transactions = body.ReadList((ref list) => (list.IsAtList ? list.ReadRaw() : list.ReadBytes()).ToArray());
        body.ReadRaw();
        List<byte[]> withdrawals = body.ReadList((ref list) => list.ReadRaw().ToArray());

        long gasLimit = (long)header[Field.GasLimit], parentGasLimit = (long)parent[Field.GasLimit];
        if (gasLimit < 5000 || Math.Abs(gasLimit - parentGasLimit) >= parentGasLimit / 1024)
        {
            throw new InvalidBlockException("the gas limit moved too far");
        }

        header.Expect(Field.ParentHash, parent.Hash.ToWord());
        header.Expect(Field.BaseFee, BaseFees.Next(parent[Field.BaseFee], (long)parent[Field.GasUsed], parentGasLimit));
        header.Expect(Field.ExcessBlobGas, _rules.Blobs.NextExcess(_rules, (ulong)parent[Field.ExcessBlobGas], (ulong)parent[Field.BlobGasUsed], parent[Field.BaseFee]));
        OpenBlock block = SystemOperations.Start(new(ContextOf(header), State, this), new(header[Field.BeaconRoot]));
        block = transactions.Aggregate(block, (open, raw) => open.Add(TransactionCodec.Decode(raw, _rules), NativeEngine.Untraced, Waivers.None, out _));
        block = SystemOperations.Pay(block, withdrawals.Select(WithdrawalOf));
        if (_rules.HasRequests)
        {
            block = SystemOperations.CollectRequests(block, out Bytes32 requestsHash);
            header.Expect(Field.RequestsHash, requestsHash.ToWord());
        }

        header.Expect(Field.GasUsed, block.GasUsed);
        header.Expect(Field.BlobGasUsed, block.BlobGasUsed);
        header.Expect(Field.TransactionsRoot, ReceiptDigests.TransactionsRoot(block.Receipts).ToWord());
        header.Expect(Field.ReceiptsRoot, ReceiptDigests.ReceiptsRoot(block.Receipts).ToWord());
        header.Expect(Field.WithdrawalsRoot, PatriciaTrie.ListRoot(withdrawals).ToWord());
        header.Expect(Field.StateRoot, block.State.ComputeRoot().ToWord());
        State = block.State;
        _headers.Add(header);
    }

    private static Withdrawal WithdrawalOf(byte[] encoded)
    {
        RlpReader fields = new RlpReader(encoded).ReadList();
        return new(fields.ReadUInt64(), fields.ReadUInt64(), fields.ReadAddress(), fields.ReadUInt64());
    }

    private BlockContext ContextOf(Header header) => new()
    {
        Rules = _rules,
        ChainId = 1,
        Number = (ulong)header[Field.Number],
        Timestamp = (ulong)header[Field.Timestamp],
        Coinbase = Address.FromWord(header[Field.Coinbase]),
        GasLimit = (long)header[Field.GasLimit],
        BaseFee = header[Field.BaseFee],
        PrevRandao = header[Field.PrevRandao],
        ExcessBlobGas = (ulong)header[Field.ExcessBlobGas],
    };

    private sealed class Header(ReadOnlySpan<byte> encoded)
    {
        private readonly List<byte[]> _fields = new RlpReader(encoded).ReadList((ref list) => list.ReadBytes().ToArray());

        public Bytes32 Hash { get; } = Keccak.Hash(encoded);

        public UInt256 this[Field field] => UInt256.FromBigEndian(_fields[(int)field]);

        public void Expect(Field field, UInt256 computed)
        {
            if (this[field] != computed)
            {
                throw new InvalidBlockException($"{field} is {this[field].ToHex()} in the header, and {computed.ToHex()} here");
            }
        }
    }
}
