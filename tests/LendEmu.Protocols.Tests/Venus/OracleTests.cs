using LendEmu.Contracts.Venus;
using LendEmu.NUnit;
using LendEmu.Protocols.Tests.OnVenusIsolated;

namespace LendEmu.Protocols.Tests.OnVenus;

/// <summary>The access control manager, the oracles and the core pool's rate models, each beside its original.</summary>
public class OracleTests : ChainFixture<ResilientOracle>
{
    private const string Bsc = "oracle/deployments/bscmainnet/";
    private const string Eth = "oracle/deployments/ethereum/";
    private const string Core = "venus-protocol/deployments/bscmainnet/";

    private static readonly UInt256 E = Wad.One;

    private static readonly (string Ours, string Original)[] Pairs =
    [
        .. VenusIsolatedOriginals.Shared,
        ("BinanceOracle", $"{Bsc}BinanceOracle_Implementation"), ("PythOracle", $"{Bsc}PythOracle_Implementation"), ("SFrxETHOracle", $"{Eth}SFrxETHOracle_Implementation"),
        ("SequencerChainlinkOracle", "oracle/deployments/arbitrumone/RedStoneOracle_Implementation"),
        ("AnkrBNBOracle", $"{Bsc}AnkrBNBOracle"), ("BNBxOracle", $"{Bsc}BNBxOracle"), ("SlisBNBOracle", $"{Bsc}SlisBNBOracle"), ("AsBNBOracle", $"{Bsc}AsBNBOracle"),
        ("WBETHOracle", $"{Bsc}WBETHOracle"), ("OneJumpOracle", $"{Bsc}SolvBTCOneJumpChainlinkOracle"), ("PendleOracle", $"{Bsc}PendleOracle-PT-USDe-30OCT2025"),
        ("SFraxOracle", $"{Eth}SFraxOracle"), ("WeETHOracle", $"{Eth}WeETHOracle_Equivalence"), ("WstETHOracle", $"{Eth}WstETHOracle_Equivalence"),
        ("WeETHAccountantOracle", $"{Eth}WeETHAccountantOracle_weETHs"), ("EtherfiAccountantOracle", $"{Eth}eBTCAccountantOracle"), ("ERC4626Oracle", $"{Eth}sUSDS_ERC4626Oracle"),
        ("StkBNBOracle", "oracle/artifacts/contracts/oracles/StkBNBOracle.sol/StkBNBOracle"), ("ZkETHOracle", "oracle/artifacts/contracts/oracles/ZkETHOracle.sol/ZkETHOracle"),
        ("JumpRateModel", $"{Core}JumpRateModel_base0bps_slope1000bps_jump25000bps_kink8000bps_bpy70080000"),
        ("WhitePaperInterestRateModel", $"{Core}WhitePaperInterestRateModel_base0bps_slope0bps_bpy70080000"),
        ("TwoKinksInterestRateModel", $"{Core}TwoKinks_base0bps_slope1500bps_kink8000bps_slope29000bps_base20bps_kink29000bps_jump30000bps_bpy21024000"),
    ];

    private Installation _site;

    private static IEnumerable<string> Names => Pairs.Select(pair => pair.Ours);

    private Twins Both { get; set; }

    private Address Admin => Chain.Accounts[0];

    private Address Token => _site.Assets[0].TokenAddress;

    private AccessControlManager Access => _site.Get<AccessControlManager>("AccessControlManager");

    [SetUp]
    public void DeployBoth()
    {
        Both = Twins.Beside(Chain, Pairs);
        _site = Both.Both(chain => Installation.DeployAsync(chain, async site =>
        {
            await site.DeployVenusAccessAsync(TimeSpan.Zero);
            await site.DeployVenusOraclesAsync();
            await site.DeployVenusPriceAsync(await site.DeployTokenAsync(new("TKN") { Decimals = 8 }, 0), 100, TimeSpan.FromDays(100));
            await site.DeployVenusPriceAsync(new("BNB", 18, default), 600, TimeSpan.FromDays(100));
            await site.PermitAsync(
                site.Operator, "setSnapshot(uint256,uint256)", "setGrowthRate(uint256,uint256)", "setSnapshotGap(uint256)", "setMaxStalePeriod(string,uint256)",
                "setSymbolOverride(string,string)", "setUnderlyingPythOracle(address)", "setMaxAllowedPriceDifference(uint256)");
        }));
    }

