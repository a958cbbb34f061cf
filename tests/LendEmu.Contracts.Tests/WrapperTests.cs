using System.Numerics;
using Nethereum.Web3;
using Nethereum.Web3.Accounts;

namespace LendEmu.Contracts.Tests;

public enum Route
{
    DevChain,
    InProcessWeb3,
    AnvilManaged,
    AnvilSigning,
}

/// <summary>The same wrappers, on every kind of connection.</summary>
[TestFixture(Route.DevChain)]
[TestFixture(Route.InProcessWeb3)]
[TestFixture(Route.AnvilManaged)]
[TestFixture(Route.AnvilSigning)]
public class WrapperTests(Route route)
{
    private Anvil _anvil;
    private Connection _chain;
    private Address _alice;
    private Echo _echo;
    private Ledger _ledger;

    [OneTimeSetUp]
    public async Task Connect()
    {
        _anvil = route is Route.AnvilManaged or Route.AnvilSigning ? await Anvil.StartAsync() : null;
        _chain = route switch
        {
            Route.DevChain => new DevChain(),
            Route.InProcessWeb3 => new DevChain().CreateWeb3(),
            Route.AnvilManaged => new Web3(_anvil.Url.ToString()),

            // A key that the node does not have, so that only the client can sign.
            _ => new Web3(new Account(Keccak.Hash("signer").ToString(), 31337), _anvil.Url.ToString()),
        };
        _alice = (await _chain.GetAccountsAsync())[0];
        await _chain.SetBalanceAsync(_alice, UInt256.Pow10(20));
        _echo = await Echo.Deploy(_chain).SendAsync(_alice);
        _ledger = await Ledger.Deploy(_chain).SendAsync(_alice);
    }

    [OneTimeTearDown]
    public async Task Disconnect()
    {
        if (_anvil is not null)
        {
            await _anvil.DisposeAsync();
        }
    }

    [Test]
    public async Task Structs_and_arrays_come_back_from_solidity_unchanged()
    {
        var basket = new Echo.Basket(3, [new("é€😀", 1), new("", UInt256.MaxValue)]);
        Echo.Point[][] rows = [[new(-8_388_608, [1, 2]), new(8_388_607, [255, 0])]];

        Assert.That(await _echo.BasketOf(basket).CallAsync(), Is.EqualTo(basket));
        Assert.That(await _echo.BasketOf(basket).CallAsync(), Is.Not.EqualTo(basket with { Items = [basket.Items[0]] }));
        Assert.That(await _echo.Items().CallAsync(), Is.EqualTo(new[] { new Echo.Item("a", 7) }));
        Assert.That(await _echo.Grid(rows, ["a", "b"]).CallAsync(), Is.EqualTo(new Echo.GridResult(rows, ["a", "b"])));
        Assert.That(await _echo.AsStruct(_alice).CallAsync(), Is.EqualTo(new Echo.Owned(_alice, "x")));
        Assert.That(await _echo.AsPair(_alice).CallAsync(), Is.EqualTo(new Echo.AsPairResult(Owner: _alice, Name: "x")));
    }

    [Test]
    public async Task Numbers_and_bytes_come_back_unchanged_at_their_limits()
    {
        UInt256 top = (UInt256.One << 96) - 1;
        BigInteger bottom = -BigInteger.Pow(2, 255);
        (Bytes tag, Bytes32 word, Bytes data) = (Bytes.Parse("0x01020304"), Keccak.Hash("w"), new byte[33]);

        Assert.That(
            await _echo.Numbers(255, 0xFFFFFF, top, -128, long.MinValue, bottom).CallAsync(),
            Is.EqualTo(new Echo.NumbersResult(255, 0xFFFFFF, top, -128, long.MinValue, bottom)));
        Assert.That(await _echo.Blobs(tag, word, data).CallAsync(), Is.EqualTo(new Echo.BlobsResult(tag, word, data)));
        Assert.That(await _echo.Keywords(@operator: Address.FromWord(5), @params: 5, @lock: true).CallAsync(), Is.True);
    }

    [Test]
    public async Task Overloads_send_their_own_selectors()
    {
        Bytes[] seen = [await _echo.Claim().CallAsync(), await _echo.Claim(1).CallAsync(), await _echo.Claim(_alice).CallAsync()];

        Assert.That(seen.Select(selector => selector.ToString()), Is.EqualTo(new[] { "0x4e71d92d", "0x379607f5", "0x1e83409a" }));
    }

