using System.Text.Json.Nodes;
using static LendEmu.TestSupport.RpcCaller;

namespace LendEmu.Cli.Tests;

/// <summary>Real clients deploy, send, read logs and decode reverts.</summary>
[Parallelizable]
public class NodeClientTests
{
    private const string Key = "0xac0974bec39a17e36ba4a6b4d238ff944bacb478cbed5efcae784d7bf4f2ff80";

    private TempFolder _folder;
    private string _artifact;

    private JsonNode Artifact => JsonNode.Parse(File.ReadAllText(_artifact));

    [OneTimeSetUp]
    public async Task Compile()
    {
        _ = NodePackages.PathOf();
        _folder = new();
        (await Tool.RunAsync("build", Repository.PathOf("tests/LendEmu.Rpc.Tests/contracts/Tank.sol"), "--out", _folder.Root)).EnsureSuccess();
        _artifact = _folder.PathOf("Tank.json");
    }

    [OneTimeTearDown]
    public void Clean() => _folder.Dispose();

    [Test]
    public async Task A_JavaScript_client_works([Values("viem", "ethers")] string client, [Values] bool overSocket)
    {
        await using RunningNode node = await RunningNode.StartAsync();
        string script = Repository.PathOf($"tests/LendEmu.Cli.Tests/Node/clients/{client}.mjs");
        Assert.That(Command.Run("node", [script, (overSocket ? node.SocketUrl : node.Url).ToString(), _artifact, Key]).EnsureSuccess().Output.Trim(), Is.EqualTo("done"));
    }

    [Test]
    public async Task Cast_works()
    {
        await using RunningNode node = await RunningNode.StartAsync();
        CommandResult Cast(params string[] arguments) => Command.Run(
            NodePackages.FoundryTool("cast"), arguments, _folder.Root, new Dictionary<string, string> { ["ETH_RPC_URL"] = node.Url.ToString(), ["NO_PROXY"] = "127.0.0.1", ["FOUNDRY_OFFLINE"] = "true" });
        JsonNode Json(params string[] arguments) => JsonNode.Parse(Cast([arguments[0], "--json", .. arguments[1..]]).EnsureSuccess().Output);

        string tank = (string)Json("send", "--private-key", Key, "--create", (string)Artifact["bytecode"], "constructor(uint256)", "15")["contractAddress"];
        Assert.That((string)Json("send", "--unlocked", "--from", Bob, tank, "fill(uint256)", "10")["status"], Is.EqualTo("0x1"));
        Assert.That(Cast("call", tank, "level()(uint256)").Output.Trim(), Is.EqualTo("10"));
        Assert.That((string)Json("logs", "--from-block", "0", "Filled(address indexed,uint256)", Bob)[0]["data"], Is.EqualTo(Word(10)));
        Assert.That(Number(Json("block", "latest", "--full")["number"]), Is.EqualTo(2));
        Assert.That(Cast("call", tank, "fill(uint256)", "0").Error, Does.Contain("execution reverted: nothing to add"));
        string data = Cast("call", tank, "fill(uint256)", "6").Error.Split('"')[1];
        Assert.That(Json("decode-error", "--sig", "Overflow(uint256,uint256)", data).AsArray().Select(value => value.ToString()), Is.EqualTo(new[] { "6", "5" }));
    }

    [Test]
    public async Task Nethereum_works()
    {
        await using RunningNode node = await RunningNode.StartAsync();
        var web3 = new Nethereum.Web3.Web3(new Nethereum.Web3.Accounts.Account(Key, 31337), node.Url.ToString());
        string abi = Artifact["abi"].ToJsonString();
        var deployed = await web3.Eth.DeployContract.SendRequestAndWaitForReceiptAsync(abi, (string)Artifact["bytecode"], Alice, new Nethereum.Hex.HexTypes.HexBigInteger(900_000), CancellationToken.None, 15);
        var tank = web3.Eth.GetContract(abi, deployed.ContractAddress);
        var fill = tank.GetFunction("fill");
        await fill.SendTransactionAndWaitForReceiptAsync(Alice, await fill.EstimateGasAsync(Alice, null, null, 10), null, CancellationToken.None, 10);

        var filled = tank.GetEvent("Filled");
        Assert.That((await filled.GetAllChangesDefaultAsync(filled.CreateFilterInput())).Single().Event[1].Result.ToString(), Is.EqualTo("10"));
        Assert.That(() => fill.CallAsync<int>(0), Throws.TypeOf<Nethereum.ABI.FunctionEncoding.SmartContractRevertException>().With.Message.Contains("nothing to add"));
        var overflow = await Assert.ThrowsAsync<Nethereum.Contracts.SmartContractCustomErrorRevertException>(() => fill.CallAsync<int>(6));
        Assert.That(tank.GetError("Overflow").DecodeExceptionEncodedDataToDefault(overflow.ExceptionEncodedData).Select(value => value.Result.ToString()), Is.EqualTo(new[] { "6", "5" }));
    }

    [Test]
    public async Task A_protocol_deploys_and_lends_over_HTTP()
    {
        await using RunningNode node = await RunningNode.StartAsync();
        Testing.ScenarioResult result = await Testing.Scenario.Load(Repository.PathOf("examples/liquidation.yaml")).RunAsync(new Nethereum.Web3.Web3(node.Url.ToString()));
        Assert.That(result.Passed, Is.True, result.Failure);
    }

    [TestCase("aggregate((address,bytes)[])(uint256,bytes[])", "[(H,0x)]", "3 [0x3]")]
    [TestCase("tryAggregate(bool,(address,bytes)[])((bool,bytes)[])", "false [(R,0x),(H,0x)]", "[(false, 0x), (true, 0x3)]")]
    [TestCase("tryBlockAndAggregate(bool,(address,bytes)[])(uint256,bytes32,(bool,bytes)[])", "true [(H,0x)]", "3 0x [(true, 0x3)]")]
    [TestCase("blockAndAggregate((address,bytes)[])", "[(R,0x)]", "Multicall3: call failed")]
    [TestCase("aggregate3((address,bool,bytes)[])", "[(R,false,0x)]", "Multicall3: call failed")]
    [TestCase("aggregate3Value((address,bool,uint256,bytes)[])((bool,bytes)[])", "[(H,false,5,0x)] --value 5", "[(true, 0x3)]")]
    [TestCase("aggregate3Value((address,bool,uint256,bytes)[])", "[(H,false,4,0x)] --value 5", "Multicall3: value mismatch")]
    [TestCase("getBlockNumber()(uint256)", "", "3")]
    [TestCase("getChainId()(uint256)", "", "31337")]
    public async Task Multicall3_answers(string function, string arguments, string expected)
    {
        await using RunningNode node = await RunningNode.StartAsync();
        arguments = arguments.Replace("H", node.Install(Height), StringComparison.Ordinal).Replace("R", node.Install("0x5f5ffd"), StringComparison.Ordinal);
        node.Ask("anvil_mine", 3);
        CommandResult result = Command.Run(
            NodePackages.FoundryTool("cast"),
            ["call", "--rpc-url", node.Url.ToString(), "--from", Alice, "0xcA11bde05977b3631167028862bE2a173976CA11", function, .. arguments.Split(' ', StringSplitOptions.RemoveEmptyEntries)],
            _folder.Root,
            new Dictionary<string, string> { ["NO_PROXY"] = "127.0.0.1", ["FOUNDRY_OFFLINE"] = "true" });
        Assert.That(System.Text.RegularExpressions.Regex.Replace(result.Output.ReplaceLineEndings(" "), "0x0+", "0x") + result.Error, Does.Contain(expected));
    }
}
