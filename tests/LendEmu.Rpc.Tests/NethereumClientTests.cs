using System.Numerics;
using Nethereum.ABI.FunctionEncoding;
using Nethereum.ABI.FunctionEncoding.Attributes;
using Nethereum.Contracts;
using Nethereum.RPC.Eth.DTOs;
using Nethereum.Web3;
using Nethereum.Web3.Accounts;

namespace LendEmu.Rpc.Tests;

/// <summary>Nethereum's own contract handlers, on a chain with no socket.</summary>
[TestFixture(Sending.Keyless, 0)]
[TestFixture(Sending.Keyless, 1_000_000_000)]
[TestFixture(Sending.WithKey, 0)]
[TestFixture(Sending.WithKey, 1_000_000_000)]
[TestFixture(Sending.WithKeyLegacy, 1_000_000_000)]
[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
public sealed class NethereumClientTests(NethereumClientTests.Sending sending, int baseFee) : IDisposable
{
    private readonly DevChain _chain = new(new() { BaseFee = baseFee });
    private Web3 _web3;
    private string _tank;

    public enum Sending
    {
        Keyless,
        WithKey,
        WithKeyLegacy,
    }

    private Address Alice => _chain.Accounts[1];

    public void Dispose() => _chain.Dispose();

    [SetUp]
    public async Task Deploy()
    {
        _web3 = sending == Sending.Keyless ? _chain.CreateWeb3(Alice) : _chain.CreateWeb3(new Account(_chain.GetPrivateKey(Alice).ToString(), _chain.ChainId));
        _web3.TransactionManager.UseLegacyAsDefault = sending == Sending.WithKeyLegacy;
        _tank = (await _web3.Eth.GetContractDeploymentHandler<TankDeployment>().SendRequestAndWaitForReceiptAsync(new() { Capacity = 100 })).ContractAddress;
    }

    [Test]
    public async Task Handlers_send_query_and_read_events()
    {
        var receipt = await Fill(30);
        await Fill(12);

        var logged = await _web3.Eth.GetEvent<FilledEvent>(_tank).GetAllChangesAsync(
            _web3.Eth.GetEvent<FilledEvent>(_tank).CreateFilterInput(Alice.ToHex(), BlockParameter.CreateEarliest(), BlockParameter.CreateLatest()));
        Assert.That(await Level(), Is.EqualTo(new BigInteger(42)));
        Assert.That(await Level(new(receipt.BlockNumber)), Is.EqualTo(new BigInteger(30)));
        Assert.That(Address.Parse(receipt.DecodeAllEvents<FilledEvent>().Single().Event.By), Is.EqualTo(Alice));
        Assert.That(logged.Select(log => (int)log.Event.Amount), Is.EqualTo(new[] { 30, 12 }));
    }

    [Test]
    public void A_custom_error_decodes()
    {
        Assert.That(() => Fill(101), Throws.TypeOf<SmartContractCustomErrorRevertException>().And.Matches<SmartContractCustomErrorRevertException>(error =>
            error.DecodeError<OverflowError>() is { } overflow && overflow.Wanted == 101 && overflow.Room == 100));
    }

    [Test]
    public void A_revert_string_decodes() =>
        Assert.That(() => Fill(0), Throws.TypeOf<SmartContractRevertException>().With.Property("RevertMessage").EqualTo("nothing to add"));

    [Test]
    public async Task The_sender_pays_what_the_receipt_says()
    {
        UInt256 before = _chain.GetBalance(Alice);
        var receipt = await Fill(1);

        Assert.That(before - _chain.GetBalance(Alice), Is.EqualTo(receipt.GasUsed.Value * receipt.EffectiveGasPrice.Value));
        Assert.That(receipt.EffectiveGasPrice.Value, Is.GreaterThanOrEqualTo((BigInteger)_chain.LatestBlock.BaseFee));
        Assert.That(_chain.LatestBlock.Transactions.Single().Signature is null, Is.EqualTo(sending == Sending.Keyless));
    }

    [Test]
    public async Task Nonces_follow_a_restored_snapshot()
    {
        var snapshot = _chain.Snapshot();
        await Fill(1);
        _chain.Restore(snapshot);

        var sent = await _web3.Eth.Transactions.GetTransactionByHash.SendRequestAsync((await Fill(2)).TransactionHash);
        Assert.That((int)sent.Nonce.Value, Is.EqualTo(1));
    }

    private Task<TransactionReceipt> Fill(int amount) =>
        _web3.Eth.GetContractTransactionHandler<FillFunction>().SendRequestAndWaitForReceiptAsync(_tank, new() { Amount = amount });

    private Task<BigInteger> Level(BlockParameter at = null) => _web3.Eth.GetContractQueryHandler<LevelFunction>().QueryAsync<BigInteger>(_tank, new(), at);

    // The generated wrapper serves only as a source of the code; Nethereum encodes the argument.
    public class TankDeployment() : ContractDeploymentMessage(new Bytes(Tank.Deploy(new DevChain(), 0).Data.Span[..^32]).ToString())
    {
        [Parameter("uint256", 1)]
        public BigInteger Capacity { get; set; }
    }

    [Function("fill")]
    public class FillFunction : FunctionMessage
    {
        [Parameter("uint256", 1)]
        public BigInteger Amount { get; set; }
    }

    [Function("level", "uint256")]
    public class LevelFunction : FunctionMessage;

    [Event("Filled")]
    public class FilledEvent : IEventDTO
    {
        [Parameter("address", "by", 1, true)]
        public string By { get; set; }

        [Parameter("uint256", "amount", 2)]
        public BigInteger Amount { get; set; }
    }

    [Error("Overflow")]
    public class OverflowError : IErrorDTO
    {
        [Parameter("uint256", "wanted", 1)]
        public BigInteger Wanted { get; set; }

        [Parameter("uint256", "room", 2)]
        public BigInteger Room { get; set; }
    }
}
