using LendEmu.Contracts;
using LendEmu.Contracts.Compound;
using LendEmu.Protocols;

namespace LendEmu.Testing.Tests;

public class ProposalReviewTests
{
    private static readonly CompoundOptions TwoMarkets = new() { Markets = [.. new CompoundOptions().Markets.Where(market => market.Symbol is "USDC" or "ETH")] };

    private DevChain _chain;
    private Compound _compound;

    private Comptroller Comptroller => _compound.Comptroller;

    private CompoundMarket Usdc => _compound.Market("USDC");

    private CompoundMarket Eth => _compound.Market("ETH");

    [SetUp]
    public async Task Deploy() => _compound = await Compound.DeployAsync(_chain = new(), TwoMarkets);

    [TearDown]
    public void Dispose() => _chain.Dispose();

    [Test]
    public async Task A_harmless_proposal_passes_with_its_one_change_and_leaves_the_chain_alone()
    {
        await LendAsync(_chain.Accounts[1], 20_000);
        var before = _chain.LatestBlock.Hash;

        var report = await ProposalReview.RunAsync(_compound, [Comptroller.SetCloseFactor(Wad.Of(0.6m))]);

        Assert.That(report.Passed, report.ToMarkdown);
        Assert.That(report.Parameters.Where(value => value.Changed), Is.EqualTo(new[] { new ValueChange("closeFactor", "50%", "60%") }));
        Assert.That(report.Getters.Where(getter => getter.Name.StartsWith("Comptroller", StringComparison.Ordinal)), Is.EqualTo(new[]
        {
            new ValueChange("Comptroller.closeFactorMantissa()", "500000000000000000", "600000000000000000"),
        }));
        Assert.That(report.SmokeTests, Has.Count.EqualTo(10).And.All.Matches<SmokeTest>(test => test.Before.Status == SmokeStatus.Works && test.After.Status == SmokeStatus.Works));
        Assert.That(report.Transactions.Select(sent => sent.Name), Is.EqualTo(new[] { "Governor.propose", "Governor.castVote", "Governor.queue", "Governor.execute" }));
        Assert.That(_chain.LatestBlock.Hash, Is.EqualTo(before));
    }

    [Test]
    public async Task Only_the_accounts_that_the_proposal_sinks_are_blamed_on_it()
    {
        // 10 ETH allow 22,500 USDC now and 18,000 afterwards. The last loan goes under from interest during the vote.
        Address safe = Address.FromWord(0xA1), sunk = Address.FromWord(0xA2), doomed = Address.FromWord(0xA3);
        await LendAsync(safe, 17_900);
        await LendAsync(sunk, 18_100);
        await LendAsync(doomed, 22_500);

        var report = await ProposalReview.RunAsync(_compound, [Comptroller.SetCollateralFactor(Eth.CToken, Wad.Of(0.6m))]);

        Assert.That(report.BecameLiquidatable.Select(account => account.Position.Account), Is.EqualTo(new[] { sunk }));
        Assert.That((report.Passed, report.AccountsChecked, report.AlreadyLiquidatable), Is.EqualTo((false, 13, 1)));
    }

    [TestCase("_setMintPaused", "supply:USDC")]
    [TestCase("_setBorrowPaused", "borrow:USDC")]
    [TestCase("_setSeizePaused", "liquidate:USDC seize:USDC liquidate:ETH seize:ETH")]
    public async Task The_smoke_tests_find_what_a_pause_breaks_and_it_can_be_accepted(string pause, string findings)
    {
        await LendAsync(_chain.Accounts[1], 1_000);
        ContractCall call = pause == "_setSeizePaused" ? Comptroller.Call(pause, true) : Comptroller.Call(pause, Usdc.CToken.Address, true);

        var report = await ProposalReview.RunAsync(_compound, [call]);

        Assert.That(report.Findings.Select(finding => finding.Id), Is.EqualTo(findings.Split(' ')));
        Assert.That(report.Findings, Has.All.Property("Text").Contains("is paused"));
        Assert.That((report.Passed, (await ProposalReview.RunAsync(_compound, [call], new() { Accepted = findings.Split(' ') })).Passed), Is.EqualTo((false, true)));
    }

