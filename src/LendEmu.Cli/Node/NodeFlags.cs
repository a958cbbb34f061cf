using System.CommandLine;
using System.Globalization;
using System.Net;
using LendEmu.Chain;
using LendEmu.Cli.Commands;
using LendEmu.Rpc;

namespace LendEmu.Cli.Node;

/// <summary>The flags of <c>lendemu node</c>. Where anvil has the flag, it has anvil's name and default.</summary>
internal sealed class NodeFlags
{
    private const int DefaultPort = 8545;
    private const ulong DefaultBaseFee = 1_000_000_000;
    private const ulong DefaultPriceBeforeLondon = 1_875_000_000;

    private readonly Command _command;
    private readonly Option<ushort?> _port;
    private readonly Option<string[]> _hosts, _allowedHosts, _allowedOrigins;
    private readonly Option<Hardfork?> _hardfork;
    private readonly Option<EngineKind> _engine;
    private readonly Option<ulong?> _chainId, _timestamp, _gasLimit, _callGasLimit, _accounts, _codeSize, _requestBytes;
    private readonly Option<UInt256?> _balance, _baseFee, _gasPrice;
    private readonly Option<TimeSpan?> _blockTime, _stateInterval;
    private readonly Option<PoolOrder?> _order;
    private readonly Option<string> _mnemonic, _state, _dumpState, _loadState, _deploy, _deployOut, _configOut;
    private readonly Option<bool> _noMining, _mixedMining, _autoImpersonate, _silent, _gasCap, _noBlockGasLimit, _noCodeSize, _noCreate2, _noConsole;
    private readonly ForkFlags _fork;

    public NodeFlags(Command command)
    {
        _command = command;
        _port = Add(CommonOptions.Parsed("--port", "N", $"The port; 0 takes a free one. Default: {DefaultPort}.", text => (ushort)(ulong)Whole(text, 0, ushort.MaxValue)), "-p");
        _hosts = Flag<string[]>("--host", "The addresses to listen on. Default: 127.0.0.1.", "IP");
        _allowedHosts = Flag<string[]>("--allow-host", "Names that clients may call this node by, besides this machine's own; * is any.", "NAME");
        _allowedOrigins = Flag<string[]>("--allow-origin", "Web pages that may call this node, besides this machine's own; * is any.", "ORIGIN");
        _deploy = Flag<string>("--deploy", "A protocol to start with.", "NAME");
        _deployOut = Flag<string>("--deploy-out", "Where its addresses go. Default: deployments/CHAIN_ID.json.", "FILE");
        _hardfork = Add(CommonOptions.Parsed("--hardfork", "NAME", "The rules. Default: the latest, or the forked chain's.", HardforkNames.Parse));
        _engine = Add(CommonOptions.Engine());
        _chainId = Number("--chain-id", "Default: 31337, or the forked chain's.", 0, ulong.MaxValue);
        _mnemonic = Flag<string>("--mnemonic", "The phrase of the funded accounts. Default: anvil's.", "WORDS", "-m");
        _accounts = Number("--accounts", "How many accounts are funded. Default: 10.", 0, ChainOptions.MaxAccounts, "-a");
        _balance = Add(CommonOptions.Parsed("--balance", "ETHER", "What each starts with. Default: 10000.", text => Whole(text, 0, UInt256.Pow10(58)) * UInt256.Pow10(18)));
        _blockTime = Add(CommonOptions.Parsed("--block-time", "SECONDS", "Mine on a timer, instead of at each transaction.", Interval), "-b", "--blockTime");
        _noMining = Flag<bool>("--no-mining", "Mine only when asked to.", null, "--no-mine");
        _mixedMining = Flag<bool>("--mixed-mining", "With --block-time, mine at each transaction too.");
        _order = Add(CommonOptions.Parsed("--order", "fees|fifo", "Which transactions a block takes first. Default: fees.", Order));
        _baseFee = Add(CommonOptions.Parsed("--base-fee", "WEI", "The first base fee; 0 stays 0. Default: 1 gwei.", Fee), "--block-base-fee-per-gas");
        _gasPrice = Add(CommonOptions.Parsed("--gas-price", "WEI", "The least gas price to suggest. Default: the base fee and 1 gwei.", Fee));
        _gasLimit = Number("--gas-limit", "The gas that a block holds. Default: 30000000.", 1, ulong.MaxValue);
        _noBlockGasLimit = Flag<bool>("--disable-block-gas-limit", "Let a block hold as much as the call gas limit.");
        _gasCap = Flag<bool>("--enable-tx-gas-limit", "Hold transactions to Osaka's cap of 2^24 gas.", null, "--tx-gas-limit");
        _codeSize = Number("--code-size-limit", "The most bytes of a contract. Default: 24576.", 0, int.MaxValue);
        _noCodeSize = Flag<bool>("--disable-code-size-limit", "Let contracts have any size.");
        _timestamp = Number("--timestamp", "The time of the first block, from which the clock runs on. Default: now.", 0, NodeClock.MaxTime);
        _autoImpersonate = Flag<bool>("--auto-impersonate", "Let any address send without a key.", null, "--auto-unlock");
        _noCreate2 = Flag<bool>("--disable-default-create2-deployer", "Leave out the CREATE2 deployer.", null, "--no-create2");
        _state = Flag<string>("--state", "Load the chain from this file if it exists, and save it there.", "FILE");
        _loadState = Flag<string>("--load-state", "Load a dump of ours or of anvil's.", "FILE");
        _dumpState = Flag<string>("--dump-state", "Save the chain at exit.", "FILE");
        _stateInterval = Add(CommonOptions.Parsed("--state-interval", "SECONDS", "Save it this often too, if it has changed. Default: 60.", Interval), "-s");
        _configOut = Flag<string>("--config-out", "Write the accounts and their keys as JSON.", "FILE");
        _callGasLimit = Number("--call-gas-limit", $"The most gas for one call or transaction. Default: {NodeOptions.DefaultMaxCallGas}.", 21_000, long.MaxValue / 128);
        _requestBytes = Number("--max-request-size", $"The most bytes of one request. Default: {RpcLimits.DefaultRequestBytes}.", 1, 1 << 30);
        _silent = Flag<bool>("--silent", "Print nothing but errors.", null, "--quiet", "-q");
        _noConsole = Flag<bool>("--disable-console-log", "Do not print contracts' console.log.", null, "--no-console-log");
        _fork = new(command);

        // What these turn on in anvil is always on here, and what they save costs nothing.
        Array.ForEach(["--steps-tracing", "--tracing", "--preserve-historical-states", "--no-rate-limit"], name => Add(new Option<bool>(name) { Hidden = true }));
        Add(new Option<ulong?>("--prune-history") { Hidden = true, Arity = ArgumentArity.ZeroOrOne });
    }