    [TearDown]
    public void ReleaseTheOriginals() => Both?.Dispose();

    // Only the older, unreleased build of the stkBNB oracle has that error.
    [TestCaseSource(nameof(Names))]
    public void The_ABI_has_all_that_the_original_has(string contract) => Assert.That(
        Originals.MissingFrom($"venus/{contract}", Of(contract)).Where(member => !member.StartsWith("constructor", StringComparison.Ordinal)),
        Is.SubsetOf(contract is "StkBNBOracle" or "ZkETHOracle" ? (string[])["error InvalidSnapshotTimestamp()"] : []));

    [Test]
    public void The_price_is_the_first_that_a_second_source_confirms()
    {
        ResilientOracle oracle = _site.Get<ResilientOracle>("ResilientOracle");
        Both.Send(_site.Get<BoundValidator>("BoundValidator").SetValidateConfig(new(Token, Wad.Of(1.05m), Wad.Of(0.95m))), Admin);
        ScriptedContract[] sources = [Both.Scripted(), Both.Scripted(), Both.Scripted()];
        Both.Send(oracle.SetTokenConfig(new(Token, [sources[0], sources[1], sources[2]], [true, true, true], true)), Admin);
        Both.Refuses(oracle.GetPrice(Token), Admin, "invalid resilient oracle price");
        Both.Refuses(oracle.SetOracle(Token, default, 0), Admin, "can't set zero address to main oracle");

        foreach (int[] prices in (int[][])[[100, 105, 1, 100], [100, 95, 1, 100], [100, 106, 104, 104], [100, 200, 101, 100], [0, 100, 99, 99], [100, 0, 101, 100]])
        {
            sources.Zip(prices).ToList().ForEach(pair => Both.Send(pair.First.Script("getPrice(address)", Calls.Words(pair.Second)), Admin));
            Both.Gives(oracle.GetPrice(Token), (UInt256)prices[3]);
            Both.Send(oracle.UpdateAssetPrice(Token), Admin);
        }
    }

    [Test]
    public void A_feed_is_scaled_and_refused_when_stale_or_not_positive()
    {
        (ChainlinkOracle oracle, TestPriceFeed feed) = (_site.Get<ChainlinkOracle>("ChainlinkOracle"), _site.FeedOf(_site.Assets[0]));

        Both.Gives(oracle.GetPrice(Token), 100 * E * 10_000_000_000);
        Both.Skip(TimeSpan.FromDays(101));
        Both.Refuses(oracle.GetPrice(Token), Admin, "chainlink price expired");
        Both.Send(feed.SetAnswerAt(1, uint.MaxValue), Admin);
        Both.Refuses(oracle.GetPrice(Token), Admin, "updatedAt exceeds block time");
        Both.Send(feed.SetAnswer(0), Admin);
        Both.Refuses(oracle.GetPrice(Token), Admin, "chainlink price must be positive");
    }

    [TestCase("1200701420276271376", "1203168614975176288")]
    [TestCase("1203601618568326270", "1206074772578789491")]
    public void The_cap_grows_from_its_snapshot(string snapshot, string after15Days)
    {
        ScriptedContract token = Both.Scripted(("decimals()", [18]), ("sharesToBonds(uint256)", [2 * E]));
        AnkrBNBOracle oracle = Both.Deploy(chain => AnkrBNBOracle.Deploy(chain, token, _site.Contracts["ResilientOracle"], new(E / 20, 30 * 86_400, 1, 1, Access, 0)));
        UInt256 now = Chain.Timestamp + 12;
        Both.Send(oracle.SetSnapshot(UInt256.Parse(snapshot), now - (15 * 86_400)), Admin);

        Both.Gives(oracle.GrowthRatePerSecond(), (UInt256)1_585_489_599);
        Both.Gives(oracle.IsCapped(), true);
        Both.Gives(oracle.GetPrice(token), UInt256.Parse(after15Days) * 600);
    }

