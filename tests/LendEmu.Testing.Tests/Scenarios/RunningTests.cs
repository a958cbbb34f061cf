using LendEmu.Contracts.Compound;
using LendEmu.Protocols;
using Nethereum.Web3;

namespace LendEmu.Testing.Tests;

[Parallelizable(ParallelScope.All)]
public class RunningTests
{
    private const string Supply = "supply: { by: bob, amount: 50000 USDC }";
    private const string Pledge = "addCollateral: { by: alice, amount: 10 WETH }";
    private const string TooMuch = "borrow: { by: alice, amount: 22501 USDC";

    private static IEnumerable<string> Examples => Directory.EnumerateFiles(Repository.PathOf("examples"), "*.yaml", SearchOption.AllDirectories)
        .Select(path => Path.GetRelativePath(Repository.Root, path));

    [TestCaseSource(nameof(Examples))]
    public async Task The_example_passes_and_survives_being_saved(string path)
    {
        var scenario = Scenario.Load(Repository.PathOf(path));

        ScenarioResult result = await scenario.RunAsync(), again = await Scenario.Parse(scenario.ToYaml(), scenario.File).RunAsync();

        Assert.That(result.Failure, Is.Null);
        Assert.That(Figures(again), Is.EqualTo(Figures(result)));
    }

    [Test]
    public async Task Both_engines_give_the_same_gas_and_positions()
    {
        var scenario = Scenario.Load(Samples.Liquidation);

        ScenarioResult theirs = await scenario.RunAsync(new Target { Engine = EngineKind.Nethereum });

        Assert.That(theirs.Context.Chain.Chain.Options.Engine, Is.EqualTo(EngineKind.Nethereum));
        Assert.That(Figures(theirs), Is.EqualTo(Figures(await scenario.RunAsync())));
    }

    [Test]
    public async Task A_liquidation_seizes_the_repayment_with_its_bonus()
    {
        ScenarioResult result = await Scenario.Load(Samples.Liquidation).RunAsync();

        // 5,000 dollars and 8% buy 2.25 WETH at 2,400.
        StepResult liquidation = result.Steps.Single(step => step.Step.Kind == "liquidate");
        Assert.That(liquidation.Positions["alice"].Assets[0].Collateral.ToString(), Is.EqualTo("7.75 WETH"));
        Assert.That(liquidation.Receipts[^1].Single<CErc20.LiquidateBorrowEvent>().Borrower, Is.EqualTo(result.Context.Accounts["alice"]));
    }

    [TestCase("expect: { account: bob, supplied: 50000 USDC, debt: 0, wallet: [\">= 1_950_000 USDC\", < 1 WETH] }")]
    [TestCase("expect: { account: bob, supplied: 50050 USDC ± 0.1% }")]
    [TestCase("expect: { account: bob, supplied: 50001 +- 1 USDC }")]
    [TestCase("expect: { account: bob, wallet: 2,500,000 cUSDC }")]
    [TestCase(TooMuch + ", reverts: borrowComptrollerRejection }")]
    [TestCase(TooMuch + " }\n    reverts: true")]
    [TestCase("wait: 1.5 hours\n    stale: true")]
    [TestCase("call: { contract: Comptroller, function: getAccountLiquidity, args: [alice], returns: [0, 22500e18, 0] }")]
    [TestCase("call: { contract: Comptroller, function: getAssetsIn, args: { account: alice }, returns: [cWETH] }")]
    [TestCase("send: { by: bob, contract: USDC, function: approve, args: [alice, max], returns: true, emits: { Approval: { spender: alice } } }")]
    public async Task A_true_step_passes(string step) => Assert.That((await Samples.Of(Supply, Pledge, step).RunAsync()).Failure, Is.Null);

