using System.Text.Json;
using System.Text.Json.Nodes;
using LendEmu.Chain;
using LendEmu.Protocols;
using Nethereum.KeyStore;
using Nethereum.Web3;

namespace LendEmu.Cli.Tests;

public class WalletOnAnvilTests : WalletCommandTests
{
    protected override async Task<(Uri, IAsyncDisposable)> StartNodeAsync()
    {
        var anvil = await Anvil.StartAsync();
        return (anvil.Url, anvil);
    }
}

public class WalletOnOurNodeTests : WalletCommandTests
{
    protected override async Task<(Uri, IAsyncDisposable)> StartNodeAsync()
    {
        var node = await RunningNode.StartAsync();
        return (node.Url, node);
    }
}

public abstract class WalletCommandTests
{
    private static readonly Address Owner = Address.Parse("0x70997970C51812dc3A010C7d01b50e0d17dc79C8");

    private IAsyncDisposable _running;
    private Uri _url;
    private UpstreamClient _node;
    private Compound _compound;
    private JsonElement _snapshot;
    private TempFolder _folder;
    private RpcProxy _proxy;

    private CompoundMarket Dai => _compound.Market("DAI");

    private string WalletPath => _folder.PathOf("wallet.json");

    [OneTimeSetUp]
    public async Task Deploy()
    {
        (_url, _running) = await StartNodeAsync();
        _node = new(new() { Url = _url.ToString() });
        _compound = await Compound.DeployAsync(
            new Web3(_url.ToString()), new() { Markets = [.. new CompoundOptions().Markets.Where(market => market.Symbol is "DAI" or "ETH")], DeployerStaysAdmin = true });
    }

    [OneTimeTearDown]
    public async Task Stop() => await _running.DisposeAsync();

    [SetUp]
    public void MakeWallet()
    {
        (_folder, _proxy, _snapshot) = (new(), new(_url), _node.Ask("evm_snapshot"));
        using var keys = new DevChain();
        string cheapKeyStore = new KeyStoreScryptService().EncryptAndGenerateKeyStoreAsJson("pw", keys.GetPrivateKey(Owner).ToArray(), Owner, new() { Dklen = 32, N = 2, R = 8, P = 1 });
        _folder.Write("password", "pw\r\n");
        _folder.Write("wallet.json", $$"""
            { "format": "lendemu-wallet", "version": 1, "address": "{{Owner}}", "keyStore": {{cheapKeyStore}},
              "chains": { "31337": { "comptroller": "{{_compound.Comptroller.Address}}", "gasLimits": {} } } }
            """);
    }

    [TearDown]
    public void Restore()
    {
        _node.Ask("evm_setAutomine", true);
        _node.Ask("evm_revert", _snapshot);
        _proxy.Dispose();
        _folder.Dispose();
    }

    [Test]
    public async Task Appmint_puts_an_exact_approval_and_the_mint_in_one_block()
    {
        _node.Ask("evm_setAutomine", false);
        Before("eth_getTransactionReceipt", () => _node.Ask("evm_mine"));

        var sent = (await Json("appmint cdai 100.5"))["transactions"].AsArray();

        Assert.That(sent.Select(each => ((string)each["function"], (int)each["nonce"], (string)each["status"])), Is.EqualTo(new[] { ("approve", 0, "succeeded"), ("mint", 1, "succeeded") }));
        Assert.That((int)sent[1]["blockNumber"], Is.EqualTo((int)sent[0]["blockNumber"]));
        Assert.That(await Dai.Token.Allowance(Owner, Dai.CToken).CallAsync(), Is.EqualTo(UInt256.Zero));

        // A share starts at 0.02 DAI.
        Assert.That((await Run("balance cDAI")).Output.Trim(), Is.EqualTo("5025 cDAI, worth 100.5 DAI"));
        Assert.That((await Run("balance dai")).Output.Trim(), Is.EqualTo("999899.5 DAI"));
    }

    [Test]
    public async Task Approve_mint_and_redeem_take_underlying_amounts()
    {
        Assert.That(await Run("mint cdai 100"), Has.Property("ExitCode").EqualTo(1).And.Property("Error").Contains("Approve first"));
        await Json("approve cdai 100");
        await Json("mint cdai 100");
        Assert.That((await Run("redeem cdai 40")).Output, Does.Contain("Redeemed 40 DAI"));
        Assert.That((await Run("redeem cdai all")).Output, Does.Contain("Redeemed 60 DAI"));
        Assert.That(await Dai.Token.BalanceOf(Owner).CallAsync(), Is.EqualTo(Dai.Amount(1_000_000).Units));
    }

