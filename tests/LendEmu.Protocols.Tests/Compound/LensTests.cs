using LendEmu.Contracts.Compound;

namespace LendEmu.Protocols.Tests.OnCompound;

public class LensTests : CompoundFixture
{
    private CompoundLens Lens => Protocol.Lens;

    [Test]
    public void Metadata_and_balances_are_read_after_accruing()
    {
        CErc20 market = ListedMarket(price: 2);
        Pledge(Alice, market, 100 * E);
        market.Borrow(10 * E).By(Alice);
        market.SetReserveFactor(E / 2).By(Admin);
        Comptroller.SetCompSpeeds([market], [3], [4]).By(Admin);
        Comptroller.SetMarketBorrowCaps([market], [5]).By(Admin);
        SetRate(market, UInt256.Pow10(12));
        Chain.SkipBlocks(100_000);
        Address token = market.Underlying().Read();

        // The debt grew from 10 to 11. Suppliers earn 11 / 100.5 of half the rate.
        var metadata = new CompoundLens.CTokenMetadataStruct(
            market, Wad.Of(1.005m), 54_726_368_159, UInt256.Pow10(12), E / 2, 11 * E, E / 2, 100 * E, 90 * E, true, E / 2, token, 8, 18, 3, 4, 5);
        var balances = new CompoundLens.CTokenBalancesStruct(market, 100 * E, 11 * E, Wad.Of(100.5m), UInt256.Pow10(30) - (90 * E), Max);

        Lens.CTokenMetadata(market).Gives(metadata);
        Lens.CTokenBalances(market, Alice).Gives(balances);
        Assert.That(Lens.CTokenMetadataAll([market]).Read(), Is.EqualTo(new[] { metadata }));
        Assert.That(Lens.CTokenBalancesAll([market], Alice).Read(), Is.EqualTo(new[] { balances }));
        var limits = Lens.GetAccountLimits(Comptroller, Alice).Read();
        Assert.That((limits.Markets.Single(), limits.Liquidity, limits.Shortfall), Is.EqualTo((market.Address, 80 * E, UInt256.Zero)));
    }

    [Test]
    public void Ether_is_known_by_its_markets_symbol()
    {
        Address ether = Address.Parse("0xEeeeeEeeeEeEeeEeEeEeeEEEeeeeEeeeeeeeEEeE");
        Protocol.Oracle.IsPriceOracle().Gives(true);
        Protocol.Oracle.AssetPrices(ether).Gives(3_000 * E);
        Protocol.Oracle.SetDirectPrice(ether, 7).By(Bob).Emits(new SimplePriceOracle.PricePostedEvent(ether, 3_000 * E, 7, 7));

        var metadata = Lens.CTokenMetadata(Eth.CToken).Read();
        var balances = Lens.CTokenBalances(Eth.CToken, Alice).Read();

        Protocol.Oracle.GetUnderlyingPrice(Eth.CToken).Gives(7);
        Assert.That(Lens.CTokenUnderlyingPrice(Usdc.CToken).Read().UnderlyingPrice, Is.EqualTo(UInt256.Pow10(30)));
        Assert.That(Lens.CTokenUnderlyingPriceAll([Eth.CToken]).Read().Single().UnderlyingPrice, Is.EqualTo((UInt256)7));
        Assert.That((metadata.UnderlyingAssetAddress, metadata.UnderlyingDecimals), Is.EqualTo((Address.Zero, (UInt256)18)));
        Assert.That(new[] { balances.TokenBalance, balances.TokenAllowance }, Is.All.EqualTo(Chain.GetBalance(Alice)));
    }

    [Test]
    public async Task Allocated_comp_is_what_a_claim_would_bring()
    {
        Protocol.Comp.Transfer(Alice, 5).By(Admin);
        uint delegatedAt = (uint)Protocol.Comp.Delegate(Alice).By(Alice).BlockNumber;
        await Protocol.SupplyAsync(Alice, Usdc.Amount(1));
        Chain.SkipBlocks(100);

        Lens.GetCompBalanceMetadata(Protocol.Comp, Alice).Gives(new(5, 5, Alice));
        Lens.GetCompBalanceMetadataExt(Protocol.Comp, Comptroller, Alice).Gives(new(5, E + 5, Alice, E));
        Assert.That(Lens.GetCompVotes(Protocol.Comp, Alice, [delegatedAt - 1, delegatedAt]).Read().Select(entry => entry.Votes), Is.EqualTo(new UInt256[] { 0, 5 }));
    }

    [Test]
    public void Proposals_of_the_governor_are_read_in_bulk()
    {
        ulong block = Protocol.Governor.Propose([Bob], [1], ["f()"], [Bytes.Parse("0x01")], "").By(Admin).BlockNumber;
        Chain.SkipBlocks(1);
        Protocol.Governor.CastVote(2, 2).By(Admin);

        var proposal = Lens.GetGovBravoProposals(Protocol.Governor, [2]).Read().Single();

        Assert.That(
            (proposal.Proposer, proposal.Targets.Single(), proposal.Signatures.Single(), (ulong)proposal.EndBlock, proposal.AbstainVotes),
            Is.EqualTo((Admin, Bob, "f()", block + 5_761, 6_000_000 * E)));
        Assert.That(Lens.GetGovBravoReceipts(Protocol.Governor, Admin, [2]).Read().Single(), Is.EqualTo(new CompoundLens.GovBravoReceipt(2, true, 2, 6_000_000 * E)));
    }

    [Test]
    public void Proposals_of_a_first_generation_governor_are_read_in_bulk()
    {
        var alpha = Scripted(
            ("proposals(uint256)", [1, Bob.ToWord(), 3, 4, 5, 6, 7, 0, 1]),
            ("getActions(uint256)", [128, 128, 128, 128, 0]),
            ("getReceipt(uint256,address)", [1, 1, 9]));

        var proposal = Lens.GetGovProposals(alpha, [1]).Read().Single();

        Assert.That(new[] { proposal.Eta, proposal.StartBlock, proposal.EndBlock, proposal.ForVotes, proposal.AgainstVotes }, Is.EqualTo(new UInt256[] { 3, 4, 5, 6, 7 }));
        Assert.That((proposal.Proposer, proposal.Canceled, proposal.Executed), Is.EqualTo((Bob, false, true)));
        Assert.That(Lens.GetGovReceipts(alpha, Bob, [1]).Read().Single(), Is.EqualTo(new CompoundLens.GovReceipt(1, true, true, 9)));
    }
}
