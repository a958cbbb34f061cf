using LendEmu.Contracts.ParaSpace;
using LendEmu.NUnit;

namespace LendEmu.Protocols.Tests.OnParaSpace;

/// <summary>The default market. Bob has lent 1,000 WETH, 100,000 DAI and 500,000 APE, and Alice holds tokens 0 to 2 of each collection.</summary>
public abstract class ParaSpaceFixture : ChainFixture<ParaSpace>
{
    protected static readonly UInt256 E = Wad.One;
    protected static readonly UInt256 Ray = UInt256.Pow10(27);
    protected static readonly UInt256 Max = UInt256.MaxValue;

    protected Address Admin => Chain.Accounts[0];

    protected Address Alice => Chain.Accounts[1];

    protected Address Bob => Chain.Accounts[2];

    protected Address Carol => Chain.Accounts[3];

    protected Pool Pool => Deployed.Pool;

    protected PoolConfigurator Configurator => Deployed.Configurator;

    protected NFTFloorOracle Floors => Get<NFTFloorOracle>("NFTFloorOracle");

    protected TestToken Weth => Token("WETH");

    protected TestToken Dai => Token("DAI");

    protected TestToken Usdc => Token("USDC");

    protected TestToken Ape => Token("APE");

    protected TestCollection Bayc => Get<TestCollection>("BAYC");

    protected TestCollection Mayc => Get<TestCollection>("MAYC");

    protected TestCollection Bakc => Get<TestCollection>("BAKC");

    protected NToken NBayc => Get<NToken>("nBAYC");

    protected PToken PDai => Get<PToken>("pDAI");

    protected ApeCoinStaking Staking => Get<ApeCoinStaking>("ApeCoinStaking");

    protected AutoCompoundApe CApe => Get<AutoCompoundApe>("cAPE");

    protected override async Task<ParaSpace> DeployAsync(DevChain chain)
    {
        ParaSpace market = await ParaSpace.DeployAsync(chain, new() { DeployerStaysAdmin = true });
        foreach (Asset asset in market.Assets)
        {
            foreach (Address account in chain.Accounts.Take(4))
            {
                (asset.IsCollection ? (ContractCall)new TestCollection(chain, asset.TokenAddress).SetApprovalForAll(market.Pool, true) : new TestToken(chain, asset.TokenAddress).Approve(market.Pool, Max)).By(account);
            }

            await market.FundAsync(chain.Accounts[1], asset.Amount(asset.IsCollection ? 3 : 1));
        }

        foreach ((string symbol, int amount) in new[] { ("WETH", 1_000), ("DAI", 100_000), ("APE", 500_000) })
        {
            await market.SupplyAsync(chain.Accounts[2], market.Asset(symbol).Amount(amount));
        }

        return market;
    }

    protected T Get<T>(string name)
        where T : Contract => (T)Deployed.Contracts[name];

    protected TestToken Token(string name) => new(Chain, Deployed.Contracts[name].Address);

    protected UInt256 Balance(string token, Address account) => Token(token).BalanceOf(account).Read();

    protected Receipt Pledge(Address collection, params int[] ids) => Pool.SupplyERC721(collection, [.. ids.Select(id => new Pool.ERC721SupplyParams((ulong)id, true))], Alice, 0).By(Alice);

    protected void SetFloor(Address collection, decimal ether) => Floors.SetEmergencyPrice(collection, Wad.Of(ether)).By(Admin);

    protected void SetPrice(string symbol, long dollars) => Get<TestPriceFeed>($"{symbol}Feed").SetAnswer(dollars * 100_000_000).By(Admin);

    /// <summary>Runs steps in one block at a time. The floors stay fresh, since no blocks are skipped.</summary>
    protected void At(ulong time, Action steps = null)
    {
        Chain.SetNextTimestamp(time);
        Chain.MineTogether(() =>
        {
            Dai.Approve(Admin, 0).By(Admin);
            steps?.Invoke();
        });
    }

    /// <summary>Moves to just after the next whole hour, which is then paid.</summary>
    protected void NextHour() => At((((Chain.Timestamp / 3_600) + 1) * 3_600) + 1);

    protected ScriptedContract Scripted(params (string Signature, Bytes Answer)[] answers)
    {
        ScriptedContract peer = Create(ScriptedContract.Deploy(Chain));
        Array.ForEach(answers, each => peer.Script(each.Signature, each.Answer).By(Admin));
        return peer;
    }

    protected T Create<T>(Deployment<T> deployment)
        where T : Contract => deployment.SendAsync(Admin).GetAwaiter().GetResult();

    protected Bytes32 Domain(string name, Address contract) =>
        TypedSigning.Hash("EIP712Domain", ("string", "name", name), ("string", "version", "1"), ("uint256", "chainId", (UInt256)Chain.ChainId), ("address", "verifyingContract", contract));

    protected (byte V, Bytes32 R, Bytes32 S) Sign(Address signer, string domain, Address contract, string type, params (string Type, string Name, object Value)[] fields)
    {
        byte[] signature = TypedSigning.Sign(Domain(domain, contract), TypedSigning.Hash(type, fields), Chain.GetPrivateKey(signer)).ToArray();
        return (signature[64], new(signature.AsSpan(0, 32)), new(signature.AsSpan(32, 32)));
    }

    protected static void Near(UInt256 actual, decimal tokens, decimal within = 0.000_001m) => Assert.That(FixedPoint.Approximate(actual, 18), Is.EqualTo(tokens).Within(within));
}
