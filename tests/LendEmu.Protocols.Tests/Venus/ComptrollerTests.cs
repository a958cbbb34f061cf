using LendEmu.Contracts.Venus;

namespace LendEmu.Protocols.Tests.OnVenus;

public class ComptrollerTests() : CoreFixture(directLiquidation: true)
{
    private VenusLens Lens => (VenusLens)Deployed.Contracts["VenusLens"];

    private TestToken XvsToken => Deployed.Market("XVS").Token;

    [Test]
    public void A_cut_fills_each_gap_with_the_last_selector_and_the_last_facet()
    {
        Both.AssertCodeDiffers(Deployed.Contracts["Diamond"]);
        Bytes[] s = [.. Enumerable.Range(1, 3).Select(number => new Bytes([0, 0, 0, (byte)number]))];
        ContractCall Cut(Address facet, byte action, params Bytes[] selectors) => Pool.DiamondCut([new(facet, action, selectors)]);
        Both.Refuses(new VBNB(Chain, Pool).Mint(), Alice, "Diamond: Function does not exist");
        Both.Refuses(Cut(Dai, 0, s), Alice, "only unitroller admin can");
        Both.Send(Cut(Dai, 0, s), Admin);
        Both.Send(Cut(Xvs, 1, s[0]), Admin);
        Both.Gives(Pool.FacetFunctionSelectors(Dai), [s[2], s[1]]);

        Both.Refuses(Cut(Dai, 0), Admin, "LibDiamondCut: No selectors in facet to cut");
        Both.Refuses(Cut(Dai, 0, s[0]), Admin, "LibDiamondCut: Can't add function that already exists");
        Both.Refuses(Cut(Dai, 1, s[1]), Admin, "LibDiamondCut: Can't replace function with same function");
        Both.Refuses(Cut(Dai, 2, s[1]), Admin, "LibDiamondCut: Remove facet address must be address(0)");
        Both.Refuses(Cut(default, 1, s[1]), Admin, "LibDiamondCut: Add facet can't be address(0)");
        Both.Refuses(Cut(Bob, 1, s[1]), Admin, "Diamond: New facet has no code");
        Both.Send(Cut(default, 2, s[1], s[2]), Admin);
        Both.Refuses(Cut(default, 2, s[1]), Admin, "LibDiamondCut: Can't remove function that doesn't exist");
        Both.Gives(Pool.FacetPosition(Xvs), (UInt256)5);
        Both.Gives(Pool.FacetAddress(s[0]), new(Xvs, 0));
        Both.Send(Pool.Facets(), Admin);
    }

    [Test]
    public void The_admin_names_another_oracle_and_access_control_manager()
    {
        foreach ((Func<Address, ContractCall> set, string name) in new (Func<Address, ContractCall>, string)[] { (Pool.SetPriceOracle, "ResilientOracle"), (Pool.SetAccessControl, "AccessControlManager") })
        {
            Both.Refuses(set(Deployed.Contracts[name]), Alice, "old address is same as new address");
            Both.Refuses(set(Bob), Alice, "only admin can");
            Both.Refuses(set(default), Admin, "can't be zero address");
            Both.Send(set(Bob), Admin);
        }
    }

    [Test]
    public void A_sole_supplier_earns_the_speed_and_the_lens_foresees_it()
    {
        Both.Send(Dai.Mint(200_000 * E), Bob);
        Both.Skip(TimeSpan.FromSeconds(12 * 999));
        Assert.That(Lens.PendingRewards(Bob, Pool).Read().PendingRewards[1].Amount, Is.EqualTo(Wad.Of(0.999m)));
        Both.Gives(Lens.GetDailyXVS(Bob, Pool), 192 * E);
        Both.Send(Pool.ClaimVenus(Bob), Alice).Emits(new TestToken.TransferEvent(Pool, Bob, E));

        Both.Send(Pool.SeizeVenus([Bob], Alice), Admin).Emits(new Comptroller.VenusSeizedEvent(Bob, E / 1_000), new Comptroller.VenusGrantedEvent(Alice, E / 1_000));
        Both.Send(Pool.GrantXVS(Admin, XvsToken.BalanceOf(Pool).Read()), Admin);
        Both.Refuses(Pool.GrantXVS(Admin, 1), Admin, "no xvs");
        Both.Send(Pool.ClaimVenus(Bob), Bob);

        // Three blocks since the seizure, the refused grant among them.
        Both.Gives(Pool.VenusAccrued(Bob), 3 * E / 1_000);
    }

