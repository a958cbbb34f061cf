using System.Numerics;

namespace LendEmu.Protocols;

/// <summary>The fuzz actions that work on every protocol, through its verbs.</summary>
internal static class CommonActions
{
    private const decimal LowestPrice = 0.001m;
    private const decimal HighestPrice = 10_000_000m;

    private static readonly string[] Waits = ["1 block", "2 blocks", "10 blocks", "1 second", "1 minute", "1 hour", "1 day", "7 days", "30 days", "90 days", "1 year"];
    private static readonly int[] PricePercents = [10, 30, 50, 50, 70, 90, 99, 101, 110, 140, 200, 200, 300, 1000];

    public static IReadOnlyList<FuzzAction> All { get; } =
    [
        Move("supply", held => held.Wallet),
        Move("withdraw", held => held.Supplied) with { Weight = 8 },
        Move("addCollateral", held => held.Wallet),
        Move("removeCollateral", held => held.Collateral) with { Weight = 8 },
        new("borrow", BorrowAsync) { Weight = 20 },
        Move("repay", held => held.Debt),
        new("liquidate", LiquidateAsync) { Weight = 40 },
        new("wait", fuzz => Task.FromResult<Step?>(new("wait", (StepDefinition.BareKey, fuzz.Pick(Waits)!)))),
        new("price", MovePriceAsync),
    ];

    /// <summary>An account, and one of its amounts that is not zero; null if that account has none.</summary>
    public static async Task<(string Account, TokenAmount Amount)?> PickHeldAsync(this FuzzContext fuzz, Func<AssetPosition, TokenAmount> measure)
    {
        string account = fuzz.Account();
        return fuzz.PickHeld(await fuzz.GetPositionAsync(account).ConfigureAwait(false), measure) is { } amount ? (account, amount) : null;
    }

    /// <summary>A rare action that needs nothing from the chain.</summary>
    public static FuzzAction Always(string name, Func<FuzzContext, Step> step) => new(name, fuzz => Task.FromResult<Step?>(step(fuzz))) { Weight = 2 };

    public static Step Send(string by, string contract, string function, params object[] arguments) =>
        new Step("send", ("by", by), ("contract", contract), ("function", function)).With("args", arguments.Length > 0 ? arguments : null);

    /// <summary>Moves the price of a debt so that its borrower is just unsafe, or far under water.</summary>
    public static async Task<Step?> SqueezeAsync(FuzzContext fuzz)
    {
        if (await fuzz.GetPositionAsync(fuzz.Account()).ConfigureAwait(false) is not { Health: > 1 and < 1_000 } position
            || fuzz.Pick(position.Assets.Where(held => !held.Debt.Units.IsZero && held.Collateral.Units.IsZero)) is not { } debt)
        {
            return null;
        }

        decimal price = Math.Min(await fuzz.GetPriceAsync(debt.Asset).ConfigureAwait(false), 1e7m) * position.Health.Value / fuzz.Pick([0.98m, 0.95m, 0.5m]);
        return new("price", (debt.Asset.Symbol, FixedPoint.Format(Wad.Of(Math.Round(Math.Max(price, 0.001m), 6)), 18)));
    }

    private static UInt256 ToUnits(BigInteger value, decimal price) =>
        (UInt256)BigInteger.Clamp(value / BigInteger.Max(Scaled(price), 1), 0, BigInteger.One << 255);

    private static BigInteger Scaled(decimal dollars) => (BigInteger)Wad.Of(Math.Round(dollars, 18));

    private static TokenAmount? PickHeld(this FuzzContext fuzz, Position? position, Func<AssetPosition, TokenAmount> measure) =>
        fuzz.Pick((position?.Assets ?? []).Select(held => (TokenAmount?)measure(held)).Where(amount => !amount!.Value.Units.IsZero));

    private static TokenAmount AmountOrAll(FuzzContext fuzz, TokenAmount limit) => fuzz.Chance(12) ? limit.Asset.All : fuzz.Amount(limit);

    private static FuzzAction Move(string kind, Func<AssetPosition, TokenAmount> limit) => new(kind, async fuzz =>
        await fuzz.PickHeldAsync(limit).ConfigureAwait(false) is var (account, most) ? new Step(kind, ("by", account), ("amount", AmountOrAll(fuzz, most))) : null);

    /// <summary>Aims at a loan-to-value ratio around where protocols draw their line, and now and then asks with no collateral at all.</summary>
    private static async Task<Step?> BorrowAsync(FuzzContext fuzz)
    {
        (string account, Asset asset) = (fuzz.Account(), fuzz.Pick(fuzz.Scenario.Protocol.Assets)!);
        (int percent, BigInteger room) = (30 + (10 * fuzz.Below(7)), 0);
        foreach (AssetPosition held in (await fuzz.GetPositionAsync(account).ConfigureAwait(false))?.Assets ?? [])
        {
            BigInteger units = ((BigInteger)held.Collateral.Units * percent / 100) - (BigInteger)held.Debt.Units;
            room += units.IsZero ? 0 : units * Scaled(await fuzz.GetPriceAsync(held.Asset).ConfigureAwait(false)) / BigInteger.Pow(10, held.Asset.Decimals);
        }

        if (room <= 0 && !fuzz.Chance(10))
        {
            return null;
        }

        TokenAmount limit = room <= 0 ? asset.Amount(1) : asset.Units(ToUnits(room * BigInteger.Pow(10, asset.Decimals), await fuzz.GetPriceAsync(asset).ConfigureAwait(false)));
        return new("borrow", ("by", account), ("amount", fuzz.Amount(limit)));
    }

    /// <summary>Mostly goes for an account that is liquidatable, and at times for one that must be refused.</summary>
    private static async Task<Step?> LiquidateAsync(FuzzContext fuzz)
    {
        string borrower = fuzz.Account();
        Position? position = await fuzz.GetPositionAsync(borrower).ConfigureAwait(false);
        return (position?.IsLiquidatable == true || fuzz.Chance(8))
            && fuzz.PickHeld(position, held => held.Debt) is { } debt
            && fuzz.PickHeld(position, held => held.Collateral) is { } collateral
            && fuzz.Pick(fuzz.Accounts.Where(name => name != borrower || fuzz.Chance(10))) is { } liquidator
                ? new("liquidate", ("by", liquidator), ("account", borrower), ("repay", AmountOrAll(fuzz, debt)), ("seize", collateral.Asset))
                : null;
    }

    /// <summary>Where the account drawn has a loan, the move is mostly against it, since moves at random seldom bring a liquidation.</summary>
    private static async Task<Step?> MovePriceAsync(FuzzContext fuzz)
    {
        Position? position = await fuzz.GetPositionAsync(fuzz.Account()).ConfigureAwait(false);
        (Asset asset, int percent) = (fuzz.Pick(fuzz.Scenario.Protocol.Assets)!, fuzz.Pick(PricePercents));
        if (position is { IsLiquidatable: false } && fuzz.PickHeld(position, held => held.Debt) is { } debt && fuzz.Chance(80))
        {
            asset = percent > 100 ? debt.Asset : fuzz.PickHeld(position, held => held.Collateral)?.Asset ?? asset;
        }

        decimal price = Math.Min(await fuzz.GetPriceAsync(asset).ConfigureAwait(false), HighestPrice) * percent / 100;
        return new("price", (asset.Symbol, FixedPoint.Format(Wad.Of(Math.Round(Math.Clamp(price, LowestPrice, HighestPrice), 6)), 18)));
    }
}