    [Test]
    public async Task Ether_is_supplied_without_an_approval()
    {
        Assert.That((await Json("appmint ceth 2"))["transactions"].AsArray(), Has.Count.EqualTo(1));
        Assert.That((await Run("balance")).Output, Does.Contain("100 cETH, worth 2 ETH").And.Contain("0 COMP"));
    }

    [Test]
    public async Task Earned_COMP_is_shown_without_a_transaction_and_then_claimed()
    {
        await Json("appmint cdai 100");
        _node.Ask("anvil_mine", "0x9");

        // The only supplier gets 0.01 COMP a block, and the claim is the tenth block.
        Assert.That((await Run("comp_earned")).Output.Trim(), Is.EqualTo("0.1 COMP"));
        Assert.That((string)(await Json("claim_comp"))["claimed"]["amount"], Is.EqualTo("0.1"));
        Assert.That((await Run("balance comp")).Output.Trim(), Is.EqualTo("0.1 COMP"));
    }

    [Test]
    public async Task A_limit_is_the_most_gas_used_so_far_and_is_sent_with_its_margin()
    {
        long used = (long)(await Json("appmint cdai 1"))["transactions"][1]["gasUsed"];
        Assert.That(LimitOf(Dai.CToken, "mint"), Is.EqualTo(used));

        var second = (await Json("appmint cdai 1 --gas-margin 2"))["transactions"][1];
        Assert.That(((long)second["gasLimit"], LimitOf(Dai.CToken, "mint")), Is.EqualTo((2 * used, Math.Max(used, (long)second["gasUsed"]))));

        SetLimit(Dai.CToken, "mint", 100_000);
        long third = (long)(await Json("appmint cdai 1 --gas-margin 4"))["transactions"][1]["gasUsed"];
        Assert.That(LimitOf(Dai.CToken, "mint"), Is.EqualTo(third).And.GreaterThan(100_000));
    }

    [TestCase("mint", "approve succeeded,mint outOfGas,mint succeeded")]
    [TestCase("approve", "approve outOfGas,mint failed,approve succeeded,mint succeeded")]
    public async Task A_transaction_that_runs_out_of_gas_is_estimated_and_sent_again(string function, string history)
    {
        (Address contract, int tooLittle) = function == "mint" ? (Dai.CToken.Address, 60_000) : (Dai.TokenAddress, 21_000);
        SetLimit(contract, function, tooLittle);

        var result = (await Run("appmint cdai 100 --json")).EnsureSuccess();

        var sent = JsonNode.Parse(result.Output)["transactions"].AsArray();
        Assert.That(string.Join(',', sent.Select(each => $"{each["function"]} {each["status"]}")), Is.EqualTo(history));
        Assert.That(result.Error, Does.Contain($"ran out of gas at {tooLittle * 3 / 2}"));
        Assert.That(LimitOf(contract, function), Is.GreaterThan(tooLittle * 3 / 2));
        Assert.That(await Dai.CToken.BalanceOfUnderlying(Owner).CallAsync(), Is.EqualTo(Dai.Amount(100).Units));
    }

    [Test]
    public async Task A_mint_that_reverts_is_not_sent_again_and_its_approval_is_pointed_out()
    {
        var admin = await _compound.Comptroller.Admin().CallAsync();
        Before("eth_sendRawTransaction", () => _compound.Comptroller.SetMintPaused(Dai.CToken, true).SendAsync(admin).Wait());
        var result = await Run("appmint cdai 100");
        Assert.That(result.ExitCode, Is.EqualTo(1));
        Assert.That(result.Error, Does.Contain("mint is paused").And.Contain("an approval of 100 DAI stands"));
        Assert.That(_proxy.Methods.Count(method => method == "eth_sendRawTransaction"), Is.EqualTo(2));
    }

    [Test]
    public async Task A_token_that_changes_allowances_only_by_way_of_zero_gets_that_first()
    {
        await Json("approve cdai 5");
        _proxy.Intercept = request => request.Has("eth_call") && request.Body.ToJsonString().Contains("0x095ea7b3", StringComparison.Ordinal) ? request.Error(3, "execution reverted") : null;
        Assert.That((await Json("appmint cdai 100"))["transactions"].AsArray().Select(each => (string)each["function"]), Is.EqualTo(new[] { "approve", "approve", "mint" }));
    }

