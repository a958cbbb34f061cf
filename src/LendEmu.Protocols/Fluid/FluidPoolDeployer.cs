using System.Numerics;
using LendEmu.Contracts.Fluid;

namespace LendEmu.Protocols;

/// <summary>Makes a pool, seeds it, and gives it a smart lending.</summary>
internal sealed class FluidPoolDeployer(Installation site, FluidListing listing, bool seedsLending)
{
    private const int PriceDecimals = 27;
    private const ulong DriftSeconds = 24 * 60 * 60;

    // The centre may move by this factor either way.
    private const ulong CenterRoom = 1_000;

    // A smart lending's seed is one of so many parts of its pool's.
    private const ulong LendingSeedParts = 100_000;

    /// <summary>Lets a contract hold one side's shares, with limits out of reach.</summary>
    public static Task AllowAsync(Installation site, Address pool, Address user, bool isDebt) => site.SendAsync(isDebt
        ? new DexAdmin(site.Chain, pool).UpdateUserBorrowConfigs([new(user, 10_000, 1, FluidFoundation.OutOfReach, FluidFoundation.OutOfReach)])
        : new DexAdmin(site.Chain, pool).UpdateUserSupplyConfigs([new(user, 10_000, 1, FluidFoundation.OutOfReach)]));

    /// <summary>The tokens come in the order of their addresses.</summary>
    public async Task<FluidPool> DeployAsync(FluidPoolOptions options, Asset[] tokens)
    {
        string name = FluidPool.NameOf(tokens);
        string? limit = tokens[0] == tokens[1] ? "the two tokens differ"
            : options.CollateralDollars <= 0 && options.DebtDollars <= 0 ? "at least one side has a seed"
            : options.Fee > 0.1m || options.Range is <= 0 or > 0.99m || Math.Abs(options.FeeOrReward) > 1 ? "the fee is at most 10%, the range up to 99%, and the fee or reward at most 100%"
            : null;
        _ = limit is null ? name : throw new UnsupportedActionException(Fluid.ProtocolName, $"For the pool {Printable.Escape(name)}, {limit}.");

        DexDeploymentLogic logic = site.Get<DexDeploymentLogic>(FluidFoundation.DexLogic);
        Receipt made = await site.Named<DexFactory>().DeployDex(logic, logic.DexT1(tokens[0].Token(), tokens[1].Token()).Data).SendAsync(site.Operator).ConfigureAwait(false);
        (Address pool, UInt256 id) = made.Single<DexFactory.LogDexDeployedEvent>();
        foreach (Asset token in tokens)
        {
            await listing.AllowSupplyAsync(pool, token).ConfigureAwait(false);
            await listing.AllowDebtAsync(pool, token).ConfigureAwait(false);
        }

        await StartAsync(new(site.Chain, pool), options, tokens).ConfigureAwait(false);
        Receipt added = await site.Named<SmartLendingFactory>().Deploy_(id).SendAsync(site.Operator).ConfigureAwait(false);
        var lending = new SmartLending(site.Chain, added.Single<SmartLendingFactory.LogSmartLendingDeployedEvent>().SmartLending);
        await AllowAsync(site, pool, lending, isDebt: false).ConfigureAwait(false);
        await site.SendAsync(lending.SetRebalancer(site.Operator), lending.SetFeeOrReward(Math.Sign(options.FeeOrReward) * (BigInteger)Ppm(Math.Abs(options.FeeOrReward)))).ConfigureAwait(false);
        if (seedsLending && options.CollateralDollars > 0)
        {
            UInt256 shares = await site.Named<DexResolver>().GetTotalSupplySharesRaw(pool).CallAsync().ConfigureAwait(false) & ((UInt256.One << 128) - 1);
            TokenAmount[] most = [.. tokens.Select(token => listing.Worth(token, 2 * options.CollateralDollars / LendingSeedParts) + token.Units(2))];
            await PayAsync(lending.DepositPerfect(shares / LendingSeedParts, most[0], most[1], Fluid.DeadAddress), most).ConfigureAwait(false);
        }

        return new(name, pool, tokens);
    }

    private static UInt256 Ppm(decimal ratio) => FixedPoint.Scale(ratio, 6, "A pool's setting");

    private async Task StartAsync(DexAdmin pool, FluidPoolOptions options, Asset[] tokens)
    {
        UInt256 center = Wad.Of(listing.PriceOf(tokens[0])) * UInt256.Pow10(PriceDecimals) / Wad.Of(listing.PriceOf(tokens[1]));

        // The pool works out the second token's part, which is a little under this.
        TokenAmount[] seed = [listing.Worth(tokens[0], options.CollateralDollars), listing.Worth(tokens[1], options.CollateralDollars * 1.001m)];
        await LendForDebtAsync(tokens, options.DebtDollars - (0.8m * options.CollateralDollars)).ConfigureAwait(false);
        DexAdmin.InitializeVariables start = new(
            options.CollateralDollars > 0, seed[0], options.DebtDollars > 0, listing.Worth(tokens[0], options.DebtDollars), center, Ppm(options.Fee), Ppm(options.RevenueCut),
            Ppm(options.Range), Ppm(options.Range), 0, 0, DriftSeconds, 0, center * CenterRoom, center / CenterRoom);
        await PayAsync(pool.Initialize(start), seed).ConfigureAwait(false);
    }

    /// <summary>Sends a call that takes up to these amounts, and leaves the operator none of them.</summary>
    private async Task PayAsync(ContractCall call, TokenAmount[] most)
    {
        await listing.ProvideAsync(call.Target, most).ConfigureAwait(false);
        await site.SendAsync(call.WithValue(FluidListing.Ether(most))).ConfigureAwait(false);
        foreach (TestToken token in most.Where(amount => !amount.Asset.IsNative).Select(amount => new TestToken(site.Chain, amount.Asset.TokenAddress)))
        {
            await site.SendAsync(token.Burn(await token.Allowance(site.Operator, call.Target).CallAsync().ConfigureAwait(false)), token.Approve(call.Target, 0)).ConfigureAwait(false);
        }
    }

    /// <summary>What the debt seed needs beyond the collateral seed is lent by the dead address, at 80% utilisation.</summary>
    private async Task LendForDebtAsync(Asset[] tokens, decimal dollars)
    {
        foreach (Asset token in dollars > 0 ? tokens : [])
        {
            await listing.LendAsync(listing.Worth(token, dollars / 0.8m)).ConfigureAwait(false);
        }
    }
}
