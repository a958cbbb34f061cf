namespace LendEmu.Chain.Tests;

public class KnownChainForkTests
{
    [Test]
    public async Task Rules_that_we_lack_are_refused_until_others_are_named()
    {
        await using var anvil = await Anvil.StartAsync("--chain-id", "11155111", "--timestamp", "1791294816");
        var fork = new ForkOptions { Url = anvil.Url.ToString() };
        await Assert.ThatAsync(() => DevChain.ForkAsync(fork), Throws.TypeOf<ForkException>().With.Message.Contains("Amsterdam"));
        Assert.That((await DevChain.ForkAsync(fork, new() { Hardfork = Hardfork.Osaka })).ChainId, Is.EqualTo(11_155_111));
    }

    [Test]
    public async Task BNB_Chain_has_its_own_pace_and_its_system_transactions_are_skipped()
    {
        await using var anvil = await Anvil.StartAsync("--chain-id", "56", "--timestamp", "1720000000", "--hardfork", "cancun", "--base-fee", "0", "--auto-impersonate", "--no-mining");
        var fork = new ForkOptions { Url = anvil.Url.ToString() };
        var node = new UpstreamClient(fork);
        foreach (int to in new[] { 0xB0B0, 0x1000 })
        {
            node.Ask("eth_sendTransaction", new { from = Address.Zero.ToHex(), to = Address.FromWord(to).ToHex(), gas = "0x5208", gasPrice = "0x0", nonce = to == 0x1000 ? "0x1" : "0x0" });
        }

        node.Ask("evm_mine");
        using var chain = await DevChain.ForkAsync(fork);
        var report = await HistoryReplay.BlockAsync(fork, 1);
        Assert.That((chain.Options.Hardfork, chain.Options.BlockTime.Seconds), Is.EqualTo((Hardfork.Cancun, 3)));
        Assert.That(report.Transactions.Select(transaction => (transaction.WasSkipped, transaction.Differences.Count)), Is.EqualTo(new[] { (false, 0), (true, 0) }));
    }
}