    [TestCase("expect: { account: bob, supplied: 50000.000001 USDC }", "supplied 50000.000001 USDC", "supplied 50000 USDC")]
    [TestCase("expect: { account: bob, supplied: \"> 50000 USDC\" }", "supplied > 50000 USDC", "supplied 50000 USDC")]
    [TestCase("expect: { account: bob, supplied: < 50000 USDC }", "supplied < 50000 USDC", "supplied 50000 USDC")]
    [TestCase("expect: { account: bob, supplied: 50051 USDC ± 0.1% }", "supplied 50051 USDC ± 0.1%", "supplied 50000 USDC")]
    [TestCase("expect: { account: alice, collateral: 0 }", "collateral 0", "collateral 10 WETH")]
    [TestCase("expect: { account: alice, liquidatable: true }", "liquidatable", "not liquidatable")]
    [TestCase(TooMuch + " }", "success", "BorrowComptrollerRejection")]
    [TestCase(TooMuch + ", reverts: Borrow }", "a revert with 'Borrow'", "BorrowComptrollerRejection")]
    [TestCase("borrow: { by: alice, amount: 1 USDC, reverts: true }", "a revert", "success")]
    [TestCase("borrow: { by: alice, amount: 1 USDC, emits: { Borrow: { borrower: bob } } }", "the event Borrow { borrower: bob }", "cUSDC.Borrow(borrower: alice")]
    [TestCase("call: { contract: cUSDC, function: getCash, returns: 1 USDC }", "1 USDC", "50000 USDC")]
    [TestCase("send: { by: bob, contract: Comptroller, function: _setCloseFactor, args: [1] }", "success", "only admin")]
    public async Task A_false_step_fails_ends_the_run_and_leaves_the_chain_as_it_was(string step, string expected, string actual)
    {
        ScenarioResult result = await Samples.Of(Supply, Pledge, step, "wait: 1 day").RunAsync();

        Assert.That(result.Steps.Select(each => each.Status), Is.EqualTo(new[] { StepStatus.Passed, StepStatus.Passed, StepStatus.Failed, StepStatus.Skipped }));
        Assert.That(result.Steps[2].Expected, Is.EqualTo(expected));
        Assert.That(result.Steps[2].Actual, Does.Contain(actual));
        Assert.That(result.Failure, Does.StartWith($"test.yaml:{Samples.FirstLine + 2}: "));
        Assert.That(result.Context.Chain.Chain.BlockNumber, Is.EqualTo(result.Steps[1].BlockNumber));
    }

    [Test]
    public async Task An_unsupported_step_fails_only_the_protocol_that_the_file_names()
    {
        Scenario scenario = Samples.Of("govern: { supplyCap: { USDC: 5 } }", "call: { contract: Vault, function: cap }", Supply);
        var other = new ProtocolDefinition("other", "", ProtocolRegistry.Get("compound").DeployAsync);

        ScenarioResult elsewhere = await scenario.RunAsync(new Target { Protocol = other }), own = await scenario.WithSteps(scenario.Steps[0]).RunAsync();

        Assert.That(elsewhere.Steps.Select(step => step.Status), Is.EqualTo(new[] { StepStatus.Unsupported, StepStatus.Unsupported, StepStatus.Passed }));
        Assert.That(elsewhere.Passed);
        Assert.That(own.Failure, Does.Contain("not supported by compound: It has no parameter supplyCap."));
    }

    [Test]
    public async Task It_runs_on_anvil_and_then_on_a_fork_of_it_and_offline()
    {
        using var folder = new TempFolder();
        string file;
        await using (Anvil anvil = await Anvil.StartAsync())
        {
            ScenarioResult live = await Samples.Of(Supply, Pledge, "borrow: { by: alice, amount: 20000 USDC }", TooMuch + ", reverts: true }").RunAsync(new Web3(anvil.Url.ToString()));
            Assert.That(live.Failure, Is.Null);

            file = folder.Write("fork.yaml", $$"""
                protocol: compound
                fork: { url: "{{anvil.Url}}?key=secret", block: {{live.Steps[^1].BlockNumber}}, cache: cache }
                attach: {{live.Context.Protocol.Contracts["Comptroller"].Address}}
                accounts:
                  keeper: [1 USDC]
                  whale: { address: {{live.Context.Accounts["alice"]}} }
                steps:
                  - price: { WETH: 2400 }
                  - liquidate: { by: keeper, account: whale, repay: 5000 USDC, seize: WETH }
                  - expect: { account: whale, collateral: 7.75 WETH }
                """);
            Assert.That((await Scenario.Load(file).RunAsync()).Failure, Is.Null);
        }

        Scenario.Load(file).Save(folder.PathOf("moved/fork.yaml"));
        var saved = Scenario.Load(folder.PathOf("moved/fork.yaml"));
        Assert.That(File.ReadAllText(saved.File), Does.Not.Contain("secret"));
        Assert.That(() => saved.RunAsync(), Throws.InstanceOf<InputException>().With.Message.Contains("the fork has no URL"));
        Assert.That((await saved.RunAsync(new Target { Fork = saved.Fork with { Offline = true } })).Failure, Is.Null);
    }

    private static string[] Figures(ScenarioResult result) =>
        [.. result.Steps.Select(step => $"{step.Status} {step.GasUsed} {string.Join(", ", step.Positions.Values.SelectMany(position => position.Assets))}")];
}