    /// <exception cref="InputException">The flags do not go together.</exception>
    public NodeSettings Read(ParseResult parsed)
    {
        Exclude(parsed, _state, _loadState, _dumpState);
        Exclude(parsed, _noMining, _blockTime, _mixedMining);
        Require(parsed, _mixedMining, _blockTime);
        Require(parsed, _deployOut, _deploy);
        Require(parsed, _stateInterval, _state, _dumpState);
        ForkOptions? fork = _fork.Read(parsed);
        long maxCallGas = (long?)parsed.GetValue(_callGasLimit) ?? NodeOptions.DefaultMaxCallGas;
        ChainOptions chain = ReadChain(parsed, fork is not null, maxCallGas);
        string? state = StatePath(parsed, _state);
        return new()
        {
            Chain = chain,
            Fork = fork,
            Node = new()
            {
                Wall = TimeProvider.System,
                IsServer = true,
                StartsAtChainTime = fork is not null || parsed.GetValue(_timestamp) is not null,
                AutoImpersonate = parsed.GetValue(_autoImpersonate),
                Automine = parsed.GetValue(_mixedMining) || !(parsed.GetValue(_noMining) || parsed.GetValue(_blockTime) is not null),
                Order = parsed.GetValue(_order) ?? PoolOrder.Fees,
                GasPrice = parsed.GetValue(_gasPrice) ?? (chain.Hardfork < Hardfork.London ? DefaultPriceBeforeLondon : null),
                MaxCallGas = maxCallGas,
            },
            Server = new(
                List(parsed, _hosts) is [_, ..] hosts ? [.. hosts.Select(ParseHost).Distinct()] : [IPAddress.Loopback],
                parsed.GetValue(_port) ?? DefaultPort,
                new(List(parsed, _allowedHosts), List(parsed, _allowedOrigins)),
                (int?)parsed.GetValue(_requestBytes) ?? RpcLimits.DefaultRequestBytes),
            MiningInterval = parsed.GetValue(_blockTime),
            CodeSizeLimit = parsed.GetValue(_noCodeSize) ? int.MaxValue : (int?)parsed.GetValue(_codeSize),
            WithCreate2Deployer = !parsed.GetValue(_noCreate2),
            LoadPath = File.Exists(state) ? state : StatePath(parsed, _loadState),
            DumpPath = state ?? StatePath(parsed, _dumpState),
            DumpInterval = parsed.GetValue(_stateInterval) ?? TimeSpan.FromMinutes(1),
            Protocol = Text(parsed, _deploy)?.Trim(),
            ManifestPath = Text(parsed, _deployOut),
            ConfigPath = Text(parsed, _configOut),
            IsSilent = parsed.GetValue(_silent),
            PrintsConsole = !parsed.GetValue(_noConsole),
        };
    }

    private static UInt256 Whole(string text, UInt256 least, UInt256 most) => UInt256.Parse(text) is var number && number >= least && number <= most
        ? number
        : throw new FormatException($"{number} is not from {least} to {most}.");

    private static UInt256 Fee(string text) => Whole(text, 0, UInt256.MaxValue >> 128);

