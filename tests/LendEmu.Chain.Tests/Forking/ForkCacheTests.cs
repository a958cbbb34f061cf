using System.Text;

namespace LendEmu.Chain.Tests;

public class ForkCacheTests : AnvilUpstream
{
    private TempFolder _folder;

    private ForkOptions Online => AtForkBlock with { CacheDirectory = _folder.Root };

    private ForkOptions Offline => new() { Offline = true, CacheDirectory = _folder.Root };

    private string CacheFile => Directory.GetFiles(_folder.Root).Single();

    [SetUp]
    public void MakeFolder() => _folder = new();

    [TearDown]
    public void DeleteFolder() => _folder.Dispose();

    [Test]
    public async Task Local_writes_do_not_reach_the_cache()
    {
        using var first = await DevChain.ForkAsync(Online);
        first.Send(new() { From = Alice, To = Holder, Value = 1 });
        using var second = await DevChain.ForkAsync(Offline);
        Assert.That((first.GetBalance(Holder), second.GetBalance(Holder)), Is.EqualTo(((UInt256)6, (UInt256)5)));
    }

    [Test]
    public async Task A_second_run_asks_only_which_block_it_is_and_leaves_the_file_alone()
    {
        using var proxy = Proxy();
        var expected = await Run(Online with { Url = proxy.Url });
        var written = File.ReadAllText(CacheFile);
        proxy.Requests.Clear();

        Assert.That(await Run(Online with { Url = proxy.Url }), Is.EqualTo(expected));
        Assert.That(proxy.Methods, Is.EqualTo(new[] { "eth_chainId", "eth_getBlockByNumber" }));
        Assert.That(await Run(Offline with { Url = proxy.Url }), Is.EqualTo(expected));
        Assert.That(proxy.Requests, Has.Count.EqualTo(1));
        Assert.That(File.ReadAllText(CacheFile), Is.EqualTo(written));
        Assert.That(Path.GetFileName(CacheFile), Is.EqualTo($"999999-100-{UpstreamHash(100)}.jsonl"));

        async Task<object[]> Run(ForkOptions options)
        {
            using var chain = await DevChain.ForkAsync(options);
            return
            [
                chain.Read(Counter, 90), chain.Read(Summer), chain.Poke(Counter).Output, chain.LatestBlock.Hash,
                chain.GetBlock(1).Transactions[0].From, chain.GetReceipt(Pokes[1]).GasUsed, chain.GetLogs(new()).Count,
            ];
        }
    }

    [Test]
    public async Task Offline_a_missing_read_is_an_error_that_names_it()
    {
        (await DevChain.ForkAsync(Online)).GetCode(Summer);
        using var chain = await DevChain.ForkAsync(Offline);
        Assert.That(() => chain.Read(Summer), Throws.TypeOf<ForkException>().With.Message.Contains($"lacks slot 0x1 of account {Summer} at block 100"));
        Assert.That(() => chain.GetBalance(Holder), Throws.TypeOf<ForkException>().With.Message.Contains($"lacks account {Holder}"));
    }

    [Test]
    public async Task Offline_the_cache_must_be_there_and_unambiguous()
    {
        await Assert.ThatAsync(() => DevChain.ForkAsync(Offline), Throws.TypeOf<ForkException>().With.Message.Contains("has no cache"));
        await DevChain.ForkAsync(Online);
        await DevChain.ForkAsync(Online with { BlockNumber = 99 });
        await Assert.ThatAsync(() => DevChain.ForkAsync(Offline), Throws.TypeOf<ForkException>().With.Message.Contains("several caches"));
        Assert.That((await DevChain.ForkAsync(Offline with { BlockNumber = 99 })).BlockNumber, Is.EqualTo(99));
    }