    [Test]
    public void An_account_in_shortfall_claims_only_as_collateral()
    {
        Loan(Usdc, 1_000, 600);
        Both.Send(Xvs.Mint(E), Alice);
        Price("USDC", 0.5m);
        Both.Refuses(Pool.ClaimVenus(Alice), Alice, "bankrupt");
        Both.Refuses(Pool.ClaimVenusAsCollateral(Alice), Alice, "vXVS market not entered");
        Both.Send(Pool.EnterMarkets([Xvs]), Alice);
        Assert.That(Both.Send(Pool.ClaimVenusAsCollateral(Alice, [Dai]), Bob).Single<VBep20Delegate.MintBehalfEvent>().Receiver, Is.EqualTo(Alice));
        Both.Send(Pool.VenusAccrued(Alice), Bob);

        Both.Send(Xvs.SetComptroller(Scripted(("isComptroller()", 1), ("mintAllowed(address,address,uint256)", 3))), Admin);
        Both.Refuses(Pool.ClaimVenusAsCollateral(Alice, [Dai]), Bob, "mint behalf error");
    }

    [Test]
    public void The_lenses_refuse_a_faulty_market()
    {
        Both.Replace(Xvs, ("underlying()", [XvsToken.Address.ToWord()]), ("exchangeRateStored()", [0]), ("getAccountSnapshot(address)", [9, 0, 0, 0]));

        Both.Refuses(((ComptrollerLens)Deployed.Contracts["ComptrollerLens"]).LiquidateCalculateSeizeTokens(Pool, Dai, Xvs, E), Alice, "divide by zero");
        Both.Refuses(((SnapshotLens)Deployed.Contracts["SnapshotLens"]).GetAccountSnapshot(Alice, Pool, Xvs), Alice, "Snapshot Error");
    }

    [TestCase("0xEF044206Db68E40520BfA82D45419d498b4bc7Bf")]
    [TestCase("0x7589dD3355DAE848FDbF75044A3495351655cB1A")]
    [TestCase("0x33df7a7F6D44307E1e5F3B15975b47515e5524c0")]
    [TestCase("0x24e77E5b74B30b026E9996e4bc3329c881e24968")]
    public void Four_accounts_are_never_paid(string holder) => Both.Refuses(Pool.ClaimVenus(Address.Parse(holder)), Alice, "Blacklisted");

    [Test]
    public void The_VAI_vault_is_fed_once_the_least_release_is_due()
    {
        Address vault = Scripted(("updatePendingRewards()", 0));
        Both.Send(Pool.SetVenusVAIVaultRate(E), Admin);
        Both.Send(Pool.SetVAIVaultInfo(vault, Chain.BlockNumber + 3, 2 * E), Admin);
        Enumerable.Range(0, 3).ToList().ForEach(_ => Both.Send(Dai.Mint(E), Bob).EmitsNo<Comptroller.DistributedVAIVaultVenusEvent>());
        Both.Send(Dai.Mint(E), Bob).Emits(new TestToken.TransferEvent(Pool, vault, 2 * E), new Comptroller.DistributedVAIVaultVenusEvent(2 * E));
        Both.Send(Pool.SetVenusVAIVaultRate(10_000_000 * E), Admin);
        Both.Send(Dai.Mint(E), Bob).Emits(new Comptroller.DistributedVAIVaultVenusEvent(9_999_998 * E));
        Both.Send(Dai.Mint(E), Bob).EmitsNo<Comptroller.DistributedVAIVaultVenusEvent>();
    }

    [Test]
    public void Prime_hears_of_each_party_in_the_order_of_the_original()
    {
        Loan(Xvs, 1_000, 5_000);
        Address prime = Scripted(("accrueInterestAndUpdateScore(address,address)", 0));
        Both.Send(Pool.SetPrimeToken(prime), Admin);
        Both.Send(Pool.SetForcedLiquidation(Dai, true), Admin);
        foreach ((ContractCall call, int count) in new (ContractCall, int)[] { (Dai.Mint(E), 1), (Dai.RedeemUnderlying(E), 1), (Dai.Transfer(Alice, 1), 2), (Dai.LiquidateBorrow(Alice, E, Xvs), 5) })
        {
            List<string[]> heard = [];
            Both.Both(async chain =>
            {
                Connection connection = chain;
                connection.SetLabel(prime, "Prime");
                string trace = connection.Format(chain.Trace(await new ContractCall(call.Contract.On(chain), call.Function, call.Data).SendAsync(Bob)));
                heard.Add([.. trace.Split('\n').Select(line => line.Trim().Split(" [")[0]).Where(line => line.StartsWith("Prime.", StringComparison.Ordinal))]);
                return true;
            });
            Assert.That(heard[1], Has.Length.EqualTo(count).And.EqualTo(heard[0]));
        }
    }

