using LendEmu.Contracts.Fluid;
using Holding = LendEmu.Contracts.Fluid.FluidProbe.Holding;

namespace LendEmu.Protocols;

/// <summary>The fuzz actions that crowd positions near the threshold and cut into them, and those for pools.</summary>
internal static class FluidActions
{
    public static IEnumerable<FuzzAction> For(ScenarioContext context)
    {
        FluidMarkets markets = ((Fluid)context.Protocol).Markets;
        (FluidVault[] plain, FluidVault[] smart) = ([.. markets.Vaults.Where(vault => vault.IsPlain)], [.. markets.Vaults.Where(vault => !vault.IsPlain)]);
        FluidLender[] lendings = [.. markets.Lenders.Where(lender => lender.Assets.Length > 1)];
        return
        [
            .. When(plain, () =>
            [
                .. CommonActions.All.Select(action => action with { Weight = action.Name == "price" ? 2 : Math.Min(action.Weight, 15) }),
                new("open", fuzz => OpenAsync(fuzz, plain)) { Weight = 25 },
                new("liquidateVault", fuzz => LiquidateAsync(fuzz, plain)) { Weight = 60 },
                CommonActions.Always("absorb", fuzz => CommonActions.Send(fuzz.Account(), Favoured(fuzz, plain).Name, "absorb")) with { Weight = 4 },
                CommonActions.Always("govern", fuzz => Govern(fuzz, fuzz.Pick(plain)!)),
            ]),
            .. When(markets.Vaults.Where(vault => vault.Collateral.Length == 1), () => [new("squeeze", fuzz => SqueezeAsync(fuzz, fuzz.Pick([plain, plain, smart])!)) { Weight = 40 }]),
            .. When(smart, () => [new("openSmart", fuzz => OpenAsync(fuzz, smart)), new("closeSmart", fuzz => CloseAsync(fuzz, smart)) { Weight = 5 }]),
            .. When(smart.Where(vault => vault.Collateral.Length == 1), () => [new("liquidateSmart", fuzz => LiquidateAsync(fuzz, smart)) { Weight = 40 }]),
            .. When(markets.Pools, () => [new("swap", SwapAsync) { Weight = 6 }]),
            .. When(lendings, () => [new("smartLend", fuzz => LendAsync(fuzz, fuzz.Pick(lendings)!)) { Weight = 5 }, new("smartRedeem", fuzz => RedeemAsync(fuzz, fuzz.Pick(lendings)!)) { Weight = 8 }]),
        ];
    }

    private static FuzzAction[] When<T>(IEnumerable<T> markets, Func<FuzzAction[]> actions) => markets.Any() ? actions() : [];

    private static Fluid Of(FuzzContext fuzz) => (Fluid)fuzz.Scenario.Protocol;

    /// <summary>Branches pile up only if one vault sees much of the action.</summary>
    private static FluidVault Favoured(FuzzContext fuzz, FluidVault[] vaults) => fuzz.Chance(70) ? vaults.FirstOrDefault(vault => vault.Collateral.Length == 1 && !vault.Debt[0].IsNative, vaults[0]) : fuzz.Pick(vaults)!;

    private static async Task<IEnumerable<Holding>> LoansAsync(FuzzContext fuzz, IEnumerable<FluidVault> vaults)
    {
        try
        {
            return (await Of(fuzz).ProbeAsync([.. fuzz.Scenario.Accounts.Values], [], withHealth: true).ConfigureAwait(false)).Holdings
                .Where(held => !held.Debt.IsZero && vaults.Any(vault => vault.Address == held.Vault));
        }
        catch (ContractRevertException)
        {
            return [];
        }
    }

    private static async Task<TokenAmount> WorthAsync(FuzzContext fuzz, Asset asset, decimal dollars) =>
        asset.Amount(Math.Round(dollars / Math.Max(await fuzz.GetPriceAsync(asset).ConfigureAwait(false), 0.000001m), 6));

    private static async Task<Step?> OpenAsync(FuzzContext fuzz, FluidVault[] vaults)
    {
        (string by, FluidVault vault) = (fuzz.Account(), Favoured(fuzz, vaults));
        Asset pledged = fuzz.Pick(vault.Collateral)!;
        UInt256 wallet = await Wallets.BalanceAsync(fuzz.Scenario.Chain, fuzz.Scenario.Accounts[by], pledged).ConfigureAwait(false);
        decimal dollars = (decimal)Math.Min(100 + fuzz.Below(30_000), (double)FixedPoint.Approximate(wallet / 5, pledged.Decimals) * (double)await fuzz.GetPriceAsync(pledged).ConfigureAwait(false));

        // The collateral factor is ten bits of the settings' word, in thousandths.
        decimal factor = (ulong)((await Of(fuzz).VaultResolver.GetVaultVariables2Raw(vault.Address).CallAsync().ConfigureAwait(false) >> 32) & 1023) / 1000m;
        TokenAmount loan = await WorthAsync(fuzz, fuzz.Pick(vault.Debt)!, dollars * factor * (960 + fuzz.Below(41)) / 1000).ConfigureAwait(false);
        return dollars < 1 ? null : new("operate", ("by", by), ("vault", vault.Name), ("new", true), ("deposit", await WorthAsync(fuzz, pledged, dollars).ConfigureAwait(false)), ("borrow", loan));
    }

