using LendEmu.Contracts.Venus;

namespace LendEmu.Protocols.Tests.OnVenusEconomy;

public class IncomeTests : CoreEconomyFixture
{
    private ProtocolShareReserve Reserve => Economy.ProtocolShareReserve;

    private TokenConverter ForXvs => Economy.Converters["XVSVaultConverter"];

    private TestToken Usdc => Token("USDC");

    private TestToken Xvs => Token("XVS");

    // Half of Prime's 20% is for USDC, which goes straight on. The other half is for BTC, and waits in its converter.
    [TestCase(0, 150, 100)]
    [TestCase(1, 350, 0)]
    [TestCase(3, 350, 0)]
    public void Income_is_shared_by_its_kind(byte kind, int treasury, int prime)
    {
        Earn(Usdc, 1_000 * E, kind);
        Both.Gives(Reserve.GetUnreleasedFunds(Pool, Math.Min(kind, (byte)1), Treasury, Usdc), treasury * E);
        OnBoth(venus => venus.Economy.ReleaseIncomeAsync(Bob));

        Assert.That(
            "VTreasury XVSVaultConverter RiskFundConverter WBNBBurnConverter BTCPrimeConverter PrimeLiquidityProvider".Split(' ').Select(name => Usdc.BalanceOf(Deployed.Contracts[name]).Read()),
            Is.EqualTo(new[] { treasury, 200, 200, 250, prime, 1_000 + prime }.Select(tokens => tokens * E)));
    }

    [Test]
    public void A_converter_sells_at_the_oracles_rate_and_its_incentive()
    {
        Both.Send(Usdc.Mint(ForXvs, 100 * E), Admin);
        ApproveAll(ForXvs, "XVS");
        UInt256 forAll = UInt256.Parse("19801980198019801981");
        Both.Gives(ForXvs.GetAmountOut(15 * E, Xvs, Usdc), new(15 * E, Wad.Of(75.75m)));
        Both.Gives(ForXvs.GetAmountOut(25 * E, Xvs, Usdc), new(forAll, 100 * E));
        Both.Gives(ForXvs.GetAmountIn(40 * E, Xvs, Usdc), new(40 * E, 7_920_792_079_207_920_793));
        Both.Gives(ForXvs.GetAmountIn(120 * E, Xvs, Usdc), new(100 * E, forAll));
        Both.Refuses(ForXvs.ConvertExactTokens(25 * E, 0, Xvs, Usdc, Bob), Admin, "InsufficientPoolLiquidity");
        Both.Send(ForXvs.SetConversionConfig(Xvs, Usdc, new(E / 10, 1)), Admin);

        Both.Send(ForXvs.ConvertExactTokens(E, 0, Xvs, Usdc, Bob), Admin).Emits(new TokenConverter.ConvertedExactTokensEvent(Admin, Bob, Xvs, Usdc, E, Wad.Of(5.5m)));
        Both.Refuses(Economy.XvsVaultTreasury.FundXVSVault(E + 1), Admin, "InsufficientBalance");
        Both.Send(Economy.XvsVaultTreasury.FundXVSVault(E), Admin).Emits(new XVSVaultTreasury.FundsTransferredToXVSStoreEvent(Deployed.Dao.Store, E));
    }

    [Test]
    public void Converters_trade_with_each_other_first_and_without_incentive()
    {
        TokenConverter forUsdc = Economy.Converters["USDCPrimeConverter"];
        Both.Send(Token("USDT").Mint(forUsdc, 150 * E), Admin);
        Both.Send(Xvs.Transfer(forUsdc, 1_000 * E), Admin);
        Earn(Usdc, 1_000 * E, 1);

        OnBoth(venus => venus.Economy.ReleaseIncomeAsync(Bob));

        Both.Gives(Xvs.BalanceOf(Economy.XvsVaultTreasury), 40 * E);
        Both.Gives(Economy.RiskFund.GetPoolsBaseAssetReserves(Pool), 150 * E);
        Both.Gives(Economy.RiskFundConverter.GetPoolAssetReserve(Pool, Usdc), 50 * E);
    }

