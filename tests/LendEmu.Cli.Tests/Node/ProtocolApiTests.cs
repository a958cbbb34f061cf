using System.Net;
using System.Text.Json.Nodes;
using LendEmu.Protocols;
using Nethereum.Web3;

namespace LendEmu.Cli.Tests;

public class ProtocolApiTests
{
    [Test]
    public async Task A_node_with_fluid_serves_its_rates_from_the_chain()
    {
        using var folder = new TempFolder();
        await using RunningNode node = await RunningNode.StartAsync("--deploy", "fluid", "--deploy-out", folder.PathOf("fluid.json"), "--chain-id", "7");
        var fluid = (Fluid)await DeploymentManifest.Load(folder.PathOf("fluid.json")).AttachAsync(new Web3(node.Url.ToString()));
        JsonNode idle = await GetAsync(node, "v2/smart-lending/7/tokens");
        Address trader = Address.Parse(RpcCaller.Bob);
        await fluid.FundAsync(trader, fluid.Asset("USDC").Amount(100_000));
        await fluid.SwapAsync(trader, fluid.Asset("USDC").Amount(100_000), fluid.Asset("USDT"));

        (JsonNode tokens, JsonNode vaults, JsonNode lendings) = (await GetAsync(node, "v2/lending/7/tokens"), await GetAsync(node, "v2/borrowing/7/vaults/"), await GetAsync(node, "v2/smart-lending/7/tokens"));

        // The pool keeps 90 of a fee of 100, on 3 million, in a week.
        Assert.That(((int)idle[0]["rate"]["dex"]["trading"], (int)lendings[0]["rate"]["dex"]["trading"]), Is.EqualTo((0, 15)));
        Assert.That((int)tokens[2]["totalRate"], Is.EqualTo((await fluid.Rates.GetLendingTokensAsync())[2].SupplyRate).And.Positive);
        Assert.That(((int)tokens[1]["asset"]["stakingApr"], (int)vaults[0]["supplyToken"]["token0"]["stakingApr"]), Is.EqualTo((300, 300)));
        Assert.That(Paths(tokens[2]), Is.SupersetOf(["supplyRate", "rewardsRate", "totalRate"]).And.No.Member("asset.stakingApr"));
        Assert.That(Paths(lendings[0]), Is.SupersetOf(["tokens.token1.address", "rate.liquidity.token0", "rate.liquidity.token1", "rate.lending.rate"]));
        Assert.That(Paths(vaults[0]), Has.No.Member("supplyRate.liquidity.token1").And.No.Member("borrowRate.dex.trading"));
        Assert.That(Paths(vaults[7]), Is.SupersetOf(
            from side in (string[])["supplyRate", "borrowRate"] from field in (string[])["liquidity.token0", "liquidity.token1", "vault.rate", "vault.feeRate", "dex.trading"] select $"{side}.{field}"));
        foreach ((string path, JsonNode item) in new[]
            { ($"lending/7/tokens/{tokens[2]["address"]}", tokens[2]), ("borrowing/7/vaults/8", vaults[7]), ($"smart-lending/7/tokens/{lendings[0]["address"].ToString().ToLowerInvariant()}", lendings[0]) })
        {
            Assert.That((await GetAsync(node, $"v2/{path}")).ToJsonString(), Is.EqualTo(item.ToJsonString()));
        }

        (string Path, HttpStatusCode Status, string Cause)[] refusals =
        [
            ("v2/lending/1/tokens", HttpStatusCode.NotFound, "chain 7"), ("v2/borrowing/7/vaults/9", HttpStatusCode.NotFound, "nothing under"), ("programs/1/apr", HttpStatusCode.NotFound, "nothing under"),
            ("v2/borrowing/7/vaults/-1", HttpStatusCode.BadRequest, "no id"), ("v2/lending/7/tokens/fUSDC", HttpStatusCode.BadRequest, "no address"), ("v3", HttpStatusCode.NotFound, "/v2/lending/{chainId}/tokens"),
        ];
        foreach ((string path, HttpStatusCode status, string cause) in refusals)
        {
            Assert.That((string)(await GetAsync(node, path, status))["error"], Does.Contain(cause));
        }
    }

    private static async Task<JsonNode> GetAsync(RunningNode node, string path, HttpStatusCode status = HttpStatusCode.OK)
    {
        using HttpResponseMessage response = await RpcCaller.Http.GetAsync(new Uri(node.Url, path));
        string body = await response.Content.ReadAsStringAsync();
        Assert.That(response.StatusCode, Is.EqualTo(status), body);
        return JsonNode.Parse(body);
    }

    private static IEnumerable<string> Paths(JsonNode json) =>
        json.AsObject().SelectMany(field => field.Value is JsonObject inner ? Paths(inner).Select(path => $"{field.Key}.{path}") : [field.Key]);
}