    [Test]
    public void Bounded_prices_limit_new_debt_and_spot_prices_decide_liquidations()
    {
        Loan(Usdc, 1_000, 100);
        Address bounds = Scripted(("updateProtectionState(address)", Calls.Words(0)), ("getBoundedPricesView(address)", Calls.Words(E / 2, 2 * E)));
        Both.Send(Pool.SetDeviationBoundedOracle(bounds), Admin);
        Both.Gives(Pool.GetBorrowingPower(Alice), new(0, 100 * E, 0));
        Both.Gives(Pool.GetAccountLiquidity(Alice), new(0, 550 * E, 0));
        Both.Refuses(Dai.Borrow(51 * E), Alice, "math error");
        Both.Send(((SnapshotLens)Deployed.Contracts["SnapshotLens"]).GetAccountSnapshot(Alice, Pool), Alice);
    }

    [TestCase(0, 1)]
    [TestCase(1, 0)]
    public void A_missing_price_gives_code_13(int asCollateral, int asDebt)
    {
        Loan(Usdc, 1_000, 100);
        Both.Send(Pool.SetPriceOracle(Scripted(("getUnderlyingPrice(address)", 0))), Admin);
        Both.Send(Pool.SetDeviationBoundedOracle(Scripted(("updateProtectionState(address)", Calls.Words(0)), ("getBoundedPricesView(address)", Calls.Words(asCollateral, asDebt)))), Admin);
        Both.Send(Pool.SetMarketBorrowCaps([Dai], [1]), Admin);
        Both.Try(Pool.BorrowAllowed(Dai, Alice, 1), Alice);
        Both.Gives(Pool.GetBorrowingPower(Alice), new(13, 0, 0));
        Both.Gives(Pool.LiquidateBorrowAllowed(Dai, Usdc, Bob, Alice, 1), (UInt256)13);
        Both.Gives(Pool.LiquidateCalculateSeizeTokens(Dai, Usdc, 1), new(13, 0));
        Both.Send(Pool.SetCollateralFactor(Dai, 1, 1), Admin).Emits(new Comptroller.FailureEvent(13, 9, 0));
        Both.Send(Pool.ClaimVenus(Alice), Alice).Emits(new Comptroller.ClaimSkippedEvent(Alice, 13));
        Both.Refuses(Lens.GetAccountLimits(Pool, Alice), Alice, "account liquidity error");
    }

    [Test]
    public void The_lens_reads_votes_and_the_native_market()
    {
        var votes = Both.Deploy(chain => Contracts.Compound.Comp.Deploy(chain, Alice));
        Both.Send(votes.Delegate(Alice), Alice);
        Both.Send(Pool.SetActionsPaused([Bnb], [1, 8], true), Admin);
        Both.Gives(Lens.GetXVSBalanceMetadata(votes, Alice), new(10_000_000 * E, 10_000_000 * E, Alice));
        Both.Gives(Lens.GetVenusVotes(votes, Alice, [1]), [new(1, 0)]);
        Both.Gives(Lens.GetXVSBalanceMetadataExt(votes, Pool, Alice), new(10_000_000 * E, 10_000_000 * E, Alice, 0));
        Both.Send(Lens.VTokenBalances(Bnb, Alice), Alice);
        Assert.That(Lens.VTokenMetadata(Bnb).Decode(Both.Send(Lens.VTokenMetadata(Bnb), Alice).Output).PausedActions, Is.EqualTo((UInt256)0b1_0000_0010));
    }

    [Test]
    public async Task The_stable_rate_adds_its_premiums_and_resets_only_in_a_busy_cheap_market()
    {
        // In a year of 100 blocks: a variable rate of 10% times utilisation.
        JumpRateModel variable = await JumpRateModel.Deploy(Chain, 0, E / 10, 0, E, 100).SendAsync(Admin);
        StableRateModel stable = await StableRateModel.Deploy(Chain, Wad.Of(0.02m), Wad.Of(0.001m), Wad.Of(0.5m), Wad.Of(0.8m), Wad.Of(0.5m), 100).SendAsync(Admin);
        stable.GetBorrowRate(0, 0, 7).Gives(Wad.Of(0.0002m) + 7);
        stable.GetBorrowRate(75, 100, 7).Gives(Wad.Of(0.00045m) + 7);
        stable.CanRebalance(variable, 20, 80, 0, Wad.Of(0.0004m) - 1).Gives(true);
        stable.CanRebalance(variable, 20, 80, 0, Wad.Of(0.0004m)).Gives(false);
        stable.CanRebalance(variable, 21, 79, 0, 0).Gives(false);

        var curve = (await InterestRateModelLens.Deploy(Chain).SendAsync(Admin)).GetSimulationResponse(E, variable, E / 10).Read();
        Assert.That((curve.BorrowSimulation.Count, curve.BorrowSimulation[24], curve.SupplySimulation[99]), Is.EqualTo((100, Wad.Of(0.0008m), Wad.Of(0.000225m))));
    }
}
