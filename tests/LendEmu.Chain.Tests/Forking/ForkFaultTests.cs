using System.Text;
using System.Text.Json.Nodes;

namespace LendEmu.Chain.Tests;

public class ForkFaultTests : AnvilUpstream
{
    private static readonly Dictionary<string, Func<ProxiedRequest, ProxyAnswer>> PassingFaults = new()
    {
        ["dropped"] = _ => ProxyAnswer.HangUp,
        ["429"] = _ => new(429, Header: "Retry-After: 0"),
        ["502"] = _ => new(502, "<html>Bad gateway</html>"),
        ["cut short"] = _ => new(200, """{"jsonrpc":"2.0","id":0,"resu"""),
        ["limit in the body"] = request => request.Error(-32005, "project ID request rate exceeded"),
        ["internal error"] = request => request.Error(-32603, "oops"),
    };

    private static IEnumerable<string> FaultNames => PassingFaults.Keys;

    [TestCaseSource(nameof(FaultNames))]
    public async Task A_fault_that_passes_is_retried(string fault)
    {
        using var proxy = Proxy();
        using var chain = await DevChain.ForkAsync(AtForkBlock with { Url = proxy.Url });
        proxy.Requests.Clear();
        proxy.Intercept = request => proxy.Requests.Count <= 2 ? PassingFaults[fault](request) : null;
        Assert.That(chain.GetStorage(Summer, 7), Is.EqualTo((UInt256)7));
        Assert.That(proxy.Requests, Has.Count.EqualTo(3));
    }

    [Test]
    public async Task A_request_that_hangs_times_out_and_is_retried()
    {
        using var proxy = Proxy();
        proxy.Intercept = _ => proxy.Requests.Count == 1 ? ProxyAnswer.Silence : null;
        using var chain = await DevChain.ForkAsync(AtForkBlock with { Url = proxy.Url, Timeout = TimeSpan.FromMilliseconds(500), Retries = 30 });
        Assert.That(chain.GetBalance(Holder), Is.EqualTo((UInt256)5));
    }

    [Test]
    public async Task Retry_After_replaces_the_back_off_within_a_limit()
    {
        using var proxy = Proxy();
        using var chain = await DevChain.ForkAsync(AtForkBlock with { Url = proxy.Url, RetryDelay = TimeSpan.FromMinutes(1) });
        proxy.Requests.Clear();
        proxy.Intercept = _ => new(429, Header: $"Retry-After: {(proxy.Requests.Count == 1 ? 1 : 3600)}");
        Assert.That(() => chain.GetBalance(Holder), Throws.TypeOf<ForkException>().With.Message.Contains("a wait of 3600 s"));
        Assert.That(proxy.Requests, Has.Count.EqualTo(2));
    }

    [Test]
    public async Task A_read_that_keeps_failing_changes_nothing_and_caches_nothing([Values] EngineKind engine, [Values("dropped", "null", "junk")] string fault)
    {
        using var folder = new TempFolder();
        using var proxy = Proxy();
        using var chain = await DevChain.ForkAsync(AtForkBlock with { Url = proxy.Url, CacheDirectory = folder.Root }, new() { Engine = engine });
        proxy.Intercept = request => !request.Has("eth_getStorageAt") ? null : fault == "dropped" ? ProxyAnswer.HangUp : request.Result(fault == "null" ? "null" : "\"0xzz\"");

        Assert.That(() => chain.Poke(Counter), Throws.TypeOf<ForkException>().With.Message.Contains($"slot 0x0 of account {Counter} at block 100"));

        Assert.That((chain.BlockNumber, chain.GetNonce(chain.Accounts[0])), Is.EqualTo((100, 0)));
        Assert.That(File.ReadAllText(Directory.GetFiles(folder.Root).Single()), Does.Not.Contain("slot"));
        proxy.Intercept = _ => null;
        Assert.That(chain.Poke(Counter).Output.ToWord(), Is.EqualTo((UInt256)4));
    }

    [Test]
    public async Task A_pruned_node_is_explained()
    {
        using var proxy = Proxy();
        using var chain = await DevChain.ForkAsync(AtForkBlock with { Url = proxy.Url });
        proxy.Intercept = request => request.Error(-32000, $"missing trie node {new string('a', 64)} (path ) state 0x{new string('b', 64)} is not available");
        Assert.That(() => chain.GetBalance(Holder), Throws.TypeOf<ForkException>().With.Message.Contains("missing trie node").And.Message.Contains("use an archive node"));
    }