    [Test]
    public void A_cap_needs_a_snapshot_above_zero()
    {
        (ScriptedContract token, Address resilient) = (Both.Scripted(("sharesToBonds(uint256)", [0])), _site.Contracts["ResilientOracle"]);
        Both.Refuses(chain => AnkrBNBOracle.Deploy(chain, token, resilient, new(E / 20, 100, 0, 1, Access, 0)), "InvalidInitialSnapshot");
        Both.Refuses(chain => AnkrBNBOracle.Deploy(chain, token, resilient, new(E / 20, 100, E, 0, Access, 0)), "InvalidInitialSnapshot");
        Both.Refuses(Both.Deploy(chain => AnkrBNBOracle.Deploy(chain, token, resilient, new(E / 20, 100, E, 1, Access, 0))).UpdateSnapshot(), Admin, "InvalidSnapshotMaxExchangeRate");
    }

    [TestCase(1, 1)]
    [TestCase(0, 0)]
    public void Pendles_market_must_have_seen_the_whole_duration(int needsMoreSlots, int isOldEnough)
    {
        ScriptedContract peer = Both.Scripted(("getOracleState(address,uint32)", [needsMoreSlots, 0, isOldEnough]));
        Both.Refuses(chain => PendleOracle.Deploy(chain, new(peer, peer, 1, peer, Token, peer, 900, 0, 0, 0, 0, Access, 0)), "InvalidDuration");
    }

    [Test]
    public void A_sources_bad_answer_is_no_price()
    {
        ScriptedContract peer = Both.Scripted(("getPrices()", [1, E, E]), ("exchangeRate()", [E, 0]), ("getPriceNoOlderThan(bytes32,uint256)", [0, 0, 0, 0]));
        var pyth = (PythOracle)Make("PythOracle", peer, default);
        Both.Send(pyth.SetTokenConfig(new(default, Token, 1)), Admin);

        Both.Refuses(((SFrxETHOracle)Make("SFrxETHOracle", peer, default)).GetPrice(Token), Admin, "BadPriceData");
        Both.Refuses(((StkBNBOracle)Make("StkBNBOracle", peer, peer)).GetPrice(peer), Admin, "PoolTokenSupplyIsZero");
        Both.Refuses(pyth.GetUnderlyingPrice(Token), Admin, "invalid pyth oracle price");
        Both.Send(peer.Script("getPriceNoOlderThan(bytes32,uint256)", Calls.Words(UInt256.MaxValue, 0, 0, 0)), Admin);
        Both.Refuses(pyth.GetUnderlyingPrice(Token), Admin, "SafeCast: value must be positive");
    }

    [Test]
    public void Binances_registry_is_named_where_there_is_no_name_service()
    {
        var oracle = (BinanceOracle)Make("BinanceOracle", default, default);
        ScriptedContract registry = Both.Scripted(("latestRoundDataByName(string,string)", [0, 0, 0, 1, 0]));

        Both.Send(oracle.SetFeedRegistryAddress(registry), Admin).Emits(new BinanceOracle.FeedRegistryUpdatedEvent(default, registry));
        Both.Refuses(oracle.GetPrice(Token), Admin, "invalid binance oracle price");
    }

    [Test]
    public void A_rollup_has_prices_once_its_sequencer_has_been_up_for_an_hour()
    {
        ScriptedContract uptime = Both.Scripted(("latestRoundData()", [0, 1, 1, 1, 0]));
        var oracle = (SequencerChainlinkOracle)Make("SequencerChainlinkOracle", uptime, default);
        Both.Send(oracle.SetDirectPrice(Token, E), Admin);
        Both.Refuses(oracle.GetPrice(Token), Admin, "L2 sequencer unavailable");

        Both.Send(uptime.Script("latestRoundData()", Calls.Words(0, 0, Chain.Timestamp, 1, 0)), Admin);
        Both.Skip(TimeSpan.FromMinutes(59));
        Both.Refuses(oracle.GetPrice(Token), Admin, "L2 sequencer unavailable");
        Both.Skip(TimeSpan.FromMinutes(1));
        Both.Gives(oracle.GetPrice(Token), E * 10_000_000_000);
    }