    [Test]
    public async Task A_call_can_be_previewed_estimated_and_sent()
    {
        Vault vault = await NewVault(10);
        ContractCall<UInt256> deposit = vault.Deposit().WithValue(5);

        Assert.That(await deposit.PreviewAsync(_alice), Is.EqualTo(15));
        Assert.That(await vault.Cash().CallAsync(), Is.EqualTo(10));
        await deposit.WithGas(await deposit.EstimateGasAsync(_alice)).SendAsync(_alice);
        await vault.CallWithData().WithValue(2).SendAsync(_alice);

        Assert.That(await vault.Cash().CallAsync(), Is.EqualTo(17));
        Assert.That(await _chain.GetBalanceAsync(vault), Is.EqualTo(17));
        Assert.That(await vault.Cash().CallAsync(at: vault.DeploymentReceipt.BlockNumber), Is.EqualTo(10));
    }

    [Test]
    public async Task A_read_sees_the_latest_block_and_a_preview_the_next()
    {
        Vault vault = await NewVault(0);
        (ulong height, Address stranger) = (await _chain.GetBlockNumberAsync(), Address.FromWord(0xBEEF));

        Assert.That(await vault.Context().CallAsync(stranger), Is.EqualTo(new Vault.ContextResult(stranger, height)));
        Assert.That(await vault.Context().PreviewAsync(stranger), Is.EqualTo(new Vault.ContextResult(stranger, height + 1)));
    }

    [Test]
    public async Task Events_are_typed_in_receipts_and_in_history()
    {
        Vault vault = await NewVault(10);
        var loan = new Vault.Loan(_alice, 4);
        Receipt opened = await vault.Open(loan).SendAsync(_alice), noted = await vault.Note("hi").SendAsync(_alice);
        await vault.Open(loan with { Amount = 1 }).SendAsync(_alice);

        Assert.That(opened.Single<Vault.OpenedEvent>(vault).Loan, Is.EqualTo(loan));
        Assert.That(opened.Events<Vault.OpenedEvent>(_ledger), Is.Empty);
        Assert.That(noted.Single<Vault.NotedEvent>(), Is.EqualTo(new Vault.NotedEvent(Keccak.Hash("hi"), _alice, "hi", -1)));
        Assert.That(noted.Single<Vault.WhisperedEvent>(), Is.EqualTo(new Vault.WhisperedEvent(_alice, 3)));
        Assert.That(() => noted.Single<Vault.OpenedEvent>(), Throws.InvalidOperationException.With.Message.Contains("found 0 among the 2 logs"));
        Assert.That(await vault.GetEventsAsync<Vault.OpenedEvent>(), Has.Count.EqualTo(2));
        Assert.That(
            await vault.GetEventsAsync<Vault.OpenedEvent>(toBlock: noted.BlockNumber),
            Is.EqualTo(new[] { new PastEvent<Vault.OpenedEvent>(new(loan), opened.BlockNumber, opened.TransactionHash) }));
    }

    [Test]
    public async Task A_nested_custom_error_is_typed_however_the_call_is_made()
    {
        ContractCall<UInt256> open = (await NewVault(5)).Open(new(_alice, 9));
        Func<Task>[] ways = [() => open.SendAsync(_alice), () => open.WithGas(200_000).SendAsync(_alice), () => open.CallAsync(_alice), () => open.EstimateGasAsync(_alice)];

        foreach (Func<Task> way in ways)
        {
            ContractRevertException failure = await Failure.Of<ContractRevertException>(way);
            Assert.That(failure.As<Ledger.ShortError>(), Is.EqualTo(new Ledger.ShortError(Have: 5, Need: 9)));
            Assert.That(failure.As<Vault.NoLedgerError>(), Is.Null);
            Assert.That(failure.Summary, Is.EqualTo($"Vault.open(loan: (borrower: {_alice}, amount: 9)) reverted: Short(have: 5, need: 9)"));
            Assert.That(failure.Sender, Is.EqualTo(_alice));
        }
    }

