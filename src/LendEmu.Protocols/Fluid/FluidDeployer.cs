using System.Numerics;
using LendEmu.Contracts.Fluid;

namespace LendEmu.Protocols;

/// <summary>Has the factories make the pools and vaults, and hands them to governance.</summary>
internal sealed class FluidDeployer(Installation site, FluidOptions options)
{
    // Ten times a vault's smallest debt, so that a seed is valid whatever its token's decimals and price.
    private const ulong LeastSeedUnits = 100_000;
    private const ulong Unmagnified = 10_000;

    private readonly FluidListing _listing = new(site, options);
    private readonly List<FluidPool> _pools = [];

    private Connection Chain => site.Chain;

    public async Task DeployAsync()
    {
        Check();
        var foundation = new FluidFoundation(site);
        await foundation.DeployAsync().ConfigureAwait(false);
        foreach (AssetOptions asset in options.Assets)
        {
            await _listing.ListAsync(asset).ConfigureAwait(false);
        }

        foreach (FluidPoolOptions pool in options.Pools)
        {
            Asset[] tokens = [.. new[] { pool.First, pool.Second }.Select(AssetOf).OrderBy(asset => asset.Token().ToHex(), StringComparer.Ordinal)];
            _pools.Add(await new FluidPoolDeployer(site, _listing, seedsLending: options.SeedDollars != 0).DeployAsync(pool, tokens).ConfigureAwait(false));
        }

        bool hasPlainVaults = options.Pools.Count == 0 || options.Assets.Any(lent => lent.Borrowable && options.Assets.Any(pledged => pledged != lent && pledged.CollateralFactor > 0));
        foreach ((AssetOptions lent, AssetOptions pledged) in hasPlainVaults ? IsolatedPair.Among(options.Assets, Fluid.ProtocolName) : [])
        {
            await MakeVaultAsync(SideOf(pledged.Symbol), SideOf(lent.Symbol), pledged.CollateralFactor, pledged.LiquidationThreshold).ConfigureAwait(false);
        }

        foreach (FluidSmartVaultOptions vault in options.SmartVaults)
        {
            await MakeVaultAsync(SideOf(vault.Collateral), SideOf(vault.Debt), vault.CollateralFactor, vault.LiquidationThreshold).ConfigureAwait(false);
        }

        await site.SendAsync(options.StakingAprs.Select(staking => site.Get<FluidDirectory>(Fluid.DirectoryName)
            .SetStakingApr(AssetOf(staking.Key).Token(), (uint)(ulong)UInt256.Min(FluidTerms.Bps(staking.Value, "A staking rate"), uint.MaxValue)))).ConfigureAwait(false);
        if (!options.DeployerStaysAdmin)
        {
            await foundation.HandOverAsync(await site.DeployTimelockAsync(Timelocks.DefaultDelay).ConfigureAwait(false)).ConfigureAwait(false);
        }
    }

    private static UnsupportedActionException Beyond(string what, string limit) => new(Fluid.ProtocolName, $"For {Printable.Escape(what)}, {limit}.");

    private void Check()
    {
        AssetOptions.CheckSymbols(options.Assets);
        foreach (AssetOptions asset in options.Assets)
        {
            string? limit = asset.Price <= 0 ? "a price is above 0" : asset.Decimals is < 6 or > 18 ? "a token has 6 to 18 decimals" : asset.ReserveFactor > 1 ? "the fee is at most 100%" : null;
            _ = limit is null ? asset : throw Beyond(asset.Symbol, limit);
        }
    }

    private Asset AssetOf(string symbol) => site.Assets.FirstOrDefault(asset => asset.Symbol.Equals(symbol, StringComparison.OrdinalIgnoreCase))
        ?? throw new InputException(Suggestions.Unknown("asset or pool", symbol, site.Assets.Select(asset => asset.Symbol).Concat(_pools.Select(pool => pool.Name))));

    /// <summary>A plain side is taken as a pool of one token, at that token's address.</summary>
    private FluidPool SideOf(string name) => _pools.Find(pool => pool.Name.Equals(name, StringComparison.OrdinalIgnoreCase)) ?? new(name, AssetOf(name).Token(), [AssetOf(name)]);