    [Test]
    public void An_owner_names_a_manager_and_only_the_heir_takes_over()
    {
        (BoundValidator validator, Address heir) = (_site.Get<BoundValidator>("BoundValidator"), Chain.Accounts[1]);
        Both.Refuses(validator.SetAccessControlManager(default), Admin, "invalid acess control manager address");
        Both.Send(validator.TransferOwnership(heir), Admin);

        Both.Refuses(validator.AcceptOwnership(), Admin, "Ownable2Step: caller is not the new owner");
        Both.Send(validator.AcceptOwnership(), heir).Emits(new BoundValidator.OwnershipTransferredEvent(Admin, heir));
    }

    [TestCase(-1, 0, 1, 2, "NegativeValueNotAllowed")]
    [TestCase(0, -1, 1, 2, "NegativeValueNotAllowed")]
    [TestCase(0, 0, 0, 2, "InvalidKink")]
    [TestCase(0, 0, 2, 2, "InvalidKink")]
    public void Two_kinks_come_in_order_and_no_base_is_negative(int firstBase, int secondBase, int firstKink, int secondKink, string error) =>
        Both.Refuses(chain => TwoKinksInterestRateModel.Deploy(chain, firstBase, 0, firstKink, 0, secondBase, secondKink, 0, 21_024_000), error);

    [Test]
    public void The_stable_rates_ratios_are_at_most_one() =>
        Assert.That(() => StableRateModel.Deploy(Chain, 0, 0, E + 1, E, E, 1).SendAsync(Admin), Reverts.With("ratio exceeds one"));

    [TestCaseSource(nameof(Names))]
    public void Every_function_answers_as_the_original_does(string name)
    {
        UInt256[] rate = [E + (E / 7)];
        ScriptedContract peer = Both.Scripted([
            ("decimals()", [18]), ("underlying()", [Token.ToWord()]), ("exchangeRate()", [3 * E, 2 * E]), ("getOracleState(address,uint32)", [0, 0, 1]), ("getPrices()", [0, E / 3_001, E / 3_000]),
            ("getPriceNoOlderThan(bytes32,uint256)", [12_345, 0, UInt256.MaxValue - 1, 0]), ("decimalsByName(string,string)", [8]), ("latestRoundData()", [0, 0, 1, 1, 0]),
            ("latestRoundDataByName(string,string)", [0, 12_345, 0, 1, 0]),
            .. ((string[])[
                "sharesToBonds(uint256)", "convertBnbXToBnb(uint256)", "convertSnBnbToBnb(uint256)", "convertToTokens(uint256)", "convertToAssets(uint256)", "amountForShare(uint256)",
                "getPooledEthByShares(uint256)", "getRateSafe()", "LSTPerToken()", "getPtToAssetRate(address,uint32)", "getPtToSyRate(address,uint32)", "getPrice(address)",
            ]).Select(signature => (signature, rate)),
        ]);
        foreach (string signature in (string[])["minter()", "resolver(bytes32)", "addr(bytes32)"])
        {
            Both.Send(peer.Script(signature, Calls.Words(peer.Address.ToWord())), Admin);
        }

        // The two builds that were never deployed cap the rate in an older way, and the slot of pinned prices is our own.
        string[] skipped = name is "StkBNBOracle" or "ZkETHOracle" ? ["setSnapshot", "setGrowthRate", "setSnapshotGap", "updateSnapshot"] : ["CACHE_SLOT"];
        UInt256[] numbers = name.EndsWith("RateModel", StringComparison.Ordinal) ? [E / 10, E / 4, E / 2, E] : [0, 1, 1_000, E, 2 * E];
        Contract contract = Make(name, peer, _site.Contracts["ResilientOracle"]);
        if (name is "JumpRateModel" or "WhitePaperInterestRateModel")
        {
            // These originals refuse an underflow with a text, so the numbers are such that none occurs.
            numbers = [E / 2, E / 10 * 7, E / 10 * 9];
        }

        Both.Sweep(contract, Of(name), [Admin, Admin, Admin, Chain.Accounts[1]], [Token, Token, peer, peer, VenusFoundation.NativeToken, default], numbers, 15, skipped);
    }

    protected override Task<ResilientOracle> DeployAsync(DevChain chain) => Task.FromResult(new ResilientOracle(chain, default));

    private static string Of(string name) => Pairs.Single(pair => pair.Ours == name).Original;