    private static async Task<Step?> CloseAsync(FuzzContext fuzz, FluidVault[] vaults) =>
        fuzz.Pick(await LoansAsync(fuzz, vaults).ConfigureAwait(false)) is { } held && Of(fuzz).VaultAt(held.Vault) is var vault
            ? new("operate", ("by", fuzz.Accounts.First(name => fuzz.Scenario.Accounts[name] == held.Owner)), ("vault", vault.Name), ("withdraw", AllOf(fuzz, vault.Collateral)), ("repay", AllOf(fuzz, vault.Debt)))
            : null;

    private static TokenAmount[] AllOf(FuzzContext fuzz, Asset[] side) => fuzz.Chance(50) ? [fuzz.Pick(side)!.All] : [.. side.Select(token => token.All)];

    /// <summary>Moves a collateral's price until a vault's worst loan is a little unsafe, past the maximum, or so safe that new loans land just above it.</summary>
    private static async Task<Step?> SqueezeAsync(FuzzContext fuzz, FluidVault[] vaults)
    {
        if (vaults.Length == 0 || Favoured(fuzz, vaults) is not { Collateral.Length: 1 } vault || (await LoansAsync(fuzz, [vault]).ConfigureAwait(false)).MinBy(loan => loan.HealthWad) is not { } held)
        {
            return null;
        }

        // A branch that has recovered is mostly left alone, until a new one has been opened on it.
        bool isAtRest = held.Raw.WasLiquidated && !held.IsLiquidatable;
        if (isAtRest && held.HealthWad > Wad.Of(1.05m) && fuzz.Chance(85))
        {
            return null;
        }

        (Asset pledged, decimal health) = (vault.Collateral[0], fuzz.Pick<decimal>(isAtRest && held.HealthWad <= Wad.Of(1.05m) ? [1.09m, 1.1m, 1.11m, 0.98m] : [0.995m, 0.98m, 0.96m, 0.95m, 0.945m, 0.945m, 0.85m]));
        decimal price = Math.Min(await fuzz.GetPriceAsync(pledged).ConfigureAwait(false), 1e7m) * health / Math.Max(FixedPoint.Approximate(held.HealthWad, 18), 0.001m);
        return new("price", (pledged.Symbol, FixedPoint.Format(Wad.Of(Math.Round(Math.Clamp(price, 0.001m, 1e7m), 6)), 18)));
    }

    /// <summary>Mostly offers a small part of a loan, so that a liquidation stops inside a tick.</summary>
    private static async Task<Step?> LiquidateAsync(FuzzContext fuzz, FluidVault[] vaults)
    {
        if (fuzz.Pick((await LoansAsync(fuzz, vaults).ConfigureAwait(false)).Where(held => held.IsLiquidatable)) is not { } held)
        {
            return null;
        }

        // A pool's share is seeded as about two tokens.
        FluidVault vault = Of(fuzz).VaultAt(held.Vault);
        Asset lent = fuzz.Pick(vault.Debt)!;
        UInt256 debt = vault.Debt.Length == 1 ? held.Debt : held.Debt * UInt256.Pow10(lent.Decimals) / Wad.One;
        TokenAmount offer = lent.Units(fuzz.Units(debt * fuzz.Pick<ulong>([1, 10, 10, 100, 500]) / 100));
        return new("liquidateVault", ("by", fuzz.Account()), ("vault", vault.Name), ("repay", offer), ("absorb", held.IsAboveMaximum || fuzz.Chance(20)));
    }

    private static Step Govern(FuzzContext fuzz, FluidVault vault) => fuzz.Chance(30)
        ? new("govern", ("reserveFactor", Field.Map((vault.Debt[0].Symbol, $"{fuzz.Pick([0, 10, 50, 100, 101])}%"))))
        : new("govern", ("calls", Field.Map(
            ("contract", vault.Name + FluidMarkets.AdminSuffix),
            ("function", fuzz.Pick(["updateSupplyRateMagnifier", "updateBorrowRateMagnifier", "updateBorrowFee", "updateLiquidationPenalty"])!),
            ("args", fuzz.Pick([0, 100, 500, 7_000, 13_000])))));

    private static async Task<Step?> SwapAsync(FuzzContext fuzz) => fuzz.Pick(Of(fuzz).Markets.Pools)!.Tokens is var tokens && fuzz.Below(2) is var sold
        ? new("swap", ("by", fuzz.Account()), ("sell", fuzz.Amount(await WorthAsync(fuzz, tokens[sold], 300_000).ConfigureAwait(false))), ("buy", tokens[1 - sold]))
        : null;

    private static async Task<Step?> LendAsync(FuzzContext fuzz, FluidLender lender) => new(
        "smartLend",
        ("by", fuzz.Account()),
        ("token", lender.Name),
        ("deposit", new[] { fuzz.Amount(await WorthAsync(fuzz, lender.Assets[0], 50_000).ConfigureAwait(false)), fuzz.Amount(await WorthAsync(fuzz, lender.Assets[1], 50_000).ConfigureAwait(false)) }));

    private static async Task<Step?> RedeemAsync(FuzzContext fuzz, FluidLender lender) =>
        fuzz.Account() is var by && await new SmartLending(fuzz.Scenario.Chain, lender.Address).BalanceOf(fuzz.Scenario.Accounts[by]).CallAsync().ConfigureAwait(false) is { IsZero: false } held
            ? CommonActions.Send(by, lender.Name, "withdrawPerfect", fuzz.Chance(30) ? "max" : fuzz.Units(held), 1, fuzz.Below(2), by)
            : null;
}
