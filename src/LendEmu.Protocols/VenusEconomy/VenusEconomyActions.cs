using LendEmu.Contracts.Venus;
using static LendEmu.Protocols.CommonActions;

namespace LendEmu.Protocols;

/// <summary>The fuzz actions of Prime, the converters and the auctions.</summary>
internal static class VenusEconomyActions
{
    public const string Guardian = "deployer";

    private const byte Running = 1;

    /// <summary>None where the deployment is not ours, since they count on the deployer's permissions and on open mints.</summary>
    public static IEnumerable<FuzzAction> For(ScenarioContext context) => !context.Protocol.Contracts.ContainsKey($"{nameof(Prime)}Logic") ? [] :
    [
        Of("grantPrime", 5, GrantAsync),
        Of("claimPrime", 30, async (fuzz, economy, by, account) =>
            !(await economy.Prime.StakedAt(account).CallAsync().ConfigureAwait(false)).IsZero && !await economy.Prime.IsUserPrimeHolder(account).CallAsync().ConfigureAwait(false) ? new("claimPrime", ("by", by)) : null),
        .. VenusEconomy.Of(context.Protocol).Converters.Keys.Any(name => name.EndsWith("PrimeConverter", StringComparison.Ordinal))
            ? (FuzzAction[])[Always("claimYield", fuzz => new("claimYield", ("by", fuzz.Account()), ("asset", AnyAsset(fuzz).Symbol))) with { Weight = 4 }]
            : [],
        Of("updateScores", 8, async (fuzz, economy, by, _) =>
            (await economy.Prime.PendingScoreUpdates().CallAsync().ConfigureAwait(false)).IsZero ? null : Send(fuzz.Account(), nameof(Prime), "updateScores", [new object[] { by }])),
        Always("setPrime", SetPrime) with { Weight = 3 },
        Always("payIncome", fuzz => Send(Guardian, AnyToken(fuzz).Symbol, "mint", nameof(ProtocolShareReserve), fuzz.Units(AnyToken(fuzz).Amount(1_000)))) with { Weight = 4 },
        Always("reportIncome", fuzz => Send(fuzz.Account(), nameof(ProtocolShareReserve), "updateAssetsState", nameof(Comptroller), AnyToken(fuzz).Symbol, fuzz.Below(2))) with { Weight = 6 },
        Always("releaseIncome", fuzz => new("releaseIncome", ("by", fuzz.Account()))) with { Weight = 5 },
        Of("fundBuyer", 8, FundBuyerAsync),
        Of("convert", 30, ConvertAsync),
        .. VenusEconomy.Of(context.Protocol).SwapsReserves ? (FuzzAction[])[Of("swapReserves", 30, SwapAsync)] : [],
        .. context.Protocol is Venus ? VenusVaiActions.All : Auctions(),
    ];

    /// <summary>An action of one account, given by name and by address.</summary>
    public static FuzzAction Of(string name, int weight, Func<FuzzContext, VenusEconomy, string, Address, Task<Step?>> next) =>
        new(name, fuzz => fuzz.Account() is var by ? next(fuzz, VenusEconomy.Of(fuzz.Scenario.Protocol), by, fuzz.Scenario.Accounts[by]) : Task.FromResult<Step?>(null)) { Weight = weight };

    public static string NameOf(FuzzContext fuzz, Address contract) => fuzz.Scenario.Protocol.Contracts.First(named => named.Value.Address == contract).Key;

    private static Asset AnyAsset(FuzzContext fuzz) => fuzz.Pick(fuzz.Scenario.Protocol.Assets)!;

    private static Asset AnyToken(FuzzContext fuzz) => AnyAsset(fuzz) is { IsNative: false } token ? token : new(Venus.WrappedName, 18, fuzz.Scenario.Protocol.Contracts[Venus.WrappedName]);

    private static async Task<Step?> GrantAsync(FuzzContext fuzz, VenusEconomy economy, string user, Address account) =>
        await economy.Prime.IsUserPrimeHolder(account).CallAsync().ConfigureAwait(false) && fuzz.Chance(50) ? Send(Guardian, nameof(Prime), "burn", user)
        : fuzz.Chance(50) ? Send(Guardian, nameof(Prime), "issue", fuzz.Chance(50), new object[] { user })
        : Send(Guardian, nameof(Prime), "setStakedAt", new object[] { user }, new object[] { 1 });

    private static Step SetPrime(FuzzContext fuzz)
    {
        Asset asset = AnyAsset(fuzz);
        return fuzz.Below(5) switch
        {
            0 => Send(Guardian, nameof(Prime), "updateAlpha", fuzz.Pick([0, 1, 3, 7, 9, 10]), 10),
            1 => Send(Guardian, nameof(Prime), "updateMultipliers", asset.IsNative ? Venus.NativeMarketName : $"v{asset.Symbol}", fuzz.Units(Wad.Of(4)), fuzz.Units(Wad.Of(4))),
            2 => Send(Guardian, nameof(PrimeLiquidityProvider), "setTokensDistributionSpeed", new object[] { AnyToken(fuzz).Symbol }, new object[] { fuzz.Units(asset.Amount(1)) }),
            3 => Send(fuzz.Account(), nameof(Prime), "xvsUpdated", fuzz.Account()),
            _ => Send(Guardian, VenusStaking.TokenName, "transfer", fuzz.Account(), Wad.Of(5_000)),
        };
    }

