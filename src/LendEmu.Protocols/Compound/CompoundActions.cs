using System.Numerics;
using LendEmu.Contracts.Compound;
using static LendEmu.Protocols.CommonActions;

namespace LendEmu.Protocols;

/// <summary>The fuzz actions for what the common verbs do not reach.</summary>
internal static class CompoundActions
{
    private static readonly FuzzAction[] All =
    [
        .. CommonActions.All,
        new("borrowToLimit", BorrowToLimitAsync),
        ForHeld("enterMarket", held => held.Supplied, (_, by, amount) => Send(by, "Comptroller", "enterMarkets", [new[] { MarketName(amount.Asset) }])),
        ForHeld("exitMarket", held => held.Collateral, (_, by, amount) => Send(by, "Comptroller", "exitMarket", [MarketName(amount.Asset)])),
        ForShares("transferShares", (fuzz, by, market, shares) => Send(by, market, "transfer", [fuzz.Account(), shares])),
        ForShares("redeemShares", (_, by, market, shares) => Send(by, market, "redeem", [shares])),
        ForHeld("repayOnBehalf", held => held.Debt, (fuzz, debtor, debt) => Pay(fuzz.Account(), "repayBorrowBehalf", [debtor], fuzz.Amount(debt))),
        ForHeld("addReserves", held => held.Wallet, (fuzz, by, wallet) => Pay(by, "_addReserves", [], Crumb(fuzz, wallet))),
        new("donate", DonateAsync) { Weight = 2 },
        new("accrue", fuzz => Task.FromResult<Step?>(Send(fuzz.Account(), MarketName(AnyAsset(fuzz)), "accrueInterest", []))) { Weight = 3 },
        new("claimComp", fuzz => Task.FromResult<Step?>(Send(fuzz.Account(), "Comptroller", "claimComp", [fuzz.Account()]))) { Weight = 3 },
        new("govern", fuzz => Task.FromResult<Step?>(Govern(fuzz))) { Weight = 2, NeedsManyBlocks = true },
    ];

    /// <summary>Ether cannot be given to its market without minting.</summary>
    public static IEnumerable<FuzzAction> For(ScenarioContext context) => All.Where(action => action.Name != "donate" || context.Protocol.Assets.Any(asset => !asset.IsNative));

    private static string MarketName(Asset asset) => $"c{asset.Symbol}";

    private static Asset AnyAsset(FuzzContext fuzz) => fuzz.Pick(fuzz.Scenario.Protocol.Assets)!;

    private static TokenAmount Crumb(FuzzContext fuzz, TokenAmount wallet) => fuzz.Amount(wallet with { Units = wallet.Units / 1000 });

    /// <summary>The ether market takes as value what the others take as their last argument.</summary>
    private static Step Pay(string by, string function, object[] arguments, TokenAmount amount) => amount.Asset.IsNative
        ? Send(by, MarketName(amount.Asset), function, arguments).With("value", amount)
        : Send(by, MarketName(amount.Asset), function, [.. arguments, amount]);

    private static FuzzAction ForHeld(string name, Func<AssetPosition, TokenAmount> measure, Func<FuzzContext, string, TokenAmount, Step> step) =>
        new(name, async fuzz => await fuzz.PickHeldAsync(measure).ConfigureAwait(false) is var (account, amount) ? step(fuzz, account, amount) : null) { Weight = 5 };

    private static FuzzAction ForShares(string name, Func<FuzzContext, string, string, TokenAmount, Step> step) => new(name, async fuzz =>
    {
        if (await fuzz.PickHeldAsync(held => held.Supplied).ConfigureAwait(false) is not var (account, supplied))
        {
            return null;
        }

        CErc20 cToken = ((Compound)fuzz.Scenario.Protocol).MarketOf(supplied.Asset).CToken;
        Asset share = new(MarketName(supplied.Asset), await cToken.Decimals().CallAsync().ConfigureAwait(false), cToken);
        return step(fuzz, account, share.Symbol, fuzz.Amount(share.Units(await cToken.BalanceOf(fuzz.Scenario.Accounts[account]).CallAsync().ConfigureAwait(false))));
    })
    { Weight = 5 };

    /// <summary>Asks for exactly what the Comptroller says is left, for a unit more, or for a little less.</summary>
    private static async Task<Step?> BorrowToLimitAsync(FuzzContext fuzz)
    {
        var compound = (Compound)fuzz.Scenario.Protocol;
        (string account, CompoundMarket market) = (fuzz.Account(), fuzz.Pick(compound.Markets)!);
        UInt256 liquidity = (await compound.Comptroller.GetAccountLiquidity(fuzz.Scenario.Accounts[account]).TryReadAsync().ConfigureAwait(false))?.Liquidity ?? default;
        UInt256 price = await compound.Oracle.GetUnderlyingPrice(market.CToken).TryReadAsync().ConfigureAwait(false);
        if (liquidity.IsZero || price.IsZero)
        {
            return null;
        }

        BigInteger limit = (BigInteger)liquidity * (BigInteger)Wad.One / (BigInteger)price;
        return new("borrow", ("by", account), ("amount", market.Units((UInt256)fuzz.Pick([limit, limit + 1, limit * 999 / 1000, limit * 101 / 100]))));
    }

    private static async Task<Step?> DonateAsync(FuzzContext fuzz) =>
        await fuzz.PickHeldAsync(held => held.Wallet).ConfigureAwait(false) is (var by, { Asset.IsNative: false } wallet)
            ? Send(by, wallet.Asset.Symbol, "transfer", [MarketName(wallet.Asset), Crumb(fuzz, wallet)])
            : null;

    private static Step Govern(FuzzContext fuzz)
    {
        (Parameter parameter, int[] percents) = fuzz.Pick<(Parameter, int[])>(
        [
            (Parameter.CollateralFactor, [0, 25, 50, 80, 90, 91]), (Parameter.ReserveFactor, [0, 10, 50, 100, 101]),
            (Parameter.CloseFactor, [5, 50, 90, 100]), (Parameter.LiquidationIncentive, [0, 5, 15, 50]),
        ]);
        string value = $"{fuzz.Pick(percents)}%";
        return new("govern", (parameter.Name, parameter.IsPerAsset ? Field.Map((AnyAsset(fuzz).Symbol, value)) : value));
    }
}
