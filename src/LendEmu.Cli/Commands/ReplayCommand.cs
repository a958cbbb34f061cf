using System.CommandLine;
using System.Text.Json.Nodes;
using LendEmu.Chain;
using LendEmu.Testing;

namespace LendEmu.Cli.Commands;

internal static class ReplayCommand
{
    private const int MismatchesShown = 5;

    public static Command Create()
    {
        var file = new Argument<string?>("TAPE") { Description = "A recorded workload with its expected results.", Arity = ArgumentArity.ZeroOrOne };
        var repeat = new Option<int?>("--repeat") { Description = "How many passes to make over a tape, each on a new chain. Default: 1." };
        Option<Bytes32?> transaction = CommonOptions.Parsed("--tx", "HASH", "The real transaction to run again.", text => Bytes32.Parse(text));
        var block = new Option<ulong?>("--block") { Description = "The real block to run again.", HelpName = "N" };
        Option<Hardfork?> hardfork = CommonOptions.Parsed("--hardfork", "NAME", "The rules for real history. Default: the chain's own at that block.", HardforkNames.Parse);
        Option<EngineKind> engine = CommonOptions.Engine();
        Option<bool> json = CommonOptions.Json();
        var command = new Command("replay", "Play a tape, or run real history again, and check every result.") { file, engine, repeat, transaction, block, hardfork, json };
        var forkFlags = new ForkFlags(command, hasBlockNumber: false);
        command.SetAction(async (parsed, cancellation) =>
        {
            var options = new ChainOptions { Engine = parsed.GetValue(engine) };
            options = parsed.GetValue(hardfork) is { } named ? options with { Hardfork = named } : options;
            InvocationConfiguration console = parsed.InvocationConfiguration;
            bool asJson = parsed.GetValue(json);
            bool held = (parsed.GetValue(file), parsed.GetValue(repeat), forkFlags.Read(parsed), parsed.GetValue(transaction), parsed.GetValue(block)) switch
            {
                ({ } tape, var passes, null, null, null) when options.NamedHardfork is null => Play(tape, passes ?? 1, options.Engine, asJson, console),
                (null, null, { } fork, { } hash, null) => Write(await HistoryReplay.TransactionAsync(fork, hash, options, cancellation), asJson, console.Output),
                (null, null, { } fork, null, { } number) => Write(await HistoryReplay.BlockAsync(fork, number, options, cancellation), asJson, console.Output),
                _ => throw new InputException("replay takes either TAPE [--repeat N], or --fork-url URL (or --offline) with one of --tx HASH and --block N."),
            };
            return held ? ExitCode.AllHeld : ExitCode.CheckFailed;
        });
        return command;
    }

    private static bool Write(ReplayReport report, bool asJson, TextWriter output)
    {
        Action<ReplayReport, TextWriter> write = asJson ? HistoryReplayOutput.WriteJson : HistoryReplayOutput.WriteText;
        write(report, output);
        return report.Matches;
    }

    private static bool Play(string file, int passes, EngineKind engine, bool asJson, InvocationConfiguration console)
    {
        Tape tape = passes > 0 ? Tape.Load(file) : throw new InputException("--repeat must be at least 1.");
        bool held = true;
        for (int number = 0; number < passes; number++)
        {
            TapePass pass = TapePlayer.Play(tape, engine);
            held &= pass.Mismatches.Count == 0;
            foreach ((TapeStep step, string expected, string actual) in pass.Mismatches.Take(MismatchesShown))
            {
                console.Error.WriteLine(Printable.Escape($"{tape.File}:{step.Line}: {step.Label}: expected {expected}, got {actual}"));
            }

            console.Output.WriteLine(asJson ? ToJson(pass) : Describe(pass));
        }

        return held;
    }

    private static string ToJson(TapePass pass) => new JsonObject
    {
        ["steps"] = pass.Steps,
        ["mismatches"] = pass.Mismatches.Count,
        ["gas"] = pass.Gas,
        ["seconds"] = Math.Round(pass.Elapsed.TotalSeconds, 4),
        ["allocatedBytes"] = pass.AllocatedBytes,
    }.ToJsonString();

    private static string Describe(TapePass pass) =>
        FormattableString.Invariant($"{pass.Steps:N0} steps, {pass.Mismatches.Count:N0} mismatches, {pass.Gas:N0} gas, {pass.Elapsed.TotalSeconds:N3} s");
}