    private async Task MakeVaultAsync(FluidPool collateral, FluidPool debt, decimal factor, decimal? threshold)
    {
        string name = FluidVault.NameOf(collateral.Tokens, debt.Tokens);
        UInt256[] risk = RiskOf(name, factor, threshold);
        VaultDeploymentLogic logic = site.Get<VaultDeploymentLogic>(FluidFoundation.VaultLogic(collateral.Tokens.Length > 1, debt.Tokens.Length > 1));
        Receipt made = await site.Named<VaultFactory>().DeployVault(logic, logic.Vault(collateral.Address, debt.Address).Data).SendAsync(site.Operator).ConfigureAwait(false);
        var vault = new FluidVault(name, made.Single<VaultFactory.VaultDeployedEvent>().Vault, collateral.Tokens, debt.Tokens);

        await (collateral.Tokens is [var pledged] ? _listing.AllowSupplyAsync(vault.Address, pledged) : FluidPoolDeployer.AllowAsync(site, collateral.Address, vault.Address, isDebt: false)).ConfigureAwait(false);
        await (debt.Tokens is [var lent] ? _listing.AllowDebtAsync(vault.Address, lent) : FluidPoolDeployer.AllowAsync(site, debt.Address, vault.Address, isDebt: true)).ConfigureAwait(false);
        Bytes oracleCode = FeedOracle.Deploy(Chain, site.Contracts[Fluid.LiquidityName], OracleSide(collateral), OracleSide(debt)).Data;
        ContractDeployer.LogContractDeployedEvent oracle =
            (await site.Named<ContractDeployer>().DeployContract(oracleCode).SendAsync(site.Operator).ConfigureAwait(false)).Single<ContractDeployer.LogContractDeployedEvent>();
        site.Add(site.UnusedName($"{name}.oracle"), new FeedOracle(Chain, oracle.Addr));

        await site.SendAsync(vault.IsPlain ? PlainSettings(new(Chain, vault.Address)) : SmartSettings(new(Chain, vault.Address))).ConfigureAwait(false);
        if (options.SeedDollars != 0)
        {
            await SeedAsync(vault, factor).ConfigureAwait(false);
        }

        ContractCall[] PlainSettings(VaultT1Admin admin) =>
            [admin.UpdateCoreSettings(Unmagnified, Unmagnified, risk[0], risk[1], risk[2], risk[3], risk[4], risk[5]), admin.UpdateOracle(oracle.Addr), admin.UpdateRebalancer(site.Operator)];

        ContractCall[] SmartSettings(SmartVaultAdmin admin) =>
            [admin.UpdateCoreSettings(Rate(collateral), Rate(debt), risk[0], risk[1], risk[2], risk[3], risk[4], risk[5]), admin.UpdateOracle(oracle.Nonce), admin.UpdateRebalancer(site.Operator)];

        static BigInteger Rate(FluidPool side) => side.Tokens.Length == 1 ? Unmagnified : 0;
    }

    /// <summary>The factor, threshold, maximum, gap, penalty and fee. A vault stores the first four in thousandths.</summary>
    private UInt256[] RiskOf(string vault, decimal factor, decimal? wantedThreshold)
    {
        decimal penalty = Parameter.IncentiveAsMultiplier(options.LiquidationIncentive) - 1, highest = 0.997m - penalty;
        decimal threshold = wantedThreshold is { } wanted && wanted != factor ? wanted : Stored(factor) + 0.001m;
        decimal most = options.LiquidationMaxLimit ?? Math.Min(Stored(highest), Math.Max(0.9m, Stored((threshold + highest + 0.001m) / 2)));
        return penalty > 0.1023m || options.BorrowFee > 0.1023m ? throw Beyond(vault, "the liquidator's bonus and the borrow fee are at most 10.23%")
            : factor <= 0 || Stored(factor) >= Stored(threshold) || Stored(threshold) >= Stored(most) || most > highest
                ? throw Beyond(vault, "the collateral factor, the threshold and the maximum rise by at least 0.1% each, and the last with the liquidator's bonus is at most 99.7%")
            : [.. new[] { factor, threshold, most, options.WithdrawalGap, penalty, options.BorrowFee }.Select(ratio => FluidTerms.Bps(ratio, $"A setting of {Printable.Escape(vault)}"))];

        static decimal Stored(decimal ratio) => Math.Round(ratio, 3, MidpointRounding.ToZero);
    }

    private FeedOracle.Side OracleSide(FluidPool side) => side.Tokens is [var first, var second]
        ? new(side.Address, [first.Token(), second.Token()], [site.FeedOf(first)!, site.FeedOf(second)!])
        : new(Address.Zero, [side.Tokens[0].Token(), Address.Zero], [site.FeedOf(side.Tokens[0])!, Address.Zero]);

    /// <summary>It borrows a tenth of what it may, so that few price moves reach it.</summary>
    private async Task SeedAsync(FluidVault vault, decimal factor)
    {
        (Asset pledged, Asset lent) = (vault.Collateral[0], vault.Debt[0]);
        decimal dollars = Math.Max(options.SeedDollars, new[] { pledged, lent }.Max(asset => FixedPoint.Approximate(LeastSeedUnits, asset.Decimals) * _listing.PriceOf(asset)));
        TokenAmount collateral = _listing.Worth(pledged, 10 * dollars / factor);
        await _listing.LendAsync(_listing.Worth(lent, 10 * dollars)).ConfigureAwait(false);
        await _listing.ProvideAsync(vault.Address, collateral).ConfigureAwait(false);
        FluidChange change = new([collateral], [], [_listing.Worth(lent, dollars)], []);
        Receipt opened = await FluidCalls.Operate(Chain, vault, 0, change, site.Contracts[Fluid.DirectoryName]).WithValue(FluidListing.Ether(collateral)).SendAsync(site.Operator).ConfigureAwait(false);
        await site.SendAsync(site.Named<VaultFactory>().TransferFrom(site.Operator, Fluid.DeadAddress, opened.Single<VaultFactory.NewPositionMintedEvent>().TokenId)).ConfigureAwait(false);
    }
}
