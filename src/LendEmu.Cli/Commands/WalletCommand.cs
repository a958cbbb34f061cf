using System.CommandLine;
using LendEmu.Cli.Wallet;
using LendEmu.Protocols;

namespace LendEmu.Cli.Commands;

internal sealed class WalletCommand
{
    private const string DefaultUrl = "http://127.0.0.1:8545";

    private static readonly Address MainnetComptroller = Address.Parse("0x3d9819210A31b4961b30EF54bE2aeD79B9c9Cd3B");

    private readonly Option<string> _file = new("--wallet") { Description = "The wallet's file.", HelpName = "FILE", DefaultValueFactory = _ => "client_db/db.json" };
    private readonly Option<string> _password = new("--password-file") { Description = $"A file with the password. Default: ${Passwords.Variable}, or a prompt.", HelpName = "FILE" };
    private readonly Option<string> _url = new("--rpc-url") { Description = $"The node. Default: $ETH_RPC_URL, or {DefaultUrl}.", HelpName = "URL" };
    private readonly Option<Address?> _comptroller =
        CommonOptions.Parsed("--comptroller", "ADDRESS", "Compound's Comptroller. The wallet remembers it for the chain, and knows mainnet's.", text => Address.Parse(text));

    private readonly Option<decimal> _margin = new("--gas-margin") { Description = "What a learnt gas limit is multiplied by.", HelpName = "L", DefaultValueFactory = _ => 1.5m };
    private readonly Option<uint> _wait = new("--wait") { Description = "How long to wait for a receipt.", HelpName = "SECONDS", DefaultValueFactory = _ => 600 };
    private readonly Option<bool> _json = CommonOptions.Json();

    public static Command Create() => new WalletCommand().Build();

    private static WalletOutput OutputOf(ParseResult parsed, bool asJson) => new(parsed.InvocationConfiguration.Output, parsed.InvocationConfiguration.Error, asJson);

    private Command Build()
    {
        var token = new Argument<string?>("TOKEN") { Description = "Such as dai, cdai, comp or eth. Default: all.", Arity = ArgumentArity.ZeroOrOne };
        var command = new Command("wallet", "Supply to Compound from a key of your own, on any node.")
        {
            Init(),
            Online(new("balance", "Show a balance.") { token }, (wallet, parsed) => wallet.BalanceAsync(parsed.GetValue(token))),
            WithAmount("approve", "Let a market take exactly this much.", (wallet, market, amount) => wallet.ApproveAsync(market, amount)),
            WithAmount("mint", "Supply an amount that was approved before.", (wallet, market, amount) => wallet.MintAsync(market, amount, approves: false)),
            WithAmount("appmint", "Send an exact approval and the mint together.", (wallet, market, amount) => wallet.MintAsync(market, amount, approves: true)),
            WithAmount("redeem", "Take a supplied amount back.", (wallet, market, amount) => wallet.RedeemAsync(market, amount)),
            Online(new("comp_earned", "Show the COMP that a claim would bring."), (wallet, _) => wallet.CompEarnedAsync()),
            Online(new("claim_comp", "Claim the COMP earned."), (wallet, _) => wallet.ClaimCompAsync()),
        };
        foreach (Option option in new Option[] { _file, _password, _url, _comptroller, _margin, _wait, _json })
        {
            option.Recursive = true;
            command.Add(option);
        }

        return command;
    }

    private Command Init()
    {
        var keyFile = new Option<string>("--key-file") { Description = "A file with a private key in hex. Default: a new key.", HelpName = "FILE" };
        var command = new Command("init", "Make a wallet with an encrypted key.") { keyFile };
        command.SetAction(parsed =>
        {
            string path = PathOf(parsed);
            WalletFile.RequireAbsent(path);
            Bytes32 key = parsed.GetValue(keyFile) is not { } file ? WalletFile.NewKey()
                : WalletFile.ParseKey(TextFile.Read(file, maxBytes: 4096)) ?? throw new InputException(file, null, "this is not a private key of 64 hex digits.");
            WalletNode? node = parsed.GetValue(_comptroller) is null ? null : Connect(parsed);
            var wallet = WalletFile.Create(path, key, Passwords.Read(parsed.GetValue(_password), isNew: true, parsed.InvocationConfiguration.Error));
            if (node is not null && parsed.GetValue(_comptroller) is { } comptroller)
            {
                wallet.SetComptroller(node.ChainId, comptroller);
            }

            WalletOutput output = OutputOf(parsed, parsed.GetValue(_json));
            output.Result("address", wallet.Address.ToString(), $"Made {Printable.Escape(path)} for {wallet.Address}");
            output.Finish();
        });
        return command;
    }

    private Command WithAmount(string name, string description, Func<CompoundWallet, string, string, Task> action)
    {
        var market = new Argument<string>("CTOKEN") { Description = "The market, such as cdai, or its address." };
        var amount = new Argument<string>("AMOUNT") { Description = "Whole underlying tokens, such as 100.5, or 'all'." };
        return Online(new(name, description) { market, amount }, (wallet, parsed) => action(wallet, parsed.GetRequiredValue(market), parsed.GetRequiredValue(amount)));
    }

    private Command Online(Command command, Func<CompoundWallet, ParseResult, Task> action)
    {
        command.SetAction(async (parsed, cancellation) =>
        {
            WalletOutput output = OutputOf(parsed, parsed.GetValue(_json));
            try
            {
                await action(await OpenAsync(parsed, output, cancellation), parsed);
                return ExitCode.AllHeld;
            }
            catch (Exception error) when (error is WalletException or OperationCanceledException || Testing.Refusals.Is(error))
            {
                output.Fail(error is OperationCanceledException ? "Stopped. What was sent may still be mined." : Testing.Refusals.Describe(error));
                return ExitCode.CheckFailed;
            }
            finally
            {
                output.Finish();
            }
        });
        return command;
    }

    private async Task<CompoundWallet> OpenAsync(ParseResult parsed, WalletOutput output, CancellationToken cancellation)
    {
        decimal margin = parsed.GetValue(_margin) is > 1 and <= 10 and var given ? given : throw new InputException("--gas-margin must be above 1, and at most 10.");
        var file = WalletFile.Load(PathOf(parsed));
        WalletNode node = Connect(parsed);
        Address? known = file.ComptrollerOn(node.ChainId) ?? (node.ChainId == 1 ? MainnetComptroller : default(Address?));
        Address comptroller = parsed.GetValue(_comptroller) ?? known ?? throw new InputException($"The wallet knows no Compound on chain {node.ChainId}: name it once with --comptroller.");
        CompoundContracts compound = await CompoundFinder.FindAsync(new(node.Connection, comptroller));
        if (comptroller != known)
        {
            file.SetComptroller(node.ChainId, comptroller);
        }

        Bytes32 Unlock() => file.Unlock(Passwords.Read(parsed.GetValue(_password), isNew: false, parsed.InvocationConfiguration.Error));
        return new(file.Address, node, compound, new(file, node, Unlock, margin, TimeSpan.FromSeconds(parsed.GetValue(_wait)), output), output, cancellation);
    }

    private string PathOf(ParseResult parsed) => parsed.GetRequiredValue(_file) is [_, ..] path ? path : throw new InputException("--wallet is empty.");

    private WalletNode Connect(ParseResult parsed) => new(parsed.GetValue(_url) ?? Environment.GetEnvironmentVariable("ETH_RPC_URL") ?? DefaultUrl);
}
