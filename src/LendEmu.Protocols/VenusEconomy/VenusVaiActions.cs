using LendEmu.Contracts.Venus;
using static LendEmu.Protocols.CommonActions;
using static LendEmu.Protocols.VenusEconomyActions;

namespace LendEmu.Protocols;

/// <summary>The fuzz actions of VAI, its vault and the peg module.</summary>
internal static class VenusVaiActions
{
    public static FuzzAction[] All { get; } =
    [
        UpTo("mintVai", 30, async (economy, account) => (await economy.VaiController.GetMintableVAI(account).TryReadAsync().ConfigureAwait(false))?.Mintable ?? UInt256.Zero),
        UpTo("repayVai", 15, (economy, account) => economy.VaiController.GetVAIRepayAmount(account).CallAsync()),
        UpTo("stakeVai", 4, (economy, account) => economy.Vai.BalanceOf(account).CallAsync()),
        UpTo("unstakeVai", 8, async (economy, account) => (await economy.VaiVault.UserInfo(account).CallAsync().ConfigureAwait(false)).Amount),
        Of("squeezeVai", 30, SqueezeVaiAsync),
        Of("liquidateVai", 120, LiquidateAsync),
        Of("buyVai", 8, (fuzz, economy, by, account) => SwapAsync(fuzz, economy, new("buyVai", ("by", by)), "with", account)),
        Of("sellVai", 6, (fuzz, economy, by, _) => SwapAsync(fuzz, economy, new("sellVai", ("by", by)), "receive", economy.PegStability)),
        Always("setVai", SetVai) with { Weight = 4 },
    ];

    private static string Vai(UInt256 units) => $"{FixedPoint.Format(units, 18)} {nameof(VAI)}";

    private static FuzzAction UpTo(string name, int weight, Func<VenusEconomy, Address, Task<UInt256>> limit) => Of(name, weight, async (fuzz, economy, by, account) =>
        await limit(economy, account).ConfigureAwait(false) is { IsZero: false } most ? new(name, ("by", by), ("amount", Vai(fuzz.Units(most)))) : null);

    /// <summary>VAI counts at par, so it is the collateral that falls.</summary>
    private static async Task<Step?> SqueezeVaiAsync(FuzzContext fuzz, VenusEconomy economy, string by, Address account) =>
        !(await economy.VaiController.GetVAIRepayAmount(account).CallAsync().ConfigureAwait(false)).IsZero
        && await fuzz.GetPositionAsync(by).ConfigureAwait(false) is { Health: > 1 and < 1_000 } position && CollateralOf(fuzz, position) is { } asset
            ? new("price", (asset.Symbol, FixedPoint.Format(Wad.Of(Math.Round(Math.Max(await fuzz.GetPriceAsync(asset).ConfigureAwait(false) * 0.9m / position.Health.Value, 0.001m), 6)), 18)))
            : null;

    private static async Task<Step?> LiquidateAsync(FuzzContext fuzz, VenusEconomy economy, string borrower, Address account)
    {
        UInt256 debt = await economy.VaiController.GetVAIRepayAmount(account).CallAsync().ConfigureAwait(false);
        if (debt.IsZero || await fuzz.GetPositionAsync(borrower).ConfigureAwait(false) is not { } position || !(position.IsLiquidatable || fuzz.Chance(3)) || CollateralOf(fuzz, position) is not { } seize)
        {
            return null;
        }

        string by = fuzz.Account();
        UInt256 held = await economy.Vai.BalanceOf(fuzz.Scenario.Accounts[by]).CallAsync().ConfigureAwait(false);
        return held.IsZero ? null : new("liquidateVai", ("by", by), ("account", borrower), ("repay", Vai(fuzz.Units(UInt256.Min(debt / 2, held)))), ("seize", seize.Symbol));
    }

    private static Asset? CollateralOf(FuzzContext fuzz, Position position) => fuzz.Pick(position.Assets.Where(held => !held.Collateral.Units.IsZero))?.Asset;

    private static async Task<Step?> SwapAsync(FuzzContext fuzz, VenusEconomy economy, Step step, string key, Address payer)
    {
        var token = new TestToken(fuzz.Scenario.Chain, await economy.PegStability.StableTokenAddress().CallAsync().ConfigureAwait(false));
        Asset stablecoin = new(NameOf(fuzz, token), await token.Decimals().CallAsync().ConfigureAwait(false), token);
        UInt256 most = UInt256.Min(await token.BalanceOf(payer).CallAsync().ConfigureAwait(false), stablecoin.Amount(3_000_000));
        return most.IsZero ? null : step.With(key, fuzz.Amount(stablecoin.Units(most)));
    }

    private static Step SetVai(FuzzContext fuzz) => fuzz.Below(7) switch
    {
        0 => Send(Guardian, nameof(VAIController), fuzz.Pick(["setBaseRate", "setFloatRate"])!, Wad.Of(fuzz.Pick([0, 0.04m, 3]))),
        1 => Send(Guardian, "VAIFeed", "setAnswer", fuzz.Pick([90_000_000, 100_000_000, 110_000_000])),
        2 => Send(Guardian, nameof(PegStability), fuzz.Pick(["setFeeIn", "setFeeOut"])!, fuzz.Pick([0, 1, 1_000, 10_000])),
        3 => Send(Guardian, nameof(VAIController), "toggleOnlyPrimeHolderMint"),
        4 => Send(Guardian, nameof(Liquidator), fuzz.Pick(["resumeForceVAILiquidate", "pauseForceVAILiquidate"])!),
        5 => Send(Guardian, nameof(Liquidator), "setMinLiquidatableVAI", Wad.Of(fuzz.Pick([0, 1_000]))),
        _ => Send(fuzz.Account(), nameof(VAIController), "accrueVAIInterest"),
    };
}
