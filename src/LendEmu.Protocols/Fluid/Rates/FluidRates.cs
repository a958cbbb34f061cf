using System.Numerics;
using LendEmu.Contracts.Fluid;

namespace LendEmu.Protocols;

/// <summary>What Fluid's rates API reports, worked out from the resolvers, the trades and the directory at the latest block.</summary>
public sealed record FluidRates
{
    // The lending resolver's rewards rate has 10^12 for 1%.
    private const ulong RewardsRatePerPoint = 10_000_000_000;

    private readonly Fluid _fluid;

    internal FluidRates(Fluid fluid) => _fluid = fluid;

    /// <summary>The time up to now whose trades give the trading rates. Default: 7 days.</summary>
    /// <exception cref="ArgumentOutOfRangeException">It is under a second.</exception>
    public TimeSpan TradingWindow
    {
        get;
        init => field = value >= TimeSpan.FromSeconds(1) ? value : throw new ArgumentOutOfRangeException(nameof(TradingWindow), value, "It must be at least a second.");
    } = TimeSpan.FromDays(7);

    private FluidRewards Extras => new(_fluid);

    /// <summary>Every fToken's rates.</summary>
    public async Task<IReadOnlyList<FluidLendingRates>> GetLendingTokensAsync() =>
        await EachAsync(_fluid.LendingResolver.GetAllFTokens(), ReadLendingTokenAsync).ConfigureAwait(false);

    /// <summary>One fToken's rates; null if there is none at the address.</summary>
    public async Task<FluidLendingRates?> GetLendingTokenAsync(Address fToken) =>
        (await EachAsync(_fluid.LendingResolver.GetAllFTokens(), ReadLendingTokenAsync, fToken).ConfigureAwait(false)).SingleOrDefault();

    /// <summary>Every vault's rates, by id.</summary>
    public async Task<IReadOnlyList<FluidVaultRates>> GetVaultsAsync() => await EachAsync(_fluid.VaultResolver.GetAllVaultsAddresses(), ReadVaultAsync).ConfigureAwait(false);

    /// <summary>One vault's rates; null if there is none with the id.</summary>
    public async Task<FluidVaultRates?> GetVaultAsync(long id) =>
        await _fluid.VaultResolver.GetAllVaultsAddresses().CallAsync().ConfigureAwait(false) is var vaults && id > 0 && id <= vaults.Count ? await ReadVaultAsync(vaults[(int)id - 1]).ConfigureAwait(false) : null;

    /// <summary>Every smart lending's rates.</summary>
    public async Task<IReadOnlyList<FluidSmartLendingRates>> GetSmartLendingsAsync() =>
        await EachAsync(_fluid.SmartLendingResolver.GetAllSmartLendingAddresses(), ReadSmartLendingAsync).ConfigureAwait(false);

    /// <summary>One smart lending's rates; null if there is none at the address.</summary>
    public async Task<FluidSmartLendingRates?> GetSmartLendingAsync(Address smartLending) =>
        (await EachAsync(_fluid.SmartLendingResolver.GetAllSmartLendingAddresses(), ReadSmartLendingAsync, smartLending).ConfigureAwait(false)).SingleOrDefault();

    /// <summary>A program of merkle rewards; null if the directory has none with the id.</summary>
    public Task<FluidMerkleProgram?> GetProgramAsync(long id) => Extras.ProgramAsync(id);

    private static async Task<List<T>> EachAsync<T>(ContractCall<IReadOnlyList<Address>> list, Func<Address, Task<T>> read, Address? only = null)
    {
        List<T> rates = [];
        foreach (Address market in (await list.CallAsync().ConfigureAwait(false)).Where(market => only is null || market == only))
        {
            rates.Add(await read(market).ConfigureAwait(false));
        }

        return rates;
    }

    private static long Points(UInt256 rate) => (long)(ulong)rate;

    private async Task<FluidLendingRates> ReadLendingTokenAsync(Address address)
    {
        LendingResolver.FTokenDetails token = await _fluid.LendingResolver.GetFTokenDetails(address).CallAsync().ConfigureAwait(false);
        FluidToken asset = await Extras.TokenAsync(token.IsNativeUnderlying ? Fluid.NativeToken : token.Asset).ConfigureAwait(false);
        IReadOnlyList<FluidReward>? rewards = await Extras.OfAsync(address, (asset, token.TotalAssets)).ConfigureAwait(false);
        return new(address, token.Name, token.Symbol, asset, token.TotalAssets, Points(token.SupplyRate), Points(token.RewardsRate / RewardsRatePerPoint), rewards);
    }