    [Test]
    public async Task A_lost_answer_to_a_broadcast_supplies_once()
    {
        int broadcasts = 0;
        _proxy.Intercept = request => request.Has("eth_sendRawTransaction") && ++broadcasts == 2 && _proxy.Forward(request) is { } ? ProxyAnswer.HangUp : null;
        await Json("appmint cdai 100");
        Assert.That(await Dai.CToken.BalanceOfUnderlying(Owner).CallAsync(), Is.EqualTo(Dai.Amount(100).Units));
    }

    [Test]
    public async Task A_transaction_that_is_not_mined_in_time_is_named()
    {
        _node.Ask("evm_setAutomine", false);
        Assert.That(await Run("approve cdai 1 --wait 0"), Has.Property("ExitCode").EqualTo(1).And.Property("Error").Contains("was not mined"));
        _node.Ask("evm_mine");
    }

    [TestCase("appmint cdai 1000001", 1, "has 1000000 DAI, less than 1000001 DAI")]
    [TestCase("redeem cdai 1", 1, "redeemUnderlying")]
    [TestCase("appmint cdia 1", 2, "Did you mean 'cDAI'?")]
    [TestCase("appmint cdai 1e-19", 2, "too precise")]
    [TestCase("appmint cdai 1,000", 2, "ambiguous")]
    [TestCase("appmint cdai 1ETH", 2, "not an amount of DAI")]
    [TestCase("appmint cdai 0", 2, "nothing to do")]
    [TestCase("approve ceth 1", 2, "needs no approval")]
    [TestCase("appmint cdai 1 --gas-margin 1", 2, "--gas-margin")]
    [TestCase("balance --comptroller 0x0000000000000000000000000000000000000bad", 2, "no Compound Comptroller")]
    public async Task What_cannot_work_is_refused_before_anything_is_sent(string arguments, int exitCode, string message)
    {
        Assert.That(await Run(arguments), Has.Property("ExitCode").EqualTo(exitCode).And.Property("Error").Contains(message));
        Assert.That(_proxy.Methods, Has.None.EqualTo("eth_sendRawTransaction"));
    }

    [Test]
    public async Task Nothing_is_sent_with_a_wrong_password_or_without_ether_for_both_fees()
    {
        _node.Ask("anvil_setBalance", Owner.ToHex(), "0x1");
        Assert.That((await Run("appmint cdai 1")).Error, Does.Contain("with the fees"));
        _folder.Write("password", "other");
        Assert.That(await Run("appmint cdai 1"), Has.Property("ExitCode").EqualTo(2).And.Property("Error").Contains("the password is wrong"));
        Assert.That(_proxy.Methods, Has.None.EqualTo("eth_sendRawTransaction"));
    }

    [Test]
    public async Task The_URLs_key_is_neither_shown_nor_stored()
    {
        await Json("approve cdai 1");
        _proxy.Intercept = request => request.Has("eth_call") ? request.Error(-32000, "SECRET is over its quota") : null;
        var result = await Run("balance");
        Assert.That(result.Error + File.ReadAllText(WalletPath), Does.Contain("over its quota").And.Not.Contain("SECRET"));
    }

    protected abstract Task<(Uri Url, IAsyncDisposable Node)> StartNodeAsync();

    private void Before(string method, Action step) => _proxy.Intercept = request =>
    {
        if (request.Has(method))
        {
            step();
        }

        return null;
    };

    private Task<CommandResult> Run(string arguments) =>
        Tool.RunAsync(["wallet", .. arguments.Split(' '), "--wallet", WalletPath, "--password-file", _folder.PathOf("password"), "--rpc-url", $"{_proxy.Url}/SECRET"]);

    private async Task<JsonNode> Json(string arguments) => JsonNode.Parse((await Run($"{arguments} --json")).EnsureSuccess().Output);

    private long LimitOf(Address contract, string function) => (long)JsonNode.Parse(File.ReadAllText(WalletPath))["chains"]["31337"]["gasLimits"][$"{contract.ToHex()} {function}"];

    private void SetLimit(Address contract, string function, int gas)
    {
        var json = JsonNode.Parse(File.ReadAllText(WalletPath));
        json["chains"]["31337"]["gasLimits"][$"{contract.ToHex()} {function}"] = gas;
        File.WriteAllText(WalletPath, json.ToJsonString());
    }
}
