using LendEmu.Protocols;

namespace LendEmu.Testing.Tests;

[Parallelizable(ParallelScope.All)]
public class DifferentialTests
{
    private static readonly Scenario Liquidation = Scenario.Load(Samples.Liquidation);

    [Test]
    public async Task The_two_engines_agree_down_to_gas_and_storage()
    {
        DiffResult result = await Differential.RunAsync(Liquidation, new(), new() { Engine = EngineKind.Nethereum }, new() { Steps = 10 });

        Assert.That((result.Passed, result.ComparedGasAndStorage, result.Steps), Is.EqualTo((true, true, 21L)), result.ToString());
    }

    [Test]
    public async Task Our_chain_and_anvil_agree_down_to_gas_and_storage()
    {
        await using Anvil anvil = await Anvil.StartAsync("--prune-history");

        DiffResult result = await Differential.RunAsync(Liquidation.WithSteps(Liquidation.Steps.SkipLast(1)), new(), new() { Node = anvil.Url.ToString() }, new() { Steps = 30, Depth = 15 });

        Assert.That((result.Passed, result.ComparedGasAndStorage, result.Steps), Is.EqualTo((true, true, 40L)), result.ToString());
    }

    [Test]
    public async Task Addresses_are_matched_by_role()
    {
        var elsewhere = new DevChain(new() { Mnemonic = "abandon abandon abandon abandon abandon abandon abandon abandon abandon abandon abandon about", Timestamp = 1_800_000_000 });
        elsewhere.SkipBlocks(7);

        DiffResult result = await Differential.RunAsync(Liquidation, new(), new() { Chain = elsewhere }, new() { Steps = 300 });

        Assert.That((result.Passed, result.ComparedGasAndStorage, result.Steps), Is.EqualTo((true, false, 311L)), result.ToString());
    }

    [TestCase("{ liquidationIncentive: 10% }", "event ", "cWETH.Transfer(from: alice, to: bob, amount: 10935000000)", "amount: 11137500000)")]
    [TestCase("{ markets: { USDC: { initialExchangeRate: 0.5 } } }", "cUSDC.getAccountSnapshot(account: alice)", "(errorCode: 0, shares: 0, debtAssets: 0, exchangeRateMantissa: 200000000000000)", " 5000000000000000)")]
    public async Task Other_options_show_where_they_first_matter(string options, string subject, string left, string right)
    {
        // At 2,400, 5,400 and 5,500 dollars are 112.5 and 114.58 shares, of which the liquidator gets 97.2%; a USDC share's rate has 16 decimals.
        Difference difference = (await Differential.RunAsync(Liquidation, new(), new() { Options = options })).Difference;

        Assert.That(difference.Subject, Does.StartWith(subject));
        Assert.That(difference.Left, Is.EqualTo(left));
        Assert.That(difference.Right, Does.EndWith(right));
    }

    [Test]
    public async Task Another_revert_reason_is_a_difference()
    {
        Scenario scenario = Samples.Of("send: { by: deployer, contract: Comptroller, function: _setCollateralFactor, args: [cWETH, 95%] }");

        Difference difference = (await Differential.RunAsync(scenario, new(), new() { Options = "{ deployerStaysAdmin: true }" })).Difference;

        Assert.That(difference.Subject, Is.EqualTo("revert reason"));
        Assert.That(difference.ToString(), Does.Match(@"(?s)^test.yaml:9: send.*left: .*UNAUTHORIZED.*right: .*INVALID_COLLATERAL_FACTOR"));
    }

    [TestCase(0, "slot ")]
    [TestCase(1, "the gas of transaction 1")]
    public async Task With_the_same_code_gas_and_storage_count(int hiddenAllowance, string subject)
    {
        // An allowance is in no view and no position, so only the storage, or the price of writing it, shows another.
        ProtocolDefinition Deploying(int allowance) => new("compound", "", async (chain, options) =>
        {
            ILendingProtocol protocol = await ProtocolRegistry.Get("compound").DeployAsync(chain, options);
            await protocol.Contracts["USDC"].Call("approve", chain.Chain.Accounts[1], allowance).SendAsync(chain.Chain.Accounts[2]);
            return protocol;
        });
        Scenario scenario = Samples.Of(hiddenAllowance == 0
            ? "send: { by: alice, contract: USDC, function: transferFrom, args: [bob, alice, 1] }"
            : "send: { by: bob, contract: USDC, function: approve, args: [alice, 7] }");

        DiffResult result = await Differential.RunAsync(scenario, new() { Protocol = Deploying(5) }, new() { Protocol = Deploying(hiddenAllowance == 0 ? 6 : 0) });

        Assert.That(result.Difference?.Subject, Does.StartWith(subject));
    }

    [Test]
    public async Task A_fork_is_compared_with_itself_under_other_code()
    {
        await using Anvil anvil = await Anvil.StartAsync();
        ScenarioResult live = await Samples.Of().RunAsync(new Target { Node = anvil.Url.ToString() });
        var market = (LendEmu.Contracts.Compound.CErc20)live.Context.Protocol.Contracts["cUSDC"];
        Address logic = await new LendEmu.Contracts.Compound.CErc20Delegator(market.Connection, market).Implementation().CallAsync();
        var scenario = Scenario.Parse($$"""
            protocol: compound
            fork: {{anvil.Url}}
            attach: {{live.Context.Protocol.Contracts["Comptroller"].Address}}
            steps: []
            """);
        Target With(string folder) => new() { Code = new Dictionary<string, string> { [logic] = Path.Combine(folder, "CErc20Delegate.json") } };

        DiffResult same = await Differential.RunAsync(scenario, new(), With(Repository.PathOf("abi/compound")), new() { Steps = 100 });
        DiffResult changed = await Differential.RunAsync(scenario, new(), With(PlantedFault.Health.Artifacts), new());

        Assert.That((same.Passed, same.ComparedGasAndStorage), Is.EqualTo((true, true)), same.ToString());
        Assert.That(changed.Difference?.Left, Does.Contain("RedeemComptrollerRejection"), changed.ToString());
        Assert.That(changed.Reproduction.Fork.BlockNumber, Is.EqualTo(await market.Connection.GetBlockNumberAsync()));
    }

    [Test]
    public void A_folder_that_changes_nothing_is_refused()
    {
        using var folder = new TempFolder();
        folder.Write("Other.json", "[]");

        Assert.That(
            () => Differential.RunAsync(Liquidation, new(), new() { Artifacts = folder.Root }),
            Throws.InstanceOf<InputException>().With.Message.Contains("has no artifact of a contract that is deployed"));
    }
}
