namespace LendEmu.Testing.Tests;

public class ProposalFileTests
{
    private const string Start = "protocol: compound\nassets: { USDC: { decimals: 6, borrowable: true, collateralFactor: 80% } }\naccounts: [alice]\nsteps:\n";

    [Test]
    public async Task The_last_govern_step_is_the_proposal_and_later_steps_must_hold()
    {
        var report = await Review("""
            - govern: { closeFactor: 40% }
            - govern: { closeFactor: 60% }
            - call: { contract: Comptroller, function: closeFactorMantissa, returns: 70% }
            """);
        Assert.That(report.Parameters, Does.Contain(new ValueChange("closeFactor", "40%", "60%")));
        Assert.That(report.Findings.Single(), Has.Property("Id").EqualTo("line:7").And.Property("Text").Contains("expected 70%, got 60%"));
    }

    [Test]
    public async Task A_call_may_come_encoded_or_with_the_signature_of_a_contract_that_the_deployment_lacks()
    {
        using var chain = new DevChain();
        var echo = Address.FromWord(0xEC40);
        chain.SetCode(echo, Bytes.Parse("365f5f37365fa0"));
        var scenario = Scenario.Parse($$"""
            {{Start}}
            - govern:
                calls:
                  - { contract: Comptroller, data: "0x317b0b77{{600_000_000_000_000_000:x64}}" }
                  - { contract: {{echo}}, function: "set((uint8, bool)[], uint256)", args: [[[7, true]], 2 USDC] }
            """);

        var report = await ProposalReview.RunAsync(scenario, new() { Chain = chain });

        Assert.That(report.Parameters, Does.Contain(new ValueChange("closeFactor", "50%", "60%")));
        Assert.That(report.Calls[0], Does.StartWith("Comptroller._setCloseFactor("));
        Assert.That(report.Events, Has.One.Contains($"{Keccak.Hash("set((uint8,bool)[],uint256)").ToString()[..10]}{0x40:x64}{2_000_000:x64}{1:x64}{7:x64}{1:x64}"));
    }

    [TestCase("- wait: 1 day", "no 'govern' step")]
    [TestCase("- borrow: { by: alice, amount: 1 USDC }\n- govern: { closeFactor: 60% }", "The set-up before the proposal failed. scenario.yaml:5")]
    [TestCase("- govern: { supplyCap: { USDC: 5 } }", "scenario.yaml:5: Not supported by compound")]
    [TestCase("- govern: { calls: [{ contract: Comptroller, data: nothex }] }", "scenario.yaml:5: expected call data")]
    [TestCase("- govern: { calls: [{ contract: 0x00000000000000000000000000000000000000aa, function: 'f((uint7)' }] }", "scenario.yaml:5: this is not a signature")]
    public async Task A_file_that_cannot_be_reviewed_is_bad_input(string steps, string message) =>
        await Assert.ThatAsync(() => Review(steps), Throws.TypeOf<InputException>().With.Message.Contains(message));

    [Test]
    public async Task Names_stay_text_in_the_report()
    {
        var report = await ProposalReview.RunAsync(Scenario.Parse("""
            name: "<img src=x> [a](http://b) *c*\n# d"
            protocol: compound
            assets: { "A|`<b>": { borrowable: true, collateralFactor: 50% } }
            steps: [govern: { collateralFactor: { "A|`<b>": 40% } }]
            """));
        Assert.That(report.ToMarkdown(), Does.StartWith("""# \<img src=x\> \[a\](http\://b) \*c\*\\u000a\# d""" + "\n")
            .And.Contain("""| A\u007c\`\<b\> collateralFactor | 50% | 40% |""")
            .And.Contain("""1. `` Comptroller._setCollateralFactor(cToken: cA|`<b>, """));
    }

    private static Task<ProposalReport> Review(string steps) => ProposalReview.RunAsync(Scenario.Parse(Start + steps));
}
