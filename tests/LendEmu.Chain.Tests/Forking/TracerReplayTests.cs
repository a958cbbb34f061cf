namespace LendEmu.Chain.Tests;

public class TracerReplayTests : AnvilUpstream
{
    [Test]
    public async Task With_a_tracer_a_transaction_runs_without_those_before_it([Values] EngineKind engine)
    {
        using var folder = new TempFolder();
        using var proxy = Proxy();
        var options = new ChainOptions { Engine = engine, Hardfork = Hardfork.Prague };
        var online = await HistoryReplay.TransactionAsync(new() { Url = proxy.Url, CacheDirectory = folder.Root }, Pokes[2], options);
        var offline = await HistoryReplay.TransactionAsync(new() { Offline = true, CacheDirectory = folder.Root }, Pokes[2], options);
        Assert.That(new[] { online, offline }.Select(report => (report.Matches, report.Transactions[0].Replayed.Output.ToWord())), Is.All.EqualTo((true, (UInt256)3)));
        Assert.That(proxy.Methods, Has.None.EqualTo("eth_getStorageAt"));
    }

    [Test]
    public async Task With_a_tracer_a_blocks_slots_come_in_a_batch([Values] bool prefetch)
    {
        using var proxy = Proxy();
        Assert.That((await HistoryReplay.BlockAsync(new() { Url = proxy.Url, Prefetch = prefetch }, ForkBlock)).Matches);
        Assert.That(proxy.Requests.Single(request => request.Has("eth_getStorageAt")).Calls.Count() > 1, Is.EqualTo(prefetch));
    }

    [Test]
    public async Task A_wrong_prestate_is_no_difference()
    {
        using var proxy = Proxy();
        proxy.Intercept = request => request.Has("debug_traceTransaction") ? request.Result($$"""{"{{Counter}}":{"balance":"0x0"} }""") : null;
        Assert.That((await HistoryReplay.TransactionAsync(new() { Url = proxy.Url }, Pokes[2])).Matches);
    }

    [Test]
    public async Task An_unknown_transaction_is_named() =>
        await Assert.ThatAsync(() => HistoryReplay.TransactionAsync(AtForkBlock, new(UInt256.One)), Throws.TypeOf<ForkException>().With.Message.Contains("no mined transaction"));
}