    private static async Task<Step?> FundBuyerAsync(FuzzContext fuzz, VenusEconomy economy, string by, Address account)
    {
        var stablecoin = new TestToken(fuzz.Scenario.Chain, await economy.AnyRiskFund!.ConvertibleBaseAsset().CallAsync().ConfigureAwait(false));
        return (await stablecoin.BalanceOf(account).CallAsync().ConfigureAwait(false)).IsZero ? Send(Guardian, NameOf(fuzz, stablecoin), "mint", by, Wad.Of(100_000_000)) : null;
    }

    private static async Task<Step?> ConvertAsync(FuzzContext fuzz, VenusEconomy economy, string by, Address account)
    {
        (string name, Asset asset) = (economy.Has<RiskFundConverter>() && fuzz.Chance(50) ? nameof(RiskFundConverter) : fuzz.Pick(economy.Converters.Keys)!, AnyAsset(fuzz));
        UInt256 offered = await economy.Converters[name].BalanceOf(await economy.TokenOfAsync(asset).ConfigureAwait(false)).CallAsync().ConfigureAwait(false);
        return offered.IsZero ? null : new("convert", ("by", by), ("converter", name), ("buy", fuzz.Chance(30) ? asset.All : fuzz.Amount(asset.Units(offered))));
    }

    private static async Task<Step?> SwapAsync(FuzzContext fuzz, VenusEconomy economy, string by, Address account)
    {
        Asset asset = AnyAsset(fuzz);
        string stablecoin = NameOf(fuzz, await economy.SwappingRiskFund.ConvertibleBaseAsset().CallAsync().ConfigureAwait(false));
        return (await economy.SwappingRiskFund.AssetsReserves(asset.TokenAddress).CallAsync().ConfigureAwait(false)).IsZero ? null
            : new Step("swapReserves", ("by", fuzz.Chance(5) ? by : Guardian), ("asset", asset.Symbol)).With("atLeast", fuzz.Chance(30) ? $"{fuzz.Pick([0, 9, 10, 100, 10_000])} {stablecoin}" : null);
    }

    /// <summary>Bad debt is rare, so once there is some these outweigh the rest.</summary>
    private static FuzzAction[] Auctions() =>
    [
        Of("startAuction", 200, StartAsync),
        WhileRunning("bid", 120, (fuzz, auction, by) =>
        {
            int toBeat = (int)(auction.HighestBidder == Address.Zero ? auction.StartBidBps : auction.HighestBidBps), better = fuzz.Pick([-1, 0, 1, 100, 3_000]);
            return new("bid", ("by", by), ("share", $"{FixedPoint.Format(Math.Clamp(auction.AuctionType == 0 ? toBeat + better : toBeat - better, 0, 10_000), 2)}%"));
        }),
        WhileRunning("awaitBids", 60, (_, _, _) => new("wait", (StepDefinition.BareKey, "101 blocks"))),
        WhileRunning("closeAuction", 100, (_, auction, by) => auction.HighestBidder == Address.Zero ? null : new("closeAuction", ("by", by))),
        WhileRunning("restartAuction", 80, (_, auction, by) => auction.HighestBidder == Address.Zero ? new("restartAuction", ("by", by)) : null),
        Always("setAuctions", fuzz => fuzz.Chance(70)
            ? Send(Guardian, nameof(Shortfall), "updateMinimumPoolBadDebt", fuzz.Pick([0, 1, 1, 1]))
            : Send(Guardian, nameof(Shortfall), "updateIncentiveBps", fuzz.Pick([0, 1, 2_500]))) with { Weight = 4 },
    ];

    private static async Task<Step?> StartAsync(FuzzContext fuzz, VenusEconomy economy, string by, Address account)
    {
        bool isDue = fuzz.Chance(1);
        foreach (VenusIsolatedMarket market in ((VenusIsolated)fuzz.Scenario.Protocol).Markets)
        {
            isDue = isDue || !(await market.VToken.BadDebt().CallAsync().ConfigureAwait(false)).IsZero;
        }

        return isDue && ((await economy.Shortfall.Auctions(economy.Comptroller).CallAsync().ConfigureAwait(false)).Status != Running || fuzz.Chance(5)) ? new("startAuction", ("by", by)) : null;
    }

    private static FuzzAction WhileRunning(string name, int weight, Func<FuzzContext, Shortfall.AuctionsResult, string, Step?> next) => Of(name, weight, async (fuzz, economy, by, _) =>
        await economy.Shortfall.Auctions(economy.Comptroller).CallAsync().ConfigureAwait(false) is { Status: Running } auction ? next(fuzz, auction, by) : null);
}
