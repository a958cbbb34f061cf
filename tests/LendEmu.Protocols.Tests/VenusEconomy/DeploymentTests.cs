using LendEmu.Contracts.Venus;
using LendEmu.NUnit;
using LendEmu.Testing;
using Nethereum.Web3;

namespace LendEmu.Protocols.Tests.OnVenusEconomy;

[Parallelizable(ParallelScope.All)]
public class DeploymentTests
{
    [Test]
    public async Task The_timelock_takes_every_role_and_attaching_finds_the_contracts()
    {
        using var chain = new DevChain();
        (Venus core, VenusIsolated isolated) = (await Venus.DeployAsync(chain, new() { Economy = new() }), await VenusIsolated.DeployAsync(chain, new() { Economy = new(), TimeBased = true }));
        (VenusEconomy found, Address timelock) = ((await Venus.AttachAsync(chain, core.Comptroller)).Economy, core.Contracts["Timelock"]);

        Assert.That(new[] { found.VaiController.Admin(), found.VaiVault.Admin(), found.Prime.Owner(), found.RiskFund.Owner(), found.XvsVaultTreasury.Owner() }.Select(Calls.Read), Is.All.EqualTo(timelock));
        Assert.That(new[] { timelock, chain.Accounts[0] }.Select(account => found.Vai.Wards(account).Read()), Is.EqualTo(new[] { UInt256.One, UInt256.Zero }));
        Assert.That(found.Converters.Keys, Is.EquivalentTo(core.Economy.Converters.Keys));
        Assert.That((await VenusIsolated.AttachAsync(chain, isolated.Comptroller)).Economy.Shortfall.Address, Is.EqualTo(isolated.Economy.Shortfall.Address));
    }

    [Test]
    public async Task The_chains_own_coin_is_shared_wrapped()
    {
        using var chain = new DevChain();
        Venus venus = await Venus.DeployAsync(chain, new() { Economy = new() });
        (Address alice, VenusMarket bnb) = (chain.Accounts[1], venus.Market("BNB"));
        await venus.AddCollateralAsync(alice, bnb.Amount(1_000));
        await venus.BorrowAsync(alice, bnb.Amount(500));
        chain.Skip(TimeSpan.FromDays(365));

        ((VBNBAdmin)venus.Contracts["VBNBAdmin"]).ReduceReserves(Wad.One).By(alice);
        await venus.Economy.ReleaseIncomeAsync(alice);
        await venus.Economy.ConvertAsync(alice, venus.Economy.RiskFundConverter, bnb.All);

        // A fifth of one BNB, at 600 dollars.
        venus.Economy.RiskFund.GetPoolsBaseAssetReserves(venus.Comptroller).Gives(Wad.Of(120));
    }

    [Test(Description = "Ten seconds or more, for the many transactions of the deployment.")]
    [Explicit]
    [Category("VenusEconomyLongRun")]
    public async Task An_example_runs_on_anvil()
    {
        await using var anvil = await Anvil.StartAsync("--prune-history");

        ScenarioResult result = await Scenario.Load(Repository.PathOf("examples/venus-economy/vai.yaml")).RunAsync(new Target { Chain = new Web3(anvil.Url.ToString()) });

        Assert.That(result.Passed, result.Failure);
    }

    [TestCase("venus", "{ economy: true, dao: false }", "come with the governor")]
    [TestCase("venus", "{ economy: { stablecoin: VAI } }", "cannot be the economy's stablecoin")]
    [TestCase("venus", "{ economy: { conversionIncentive: 51% } }", "from 0 to 50%")]
    [TestCase("venus-isolated", "{ economy: { stablecoin: USDC } }", "has 6 decimals")]
    [TestCase("venus", "{ economy: { swappingRiskFund: true } }", "the core pool is in none")]
    [TestCase("venus", "{}", "set the option 'economy'")]
    public async Task What_cannot_work_is_refused_with_its_cause(string protocol, string options, string cause)
    {
        string outcome;
        try
        {
            outcome = (await Scenario.For(protocol).WithSteps(new Step("claimPrime", ("by", "deployer"))).RunAsync(new Target { Options = options })).Failure;
        }
        catch (InputException refusal)
        {
            outcome = refusal.Message;
        }

        Assert.That(outcome, Does.Contain(cause));
    }

    [TestCase("true", "10 USDT", "this risk fund does not swap")]
    [TestCase("{ swappingRiskFund: true }", "10 USDC", "an amount of the economy's stablecoin")]
    public void A_swap_that_cannot_work_is_refused_with_its_cause(string economy, string least, string cause) => Assert.That(
        () => Scenario.For("venus-isolated").WithSteps(new Step("swapReserves", ("by", "deployer"), ("asset", "WETH"), ("atLeast", least))).RunAsync(new Target { Options = $"{{ economy: {economy} }}" }),
        Throws.InstanceOf<InputException>().With.Message.Contains(cause));

    [TestCase("venus", "true")]
    [TestCase("venus-isolated", "true")]
    [TestCase("venus-isolated", "{ swappingRiskFund: true }")]
    public async Task A_short_campaign_breaks_no_invariant(string protocol, string economy)
    {
        FuzzResult result = await Fuzzer.RunAsync(Scenario.Parse($"protocol: {protocol}\noptions: {{ {protocol}: {{ economy: {economy} }} }}\nsteps: []"), new() { Steps = 1_000, Cores = 1 });

        // So few steps do not reach every action.
        Assert.That(result.Failure, Is.Null.Or.Contains("never succeeded"));
    }