    private async Task<FluidVaultRates> ReadVaultAsync(Address address)
    {
        VaultResolver.VaultEntireData vault = await _fluid.VaultResolver.GetVaultEntireData(address).CallAsync().ConfigureAwait(false);
        (VaultResolver.VaultConstants sides, VaultResolver.ExchangePricesAndRates rates, UInt256 pledged) = (vault.ConstantVariables, vault.ExchangePricesAndRates, vault.TotalSupplyAndBorrow.TotalSupplyVault);
        FluidTokens collateral = await TokensAsync(sides.SupplyToken.Token0, sides.SupplyToken.Token1).ConfigureAwait(false);
        DexResolver.DexEntireData? supplied = vault.IsSmartCol ? await PoolAsync(sides.Supply).ConfigureAwait(false) : null, owed = vault.IsSmartDebt ? await PoolAsync(sides.Borrow).ConfigureAwait(false) : null;
        return new(
            Points(sides.VaultId),
            address,
            (int)(Points(sides.VaultType) / 10_000),
            collateral,
            await TokensAsync(sides.BorrowToken.Token0, sides.BorrowToken.Token1).ConfigureAwait(false),
            await SideAsync(supplied, isDebt: false, rates.SupplyRateLiquidity, rates.SupplyRateVault, rates.RewardsOrFeeRateSupply).ConfigureAwait(false),
            await SideAsync(owed, isDebt: true, rates.BorrowRateLiquidity, rates.BorrowRateVault, rates.RewardsOrFeeRateBorrow).ConfigureAwait(false),
            await (supplied is null
                ? Extras.OfAsync(address, (collateral.Token0, pledged))
                : Extras.OfAsync(address, (collateral.Token0, pledged * supplied.DexState.Token0PerSupplyShare / Wad.One), (collateral.Token1!, pledged * supplied.DexState.Token1PerSupplyShare / Wad.One)))
                .ConfigureAwait(false));
    }

    private async Task<FluidSmartLendingRates> ReadSmartLendingAsync(Address address)
    {
        SmartLendingResolver.SmartLendingEntireData token = await _fluid.SmartLendingResolver.GetSmartLendingEntireData(address).CallAsync().ConfigureAwait(false);
        FluidTokens tokens = await TokensAsync(token.Token0, token.Token1).ConfigureAwait(false);
        FluidSideRates side = await SideAsync(await PoolAsync(token.Dex).ConfigureAwait(false), isDebt: false, 0, 0, 0).ConfigureAwait(false);
        IReadOnlyList<FluidReward>? rewards = await Extras.OfAsync(address, (tokens.Token0, token.TotalUnderlyingAssetsToken0), (tokens.Token1!, token.TotalUnderlyingAssetsToken1)).ConfigureAwait(false);
        return new(address, token.Name, token.Symbol, tokens, new(side.Liquidity, side.Dex!, new((long)token.FeeOrReward)), rewards);
    }

    private async Task<FluidSideRates> SideAsync(DexResolver.DexEntireData? pool, bool isDebt, UInt256 liquidityRate, BigInteger vaultRate, BigInteger feeRate)
    {
        if (pool is null)
        {
            return new(new(Points(liquidityRate), null), new((long)vaultRate, (long)feeRate), null);
        }

        long[] rates = [.. new[] { pool.LimitsAndAvailability.LiquidityTokenData0, pool.LimitsAndAvailability.LiquidityTokenData1 }.Select(token => Points(isDebt ? token.BorrowRate : token.SupplyRate))];
        return new(new(rates[0], rates[1]), new((long)vaultRate, 0), new(await new FluidTrading(_fluid, pool).RateAsync(isDebt, (ulong)TradingWindow.TotalSeconds).ConfigureAwait(false)));
    }

    private Task<DexResolver.DexEntireData> PoolAsync(Address pool) => _fluid.DexResolver.GetDexEntireData(pool).CallAsync();

    private async Task<FluidTokens> TokensAsync(Address token0, Address token1) =>
        new(await Extras.TokenAsync(token0).ConfigureAwait(false), token1 == Address.Zero ? null : await Extras.TokenAsync(token1).ConfigureAwait(false));
}
