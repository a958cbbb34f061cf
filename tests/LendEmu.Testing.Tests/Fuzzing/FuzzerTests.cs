using LendEmu.Protocols;
using Nethereum.Web3;

namespace LendEmu.Testing.Tests;

[Parallelizable(ParallelScope.All)]
public class FuzzerTests
{
    private static readonly Scenario Start = Scenario.For("compound");

    private static readonly Invariant SmallDebts = Invariant.Of("smallDebts", async context =>
        (await context.Protocol.GetPositionAsync(context.Accounts["alice"])).Assets.All(held => held.Debt <= held.Asset.Amount(100)));

    [Test]
    public async Task Compound_is_clean_and_every_action_succeeds_the_same_on_any_number_of_cores()
    {
        FuzzResult one = await Fuzzer.RunAsync(Start, new() { Steps = 1_050, Cores = 1 }), three = await Fuzzer.RunAsync(Start, new() { Steps = 1_050, Cores = 3 });

        Assert.That(one.Passed, one.ToString());
        Assert.That(one.Summary.Steps, Is.EqualTo(1_050));
        Assert.That(three.Summary.Actions, Is.EqualTo(one.Summary.Actions));
    }

    [Test]
    public async Task A_failure_is_the_same_on_any_number_of_cores_and_another_seed_goes_another_way()
    {
        Task<FuzzResult> RunAsync(ulong seed, int cores) => Fuzzer.RunAsync(Start.WithInvariants(SmallDebts), new() { Seed = seed, Cores = cores, Depth = 8 });

        (FuzzResult one, FuzzResult four, FuzzResult other) = (await RunAsync(5, 1), await RunAsync(5, 4), await RunAsync(6, 1));

        Assert.That((one.BrokenInvariant, one.Summary.Steps > 8), Is.EqualTo(("smallDebts", true)));
        Assert.That(four.ToString(), Is.EqualTo(one.ToString()));
        Assert.That(four.Summary.Actions, Is.EqualTo(one.Summary.Actions).And.Not.EqualTo(other.Summary.Actions));
        Assert.That((await one.Reproduction.RunAsync()).Failure, Does.Contain("the invariant smallDebts"));
    }

    [Test]
    public async Task A_file_gives_the_start_and_invariants_of_its_own()
    {
        var scenario = Scenario.Parse(Samples.Header + """
              - supply: { by: bob, amount: 50000 USDC }
            invariants:
              - sharesAddUp
              - call: { contract: cUSDC, function: totalBorrows, returns: < 1000 USDC }
            """);

        FuzzResult result = await Fuzzer.RunAsync(scenario);

        Assert.That(result.Invariants, Is.EqualTo(new[] { "sharesAddUp", "call cUSDC.totalBorrows()" }));
        Assert.That(result.Failure, Does.Contain("expected < 1000 USDC, got"));
        Assert.That(result.Reproduction.Steps, Has.Count.AtMost(6));
        Assert.That((result.Reproduction.Steps[0], result.Reproduction.Steps[^1].Kind), Is.EqualTo((scenario.Steps[0], "borrow")));
    }

    [Test]
    public async Task Each_other_invariant_of_Compound_can_fail(
        [Values("sharesAddUp", "debtsAddUp", "cashFollowsEvents", "exchangeRateNeverFalls", "liquidationsKeepTheRules", "compAddsUp")] string invariant)
    {
        FuzzResult result = await Fuzzer.RunAsync(Start.With("invariants", invariant), new(), new() { Artifacts = PlantedFault.Others.Artifacts });

        Assert.That(result.Failure, Does.StartWith($"{invariant} is broken").And.Not.Contain("cannot be read"));
    }

