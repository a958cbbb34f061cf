using System.Globalization;
using System.Text.Json;
using LendEmu.Chain;
using LendEmu.Evm;
using static LendEmu.Chain.JsonFields;

namespace LendEmu.Testing;

/// <summary>One case of a state test. <paramref name="Failure"/> is null if it passed.</summary>
internal sealed record StateTestResult(string File, string Name, string Fork, int Index, string? Failure);

/// <summary>Runs the state tests of ethereum/execution-specs and ethereum/tests.</summary>
internal static class StateTestRunner
{
    private const int MaxFileBytes = 256 << 20;

    /// <summary>Runs files on all cores, and returns the results in the files' order.</summary>
    /// <exception cref="InputException">A file is not a state test.</exception>
    public static List<StateTestResult> Run(IEnumerable<string> paths, EngineKind engine = EngineKind.LendEmu)
    {
        try
        {
            return [.. System.Collections.Concurrent.Partitioner.Create(InputFiles.Find(paths, ".json"), loadBalance: true)
                .AsParallel().AsOrdered().Select(file => RunFile(file, engine)).SelectMany(results => results)];
        }
        catch (AggregateException errors) when (errors.InnerException is InputException mistake)
        {
            throw mistake;
        }
    }

    private static List<StateTestResult> RunFile(string file, EngineKind engine)
    {
        try
        {
            using var document = JsonDocument.Parse(TextFile.Read(file, MaxFileBytes));
            return [.. document.RootElement.Members().SelectMany(test => RunTest(file, test, engine))];
        }
        catch (Exception error) when (error is JsonException or FormatException)
        {
            throw new InputException(file, (error as JsonException)?.LineNumber + 1, $"not a state test: {Printable.Escape(error.Message)}", error);
        }
    }

    private static IEnumerable<StateTestResult> RunTest(string file, JsonProperty test, EngineKind engine)
    {
        WorldState pre = test.Value.Field("pre", ChainJson.ReadAccounts);
        return from fork in test.Value.Field("post").Members()
               from expected in fork.Value.Items().Index()
               select new StateTestResult(file, test.Name, fork.Name, expected.Index, Check(test.Value, fork.Name, pre, expected.Item, engine));
    }

    private static string? Check(JsonElement test, string forkName, WorldState pre, JsonElement expected, EngineKind engineKind)
    {
        Hardfork fork;
        IEngine engine;
        try
        {
            engine = Engines.For(engineKind, fork = HardforkNames.Parse(forkName));
        }
        catch (Exception error) when (error is FormatException or InputException)
        {
            return error.Message;
        }

        BlockContext block = ReadContext(test, ForkRules.For(fork));
        var cursor = new StateCursor(pre, new NumberHashes());
        string? expectedRejection = expected.OptionalText("expectException");
        IReadOnlyList<Log> logs = [];
        try
        {
            logs = engine.Execute(TransactionCodec.Decode(expected.Field("txbytes", AsBytes), block.Rules), block, cursor, cursor, Waivers.None).Logs;
            if (expectedRejection is not null)
            {
                return $"the transaction ran, but must be refused with {expectedRejection}";
            }
        }
        catch (InvalidTransactionException rejection)
        {
            if (expectedRejection is null)
            {
                return $"the transaction was refused: {rejection.Message}";
            }
        }

        Bytes32 root = cursor.State.ComputeRoot(), expectedRoot = expected.Field("hash", AsBytes32);
        if (root != expectedRoot)
        {
            return expected.Optional("state") is { } state && StateDifferences.Between(ChainJson.ReadAccounts(state), cursor.State).FirstOrDefault() is { } difference
                ? difference
                : $"state root: expected {expectedRoot}, got {root}";
        }

        return ReceiptDigests.WriteLogs(new(), logs).Hash() == expected.Field("logs", AsBytes32) ? null : "the logs differ";
    }

    private static BlockContext ReadContext(JsonElement test, ForkRules rules)
    {
        JsonElement env = test.Field("env");
        return new()
        {
            Rules = rules,
            ChainId = test.Optional("config")?.Optional("chainid", AsUInt64) ?? 1,
            Number = env.Field("currentNumber", AsUInt64),
            Timestamp = env.Field("currentTimestamp", AsUInt64),
            Coinbase = env.Field("currentCoinbase", AsAddress),
            GasLimit = env.Field("currentGasLimit", AsInt64),
            BaseFee = rules.HasBaseFee ? env.Field("currentBaseFee", AsWord) : 0,
            PrevRandao = env.Field(rules.Fork >= Hardfork.Paris ? "currentRandom" : "currentDifficulty", AsWord),
            ExcessBlobGas = env.Optional("currentExcessBlobGas", AsUInt64) ?? 0,
        };
    }

    /// <summary>The format's convention, since a state test has no earlier blocks.</summary>
    private sealed class NumberHashes : IBlockHashes
    {
        public Bytes32 HashOf(ulong number) => Keccak.Hash(number.ToString(CultureInfo.InvariantCulture));
    }
}
