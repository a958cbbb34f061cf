using LendEmu.Chain;
using LendEmu.Contracts.CoreLend;

namespace LendEmu.Protocols;

/// <summary>Deploys Govern, the modules and the factory, and has the pools made.</summary>
internal sealed class CoreLendDeployer(Installation site, CoreLendOptions options)
{
    private const ushort QuorumBasisPoints = 400;
    private const decimal VotingSupply = 10_000_000;
    private const decimal ProposalThreshold = 100_000;

    private Connection Chain => site.Chain;

    public async Task DeployAsync()
    {
        (AssetOptions Lent, AssetOptions Pledged)[] pairs = IsolatedPair.Among(options.Assets, CoreLend.ProtocolName);
        CheckAssets();
        Address timelock = await DeployGovernAsync().ConfigureAwait(false), owner = options.DeployerStaysAdmin ? site.Operator : timelock;
        OracleRouter router = await site.DeployAsync(nameof(OracleRouter), OracleRouter.Deploy(Chain, site.Operator)).ConfigureAwait(false);
        foreach (AssetOptions listed in options.Assets)
        {
            Asset asset = await site.DeployTokenAsync(listed, options.StartingBalance).ConfigureAwait(false);
            Address feed = await site.DeployFeedAsync(asset, listed.Price).ConfigureAwait(false);
            await site.SendAsync(router.SetSources(asset.TokenAddress, [new(feed, Seconds.Of(options.MaxPriceAge, nameof(options.MaxPriceAge)))])).ConfigureAwait(false);
        }

        // 4% a year at the kink, and 19% when all is lent.
        Address model = await site.DeployAsync(nameof(RateModel), RateModel.Deploy(Chain, 0, Wad.Of(0.05m), Wad.Of(0.75m), Wad.Of(0.8m))).ConfigureAwait(false);
        Address liquidator = await site.DeployAsync(
            nameof(Liquidator), Liquidator.Deploy(Chain, Wad.Of(options.CloseFactor), Wad.Of(Parameter.IncentiveAsMultiplier(options.LiquidationIncentive) - 1))).ConfigureAwait(false);
        Address core = await site.DeployAsync(nameof(PoolCore), PoolCore.Deploy(Chain)).ConfigureAwait(false);
        PoolFactory factory = await site.DeployAsync(nameof(PoolFactory), PoolFactory.Deploy(
            Chain, core, new(Wad.Of(options.MaxCollateralFactor), Wad.Of(options.MaxLiquidationThreshold)), Seconds.Of(options.LooseningDelay, nameof(options.LooseningDelay)))).ConfigureAwait(false);
        await site.SendAsync(pairs.Select(pair => factory.CreatePool(new(
            site.Contracts[pair.Lent.Symbol], site.Contracts[pair.Pledged.Symbol], model, router, liquidator, owner, new(Wad.Of(pair.Pledged.CollateralFactor), Wad.Of(ThresholdOf(pair.Pledged)))))))
            .ConfigureAwait(false);
        await site.SendAsync(factory.TransferOwnership(owner), router.TransferOwnership(owner)).ConfigureAwait(false);
    }

    private static decimal ThresholdOf(AssetOptions asset) => asset.LiquidationThreshold ?? asset.CollateralFactor;

    private void CheckAssets()
    {
        foreach (AssetOptions asset in options.Assets)
        {
            string? limit = asset.ReserveFactor > 0 ? "all interest goes to suppliers, so there is no reserve factor"
                : asset.CollateralFactor > options.MaxCollateralFactor || ThresholdOf(asset) > options.MaxLiquidationThreshold ? "the collateral factor or the threshold is over the factory's bound"
                : ThresholdOf(asset) < asset.CollateralFactor ? "the threshold must not be under the collateral factor"
                : null;
            if (limit is not null)
            {
                throw new UnsupportedActionException(CoreLend.ProtocolName, $"For {Printable.Escape(asset.Symbol)}, {limit}.");
            }
        }
    }

    private async Task<Address> DeployGovernAsync()
    {
        ulong delay = Seconds.Of(options.TimelockDelay, nameof(options.TimelockDelay));
        Timelock timelock = await site.DeployAsync(nameof(Timelock), Timelock.Deploy(Chain, delay, delay)).ConfigureAwait(false);
        VotingToken token = await site.DeployAsync(CoreLend.VotingSymbol, VotingToken.Deploy(Chain, "Govern", CoreLend.VotingSymbol, Wad.Of(VotingSupply), timelock)).ConfigureAwait(false);
        Governor.SettingsStruct settings = new(options.VotingDelayBlocks, options.VotingPeriodBlocks, QuorumBasisPoints, Wad.Of(ProposalThreshold));
        Governor governor = await site.DeployAsync(nameof(Governor), Governor.Deploy(Chain, token, timelock, settings, options.VotingDelayBlocks, options.VotingPeriodBlocks)).ConfigureAwait(false);
        await site.DeployAsync(nameof(Treasury), Treasury.Deploy(Chain, timelock)).ConfigureAwait(false);
        await site.SendAsync(
            timelock.GrantRole(await timelock.ProposerRole().CallAsync().ConfigureAwait(false), governor),
            timelock.GrantRole(await timelock.ExecutorRole().CallAsync().ConfigureAwait(false), governor),
            timelock.RenounceRole(await timelock.DefaultAdminRole().CallAsync().ConfigureAwait(false), site.Operator),
            token.Delegate(site.Operator)).ConfigureAwait(false);
        return timelock;
    }
}
