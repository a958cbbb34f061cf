using System.Text.Json.Nodes;
using LendEmu.Contracts.CoreLend;
using Nethereum.Web3;

namespace LendEmu.Protocols.Tests.OnCoreLend;

/// <summary>Batched reads, prepared transactions and manifests, against anvil.</summary>
[Parallelizable(ParallelScope.All)]
public class ClientTests
{
    [Test]
    public async Task Forty_pools_are_read_in_one_request_or_with_batching_off_in_forty()
    {
        await using var anvil = await Anvil.StartAsync("--prune-history");
        using var proxy = new RpcProxy(anvil.Url);
        var web3 = new Web3(anvil.Url.ToString());
        AssetOptions[] assets = [.. Enumerable.Range(0, 13).Select(index => new AssetOptions($"T{index}") { Borrowable = index < 5, CollateralFactor = index < 5 ? 0 : 0.5m })];
        CoreLend deployed = await CoreLend.DeployAsync(web3, new() { Assets = assets, StartingBalance = 0 });
        Address sender = (await Connection.To(web3).GetAccountsAsync())[0];
        await deployed.FundAsync(sender, deployed.Asset("T4").Units(85));
        await deployed.SupplyAsync(sender, deployed.Asset("T4").All);
        Connection watched = new Web3(proxy.Url);
        CoreLend coreLend = deployed.On(watched);
        var batch = new Multicall(watched) { Address = await MulticallOnAsync(web3, sender) };

        IReadOnlyList<PoolCore.PoolState> batched = await coreLend.GetPoolStatesAsync(batch);
        Assert.That(proxy.Methods, Is.EqualTo(["eth_call"]));
        IReadOnlyList<PoolCore.PoolState> single = await coreLend.GetPoolStatesAsync(new(watched) { Enabled = false });

        Assert.That(proxy.Methods.Count(), Is.EqualTo(41));
        Assert.That(batched.Select(state => (int)state.TotalSupplied), Is.EqualTo([.. new int[32], 15, .. Enumerable.Repeat(10, 7)]));
        Assert.That(single, Is.EqualTo(batched));
        Assert.That(() => batch.CallAsync([coreLend.Pools[0].GetPoolState(sender)]), NUnit.Reverts.With(new PoolCore.UnsupportedAssetError(sender)));
        Assert.That(Calls.Throws<NoContractException>(() => coreLend.GetPoolStatesAsync(new(watched) { Address = sender })).Message, Does.Contain("set Enabled to false"));
    }

    [Test]
    public async Task A_prepared_transaction_is_signed_and_sent_by_another_wallet()
    {
        await using var anvil = await Anvil.StartAsync();
        using var keys = new DevChain();
        (Address alice, Web3 web3) = (keys.Accounts[0], new Web3(anvil.Url.ToString()));
        TestToken token = await TestToken.Deploy(web3, "T", "T", 0).SendAsync(alice);

        PreparedTransaction first = await token.Mint(alice, 5).PrepareAsync(alice);
        Assert.That((first.Nonce, first.ChainId, await token.TotalSupply().CallAsync()), Is.EqualTo((1UL, 31337UL, UInt256.Zero)));
        await new Web3(new Nethereum.Web3.Accounts.Account(keys.GetPrivateKey(alice).ToString(), 31337), anvil.Url.ToString())
            .TransactionManager.SendTransactionAndWaitForReceiptAsync(first.ToTransactionInput());
        using var http = new HttpClient();
        using var request = new StringContent($$"""{"jsonrpc":"2.0","id":1,"method":"eth_sendTransactionSync","params":[{{(await token.Mint(alice, 2).PrepareAsync(alice)).ToJson()}}]}""", null, "application/json");
        (await http.PostAsync(anvil.Url, request)).EnsureSuccessStatusCode();

        Assert.That(await token.TotalSupply().CallAsync(), Is.EqualTo((UInt256)7));
    }

    [Test]
    public async Task A_manifest_of_format_1_opens_and_refuses_another_chain_and_another_file()
    {
        using var folder = new TempFolder();
        using var chain = new DevChain(new() { ChainId = 5 });
        var manifest = DeploymentManifest.Load(Repository.PathOf("tests/LendEmu.Cli.Tests/formats/deployment-1.json"));

        Assert.That((manifest.Protocol, manifest.ChainId, manifest.Contracts.ContainsKey("comptroller")), Is.EqualTo(("compound", 31337UL, true)));
        Assert.That(Calls.Throws<InputException>(() => manifest.AttachAsync(chain)).Message, Does.Contain("this is chain 5"));
        Assert.That(() => manifest.Save(folder.Write("mine.json", "{}")), Throws.TypeOf<InputException>().With.Message.Contains("no manifest"));
        Assert.That(() => DeploymentManifest.Load(folder.Write("new.json", """{"format":"lendemu-deployment","version":2}""")), Throws.TypeOf<InputException>().With.Message.Contains("version 2"));
        Assert.That(await File.ReadAllTextAsync(folder.PathOf("mine.json")), Is.EqualTo("{}"));
    }

    private static async Task<Address> MulticallOnAsync(Web3 web3, Address sender)
    {
        string code = (string)JsonNode.Parse(await File.ReadAllTextAsync(Repository.PathOf("abi/predeploys/Multicall3.json")))["bytecode"];
        return Address.Parse((await web3.Eth.DeployContract.SendRequestAndWaitForReceiptAsync(code, sender.ToString(), new Nethereum.Hex.HexTypes.HexBigInteger(3_000_000))).ContractAddress);
    }
}