    [TestCase("ETH", "govern: { collateralFactor: { ETH: 0% } }")]
    [TestCase("DAI", "send: { by: alice, contract: DAI, function: transfer, args: [cDAI, 1 DAI] }")]
    public async Task What_the_original_does_too_breaks_no_invariant(string asset, string step)
    {
        // cETH books the protocol's part of a seizure at a rate without the repayment, and a savings market takes in donations with a repayment.
        var scenario = Scenario.Parse($$"""
            protocol: compound
            assets: { ETH: { collateralFactor: 75%, borrowable: true }, DAI: { collateralFactor: 75%, borrowable: true } }
            options: { compound: { markets: { DAI: { kind: daiSavings } } } }
            accounts: { alice: [101 {{asset}}], bob: [1 {{asset}}] }
            invariants: all
            steps:
              - addCollateral: { by: alice, amount: 100 {{asset}} }
              - borrow: { by: alice, amount: 74.9999 {{asset}} }
              - wait: 30 days
              - {{step}}
              - liquidate: { by: bob, account: alice, repay: 1 {{asset}}, seize: {{asset}} }
            """);

        Assert.That((await scenario.RunAsync()).Failure, Is.Null);
    }

    [Test]
    public async Task An_action_that_never_succeeds_fails_the_campaign()
    {
        FuzzAction theft = new("theft", fuzz => Task.FromResult(new Step("send", ("by", fuzz.Account()), ("contract", "cUSDC"), ("function", "_reduceReserves"), ("args", 1))));

        FuzzResult result = await Fuzzer.RunAsync(Start, new() { Steps = 1_050, Actions = [theft], Skip = ["GOVERN"] });

        Assert.That((result.Passed, result.Reproduction), Is.EqualTo((false, (Scenario)null)));
        Assert.That(result.Failure, Does.StartWith("theft never succeeded"));
        Assert.That(result.Summary.Actions[^1].Reverted, Is.Positive);
        Assert.That(result.Summary.Actions.Select(action => action.Name), Does.Not.Contain("govern"));
    }

    [Test]
    public async Task An_invariant_and_an_action_of_the_user_run_beside_the_protocols()
    {
        var reservesGrow = Invariant.Of(
            "reservesGrow",
            context => ((Compound)context.Protocol).Market("USDC").CToken.TotalReserves().CallAsync(),
            change => change.After >= change.Before ? null : $"they fell to {change.After}");
        var tip = new FuzzAction("tip", fuzz => Task.FromResult<Step?>(
            new("send", ("by", fuzz.Account()), ("contract", "USDC"), ("function", "transfer"), ("args", new object[] { "cUSDC", fuzz.Units(1000) }))));

        FuzzResult result = await Fuzzer.RunAsync(Scenario.For("compound").WithInvariants(reservesGrow), new() { Steps = 2_000, Actions = [tip] });

        Assert.That(result.Passed, result.ToString());
        Assert.That((result.Invariants[0], result.Invariants[^1], result.Summary.Actions[^1].Name), Is.EqualTo(("sharesAddUp", "reservesGrow", "tip")));
    }

    [Test]
    public async Task A_cancelled_campaign_gives_its_summary()
    {
        using var cancellation = new CancellationTokenSource();

        FuzzResult result = await Fuzzer.RunAsync(Start, new() { Steps = long.MaxValue, Progress = new OnProgress(cancellation.Cancel) }, null, cancellation.Token);

        Assert.That((result.Passed, result.Failure, result.Summary.WasInterrupted), Is.EqualTo((false, (string)null, true)));
        Assert.That(result.Summary.Steps, Is.AtLeast(100));
    }

    [Test]
    public async Task On_anvil_it_takes_the_same_steps_and_leaves_nothing()
    {
        await using Anvil anvil = await Anvil.StartAsync("--prune-history");
        CampaignOptions options = new() { Steps = 40, Depth = 20 };

        FuzzResult remote = await Fuzzer.RunAsync(Samples.Of(), options, new() { Node = anvil.Url.ToString() });

        Assert.That((remote.BrokenInvariant, remote.Summary.Steps), Is.EqualTo(((string)null, 40L)));
        Assert.That(remote.Summary.Actions, Is.EqualTo((await Fuzzer.RunAsync(Samples.Of(), options, new() { OneBlockWaits = true })).Summary.Actions));
        Assert.That(await Connection.To(new Web3(anvil.Url.ToString())).GetBlockNumberAsync(), Is.Zero);
    }

    private sealed class OnProgress(Action action) : IProgress<long>
    {
        public void Report(long value) => action();
    }
}