    [Test]
    public void A_private_pair_has_no_incentive_and_no_public_quote()
    {
        Both.Refuses(ForXvs.SetConversionConfig(Xvs, Usdc, new(1, 2)), Admin, "NonZeroIncentiveForPrivateConversion");
        Both.Send(ForXvs.SetConversionConfig(Xvs, Usdc, new(0, 2)), Admin);

        ContractCall[] calls = [ForXvs.GetAmountOut(E, Xvs, Usdc), ForXvs.GetAmountIn(E, Xvs, Usdc), ForXvs.ConvertExactTokens(E, 0, Xvs, Usdc, Bob), ForXvs.ConvertForExactTokens(E, E, Xvs, Usdc, Bob)];
        Array.ForEach(calls, call => Both.Refuses(call, Bob, "ConversionEnabledOnlyForPrivateConversions"));
    }

    [Test]
    public void A_converter_and_its_network_must_know_each_other()
    {
        var (code, network) = (new SingleTokenConverter(Chain, Deployed.Contracts["ConverterLogic"]), (ConverterNetwork)Deployed.Contracts["ConverterNetwork"]);
        ContractCall initialize = code.Initialize(Deployed.Contracts["AccessControlManager"], Deployed.Contracts["ResilientOracle"], Bob, Xvs, E);
        TokenConverter lone = new(Chain, Both.Deploy(chain => VenusProxy.Deploy(chain, code, Admin, initialize.Data)));

        Both.Refuses(lone.SetConversionConfig(Xvs, Usdc, new(0, 1)), Admin, "InvalidConverterNetwork");
        Both.Refuses(network.AddTokenConverter(lone), Admin, "InvalidTokenConverterAddress");
        Both.Refuses(network.SetMaxLoopsLimit((UInt256.One << 128) - 1), Admin, "InvalidMaxLoopsLimit");
    }

    [TestCase(0)]
    [TestCase(1)]
    public void Income_comes_only_from_a_pool_that_has_the_asset(int isComptroller)
    {
        Both.Send(Reserve.SetPoolRegistry(Both.Scripted(("getVTokenForAsset(address,address)", [1 - isComptroller]))), Admin);

        Both.Refuses(Reserve.UpdateAssetsState(Both.Scripted(("isComptroller()", [isComptroller])), Usdc, 0), Bob, "InvalidAddress");
    }

    [Test]
    public void A_base_asset_that_takes_a_fee_needs_the_functions_that_measure()
    {
        FeeOnTransferToken taxed = Both.Deploy(chain => FeeOnTransferToken.Deploy(chain, "Taxed", "TAX", 18, 100));
        Both.Send(((ChainlinkOracle)Deployed.Contracts["ChainlinkOracle"]).SetDirectPrice(taxed, E), Admin);
        Both.Send(((ResilientOracle)Deployed.Contracts["ResilientOracle"]).SetTokenConfig(new(taxed, [Deployed.Contracts["ChainlinkOracle"], default, default], [true, false, false], false)), Admin);
        Both.Send(new SingleTokenConverter(Chain, ForXvs).SetBaseAsset(taxed), Admin);
        Both.Send(ForXvs.SetConversionConfig(taxed, Usdc, new(0, 1)), Admin);
        Both.Send(Usdc.Mint(ForXvs, 1_000 * E), Admin);
        Both.Send(taxed.Mint(Bob, 1_000 * E), Admin);
        Both.Send(taxed.Approve(ForXvs, 1_000 * E), Bob);

        Both.Refuses(ForXvs.ConvertExactTokens(100 * E, 0, taxed, Usdc, Bob), Bob, "AmountInMismatched");
        Both.Refuses(ForXvs.ConvertForExactTokens(200 * E, 100 * E, taxed, Usdc, Bob), Bob, "DeflationaryTokenNotSupported");
        Both.Try(ForXvs.ConvertForExactTokens(E, 100 * E, taxed, Usdc, Bob), Bob);
        Both.Try(ForXvs.ConvertForExactTokensSupportingFeeOnTransferTokens(Wad.Of(99.5m), 100 * E, taxed, Usdc, Bob), Bob);
        Both.Send(ForXvs.ConvertForExactTokensSupportingFeeOnTransferTokens(100 * E, 100 * E, taxed, Usdc, Bob), Bob);
        Both.Send(ForXvs.ConvertExactTokensSupportingFeeOnTransferTokens(100 * E, 0, taxed, Usdc, Bob), Bob)
            .Emits(new TokenConverter.ConvertedExactTokensSupportingFeeOnTransferTokensEvent(Bob, Bob, taxed, Usdc, 99 * E, 99 * E));
    }

