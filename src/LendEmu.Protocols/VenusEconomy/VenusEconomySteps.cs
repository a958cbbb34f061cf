using LendEmu.Contracts.Venus;
using Verb = System.Func<LendEmu.Protocols.VenusEconomy, LendEmu.Address, System.Threading.Tasks.Task<System.Collections.Generic.IReadOnlyList<LendEmu.Receipt>>>;

namespace LendEmu.Protocols;

/// <summary>What scenarios can say to Venus's economy.</summary>
internal static class VenusEconomySteps
{
    private static readonly Settings<VenusEconomyOptions> OfEconomy = new()
    {
        ["stablecoin"] = (options, value) => options with { Stablecoin = value.AsText() },
        ["conversionIncentive"] = (options, value) => options with { ConversionIncentive = value.AsRatio() },
        ["vaiBaseRate"] = (options, value) => options with { VaiBaseRate = value.AsRatio() },
        ["vaiFloatRate"] = (options, value) => options with { VaiFloatRate = value.AsRatio() },
        ["vaiMintRate"] = (options, value) => options with { VaiMintRate = value.AsRatio() },
        ["vaiVaultSpeed"] = (options, value) => options with { VaiVaultSpeed = value.AsDecimal() },
        ["pegFeeIn"] = (options, value) => options with { PegFeeIn = value.AsRatio() },
        ["pegFeeOut"] = (options, value) => options with { PegFeeOut = value.AsRatio() },
        ["primeMinimumStake"] = (options, value) => options with { PrimeMinimumStake = value.AsDecimal() },
        ["primeStakingPeriod"] = (options, value) => options with { PrimeStakingPeriod = value.AsDuration() },
        ["primeSpeed"] = (options, value) => options with { PrimeSpeed = value.AsDecimal() },
        ["primeFunds"] = (options, value) => options with { PrimeFunds = value.AsDecimal() },
        ["swappingRiskFund"] = (options, value) => options with { SwappingRiskFund = value.AsBool() },
        ["minimumBadDebt"] = (options, value) => options with { MinimumBadDebt = value.AsDollars() },
    };

    public static StepDefinition[] OfCorePool { get; } =
    [
        .. Shared(),
        OfVai<VAIController>("mintVai", "mints", (economy, by, units) => economy.MintVaiAsync(by, units)),
        OfVai<VAIController>("repayVai", "repays", (economy, by, units) => economy.RepayVaiAsync(by, units), allowsAll: true),
        OfVai<VAIVault>("stakeVai", "stakes", (economy, by, units) => economy.StakeVaiAsync(by, units)),
        OfVai<VAIVault>("unstakeVai", "unstakes", (economy, by, units) => economy.SendAsync(by, economy.VaiVault.Withdraw(units))),
        Of<VAIController>("liquidateVai", ["account", "repay", "seize"], body => $"repays {body.Words("repay")} of {body.Words("account")}, for {body.Words("seize")}", (context, body) =>
        {
            (Address account, UInt256 units, Asset seize) = (context.Account(body.Get("account")), VaiOf(context, body.Get("repay")), context.Asset(body.Get("seize")));
            return (economy, by) => economy.LiquidateVaiAsync(by, account, units, seize);
        }),
        OfPeg("buyVai", "with", (economy, by, units) => economy.BuyVaiAsync(by, units)),
        OfPeg("sellVai", "receive", (economy, by, units) => economy.SellVaiAsync(by, units)),
    ];

    public static StepDefinition[] OfIsolatedPool { get; } =
    [
        .. Shared(),
        Of<Shortfall>("swapReserves", ["asset", "atLeast"], body => $"swaps the risk fund's {body.Words("asset")}", BindSwap),
        Plain<Shortfall>("startAuction", "starts an auction", economy => economy.Shortfall.StartAuction(economy.Comptroller)),
        Plain<Shortfall>("restartAuction", "restarts the auction", economy => economy.Shortfall.RestartAuction(economy.Comptroller)),
        Plain<Shortfall>("closeAuction", "closes the auction", economy => economy.Shortfall.CloseAuction(economy.Comptroller)),
        Of<Shortfall>("bid", ["share"], body => body.Find("share") is null ? "makes the starting bid" : $"bids {body.Words("share")}", (_, body) =>
        {
            decimal? share = body.Find("share") is not { } given ? null : given.AsRatio() is var ratio && ratio == Math.Round(ratio, 4) ? ratio : throw given.Expected("a share in steps of 0.01%");
            return (economy, by) => economy.BidAsync(by, share);
        }),
    ];

    /// <summary>Reads the option <c>economy</c>: true, false, or settings.</summary>
    public static VenusEconomyOptions? ReadOptions(Field value) => OfEconomy.ApplyIfWanted(value);