    [Test]
    public async Task A_market_that_the_proposal_lists_is_tested_too([Values] bool hasPrice)
    {
        var deployer = _chain.Accounts[0];
        var token = await TestToken.Deploy(_chain, "Link", "LINK", 18).SendAsync(deployer);
        var model = await Usdc.CToken.InterestRateModel().CallAsync();
        var cToken = await CErc20Immutable.Deploy(_chain, token, Comptroller, model, Wad.Of(1), "cLINK", "cLINK", 8, _compound.Timelock).SendAsync(deployer);
        await _compound.Oracle.SetUnderlyingPrice(cToken, Wad.Of(hasPrice ? 15 : 0)).SendAsync(deployer);

        var report = await ProposalReview.RunAsync(_compound, [Comptroller.SupportMarket(cToken)]);

        Assert.That(report.Parameters, Does.Contain(new ValueChange("LINK price", null, hasPrice ? "$15" : "$0")));
        Assert.That(report.Findings.Select(finding => finding.Id), Is.EqualTo(hasPrice ? [] : new[] { "borrow:LINK" }));
        Assert.That(report.ToMarkdown(), Does.Contain(hasPrice ? "| LINK (new) | works | works | works | works | not tried |" : "| LINK (new) | works | **fails** |"));
    }

    [Test]
    public async Task Where_prices_cannot_be_set_interest_sinks_the_smoke_loan()
    {
        // Answers getUnderlyingPrice from the slot that the market's address names, and reverts for calls with more data.
        var oracle = Address.FromWord(0x0AC1E);
        _chain.SetCode(oracle, Bytes.Parse("602436116012576004355460005260205ff35b5f5ffd"));
        _chain.SetStorage(oracle, Usdc.CToken.Address.ToWord(), UInt256.Pow10(30));
        _chain.SetStorage(oracle, Eth.CToken.Address.ToWord(), Wad.Of(2_000));

        var report = await ProposalReview.RunAsync(_compound, [Comptroller.SetPriceOracle(oracle)]);

        Assert.That(report.Parameters, Does.Contain(new ValueChange("ETH price", "$3000", "$2000")));
        Assert.That(report.SmokeTests.Select(test => test.After.Status), Is.All.EqualTo(SmokeStatus.Works));
    }

    [Test]
    public async Task A_proposal_that_is_refused_by_an_error_code_does_not_execute()
    {
        var report = await ProposalReview.RunAsync(_compound, [Comptroller.SetCollateralFactor(Eth.CToken, Wad.Of(0.95m))], new() { Accepted = ["execution"] });
        Assert.That((report.Passed, report.Findings.Single().IsAccepted), Is.EqualTo((false, false)));
        Assert.That(report.ToMarkdown(), Does.Contain("does not execute").And.Contain("INVALID_COLLATERAL_FACTOR"));
    }

    [TestCase(Hardfork.Osaka, "gas execution")]
    [TestCase(Hardfork.Prague, "gas")]
    public async Task A_proposal_over_the_gas_cap_is_measured_whether_or_not_the_chain_has_the_cap(Hardfork fork, string findings)
    {
        using var chain = new DevChain(new() { Hardfork = fork });
        var compound = await Compound.DeployAsync(chain, new() { Markets = [] });

        // 700,000 rounds of 26 gas.
        var burner = new Contract(chain, Address.FromWord(0xB0B), ContractAbi.Parse("Burner", "[]"));
        chain.SetCode(burner, Bytes.Parse("63000aae605b600190038060055700"));

        var report = await ProposalReview.RunAsync(compound, [burner.CallWithData()]);

        Assert.That(report.Findings.Select(finding => finding.Id), Is.EqualTo(findings.Split(' ')));
        Assert.That(report.Transactions[^1].GasNeeded, Is.InRange(18_200_000, 20_000_000));
    }

    private async Task LendAsync(Address borrower, decimal dollars)
    {
        await _compound.SupplyAsync(_chain.Accounts[9], Usdc.Amount(30_000));
        await _compound.FundAsync(borrower, Eth.Amount(10));
        await _compound.AddCollateralAsync(borrower, Eth.Amount(10));
        await _compound.BorrowAsync(borrower, Usdc.Amount(dollars));
    }
}
