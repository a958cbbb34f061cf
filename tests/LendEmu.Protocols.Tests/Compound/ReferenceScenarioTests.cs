using LendEmu.Contracts.Compound;

namespace LendEmu.Protocols.Tests.OnCompound;

/// <summary>A loan from its opening to its liquidation. Every figure is an output of the original contracts.</summary>
[Parallelizable(ParallelScope.All)]
public class ReferenceScenarioTests
{
    [TestCase(EngineKind.LendEmu, CompoundMarketKind.Delegator)]
    [TestCase(EngineKind.LendEmu, CompoundMarketKind.Immutable)]
    [TestCase(EngineKind.Nethereum, CompoundMarketKind.Delegator)]
    public async Task It_matches_to_the_wei(EngineKind engine, CompoundMarketKind kind)
    {
        await using var chain = new DevChain(new() { Engine = engine });
        var (a, b, l) = (chain.Accounts[1], chain.Accounts[2], chain.Accounts[3]);
        var compound = await Compound.DeployAsync(chain, new()
        {
            Markets =
            [
                new("DAI") { Kind = kind, CollateralFactor = 0.75m, SupplyCompPerBlock = 0.067m },
                new("USDC") { Kind = kind, Decimals = 6, Borrowable = true, SupplyCompPerBlock = 0.01m, BorrowCompPerBlock = 0.03m },
            ],
        });
        var (dai, usdc, comptroller) = (compound.Market("DAI"), compound.Market("USDC"), compound.Comptroller);
        var (cDai, cUsdc) = (dai.CToken, usdc.CToken);

        await chain.MineTogetherAsync(async () =>
        {
            await compound.SupplyAsync(a, usdc.Amount(10_000));
            await compound.AddCollateralAsync(b, dai.Amount(12_000));
            await compound.BorrowAsync(b, usdc.Amount(8_500));
        });
        cUsdc.BalanceOf(a).Gives(50000000000000);
        cDai.BalanceOf(b).Gives(60000000000000);
        Assert.That(comptroller.GetAccountLiquidity(b).Read().Liquidity, Is.EqualTo(Wad.Of(500)));
        cUsdc.BorrowRatePerBlock().Gives(44948630135);
        cUsdc.SupplyRatePerBlock().Gives(35340860442);

        chain.SkipBlocks(99_999);
        await chain.MineTogetherAsync(async () =>
        {
            cUsdc.AccrueInterest().By(l);
            cUsdc.BorrowIndex().Gives(1004494863013500000);
            cUsdc.TotalBorrows().Gives(8538206335);
            cUsdc.BorrowBalanceStored(b).Gives(8538206335);
            cUsdc.TotalReserves().Gives(2865475);
            cUsdc.ExchangeRateStored().Gives(200706817200000);
            Assert.That(comptroller.GetAccountLiquidity(b).Read().Liquidity, Is.EqualTo(N("461793665000000000000")));

            await compound.SetPriceAsync(dai, 0.93m);
            Assert.That(comptroller.GetAccountLiquidity(b).Read().Shortfall, Is.EqualTo(N("168206335000000000000")));

            var receipts = await compound.LiquidateAsync(l, b, usdc.Amount(4_000), dai);
            receipts[^1].Emits(new CToken.LiquidateBorrowEvent(l, b, 4_000_000_000, cDai, 23225806451612));
            cDai.BalanceOf(l).Gives(22575483870967);
            cDai.BalanceOf(b).Gives(36774193548388);
            cDai.TotalReserves().Gives(N("130064516129000000000"));
            cDai.TotalSupply().Gives(59349677419355);
            cDai.ExchangeRateStored().Gives(N("200000000000000000000000000"));
            Assert.That(comptroller.GetAccountLiquidity(b).Read().Liquidity, Is.EqualTo(N("591793665000126000000")));

            comptroller.CompAccrued(b).Gives(N("9699999999999999999998"));
            Assert.That(comptroller.CompSupplyState(cDai).Read().Index, Is.EqualTo(N("111666667666666666666666666666666666666666666")));
            Assert.That(comptroller.CompBorrowState(cUsdc).Read().Index, Is.EqualTo(N("352941176513110726648483614899821601752920188441")));

            await compound.WithdrawAsync(a, usdc.Amount(1_000));
            cUsdc.BalanceOf(a).Gives(45017608201103);
            comptroller.CompAccrued(a).Gives(Wad.Of(1_000));
        });
    }

    private static UInt256 N(string digits) => UInt256.Parse(digits);
}
