namespace LendEmu.Contracts.Tests;

/// <summary>Stack traces, console.log and coverage, on optimized code. Lines are found in the source's text.</summary>
[TestFixture(EngineKind.LendEmu)]
[TestFixture(EngineKind.Nethereum)]
public class DebuggingTests(EngineKind engine)
{
    private const string Source = "tests/LendEmu.Contracts.Tests/contracts/Debugged.sol";
    private static readonly string[] SourceLines = File.ReadAllLines(Repository.PathOf(Source));

    private DevChain _chain;
    private Boiler _boiler;

    private Address Owner => _chain.Accounts[0];

    [SetUp]
    public async Task Deploy()
    {
        _chain = new(new() { Engine = engine });
        _boiler = await Boiler.Deploy(_chain, 100).SendAsync(Owner);
    }

    [TearDown]
    public void Release() => _chain.Dispose();

    [TestCase(1, "first guard")]
    [TestCase(2, "second guard")]
    [TestCase(3, "bare guard")]
    [TestCase(4, "assertion")]
    public async Task Each_check_has_its_own_line_though_the_optimizer_merges_their_code(int choice, string comment) =>
        Assert.That(await StackOf(() => _boiler.Guard((ulong)choice).PreviewAsync(Owner)), Is.EqualTo([At("Boiler.guard", comment)]));

    [Test]
    public async Task A_panic_is_named_and_followed_into_a_library()
    {
        var failure = await Failure.Of<ContractRevertException>(() => _boiler.Stoke(5, 0).SendAsync(Owner));

        Assert.That(failure.Message, Does.StartWith($"""
            Boiler.stoke(level: 5, parts: 0) reverted: Panic(0x12): division by zero
              {At("Ratio.over", "divides")}
              {At("Boiler._share", "shares")}
              {At("Boiler.stoke", "stokes")}
              contract:
            """));
        Assert.That(failure.Message, Does.Contain("\n    console.log: level 5 of 100"));
    }

    [Test]
    public async Task A_contract_that_a_contract_made_is_known_by_its_code()
    {
        var failure = await Failure.Of<ContractRevertException>(() => _boiler.Stoke(101, 1).SendAsync(Owner));

        Assert.That(failure.SolidityStack.Select(frame => $"{frame}"), Is.EqualTo([At("Gauge.check", "too high"), At("Boiler._share", "asks the gauge"), At("Boiler.stoke", "stokes")]));
        Assert.That(failure.Trace, Does.Match(@"\n  Gauge\.check\(level: 101\) \[[\d,]+ gas\] FAILED: TooHigh\(level: 101\)"));
        Assert.That(failure.Summary, Does.EndWith("reverted: TooHigh(level: 101)"));
    }

    [Test]
    public async Task A_modifier_is_shown_with_its_function() =>
        Assert.That(await StackOf(() => _boiler.Reset().SendAsync(_chain.Accounts[1])), Is.EqualTo([At("Boiler.onlyOwner", "owner only"), At("Boiler.reset", "reset")]));

    [Test]
    public async Task A_failure_that_was_caught_is_not_the_cause() =>
        Assert.That(await StackOf(() => _boiler.Shrug(101).PreviewAsync(Owner)), Is.EqualTo([At("Boiler.shrug", "gives up")]));

    [Test]
    public async Task Constructors_have_lines_too() => Assert.That(
        await StackOf(() => Boiler.Deploy(_chain, 0).SendAsync(Owner)), Is.EqualTo([At("Gauge.constructor", "needs a limit"), At("Boiler.constructor", "makes the gauge")]));

    [Test]
    public async Task Code_without_source_is_named_by_its_label()
    {
        _chain.SetCode(Owner, Bytes.Parse("0x5f5ffd"));
        _boiler.Connection.SetLabel(Owner, "stranger");

        Assert.That(await StackOf(() => new Boiler(_chain, Owner).Heat().CallAsync()), Is.EqualTo(["at stranger (no source)"]));
    }

    [Test]
    public async Task Console_log_prints_once_for_each_run_and_stays_text()
    {
        using var output = new StringWriter { NewLine = "\n" };
        _chain.ConsoleOutput = output;
        using DevChain clone = _chain.Clone();
        await _boiler.Chatter().EstimateGasAsync(Owner);
        await _boiler.On(clone).Chatter().SendAsync(Owner);
        _chain.ConsoleOutput = null;
        await _boiler.Chatter().SendAsync(Owner);

        Assert.That(output.ToString(), Is.EqualTo("\n100% 0xff and %s\ntrue 0x000000000000000000000000000000000000bEEF \\u001b[31m 7\n-5\n0xc0ffee\n"));
    }

    // The selectors are those that Hardhat's console.sol had before and after it spelled out uint256.
    [TestCase("0xf5b1bba9", "42")]
    [TestCase("0xf82c50f1", "42")]
    [TestCase("0x41304fac", null, Description = "a string whose offset is past the data")]
    [TestCase("0xdeadbeef", null)]
    public void Other_tools_logs_are_read_and_damaged_ones_ignored(string selector, string? line) =>
        Assert.That(Chain.ConsoleLog.Decode(Bytes.Parse(selector + "2a".PadLeft(64, '0'))), Is.EqualTo(line));

    [Test]
    public async Task Coverage_counts_lines_over_clones_and_leaves_gas_alone()
    {
        using DevChain unwatched = _chain.Clone();
        var coverage = new LineCoverage();
        coverage.Watch(_chain);
        using DevChain clone = _chain.Clone();
        Receipt watched = await _boiler.Simmer(7).SendAsync(Owner);
        await _boiler.On(clone).Simmer(1).SendAsync(Owner);
        await Failure.Of<ContractRevertException>(() => _boiler.Guard(2).PreviewAsync(Owner));

        string[] comments = ["every third round", "other rounds", "first guard", "second guard", "bare guard", "never runs", "divides"];
        Assert.That(comments.Select(comment => coverage.Lines.Single(line => line.Line == LineOf(comment)).Hits), Is.EqualTo([4, 4, 1, 1, 0, 0, 0]));
        Assert.That(coverage.ToLcov(), Does.StartWith($"TN:\nSF:{Source}\nDA:").And.Contain($"\nDA:{LineOf("other rounds")},4\n").And.EndWith("\nLH:6\nend_of_record\n"));
        Assert.That(watched.GasUsed, Is.EqualTo((await _boiler.On(unwatched).Simmer(7).SendAsync(Owner)).GasUsed));
    }

    private static int LineOf(string comment) => SourceLines.Index().Single(line => line.Item.EndsWith($"// {comment}", StringComparison.Ordinal)).Index + 1;

    private static string At(string function, string comment) => $"at {function} ({Source}:{LineOf(comment)})";

    private static async Task<IEnumerable<string>> StackOf(Func<Task> action) => (await Failure.Of<ContractRevertException>(action)).SolidityStack.Select(frame => $"{frame}");
}