    [TestCase(1)]
    [TestCase(3)]
    public async Task A_node_that_limits_batches_gets_smaller_ones(int limit)
    {
        using var proxy = Proxy();
        proxy.Intercept = request => request.Calls.Count() > limit ? new(400, """{"jsonrpc":"2.0","id":null,"error":{"code":-32600,"message":"too large"}}""") : null;
        using var chain = await DevChain.ForkAsync(AtForkBlock with { Url = proxy.Url });
        Assert.That(chain.Read(Summer), Is.EqualTo((UInt256)210));
    }

    [Test]
    public async Task A_batch_may_be_answered_in_any_order()
    {
        using var proxy = Proxy();
        proxy.Intercept = request => request.Body is JsonArray batch ? proxy.Forward(request with { Body = new JsonArray([.. batch.Reverse().Select(call => call.DeepClone())]) }) : null;
        using var chain = await DevChain.ForkAsync(AtForkBlock with { Url = proxy.Url });
        Assert.That((chain.GetBalance(Holder), chain.GetNonce(Holder)), Is.EqualTo(((UInt256)5, 0)));
    }

    [Test]
    public async Task A_node_that_takes_no_block_hash_is_asked_by_number()
    {
        using var proxy = Proxy();
        proxy.Intercept = request => request.Body.ToJsonString().Contains("blockHash", StringComparison.Ordinal) ? request.Error(-32602, "invalid argument 1") : null;
        using var chain = await DevChain.ForkAsync(AtForkBlock with { Url = proxy.Url });
        Assert.That(chain.GetStorage(Counter, 0), Is.EqualTo((UInt256)3));
    }

    [Test]
    public async Task The_secret_goes_upstream_and_nowhere_else()
    {
        using var folder = new TempFolder();
        using var proxy = Proxy();
        var options = AtForkBlock with { Url = $"{proxy.Url.Replace("//", "//me:SECRET%401@", StringComparison.Ordinal)}/v2/SECRET2?key=SECRET3", CacheDirectory = folder.Root };
        using var chain = await DevChain.ForkAsync(options);
        Assert.That(proxy.Requests.First().Head, Does.Contain("/v2/SECRET2?key=SECRET3").And.Contain(Convert.ToBase64String(Encoding.UTF8.GetBytes("me:SECRET@1"))));

        List<string> shown = [options.ToString(), chain.Fork.ToString(), chain.Options.ToString()];
        Func<ProxiedRequest, ProxyAnswer>[] faults =
        [
            request => request.Error(-32000, $"bad key SECRET2 or secret3 or SECRET@1 in {options.Url}"),
            request => request.Result("\"SECRET2\""),
            request => request.Error(-32000, "SECRET2 is revoked") with { Status = 401 },
            _ => new(302, Header: "Location: /v2/SECRET2"),
            _ => ProxyAnswer.HangUp,
        ];
        foreach (var fault in faults)
        {
            proxy.Intercept = fault;
            shown.Add(Assert.Throws<ForkException>(() => chain.GetStorage(Summer, 1)).ToString());
        }

        Assert.That(shown[3..], Has.All.Contains(proxy.Url));
        Assert.That(shown.Concat(Directory.GetFiles(folder.Root).Select(File.ReadAllText)), Has.None.Match("(?i)secret[^_]"));
    }

    [TestCase("wss://127.0.0.1/SECRET")]
    [TestCase("http://[SECRET")]
    [TestCase("/SECRET")]
    [TestCase(" ")]
    public async Task A_bad_URL_is_refused_without_being_repeated(string url) =>
        await Assert.ThatAsync(() => DevChain.ForkAsync(new() { Url = url }), Throws.InstanceOf<InputException>().With.Message.Contains("URL").And.Message.Not.Contains("SECRET"));

    [Test]
    public async Task A_block_or_chain_that_upstream_does_not_have_is_named()
    {
        await Assert.ThatAsync(() => DevChain.ForkAsync(AtForkBlock with { BlockNumber = 500 }), Throws.TypeOf<ForkException>().With.Message.Contains("its latest is 101"));
        await Assert.ThatAsync(() => DevChain.ForkAsync(AtForkBlock with { ChainId = 1 }), Throws.TypeOf<ForkException>().With.Message.Contains("chain 999999, not chain 1"));
    }
}
