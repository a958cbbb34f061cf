using Nethereum.Web3;

namespace LendEmu.Protocols.Tests.OnCompound;

public class CompoundForkTests
{
    [Test]
    public async Task A_deployment_on_anvil_is_attached_to_liquidated_and_governed_on_a_fork_and_again_offline()
    {
        using var folder = new TempFolder();
        Address comptroller;
        Position online;
        await using (var anvil = await Anvil.StartAsync("--prune-history"))
        {
            var deployed = await Compound.DeployAsync(new Web3(anvil.Url.ToString()), new() { Markets = [.. new CompoundOptions().Markets.Take(2)] });
            comptroller = deployed.Comptroller;
            online = await Liquidate(new() { Url = anvil.Url.ToString(), CacheDirectory = folder.Root });
            Assert.That(await deployed.Market("USDC").CToken.TotalBorrows().CallAsync(), Is.EqualTo(UInt256.Zero));
        }

        Assert.That((await Liquidate(new() { Offline = true, CacheDirectory = folder.Root })).Assets, Is.EqualTo(online.Assets));

        async Task<Position> Liquidate(ForkOptions fork)
        {
            await using var chain = await DevChain.ForkAsync(fork);
            var (alice, bob) = (chain.Accounts[1], chain.Accounts[2]);
            var compound = await Compound.AttachAsync(chain, comptroller);
            var (weth, usdc) = (compound.Market("WETH"), compound.Market("USDC"));
            await compound.SupplyAsync(bob, usdc.Amount(50_000));
            await compound.AddCollateralAsync(alice, weth.Amount(10));
            await compound.BorrowAsync(alice, usdc.Amount(20_000));
            await compound.Governance.ChangeAsync(Parameter.CollateralFactor.To(weth, 0.6m));
            await compound.LiquidateAsync(bob, alice, usdc.Amount(5_000), weth);

            // 5,000 dollars and 8%, at 3,000 dollars each.
            var position = await compound.GetPositionAsync(alice);
            Assert.That(position[weth].Collateral, Is.EqualTo(weth.Amount(8.2m)));
            return position;
        }
    }
}