    private static StepDefinition[] Shared() =>
    [
        Plain<Prime>("claimPrime", "claims Prime", economy => economy.Prime.Claim()),
        Of<Prime>("claimYield", ["asset"], body => $"claims boosted {body.Words("asset")}", (context, body) =>
        {
            Asset asset = context.Asset(body.Get("asset"));
            return (economy, by) => economy.ClaimYieldAsync(by, asset);
        }),
        Of<ProtocolShareReserve>("releaseIncome", [], _ => "releases the pool's income", (_, _) => (economy, by) => economy.ReleaseIncomeAsync(by)),
        Of<ProtocolShareReserve>("convert", ["converter", "buy"], body => $"buys {body.Words("buy")} from {body.Words("converter")}", (context, body) =>
        {
            (IReadOnlyDictionary<string, TokenConverter> converters, Field name) = (VenusEconomy.Of(context.Protocol).Converters, body.Get("converter"));
            (Address converter, TokenAmount income) = (converters.GetValueOrDefault(name.AsText()) ?? throw name.Unknown("converter", converters.Keys), context.Amount(body.Get("buy")));
            return (economy, by) => economy.ConvertAsync(by, converter, income);
        }),
    ];

    /// <summary>A step that needs the contract <typeparamref name="T"/>.</summary>
    private static StepDefinition Of<T>(string name, string[] keys, Func<Field, string> describe, Func<ScenarioContext, Field, Verb> bind)
        where T : Contract => ActorSteps.Of<ILendingProtocol>(name, keys, describe, (context, body) =>
        {
            Verb verb = VenusEconomy.Find(context.Protocol)?.Has<T>() == true ? bind(context, body) : throw body.Error($"this deployment has no {typeof(T).Name}: set the option 'economy'.");
            return (protocol, by) => verb(VenusEconomy.Of(protocol), by);
        });

    private static StepDefinition Plain<T>(string name, string words, Func<VenusEconomy, ContractCall> call)
        where T : Contract => Of<T>(name, [], _ => words, (_, _) => (economy, by) => economy.SendAsync(by, call(economy)));

    private static StepDefinition OfVai<T>(string name, string words, Func<VenusEconomy, Address, UInt256, Task<IReadOnlyList<Receipt>>> verb, bool allowsAll = false)
        where T : Contract => Of<T>(name, ["amount"], body => $"{words} {body.Words("amount")}", (context, body) =>
        {
            UInt256 units = allowsAll && body.Get("amount").Is("all VAI") ? UInt256.MaxValue : VaiOf(context, body.Get("amount"));
            return (economy, by) => verb(economy, by, units);
        });

    private static StepDefinition OfPeg(string name, string key, Func<VenusEconomy, Address, UInt256, Task<IReadOnlyList<Receipt>>> verb) =>
        Of<PegStability>(name, [key], body => $"{(key == "with" ? "buys VAI with" : "sells VAI for")} {body.Words(key)}", (context, body) =>
        {
            Func<Task<UInt256>> units = BindStablecoin(context, body.Get(key), VenusEconomy.Of(context.Protocol).PegStability.StableTokenAddress());
            return async (economy, by) => await verb(economy, by, await units().ConfigureAwait(false)).ConfigureAwait(false);
        });

    private static Verb BindSwap(ScenarioContext context, Field body)
    {
        Asset asset = VenusEconomy.Of(context.Protocol).SwapsReserves ? context.Asset(body.Get("asset")) : throw body.Error("this risk fund does not swap: set the economy's option 'swappingRiskFund'.");
        Func<Task<UInt256>>? least = body.Find("atLeast") is { } given ? BindStablecoin(context, given, VenusEconomy.Of(context.Protocol).SwappingRiskFund.ConvertibleBaseAsset()) : null;
        return async (economy, by) => await economy.SwapReservesAsync(by, asset, least is null ? default(UInt256?) : await least().ConfigureAwait(false)).ConfigureAwait(false);
    }

    /// <summary>Which token is the stablecoin is the chain's to say, so that is checked when the step runs.</summary>
    private static Func<Task<UInt256>> BindStablecoin(ScenarioContext context, Field given, ContractCall<Address> stablecoin)
    {
        TokenAmount amount = context.TokenAmount(Quantity.Parse(given));
        return async () => amount.Asset.TokenAddress == await stablecoin.CallAsync().ConfigureAwait(false) ? amount.Units : throw given.Expected("an amount of the economy's stablecoin");
    }

    private static UInt256 VaiOf(ScenarioContext context, Field amount) =>
        context.TokenAmount(Quantity.Parse(amount)) is var vai && vai.Asset.TokenAddress == VenusEconomy.Of(context.Protocol).Vai.Address ? vai.Units : throw amount.Expected("an amount of VAI");
}
