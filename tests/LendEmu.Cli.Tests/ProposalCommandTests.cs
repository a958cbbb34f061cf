using System.Text.Json.Nodes;
using LendEmu.Protocols;
using Nethereum.Web3;

namespace LendEmu.Cli.Tests;

public class ProposalCommandTests
{
    private static readonly string Example = Repository.PathOf("examples/compound/proposal.yaml");

    [Test]
    public async Task The_example_fails_on_its_findings_until_they_are_accepted()
    {
        using var folder = new TempFolder();
        var result = await Tool.RunAsync("proposal", Example);
        Assert.That(result.ExitCode, Is.EqualTo(1), result.Error);
        Assert.That(result.Output, Does.Contain("| WETH collateralFactor | 75% | 60% |").And.Contain("alice became liquidatable").And.Not.Contain("carol"));

        result = await Tool.RunAsync("proposal", Example, "--accept", "liquidatable:alice", "--accept", "borrow:dai", "--out", folder.PathOf("report.md"));
        Assert.That(result.ExitCode, Is.Zero, result.Output);
        Assert.That(File.ReadAllText(folder.PathOf("report.md")), Does.Contain("**Passed.**").And.Contain("| DAI | works | **fails** (before: works) |"));
    }

    [Test]
    public async Task On_a_fork_upstreams_borrowers_are_found_and_the_review_repeats_offline()
    {
        using var folder = new TempFolder();
        var borrower = Address.FromWord(0xB0440);
        string[] review;
        string online;
        await using (var anvil = await Anvil.StartAsync("--auto-impersonate"))
        {
            var compound = await Compound.DeployAsync(new Web3(anvil.Url.ToString()), new() { Markets = [.. new CompoundOptions().Markets.Where(market => market.Symbol is "ETH")] });
            var eth = compound.Market("ETH");
            await compound.FundAsync(borrower, eth.Amount(11));
            await compound.AddCollateralAsync(borrower, eth.Amount(10));
            await compound.BorrowAsync(borrower, eth.Amount(7));
            string file = folder.Write("proposal.yaml", $"protocol: compound\nattach: {compound.Comptroller.Address}\nsteps:\n  - govern: {{ collateralFactor: {{ ETH: 60% }} }}");
            review = ["proposal", file, "--fork-cache", folder.PathOf("cache"), "--json"];

            Assert.That((await Tool.RunAsync([.. review, "--fork-url", anvil.Url.ToString()])).ExitCode, Is.Zero);
            online = (await Tool.RunAsync([.. review, "--fork-url", anvil.Url.ToString(), "--borrowers-from", "0"])).Output;
        }

        Assert.That(JsonNode.Parse(online)["findings"].AsArray().Select(finding => (string)finding["id"]), Is.EqualTo(new[] { $"liquidatable:{borrower}" }));
        Assert.That((await Tool.RunAsync([.. review, "--offline", "--borrowers-from", "0"])).Output, Is.EqualTo(online));
        Assert.That((await Tool.RunAsync([.. review, "--offline", "--accounts-file", folder.Write("accounts.txt", $"# whales\r\n{borrower}\r\n")])).Output, Is.EqualTo(online));
    }

    [TestCase("\n0x12", "accounts.txt:2: expected an address")]
    [TestCase("", "accounts.txt: the file has no address")]
    public async Task A_bad_accounts_file_is_refused(string text, string message)
    {
        using var folder = new TempFolder();
        var result = await Tool.RunAsync("proposal", Example, "--accounts-file", folder.Write("accounts.txt", text));
        Assert.That(result, Has.Property("ExitCode").EqualTo(2).And.Property("Error").Contains(message));
    }
}
