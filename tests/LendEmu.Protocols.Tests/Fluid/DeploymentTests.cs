using System.Numerics;
using LendEmu.Testing;

namespace LendEmu.Protocols.Tests.OnFluid;

public class DeploymentTests() : FluidFixture(new())
{
    [TestCase("LiquidityProxy", "LiquidityProxy")]
    [TestCase("LiquidityUserModule", "LiquidityUserModule")]
    [TestCase("LiquidityAdminModule", "LiquidityAdminModule")]
    [TestCase("fToken", "FToken")]
    [TestCase("LendingFactory", "LendingFactory")]
    [TestCase("LendingRewardsRateModel", "LendingRewardsRateModel")]
    [TestCase("VaultFactory", "VaultFactory")]
    [TestCase("VaultT1Admin", "VaultT1Admin")]
    [TestCase("FluidVaultT1", "FluidVaultT1")]
    [TestCase("FluidVaultT2", "FluidVaultT2")]
    [TestCase("FluidVaultT3", "FluidVaultT3")]
    [TestCase("FluidVaultT4", "FluidVaultT4")]
    [TestCase("FluidDexT1", "FluidDexT1")]
    [TestCase("SmartLending", "SmartLending")]
    [TestCase("LiquidityResolver", "LiquidityResolver")]
    [TestCase("LendingResolver", "LendingResolver")]
    [TestCase("VaultResolver", "VaultResolver")]
    [TestCase("DexResolver", "DexResolver")]
    [TestCase("SmartLendingResolver", "SmartLendingResolver")]
    public void Each_contract_has_the_originals_members(string original, string ours)
    {
        // The original lists some errors in contracts that only pass them on.
        HashSet<string> have = [.. AbiMembers.OfOurs("fluid", ours), .. Directory.GetFiles(Repository.PathOf("abi/fluid"), "*Factory.json").Append(Repository.PathOf("abi/fluid/FluidDexT1.json"))
            .Append(Repository.PathOf("abi/fluid/FluidVaultT1.json")).SelectMany(AbiMembers.In).Where(member => member.StartsWith("error", StringComparison.Ordinal))];

        Assert.That(AbiMembers.In(SharedData.PathOf($"protocols/fluid/abi/{original}.json")).Except(have), Is.Empty);
    }

    [Test]
    public async Task It_is_found_from_its_directory_or_its_resolvers()
    {
        Fluid whole = await Fluid.AttachAsync(Chain, Deployed.Directory), bare = await Fluid.AttachAsync(Chain, new FluidResolvers(Deployed.VaultResolver, Deployed.LendingResolver));
        await bare.AddCollateralAsync(Alice, bare.Asset("ETH").Amount(1));
        await bare.BorrowAsync(Alice, bare.Asset("USDT").Amount(1_000));

        Assert.That(whole.Markets.Vaults.Select(vault => vault.Name), Is.EqualTo(["wstETH/ETH", "ETH/USDC", "wstETH/USDC", "ETH/USDT", "wstETH/USDT", "USDC-USDT/USDC", "ETH/USDC-USDT", "USDC-USDT/USDC-USDT"]));
        Near((BigInteger)(await whole.GetPositionAsync(Alice))[whole.Asset("ETH")].Collateral.Units, E, 16);
        Same(((await whole.GetMarketStateAsync(whole.Asset("ETH"))).Price, (await bare.GetMarketStateAsync(bare.Asset("ETH"))).Price), (3_000, 0));
        Assert.That(Calls.Throws<InputException>(() => Fluid.AttachAsync(Chain, Bob)).Message, Does.Contain("no Fluid directory"));
        Assert.That(Calls.Throws<InputException>(() => Fluid.AttachAsync(Chain, new FluidResolvers(Deployed.VaultResolver, Bob))).Message, Does.Contain("no LendingResolver"));
    }

    [Test]
    public async Task Governance_changes_and_reads_the_common_parameters()
    {
        (IGovernance governance, Asset eth) = (Deployed.Governance, Deployed.Asset("ETH"));
        ParameterChange[] changes = [Parameter.CollateralFactor.To(eth, 0.6m), Parameter.LiquidationThreshold.To(eth, 0.7m), Parameter.ReserveFactor.To(eth, 0.25m), Parameter.LiquidationIncentive.To(0.03m)];

        await governance.ChangeAsync(changes);

        Assert.That(await Task.WhenAll(changes.Select(change => governance.GetValueAsync(change.Parameter, change.Asset))), Is.EqualTo(changes.Select(change => change.Value)));
        Calls.Throws<UnsupportedActionException>(() => governance.ChangeAsync(Parameter.BorrowCap.To(eth, 1)));
    }

    [TestCase("USDC: { decimals: 2, borrowable: true }", "", "6 to 18 decimals")]
    [TestCase("USDC: { borrowable: true }", "liquidationMaxLimit: 75%", "rise by at least 0.1%")]
    [TestCase("USDC: { borrowable: true }", "liquidationIncentive: 11%", "at most 10.23%")]
    [TestCase("USDC: { borrowable: true }", "pools: { USDC-USDC: {} }", "the two tokens differ")]
    [TestCase("USDC: { borrowable: true }", "pools: { USDC: {} }", "a name such as USDC-USDT")]
    [TestCase("USDC: { borrowable: true }", "smartVaults: { WETH/USDT: {} }", "USDT")]
    public async Task Options_that_cannot_work_are_refused_by_name(string asset, string options, string cause)
    {
        string message;
        try
        {
            message = (await Scenario.Parse($"protocol: fluid\nassets: {{ WETH: {{ collateralFactor: 75% }}, {asset} }}\noptions: {{ fluid: {{ {options} }} }}\nsteps: [wait: 1 day]").RunAsync()).Failure;
        }
        catch (InputException refusal)
        {
            message = refusal.Message;
        }

        Assert.That(message, Does.Contain(cause));
    }

    [TestCase("positionsAddUp", 0, 174, 1)]
    [TestCase("positionsAddUp", 0, 140, -1)]
    [TestCase("noDebtAboveTheTop", 0, 10, 1)]
    [TestCase("exchangePricesOnlyRise", 8, 200, -1)]
    public async Task A_vaults_invariant_sees_a_corrupted_word(string invariant, int slot, int bit, int sign)
    {
        Address vault = Deployed.Contracts["ETH/USDC"];
        UInt256 word = Chain.GetStorage(vault, (ulong)slot), change = UInt256.One << bit;

        Assert.That(await FaultAsync(invariant, () => Chain.SetStorage(vault, (ulong)slot, sign > 0 ? word + change : word - change)), Does.Contain("ETH/USDC"));
    }

    [Test]
    public async Task The_other_invariants_see_missing_tokens_and_shares()
    {
        Address pool = Deployed.Contracts["USDC-USDT"];
        Assert.That(await FaultAsync("liquidityIsSolvent", () => Token("USDC").Burn(U(10 * M)).By(Deployed.Liquidity)), Does.Contain("USDC"));
        Assert.That(await FaultAsync("poolSharesAddUp", () => Chain.SetStorage(pool, 2, Chain.GetStorage(pool, 2) + U(E))), Does.Contain("collateral"));
    }

    private async Task<string> FaultAsync(string name, Action corrupt)
    {
        Invariant invariant = FluidInvariants.All.Single(known => known.Name == name);
        ScenarioContext context = await ScenarioContext.CreateAsync(Chain, Deployed, new Dictionary<string, Address>(), Admin);
        object before = await invariant.Read(context);
        corrupt();
        return await invariant.Check(new(context, null, [], before, await invariant.Read(context)));
    }
}