    private static TimeSpan Interval(string text) => double.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out double seconds)
        ? NodeOptions.MiningIntervalOf(seconds)
        : throw new FormatException($"{Printable.Quote(text)} is not a number of seconds.");

    private static PoolOrder Order(string text) => text.ToUpperInvariant() switch
    {
        "FEES" => PoolOrder.Fees,
        "FIFO" => PoolOrder.Fifo,
        _ => throw new FormatException($"{Printable.Quote(text)} is neither fees nor fifo."),
    };

    private static IPAddress ParseHost(string text) => text.Equals("localhost", StringComparison.OrdinalIgnoreCase) ? IPAddress.Loopback
        : IPAddress.TryParse(text, out IPAddress? address) && (text.Contains(':') || text.Count('.') == 3) ? address
        : throw new InputException($"--host: {Printable.Quote(text)} is not an IP address.");

    private static string[] List(ParseResult parsed, Option<string[]> flag) =>
        [.. (parsed.GetValue(flag) ?? []).SelectMany(text => text.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))];

    private static string? Text(ParseResult parsed, Option<string> flag) =>
        parsed.GetValue(flag) is { } text && string.IsNullOrWhiteSpace(text) ? throw new InputException($"{flag.Name} is empty.") : parsed.GetValue(flag);

    private static string? StatePath(ParseResult parsed, Option<string> flag) =>
        Text(parsed, flag) is { } path ? Directory.Exists(path) || Path.EndsInDirectorySeparator(path) ? Path.Combine(path, "state.json") : path : null;

    private static bool IsGiven(ParseResult parsed, Option flag) => parsed.GetResult(flag) is { Implicit: false };

    private static void Exclude(ParseResult parsed, Option flag, params Option[] others)
    {
        if (IsGiven(parsed, flag) && others.FirstOrDefault(other => IsGiven(parsed, other)) is { } clash)
        {
            throw new InputException($"{flag.Name} cannot go with {clash.Name}.");
        }
    }

    private static void Require(ParseResult parsed, Option flag, params Option[] anyOf)
    {
        if (IsGiven(parsed, flag) && !anyOf.Any(other => IsGiven(parsed, other)))
        {
            throw new InputException($"{flag.Name} needs {string.Join(" or ", anyOf.Select(other => other.Name))}.");
        }
    }

    /// <summary>What is left unset, a fork takes from its block.</summary>
    private ChainOptions ReadChain(ParseResult parsed, bool isFork, long maxCallGas)
    {
        // A deployment must take no time, or the chain would start ahead of the wall clock.
        var chain = new ChainOptions { Engine = parsed.GetValue(_engine), EnforceTransactionGasCap = parsed.GetValue(_gasCap), BlockTime = TimeSpan.Zero };
        chain = isFork ? chain : chain with { BaseFee = DefaultBaseFee, Timestamp = (ulong)TimeProvider.System.GetUtcNow().ToUnixTimeSeconds() };
        chain = parsed.GetValue(_hardfork) is { } hardfork ? chain with { Hardfork = hardfork } : chain;
        chain = parsed.GetValue(_chainId) is { } chainId ? chain with { ChainId = chainId } : chain;
        chain = parsed.GetValue(_timestamp) is { } timestamp ? chain with { Timestamp = timestamp } : chain;
        chain = parsed.GetValue(_baseFee) is { } baseFee ? chain with { BaseFee = baseFee } : chain;
        chain = parsed.GetValue(_noBlockGasLimit) ? chain with { GasLimit = maxCallGas } : chain;
        chain = parsed.GetValue(_gasLimit) is { } gasLimit ? chain with { GasLimit = (long)Math.Min(gasLimit, long.MaxValue) } : chain;
        return chain with
        {
            Mnemonic = Text(parsed, _mnemonic) is { } phrase ? CheckedPhrase(phrase) : chain.Mnemonic,
            AccountCount = (int?)parsed.GetValue(_accounts) ?? chain.AccountCount,
            AccountBalance = parsed.GetValue(_balance) ?? chain.AccountBalance,
        };

        // The message does not repeat it, since it may be a real one.
        static string CheckedPhrase(string phrase) => phrase.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries) is { Length: 12 or 15 or 18 or 21 or 24 } words
            ? string.Join(' ', words)
            : throw new InputException("--mnemonic must have 12, 15, 18, 21 or 24 words.");
    }

    private Option<ulong?> Number(string name, string description, ulong least, ulong most, params string[] aliases) =>
        Add(CommonOptions.Parsed(name, "N", description, text => (ulong)Whole(text, least, most)), aliases);

    private Option<T> Flag<T>(string name, string description, string? helpName = null, params string[] aliases) => Add(new Option<T>(name) { Description = description, HelpName = helpName }, aliases);

    private Option<T> Add<T>(Option<T> flag, params string[] aliases)
    {
        Array.ForEach(aliases, flag.Aliases.Add);
        _command.Add(flag);
        return flag;
    }
}
