namespace LendEmu.Chain.Tests;

[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
public sealed class DealTests : IDisposable
{
    private readonly DevChain _chain = new();

    private Address Alice => _chain.Accounts[1];

    private Address Bob => _chain.Accounts[2];

    public void Dispose() => _chain.Dispose();

    [Test]
    public async Task A_proxied_token_is_dealt_and_other_holders_keep_theirs()
    {
        // Delegates every call to the address in slot 9.
        Address proxy = _chain.Install("365f5f375f5f365f6009545af43d5f5f3e3d5ff3");
        _chain.SetStorage(proxy, 9, (await PlainToken.Deploy(_chain).SendAsync(Alice)).Address.ToWord());
        var token = new PlainToken(_chain, proxy);

        _chain.Deal(proxy, Bob, 40, adjustTotalSupply: true);
        _chain.Deal(proxy, Alice, 1500, adjustTotalSupply: true);
        _chain.Deal(proxy, Alice, 1000, adjustTotalSupply: true);

        Assert.That(
            new[] { await token.BalanceOf(Alice).CallAsync(), await token.BalanceOf(Bob).CallAsync(), await token.TotalSupply().CallAsync() },
            Is.EqualTo(new UInt256[] { 1000, 40, 1040 }));
    }

    [Test]
    public async Task A_packed_balance_is_dealt_without_touching_its_neighbours()
    {
        var token = await PackedToken.Deploy(_chain, Alice).SendAsync(Alice);
        _chain.Deal(token, Alice, UInt256.Pow10(24));
        Assert.That(() => _chain.Deal(token, Alice, UInt256.One << 96), Throws.InvalidOperationException.With.Message.Contains("too large"));

        var (tag, amount, isFrozen) = await token.Holdings(Alice).CallAsync();
        Assert.That((tag, amount, isFrozen), Is.EqualTo(((ushort)7, UInt256.Pow10(24), true)));
    }

    [Test]
    public async Task A_computed_balance_is_refused_with_advice_and_nothing_changes()
    {
        var token = await ScaledToken.Deploy(_chain, Alice).SendAsync(Alice);
        Assert.That(() => _chain.Deal(token, Alice, 1000), Throws.InvalidOperationException.With.Message.Contains("deal the underlying"));
        Assert.That(await token.BalanceOf(Alice).CallAsync(), Is.EqualTo(110));
    }

    [Test]
    public void An_address_with_no_token_is_named() =>
        Assert.That(() => _chain.Deal(Bob, Alice, 1), Throws.InvalidOperationException.With.Message.Contains($"{Bob}: it does not answer balanceOf"));
}