    [Test]
    public async Task Chains_that_run_at_once_share_one_file()
    {
        await Task.WhenAll(Enumerable.Range(0, 8).Select(start => Upstream.RunBlocking(
            () =>
            {
                using var chain = DevChain.ForkAsync(Online).Result;
                return Enumerable.Range(start * 5, 20).Select(slot => chain.GetStorage(Summer, slot)).ToList();
            },
            default)));

        using var offline = await DevChain.ForkAsync(Offline);
        Assert.That(Enumerable.Range(0, 55).Select(slot => (int)offline.GetStorage(Summer, slot)), Is.EqualTo(Enumerable.Range(0, 55).Select(slot => slot <= 20 ? slot : 0)));
        Assert.That(File.ReadAllLines(CacheFile), Is.Unique);
    }

    [Test]
    public async Task A_write_that_was_cut_at_any_byte_loses_only_itself()
    {
        using var chain = await DevChain.ForkAsync(Online);
        chain.GetStorage(Summer, 1);
        int saved = File.ReadAllBytes(CacheFile).Length;
        chain.GetStorage(Summer, 2);
        byte[] whole = File.ReadAllBytes(CacheFile);
        for (int length = saved; length < whole.Length; length++)
        {
            File.WriteAllBytes(CacheFile, whole[..length]);
            Assert.That((await DevChain.ForkAsync(Offline)).GetStorage(Summer, 1), Is.EqualTo(UInt256.One));

            using var again = await DevChain.ForkAsync(Online);
            again.GetStorage(Summer, 2);
            again.GetStorage(Summer, 3);
            Assert.That(File.ReadAllText(CacheFile), Is.EqualTo($"{Encoding.UTF8.GetString(whole)}[\"slot 100 {Summer.ToHex()} 0x3\",\"0x3\"]\n"));
        }
    }

    [Test]
    public async Task A_file_that_git_or_an_editor_has_touched_still_works([Values("\r\n", "\r")] string lineEnd)
    {
        (await DevChain.ForkAsync(Online)).GetStorage(Summer, 1);
        string text = File.ReadAllText(CacheFile);
        File.WriteAllText(CacheFile, $"\uFEFF{text}\n{text}".ReplaceLineEndings(lineEnd).TrimEnd());
        (await DevChain.ForkAsync(Online)).GetStorage(Summer, 2);
        using var chain = await DevChain.ForkAsync(Offline);
        Assert.That(chain.GetStorage(Summer, 1) + chain.GetStorage(Summer, 2), Is.EqualTo((UInt256)3));
    }

    [TestCase("\"version\":1", "\"version\":2", ":1: the fork cache has version 2")]
    [TestCase("\"chainId\":999999", "\"chainId\":5", ":1: the cache is of block 100")]
    [TestCase("[\"block", "<<<<<<< HEAD\n[\"block", ":2: this line is not JSON")]
    public async Task A_damaged_file_is_refused_with_its_line_and_left_as_it_is(string good, string bad, string message)
    {
        await DevChain.ForkAsync(Online);
        string damaged = File.ReadAllText(CacheFile).Replace(good, bad, StringComparison.Ordinal);
        File.WriteAllText(CacheFile, damaged);
        await Assert.ThatAsync(() => DevChain.ForkAsync(Online), Throws.InstanceOf<InputException>().With.Message.Contains(message));
        Assert.That(File.ReadAllText(CacheFile), Is.EqualTo(damaged));
    }

    [Test]
    public async Task A_cache_of_version_1_opens()
    {
        string sample = Repository.PathOf("tests/LendEmu.Chain.Tests/formats/fork-cache-1.jsonl");
        var header = System.Text.Json.JsonElement.Parse(File.ReadLines(sample).First());
        File.Copy(sample, _folder.PathOf($"999999-100-{header.GetProperty("blockHash")}.jsonl"));
        using var chain = await DevChain.ForkAsync(Offline, new() { AccountCount = 0 });
        Assert.That(chain.Read(Counter), Is.EqualTo((UInt256)4));
        Assert.That(chain.GetLogs(new() { FromBlock = 100 })[1].Receipt, Has.Property("From").EqualTo(Bob));
    }
}