    [Test]
    public async Task The_reserves_invariant_notices_unsold_income_that_is_gone()
    {
        ScenarioContext context = (await Scenario.Load(Repository.PathOf("examples/venus-economy/swapping-risk-fund.yaml")).AssertPassesAsync()).Context;
        (VenusEconomy economy, TestToken weth) = (VenusEconomy.Of(context.Protocol), new(context.Chain, context.Protocol.Contracts["WETH"]));
        Invariant invariant = VenusEconomyInvariants.OfIsolatedPool.Single(each => each.Name == "reservesHoldTheirBooks");
        weth.Mint(economy.SwappingRiskFund, 5).By(context.Deployer);
        economy.SwappingRiskFund.UpdateAssetsState(economy.Comptroller, weth).By(context.Deployer);
        weth.Transfer(context.Deployer, 2).By(economy.SwappingRiskFund);
        object books = await invariant.Read(context);

        Assert.That(await invariant.Check(new(context, null, [], books, books)), Does.StartWith("the reserve or the risk fund holds 2 units less"));
    }

    [TestCase("vai", "vaiIsBacked", "the VAI that is neither")]
    [TestCase("vai", "vaiVaultHoldsItsStakes", "the VAI vault holds 1 units less")]
    [TestCase("prime", "primeYieldIsCovered", "Prime holds")]
    [TestCase("prime", "primeScoresAddUp", "the scores of no known account")]
    [TestCase("bad-debt-auction", "reservesHoldTheirBooks", "the reserve or the risk fund holds 1 units less")]
    [TestCase("swapping-risk-fund", "reservesHoldTheirBooks", "the reserve or the risk fund holds 1 units less")]
    [TestCase("bad-debt-auction", "auctionsKeepTheirTerms", "the fund fell")]
    public async Task Each_invariant_objects_once_the_chain_is_tampered_with(string example, string name, string objection)
    {
        ScenarioContext context = (await Scenario.Load(Repository.PathOf($"examples/venus-economy/{example}.yaml")).AssertPassesAsync()).Context;
        (VenusEconomy economy, Address user) = (VenusEconomy.Of(context.Protocol), context.Accounts["alice"]);
        Invariant invariant = VenusEconomyInvariants.OfCorePool.Concat(VenusEconomyInvariants.OfIsolatedPool).First(each => each.Name == name);
        TestToken Token(string symbol) => new(context.Chain, context.Protocol.Contracts[symbol]);
        object before = await invariant.Read(context);

        Receipt[] receipts = name switch
        {
            "vaiIsBacked" => [economy.Vai.Mint(user, 1).By(economy.PegStability), economy.PegStability.SetFeeIn(1).By(context.Deployer)],
            "vaiVaultHoldsItsStakes" => [.. await economy.StakeVaiAsync(user, 1), economy.Vai.Burn(economy.VaiVault, 1).By(economy.VaiVault)],
            "primeYieldIsCovered" => await EmptyPrimeAsync(),
            "primeScoresAddUp" => await AddStrangerAsync(),
            "reservesHoldTheirBooks" => [Token("USDT").Transfer(user, 1).By(economy.AnyRiskFund)],
            _ => [economy.RiskFund.TransferReserveForAuction(economy.Comptroller, 1).By(economy.Shortfall)],
        };

        Assert.That(await invariant.Check(new(context, null, receipts, before, await invariant.Read(context))), Does.StartWith(objection));

        // A claim larger than Prime's balance draws all that has accrued, and then only the balance backs what is owed.
        async Task<Receipt[]> EmptyPrimeAsync()
        {
            economy.Prime.Issue(true, [user]).By(context.Deployer);
            await context.Protocol.FundAsync(context.Deployer, context.Protocol.Asset("USDC").Amount(1_000));
            await context.Protocol.SupplyAsync(context.Deployer, context.Protocol.Asset("USDC").Amount(1_000));
            economy.Prime.Issue(true, [context.Deployer]).By(context.Deployer);
            Token("USDC").Transfer(user, Token("USDC").BalanceOf(economy.Prime).Read()).By(economy.Prime);
            await context.Chain.SkipBlocksAsync(10_000);
            await economy.ClaimYieldAsync(user, context.Protocol.Asset("USDC"));
            return [Token("USDC").Transfer(user, Token("USDC").BalanceOf(economy.Prime).Read()).By(economy.Prime)];
        }

        async Task<Receipt[]> AddStrangerAsync()
        {
            (Address stranger, Venus venus) = (Address.FromWord(77_777), (Venus)context.Protocol);
            Token("XVS").Transfer(stranger, Wad.One).By(context.Deployer);
            await venus.FundAsync(stranger, venus.Market("USDC").Amount(1));
            return [.. await venus.SupplyAsync(stranger, venus.Market("USDC").Amount(1)), .. await venus.Dao.StakeAsync(stranger, Wad.One), economy.Prime.Issue(true, [stranger]).By(context.Deployer)];
        }
    }
}
