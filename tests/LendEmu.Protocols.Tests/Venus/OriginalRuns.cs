using LendEmu.Testing;
using Nethereum.Web3;

namespace LendEmu.Protocols.Tests;

/// <summary>What both kinds of pool must do against a folder of Venus's own artifacts.</summary>
internal static class OriginalRuns
{
    public static async Task AssertSameAsync(string protocol, string options, string originals, int steps)
    {
        Target ours = new() { Options = options };

        DiffResult result = await Differential.RunAsync(Scenario.For(protocol), ours, ours with { Artifacts = originals }, new() { Steps = steps });

        Assert.That(result.Passed, result.ToString);
        await TestContext.Out.WriteLineAsync(string.Join('\n', result.Summary.Actions.Select(action => $"{action.Name}: {action.Succeeded} succeeded, {action.Reverted} refused")));
        Assert.That(result.Summary.NeverSucceeded, Is.Empty);
    }

    public static async Task AssertAttachesAsync<T>(ProtocolDefinition protocol, string originals, Func<Connection, Address, Task<T>> attach, string largeContract)
        where T : ILendingProtocol
    {
        await using var anvil = await Anvil.StartAsync("--prune-history");
        Scenario empty = Scenario.Load(Repository.PathOf("examples/liquidation.yaml")).WithSteps([new Step("wait", ("for", "1 block"))]);
        ScenarioContext deployed = (await empty.RunAsync(new Target { Protocol = protocol, Chain = new Web3(anvil.Url.ToString()), Artifacts = originals })).Context;
        using var cache = new TempFolder();
        await using var chain = await DevChain.ForkAsync(new() { Url = anvil.Url.ToString(), CacheDirectory = cache.Root });
        T venus = await attach(chain, deployed.Protocol.Contracts["Comptroller"]);
        var (alice, bob, weth, usdc) = (deployed.Accounts["alice"], deployed.Accounts["bob"], venus.Asset("WETH"), venus.Asset("USDC"));

        await venus.SupplyAsync(bob, usdc.Amount(50_000));
        await venus.AddCollateralAsync(alice, weth.Amount(10));
        await venus.BorrowAsync(alice, usdc.Amount(20_000));
        await venus.SetPriceAsync(weth, 2_750);
        await venus.Governance.ChangeAsync(Parameter.LiquidationThreshold.To(weth, 0.6m));
        await venus.LiquidateAsync(bob, alice, usdc.Amount(5_000), weth);

        // 5,000 dollars and 10%, at 2,750 dollars each.
        Assert.That((await venus.GetPositionAsync(alice))[weth].Collateral, Is.EqualTo(weth.Amount(8)));
        Assert.That(venus.Contracts["AccessControlManager"].Address, Is.EqualTo(deployed.Protocol.Contracts["AccessControlManager"].Address));
        Assert.That(chain.GetCode(deployed.Protocol.Contracts[largeContract]).Length, Is.GreaterThan(23_000), "only the original is this large");
    }
}