    private T New<T>(Func<DevChain, Deployment<T>> deployment, Func<T, ContractCall> initialize = null)
        where T : Contract
    {
        T code = Both.Deploy(deployment);
        Both.AssertCodeDiffers(code);
        return initialize is null ? code : (T)Activator.CreateInstance(typeof(T), (Connection)Chain, Both.Deploy(chain => VenusProxy.Deploy(chain, code, Admin, initialize(code).Data)).Address);
    }

    private Contract Make(string name, Address peer, Address oracle) => name switch
    {
        "BinanceOracle" => New(chain => BinanceOracle.Deploy(chain), code => code.Initialize(peer, Access)),
        "PythOracle" => New(chain => PythOracle.Deploy(chain, Admin, Token), code => code.Initialize(peer, Access)),
        "SFrxETHOracle" => New(chain => SFrxETHOracle.Deploy(chain, peer, Token), code => code.Initialize(Access, 2 * E)),
        "SequencerChainlinkOracle" => New(chain => SequencerChainlinkOracle.Deploy(chain, peer), code => code.Initialize(Access)),
        "AnkrBNBOracle" => New(chain => AnkrBNBOracle.Deploy(chain, peer, oracle, new(E / 20, 100, E, 1, Access, 5))),
        "BNBxOracle" => New(chain => BNBxOracle.Deploy(chain, peer, peer, oracle, new(E / 20, 100, E, 1, Access, 5))),
        "SlisBNBOracle" => New(chain => SlisBNBOracle.Deploy(chain, peer, peer, oracle, new(0, 0, 0, 0, Access, 0))),
        "StkBNBOracle" => New(chain => StkBNBOracle.Deploy(chain, peer, peer, oracle, new(0, 0, 0, 0, Access, 0))),
        "AsBNBOracle" => New(chain => AsBNBOracle.Deploy(chain, peer, Token, oracle, new(0, 0, 0, 0, Access, 0))),
        "WBETHOracle" => New(chain => WBETHOracle.Deploy(chain, peer, Token, oracle, new(0, 0, 0, 0, Access, 0))),
        "SFraxOracle" => New(chain => SFraxOracle.Deploy(chain, peer, Token, oracle, new(0, 0, 0, 0, Access, 0))),
        "ERC4626Oracle" => New(chain => ERC4626Oracle.Deploy(chain, peer, Token, oracle, new(0, 0, 0, 0, Access, 0))),
        "ZkETHOracle" => New(chain => ZkETHOracle.Deploy(chain, peer, Token, oracle, new(0, 0, 0, 0, Access, 0))),
        "OneJumpOracle" => New(chain => OneJumpOracle.Deploy(chain, peer, Token, oracle, peer, new(0, 0, 0, 0, Access, 0))),
        "WeETHOracle" => New(chain => WeETHOracle.Deploy(chain, peer, peer, Token, oracle, new(0, 0, 0, 0, Access, 0))),
        "WstETHOracle" => New(chain => WstETHOracle.Deploy(chain, peer, peer, Token, oracle, new(0, 0, 0, 0, Access, 0))),
        "WeETHAccountantOracle" => New(chain => WeETHAccountantOracle.Deploy(chain, peer, peer, Token, oracle, new(0, 0, 0, 0, Access, 0))),
        "EtherfiAccountantOracle" => New(chain => EtherfiAccountantOracle.Deploy(chain, peer, peer, Token, oracle, new(0, 0, 0, 0, Access, 0))),
        "PendleOracle" => New(chain => PendleOracle.Deploy(chain, new(peer, peer, 1, peer, Token, oracle, 900, 0, 0, 0, 0, Access, 0))),
        "JumpRateModel" => New(chain => JumpRateModel.Deploy(chain, E / 50, E / 10, 2 * E, E / 10 * 8, 70_080_000)),
        "WhitePaperInterestRateModel" => New(chain => WhitePaperInterestRateModel.Deploy(chain, E / 50, E / 10, 70_080_000)),
        "TwoKinksInterestRateModel" => New(chain => TwoKinksInterestRateModel.Deploy(chain, (long)1e16, (long)1e17, (long)5e17, (long)-5e17, (long)2e16, (long)9e17, (long)3e18, 21_024_000)),
        _ => _site.Contracts[name],
    };
}