    [Test]
    public async Task Every_kind_of_revert_has_a_readable_reason()
    {
        Vault vault = await NewVault(0);

        Assert.That(await ReasonOf(vault.Refuse("no\u001b[2J")), Is.EqualTo("\"no\\u001b[2J\""));
        Assert.That(await ReasonOf(vault.Divide(1, 0)), Is.EqualTo("Panic(0x12): division by zero"));
        Assert.That(await ReasonOf(vault.Fail(Bytes.Parse("0xdeadbeef"))), Is.EqualTo("unknown error 0xdeadbeef"));
        Assert.That(await ReasonOf(vault.Fail(Bytes.Parse("0x08c379a0ff"))), Is.EqualTo("unknown error 0x08c379a0ff"));
        Assert.That(await ReasonOf(vault.Fail(default)), Is.EqualTo("no reason given"));
        Assert.That(await ReasonOf(vault.Deposit().WithValue(1).WithGas(25_000)), Is.EqualTo("out of gas"));
        Assert.That(vault.Connection.DecodeRevert(Bytes.Parse("0x4e487b71" + "12".PadLeft(64, '0'))).ToString(), Is.EqualTo("Panic(0x12): division by zero"));
    }

    [Test]
    public async Task A_failed_constructor_names_its_arguments()
    {
        var failure = await Failure.Of<ContractRevertException>(() => Vault.Deploy(_chain, Address.Zero).WithValue(7).SendAsync(_alice));

        Assert.That(failure.Summary, Is.EqualTo($"new Vault(ledger: {Address.Zero}) reverted: NoLedger(value: 7)"));
    }

    [Test]
    public async Task No_code_no_data_and_wrong_data_are_errors_of_their_own()
    {
        Vault nowhere = new(_chain, Address.FromWord(0xDEAD)), vault = await NewVault(0);

        Assert.That((await Failure.Of<NoContractException>(() => nowhere.Cash().CallAsync())).Address, Is.EqualTo(nowhere.Address));
        await Failure.Of<NoContractException>(() => nowhere.Note("x").SendAsync(_alice));
        await Failure.Of<NoReturnDataException>(() => vault.Answer(default).CallAsync());
        Assert.That((await Failure.Of<AbiDecodingException>(() => vault.Answer(new byte[31]).CallAsync())).Message, Does.Contain("ends after 31 bytes"));
    }

    [Test]
    public async Task Libraries_are_deployed_and_linked_unless_given()
    {
        ulong start = await _chain.GetNonceAsync(_alice);
        Linked automatic = await Linked.Deploy(_chain).SendAsync(_alice);
        Assert.That(await _chain.GetNonceAsync(_alice), Is.EqualTo(start + 3));

        Linked given = await Linked.Deploy(_chain).WithLibrary("Doubling", ContractAddress.FromNonce(_alice, start)).SendAsync(_alice);
        Assert.That(await _chain.GetNonceAsync(_alice), Is.EqualTo(start + 5));
        Assert.That(await automatic.EightTimes(3).CallAsync(), Is.EqualTo(24));
        Assert.That(await given.EightTimes(5).CallAsync(), Is.EqualTo(40));
        Assert.That(() => Linked.Deploy(_chain).Data, Throws.InvalidOperationException.With.Message.Contains("Linked.sol:Doubling"));
        Assert.That(() => Linked.Deploy(_chain).WithLibrary("Other", default), Throws.ArgumentException);
    }

    [Test]
    public async Task Time_and_blocks_can_be_skipped()
    {
        (ulong height, ulong time) = (await _chain.GetBlockNumberAsync(), await _chain.GetTimestampAsync());
        await _chain.SkipBlocksAsync(10);
        Assert.That(await _chain.GetBlockNumberAsync(), Is.EqualTo(height + 10));

        await _chain.SkipAsync(TimeSpan.FromDays(1));
        Assert.That(await _chain.GetTimestampAsync(), Is.GreaterThanOrEqualTo(time + 86_400));
        Assert.That(await _chain.GetChainIdAsync(), Is.EqualTo(31337));
    }

    private Task<Vault> NewVault(UInt256 cash) => Vault.Deploy(_chain, _ledger).WithValue(cash).SendAsync(_alice);

    private async Task<string> ReasonOf(ContractCall call) => (await Failure.Of<ContractRevertException>(() => call.SendAsync(_alice))).Reason.ToString();
}