    [Test]
    public void The_table_adds_up_and_only_an_empty_row_goes()
    {
        Both.Refuses(Reserve.AddOrUpdateDistributionConfigs([new(0, 1, Bob)]), Admin, "InvalidTotalPercentage");
        Both.Send(Reserve.RemoveDistributionConfig(0, Treasury), Admin).EmitsNo<ProtocolShareReserve.DistributionConfigRemovedEvent>();
        Both.Send(Reserve.AddOrUpdateDistributionConfigs([new(0, 0, Treasury), new(0, 1_500, Bob)]), Admin);
        Both.Send(Reserve.RemoveDistributionConfig(0, Treasury), Admin);
        Both.Gives(Reserve.DistributionTargets(0), new(0, 1_500, Bob));
    }

    [Test]
    public void A_sale_credits_each_pool_with_its_part()
    {
        // A second pool with a market in USDC, which comes before the core pool.
        (RiskFundConverter converter, Address other) = (Economy.RiskFundConverter, Alice);
        ScriptedContract registry = Both.Deploy(chain => ScriptedContract.Deploy(chain));
        Both.Send(registry.Script("getVTokenForAsset(address,address)", Calls.Words(1)), Admin);
        Both.Send(registry.Script("getPoolsSupportedByAsset(address)", Calls.Words(32, 1, other.ToWord())), Admin);
        Both.Send(converter.SetPoolRegistry(registry), Admin);
        foreach ((Address pool, int tokens) in new[] { (other, 101), (Pool, 303) })
        {
            Both.Send(Usdc.Mint(converter, tokens * E), Admin);
            Both.Send(converter.UpdateAssetsState(pool, Usdc), Bob);
        }

        OnBoth(venus => venus.Economy.ConvertAsync(Bob, converter, venus.Market("USDC").Amount(202)));
        Both.Send(Usdc.Mint(converter, E), Admin);
        Both.Send(converter.SweepToken(Usdc, Admin, 3 * E), Admin);

        Assert.That(new[] { other, Pool }.Select(pool => Economy.RiskFund.GetPoolsBaseAssetReserves(pool).Read()), Is.EqualTo(new[] { 50 * E, 150 * E }));
        Both.Gives(converter.GetPoolAssetReserve(other, Usdc), 50 * E);
    }

    [TestCase("XVSVaultConverter", "SingleTokenConverter", "XVS")]
    [TestCase("RiskFundConverter", "RiskFundConverter", "USDT")]
    public void Every_function_of_a_converter_answers_as_the_original(string name, string original, string baseAsset)
    {
        Earn(Usdc, 100_000 * E, 0);
        OnBoth(venus => venus.Economy.ReleaseIncomeAsync(Bob));
        ApproveAll(Deployed.Contracts[name], baseAsset);

        Sweep(
            name,
            original,
            [Token(baseAsset), Token(baseAsset), Usdc, Usdc, Token("BTC"), Pool],
            [0, 1, 7, E / 3, E, 70 * E, 1_000_000 * E],
            "setPriceOracle setDestination setConverterNetwork setBaseAsset setPoolRegistry pauseConversion setConversionConfig setConversionConfigs".Split(' '));
    }

    [TestCase("ProtocolShareReserve", "setPoolRegistry")]
    [TestCase("ConverterNetwork")]
    [TestCase("XVSVaultTreasury", "setXVSVault")]
    public void Every_function_answers_as_the_original(string name, params string[] last)
    {
        Earn(Usdc, 1_000 * E, 0);
        Both.Send(Xvs.Transfer(Deployed.Contracts[name], 1_000 * E), Admin);

        Sweep(name, name, [Pool, Usdc, Xvs, Treasury, ForXvs, Economy.RiskFundConverter], [0, 1, 2, 300, 70 * E], last);
    }

    private void Earn(TestToken token, UInt256 units, byte kind)
    {
        Both.Send(token.Mint(Reserve, units), Admin);
        Both.Send(Reserve.UpdateAssetsState(Pool, token, kind), Bob);
    }
}
