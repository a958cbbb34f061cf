using System.CommandLine;
using System.Text.Json;
using System.Text.Json.Serialization;
using LendEmu.Protocols;
using LendEmu.Testing;

namespace LendEmu.Cli.Commands;

internal static class ProposalCommand
{
    private const int MaxFileBytes = 16 * 1024 * 1024;

    private static readonly JsonSerializerOptions JsonOptions = new(JsonSerializerDefaults.Web) { Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase) } };

    public static Command Create()
    {
        var file = new Argument<string>("FILE") { Description = "A scenario whose last govern step is the proposal, or a Venus VIP file (.json)." };
        var setUp = new Option<string>("--setup") { Description = "For a VIP file: the scenario that deploys or attaches, and sets positions up.", HelpName = "SCENARIO" };
        var voter = new Option<string>("--voter") { Description = "For a VIP file: who proposes and votes. Default: the deployer.", HelpName = "ACCOUNT" };
        var report = new Option<string>("--out") { Description = "Where to write the Markdown report. Default: standard output.", HelpName = "FILE" };
        var protocol = new Option<string>("--protocol") { Description = "The protocol to run on. Default: the one that the file names.", HelpName = "NAME" };
        var accounts = new Option<string>("--accounts-file") { Description = "More accounts to check, an address a line.", HelpName = "FILE" };
        var fromBlock = new Option<ulong?>("--borrowers-from") { Description = "Also check whoever borrowed upstream since this block.", HelpName = "BLOCK" };
        var loan = new Option<decimal>("--smoke-loan") { Description = "The size of a smoke test's loan.", HelpName = "DOLLARS", DefaultValueFactory = _ => new ProposalReviewOptions().SmokeLoanDollars };
        var accept = new Option<string[]>("--accept") { Description = "A finding that is intended, such as borrow:USDC. It can be repeated.", HelpName = "ID" };
        Option<EngineKind> engine = CommonOptions.Engine();
        Option<bool> json = CommonOptions.Json();
        var command = new Command("proposal", "Take a proposal through governance, and report what it does.") { file, setUp, voter, report, protocol, accounts, fromBlock, loan, accept, engine, json };
        var fork = new ForkFlags(command);
        command.SetAction(async (parsed, cancellation) =>
        {
            Scenario scenario = Load(parsed.GetRequiredValue(file), parsed.GetValue(setUp), parsed.GetValue(voter));
            var target = new Target
            {
                Protocol = parsed.GetValue(protocol) is { } name ? ProtocolRegistry.Get(name) : null,
                Engine = parsed.GetValue(engine),
                Fork = scenario.Fork is null ? fork.Read(parsed) : fork.Apply(parsed, scenario.Fork),
            };
            var options = new ProposalReviewOptions
            {
                Accounts = parsed.GetValue(accounts) is { } list ? ReadAccounts(list) : [],
                BorrowersFromBlock = parsed.GetValue(fromBlock),
                SmokeLoanDollars = parsed.GetValue(loan),
                Accepted = parsed.GetValue(accept) ?? [],
            };
            ProposalReport result = await ProposalReview.RunAsync(scenario, target, options, cancellation);
            Write(result, parsed.GetValue(report), parsed.GetValue(json), parsed.InvocationConfiguration.Output);
            return result.Passed ? ExitCode.AllHeld : ExitCode.CheckFailed;
        });
        return command;
    }

    private static Scenario Load(string path, string? setUp, string? voter) =>
        path.EndsWith(".json", StringComparison.OrdinalIgnoreCase) && YamlReader.Read(TextFile.Read(path, MaxFileBytes), path).Find("steps") is null
            ? Scenario.ForVip(path, setUp is null ? null : Scenario.Load(setUp), voter)
            : (setUp ?? voter) is null ? Scenario.Load(path) : throw new InputException("--setup and --voter go with a VIP file. A scenario names its own.");

    private static Address[] ReadAccounts(string path)
    {
        Address[] accounts =
        [
            .. from line in TextFile.Read(path, MaxFileBytes).Split('\n').Index()
               let text = line.Item.Split('#')[0].Trim()
               where text.Length > 0
               select new Field { File = path, Line = line.Index + 1, Text = text }.AsAddress(),
        ];

        // A failed export must not pass for a list of healthy accounts.
        return accounts.Length > 0 ? accounts : throw new InputException(path, null, "the file has no address.");
    }

    private static void Write(ProposalReport report, string? path, bool asJson, TextWriter output)
    {
        if (path is not null)
        {
            TextFile.WriteAtomically(path, report.ToMarkdown());
        }

        output.Write(asJson ? $"{ToJson(report)}\n" : path is null ? report.ToMarkdown() : string.Concat(
            report.Findings.Select(finding => $"{(finding.IsAccepted ? "accepted " : "")}{finding.Id}: {finding.Text}\n")
                .Append($"{(report.Passed ? "Passed" : "Failed")}. The report is in {Printable.Escape(path)}.\n")));
    }

    private static string ToJson(ProposalReport report) => JsonSerializer.Serialize(
        new
        {
            report.Title,
            report.Protocol,
            report.Passed,
            report.Findings,
            report.Failure,
            Fork = report.Fork is { } fork ? new { fork.ChainId, fork.BlockNumber, BlockHash = fork.BlockHash.ToString() } : null,
            report.Calls,
            report.Parameters,
            report.Getters,
            report.AccountsChecked,
            report.AlreadyLiquidatable,
            BecameLiquidatable = report.BecameLiquidatable.Select(account => new { account.Name, Address = account.Position.Account.ToString() }),
            SmokeTests = report.SmokeTests.Select(test => new { Asset = test.Asset.Symbol, test.Action, test.Before, test.After, test.Broke }),
            GasCap = ProposalReport.TransactionGasCap,
            report.Transactions,
            report.Events,
        },
        JsonOptions);
}
