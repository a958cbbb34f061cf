using LendEmu.Testing;

namespace LendEmu.Protocols.Tests.OnParaSpace;

public class NftScenarioTests
{
    [TestCase("[BAYC #7]")]
    [TestCase("[bayc#7] #7")]
    [TestCase("[1 WETH, BAYC  #7,100 WETH] # her ape")]
    [TestCase("BAYC #7\r")]
    [TestCase("\n    - BAYC #7 # her ape")]
    [TestCase("[\"BAYC # 7\"]")]
    public async Task An_NFT_is_read_as_typed(string wallet)
    {
        ScenarioResult result = await Holding(wallet).RunAsync();

        Assert.That(result.Passed, result.Failure);
    }

    // 95: the owner is healthy.
    [TestCase("95", true)]
    [TestCase("9", false)]
    [TestCase("5", false)]
    public async Task A_part_of_an_error_number_is_no_match(string expected, bool passes)
    {
        string steps = $"addCollateral: {{ by: alice, amount: BAYC#7 }}\n  - startAuction: {{ by: alice, nft: BAYC#7, reverts: {expected} }}";

        Assert.That((await Holding("BAYC#7", steps).RunAsync()).Passed, Is.EqualTo(passes));
    }

    [TestCase("[WETH #7]", "WETH is no NFT collection")]
    [TestCase("[BAYK #7]", "BAYC")]
    [TestCase("[BAYC#seven]", "expected a number")]
    [TestCase("[BAYC 7]", "one NFT, such as BAYC#7")]
    [TestCase("[bayc]", "or a count, such as 2 BAYC")]
    [TestCase("[BAYC#7, BAYC#7]", "BAYC #7 has an owner already")]
    public void A_wrong_NFT_is_refused_with_its_line(string wallet, string cause) =>
        Assert.That(Calls.Throws<InputException>(() => Holding(wallet).RunAsync()).Message, Does.Contain(":5:").And.Contain(cause));

    [TestCase("floor: { BAYC#7: 1 ETH }", "BAYC #7 is one token")]
    [TestCase("price: { BAYC#7: 1 }", "BAYC #7 is one token")]
    [TestCase("govern: { collateralFactor: { BAYC#7: 1% } }", "BAYC #7 is one token")]
    [TestCase("floor: { BAYC: 1 }", "a price in ether")]
    [TestCase("floor: { WETH: 1 ETH }", "an NFT collection")]
    [TestCase("expect: { account: alice, debt: BAYC#7 }", "BAYC #7 cannot be a debt")]
    [TestCase("startAuction: { by: alice, nft: BAYC }", "an NFT, such as")]
    [TestCase("supply: { by: alice, amount: BAYC# }", "a token's id")]
    public void A_wrong_step_is_refused_with_its_line(string step, string cause) =>
        Assert.That(Calls.Throws<InputException>(() => Holding("BAYC#7", step).RunAsync()).Message, Does.Contain(":7:").And.Contain(cause));

    [Test]
    public async Task Another_token_does_not_meet_an_expectation() => Assert.That((await Holding("[BAYC #8]").RunAsync()).Failure, Does.Contain("BAYC #8"));

    private static Scenario Holding(string wallet, string step = "expect: { account: alice, wallet: BAYC #7 }") => Scenario.Parse(
        $"protocol: paraspace #1\nassets:\n  BAYC: {{ floor: 5 ETH }}\naccounts:\n  alice: {wallet}\nsteps:\n  - {step}\n");
}
