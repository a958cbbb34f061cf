using System.Numerics;
using LendEmu.Contracts;
using LendEmu.Contracts.Fraxlend;

namespace LendEmu.Protocols;

/// <summary>Deploys the factory, has it make the pairs, and gives each pair a swap pool.</summary>
internal sealed class FraxlendDeployer(Installation site, FraxlendOptions options)
{
    private Connection Chain => site.Chain;

    public async Task DeployAsync()
    {
        (AssetOptions Lent, AssetOptions Pledged)[] pairs = IsolatedPair.Among(options.Assets, Fraxlend.ProtocolName);
        CheckAssets();
        List<Address> feeds = [];
        foreach (AssetOptions asset in options.Assets)
        {
            feeds.Add(await site.DeployFeedAsync(await site.DeployTokenAsync(asset, options.StartingBalance).ConfigureAwait(false), asset.Price).ConfigureAwait(false));
        }

        Address owner = options.DeployerStaysAdmin ? site.Operator : await site.DeployTimelockAsync(Timelocks.DefaultDelay).ConfigureAwait(false);
        Address variable = await site.DeployAsync("VariableRate", VariableInterestRate.Deploy(Chain)).ConfigureAwait(false);
        Address linear = await site.DeployAsync("LinearRate", LinearInterestRate.Deploy(Chain)).ConfigureAwait(false);
        SwapRouter router = await site.DeployAsync(Fraxlend.SwapperName, SwapRouter.Deploy(Chain)).ConfigureAwait(false);
        FraxlendWhitelist lists = await site.DeployAsync("Whitelist", FraxlendWhitelist.Deploy(Chain)).ConfigureAwait(false);

        // The operator stands for the multisig, which pauses and owns each new pair.
        FraxlendPairDeployer factory = await site.DeployAsync(Fraxlend.FactoryName, FraxlendPairDeployer.Deploy(Chain, site.Operator, site.Operator, owner, lists)).ConfigureAwait(false);
        await site.SendAsync(
            lists.SetOracleContractWhitelist(feeds, true),
            lists.SetRateContractWhitelist([variable, linear], true),
            lists.SetFraxlendDeployerWhitelist([site.Operator, owner], true),
            factory.SetCreationCode((options.WritesOffBadDebt ? FraxlendWriteOffPair.ContractCode : FraxlendPair.ContractCode).Unlinked)).ConfigureAwait(false);
        foreach ((AssetOptions lent, AssetOptions pledged) in pairs)
        {
            FraxlendPair pair = await MakePairAsync(factory, lent, pledged, options.LinearRate is null ? variable : linear).ConfigureAwait(false);
            uint fee = (uint)(ulong)FixedPoint.Scale(lent.ReserveFactor ?? 0, Fraxlend.RatioDecimals, $"The reserve factor of {AssetOf(lent)}");
            await site.SendAsync(pair.SetSwapper(router, true), pair.SetTimeLock(site.Operator), pair.ChangeFee(fee), pair.SetTimeLock(owner), pair.TransferOwnership(owner)).ConfigureAwait(false);
            await site.FillSwapPoolAsync(router, (AssetOf(lent), lent.Price), (AssetOf(pledged), pledged.Price), options.SwapPoolDollars).ConfigureAwait(false);
        }

        await site.SendAsync(lists.TransferOwnership(owner), factory.TransferOwnership(owner)).ConfigureAwait(false);
    }

    private Asset AssetOf(AssetOptions asset) => site.Assets.First(known => known.Symbol == asset.Symbol);

    private void CheckAssets()
    {
        foreach (AssetOptions asset in options.Assets)
        {
            string? limit = asset.Price <= 0 ? "a price is above 0"
                : asset.ReserveFactor > 0.5m ? "the protocol's fee is at most 50%"
                : asset.CollateralFactor >= 1 && options.ApprovedBorrowers.Count == 0 ? "a loan-to-value of 100% or more needs a list of borrowers"
                : null;
            if (limit is not null)
            {
                throw new UnsupportedActionException(Fraxlend.ProtocolName, $"For {Printable.Escape(asset.Symbol)}, {limit}.");
            }
        }
    }

    private async Task<FraxlendPair> MakePairAsync(FraxlendPairDeployer factory, AssetOptions lent, AssetOptions pledged, Address calculator)
    {
        (Asset asset, Asset collateral) = (AssetOf(lent), AssetOf(pledged));
        int normalization = 18 + asset.Decimals - collateral.Decimals;
        Bytes config = AbiValues.Encode(
            ("address", asset.TokenAddress),
            ("address", collateral.TokenAddress),
            ("address", site.FeedOf(asset)!.Address),
            ("address", site.FeedOf(collateral)!.Address),
            ("uint256", normalization is >= 0 and <= 76 ? BigInteger.Pow(10, normalization) : throw new UnsupportedActionException(Fraxlend.ProtocolName, $"The decimals of {asset} and {collateral} are too far apart.")),
            ("address", calculator),
            ("bytes", options.LinearRate?.InitData ?? Bytes.Empty));
        Receipt made = await factory.DeployCustom(
            $"Fraxlend {asset.Symbol} against {collateral.Symbol}",
            config,
            FixedPoint.Scale(pledged.CollateralFactor, Fraxlend.RatioDecimals, $"The collateral factor of {collateral}"),
            FixedPoint.Scale(Parameter.IncentiveAsMultiplier(options.LiquidationIncentive) - 1, Fraxlend.RatioDecimals, "The liquidation incentive"),
            options.Maturity is { } term ? await Chain.GetTimestampAsync().ConfigureAwait(false) + LendEmu.Chain.Seconds.Of(term, nameof(options.Maturity)) : 0,
            Year.PerSecond(options.PenaltyRate),
            options.ApprovedBorrowers,
            options.ApprovedLenders).SendAsync(site.Operator).ConfigureAwait(false);
        return new(Chain, made.Single<FraxlendPairDeployer.LogDeployEvent>().Address);
    }
}
