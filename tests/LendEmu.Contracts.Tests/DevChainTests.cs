using System.Numerics;

namespace LendEmu.Contracts.Tests;

/// <summary>Arguments, calls by name, labels and traces.</summary>
public class DevChainTests
{
    private DevChain _chain;
    private Address _alice;
    private Vault _vault;
    private Echo _echo;

    [SetUp]
    public async Task Deploy()
    {
        _chain = new();
        _alice = _chain.Accounts[1];
        _vault = await Vault.Deploy(_chain, await Ledger.Deploy(_chain).SendAsync(_alice)).WithValue(5).WithLabel("main").SendAsync(_alice);
        _echo = await Echo.Deploy(_chain).SendAsync(_alice);
        _vault.Connection.SetLabel(_alice, "alice");
    }

    [TearDown]
    public void Release() => _chain.Dispose();

    [Test]
    public void An_argument_that_does_not_fit_is_refused_by_name()
    {
        Assert.That(() => _echo.Numbers(0, 1 << 24, 0, 0, 0, 0), Throws.ArgumentException.With.Message.Contains("argument b of numbers(").And.Message.Contains("16777216"));
        Assert.That(() => _echo.Numbers(0, 0, UInt256.One << 96, 0, 0, 0), Throws.ArgumentException.With.Message.Contains("must be uint96"));
        Assert.That(() => _echo.Numbers(0, 0, 0, 0, 0, BigInteger.Pow(2, 255)), Throws.ArgumentException.With.Message.Contains("argument f "));
        Assert.That(() => _echo.Blobs(new byte[3], default, default), Throws.ArgumentException.With.Message.Contains("needs 4 bytes and has 3"));
        Assert.That(() => _echo.Grid([[new(0, [1, 2]), new(0, [1])]], ["", ""]), Throws.ArgumentException.With.Message.Contains("rows[0][1].tags"));
        Assert.That(() => _echo.BasketOf(new(1, [new(null, 1)])), Throws.ArgumentException.With.Message.Contains("value.items[0].name"));
        Assert.That(() => _vault.Note("\ud800"), Throws.ArgumentException.With.Message.Contains("surrogate"));
    }

    [Test]
    public async Task A_failure_shows_its_trace_on_a_clone_that_has_since_changed_and_gone()
    {
        DevChain clone = _chain.Clone();
        Vault vault = _vault.On(clone);
        var called = await Failure.Of<ContractRevertException>(() => vault.Open(new(_alice, 9)).CallAsync(_alice));
        var sent = await Failure.Of<ContractRevertException>(() => vault.Open(new(_alice, 9)).SendAsync(_alice));
        await vault.Deposit().WithValue(100).SendAsync(_alice);
        clone.Dispose();

        string expected = $"""
            main.open(loan: (borrower: alice, amount: 9)) reverted: Short(have: 5, need: 9)
              at Ledger.take (tests/LendEmu.Contracts.Tests/contracts/Vault.sol:8)
              at Vault.open (tests/LendEmu.Contracts.Tests/contracts/Vault.sol:44)
              contract: {vault.Address}
              sender:   {_alice}
            main.open(loan: (borrower: alice, amount: 9)) [{GasOf(sent.Receipt.GasUsed)}] FAILED: Short(have: 5, need: 9)
              Ledger.take(have: 5, need: 9) [{GasOf(_chain.Trace(sent.Receipt).Calls[0].GasUsed)}] FAILED: Short(have: 5, need: 9)
            """;
        Assert.That(new[] { called.Message, sent.Message }, Is.All.EqualTo(expected));
        Assert.That(sent.Receipt.Succeeded, Is.False);
        Assert.That(await _vault.Cash().CallAsync(), Is.EqualTo(5));
    }

    [Test]
    public async Task A_trace_shows_results_and_events()
    {
        Receipt receipt = await _vault.Open(new(_alice, 2)).SendAsync(_alice);

        CallTrace trace = _chain.Trace(receipt);
        Assert.That(_vault.Connection.Format(trace), Is.EqualTo($"""
            main.open(loan: (borrower: alice, amount: 2)) [{GasOf(receipt.GasUsed)}] -> 3
              Ledger.take(have: 5, need: 2) [{GasOf(trace.Calls[0].GasUsed)}] -> 3
              emit Opened(loan: (borrower: alice, amount: 2))
            """));
    }

    [Test]
    public async Task A_new_contract_does_not_inherit_the_name_of_one_that_was_rolled_back()
    {
        ChainSnapshot before = _chain.Snapshot();
        Echo first = await Echo.Deploy(_chain).WithLabel("first").SendAsync(_alice);
        _chain.Restore(before);
        await Ledger.Deploy(_chain).SendAsync(_alice);

        Assert.That(first.Connection.GetLabel(first), Is.EqualTo("Ledger"));
    }

    [Test]
    public async Task Functions_are_called_by_name_with_text()
    {
        var contract = new Contract(_chain, _vault, Vault.ContractAbi);
        ContractCall<IReadOnlyList<object>> open = contract.Call("Open", [new[] { _alice.ToHex(), "0x2" }]);
        Receipt receipt = await open.SendAsync(_alice);

        Assert.That(open.Decode(receipt.Output), Is.EqualTo(new object[] { (UInt256)3 }));
        Assert.That(contract.Connection.Decode(receipt.Logs[0]).ToString(), Is.EqualTo($"Opened(loan: (borrower: {_alice}, amount: 2))"));
        Assert.That(AbiValues.Format(await _echo.Call("numbers", "1", 2, 3UL, "-4", -5L, "-0x10").CallAsync()), Is.EqualTo("[1, 2, 3, -4, -5, -16]"));
        Assert.That(_echo.Call("claim( uint256 )", "7").Data, Is.EqualTo(_echo.Claim(7).Data));
    }

    [TestCase("claim", "7", "is ambiguous in Echo; write one of claim(address), claim(uint256)")]
    [TestCase("nothing", "7", "Echo has no function 'nothing'")]
    [TestCase("items", "7", "of 1 arguments; it has items()")]
    [TestCase("claim(uint256)", "-1", "-1 is out of its range")]
    [TestCase("claim(uint256)", "1.5", "'1.5' is not of that type")]
    [TestCase("asPair", "0x12", "argument who")]
    public void A_call_by_name_that_does_not_fit_is_refused(string function, string argument, string cause) =>
        Assert.That(() => _echo.Call(function, argument), Throws.ArgumentException.With.Message.Contains(cause));

    [Test]
    public void A_call_has_the_parts_that_a_timelock_takes()
    {
        ContractCall plain = _echo.Claim(7), paid = plain.WithValue(9);

        Assert.That((paid.Target, paid.Value, paid.Signature), Is.EqualTo((_echo.Address, (UInt256)9, "claim(uint256)")));
        Assert.That(paid.EncodedArguments.ToString(), Is.EqualTo("0x" + "7".PadLeft(64, '0')));
        Assert.That(plain.Value, Is.EqualTo(UInt256.Zero));
    }

    private static string GasOf(long gas) => FormattableString.Invariant($"{gas:N0} gas");
}
