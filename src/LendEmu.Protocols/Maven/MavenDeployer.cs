using LendEmu.Chain;
using LendEmu.Contracts.Maven;

namespace LendEmu.Protocols;

/// <summary>Deploys the controller with its lambdas, lists the tokens while the deployer is the admin, and hands over.</summary>
internal sealed class MavenDeployer(Installation site, MavenOptions options)
{
    private Connection Chain => site.Chain;

    /// <summary>Maven states the inverse of a collateral factor, per mille.</summary>
    public static UInt256 RatioOf(decimal factor) => factor > 0
        ? FixedPoint.Scale(Math.Round(1_000 / Math.Max(factor, 0.000_001m)), 0, "A ratio")
        : throw new UnsupportedActionException(Maven.ProtocolName, "A collateral cannot count for nothing.");

    public async Task DeployAsync()
    {
        AssetOptions.CheckSymbols(options.Assets);
        Governance governance = await site.DeployAsync(Maven.GovernanceName, Governance.Deploy(Chain)).ConfigureAwait(false);
        LendingController controller = await site.DeployAsync(nameof(LendingController), LendingController.Deploy(Chain, governance, Year.Seconds / Year.Blocks(Chain))).ConfigureAwait(false);
        VaultFactory factory = await site.DeployAsync(nameof(VaultFactory), VaultFactory.Deploy(Chain, governance)).ConfigureAwait(false);
        Address admin = options.DeployerStaysAdmin ? site.Operator : await site.DeployTimelockAsync(Timelocks.DefaultDelay).ConfigureAwait(false);
        Contract[] lambdas =
        [
            await site.DeployAsync(nameof(AdminLambdas), AdminLambdas.Deploy(Chain)).ConfigureAwait(false),
            await site.DeployAsync(nameof(LoanLambdas), LoanLambdas.Deploy(Chain)).ConfigureAwait(false),
            await site.DeployAsync(nameof(VaultLambdas), VaultLambdas.Deploy(Chain)).ConfigureAwait(false),
            await site.DeployAsync(nameof(LiquidationLambdas), LiquidationLambdas.Deploy(Chain)).ConfigureAwait(false),
        ];
        await site.SendAsync(
        [
            .. lambdas.SelectMany(code => code.Abi.Functions.Select(function => LambdaName(function.Name)).Distinct().Select(name => controller.SetLambda(name, code.Address.ToArray()))),
            governance.UpdateGeneralContracts("lendingController", controller),
            governance.UpdateGeneralContracts("vaultFactory", factory),
            governance.UpdateGeneralContracts("lendingTreasury", admin),
            .. Settings().Select(setting => controller.UpdateConfig(setting.Value, (byte)setting.Field)),
        ]).ConfigureAwait(false);
        foreach (AssetOptions asset in options.Assets)
        {
            await ListAsync(asset, controller, governance).ConfigureAwait(false);
        }

        await site.SendAsync(controller.SetAdmin(admin), factory.SetAdmin(admin), governance.SetAdmin(admin)).ConfigureAwait(false);
    }

    /// <summary>Both variants of setLoanToken are one lambda, and so are those of setCollateralToken.</summary>
    private static string LambdaName(string function) =>
        function is "createLoanToken" or "updateLoanToken" or "createCollateralToken" or "updateCollateralToken" ? $"lambdaSet{function["create".Length..]}" : $"lambda{char.ToUpperInvariant(function[0])}{function[1..]}";

    private static UInt256 Ray(decimal fraction) => FixedPoint.Scale(fraction, 27, "A rate");

    private IEnumerable<(MavenConfigAction Field, UInt256 Value)> Settings()
    {
        yield return (MavenConfigAction.LiquidationDelayInMins, Seconds.Of(options.LiquidationDelay, nameof(options.LiquidationDelay)) / 60);
        yield return (MavenConfigAction.LiquidationMaxDuration, Seconds.Of(options.LiquidationMaxDuration, nameof(options.LiquidationMaxDuration)) / 60);
        if (options.Assets.Where(asset => asset.CollateralFactor != 0).ToArray() is { Length: > 0 } collaterals)
        {
            yield return (MavenConfigAction.CollateralRatio, RatioOf(collaterals.Min(asset => asset.CollateralFactor)));
            yield return (MavenConfigAction.LiquidationRatio, RatioOf(collaterals.Min(asset => asset.LiquidationThreshold ?? asset.CollateralFactor)));
        }
    }

    private async Task ListAsync(AssetOptions listed, LendingController controller, Governance governance)
    {
        Asset asset = listed.Symbol == Maven.Coin.Symbol ? site.Add(Maven.Coin) : await site.DeployTokenAsync(listed, options.StartingBalance).ConfigureAwait(false);
        Address oracle = await site.DeployAsync($"{asset.Symbol}Aggregator", Aggregator.Deploy(Chain, await site.DeployFeedAsync(asset, listed.Price).ConfigureAwait(false))).ConfigureAwait(false);
        (string name, LendingController.Token token) = (Maven.TokenName(asset), new(asset.IsNative ? Maven.NativeKind : Maven.Erc20Kind, asset.TokenAddress, 0));
        if (listed.Borrowable)
        {
            // The curve of the original's tests: 5% a year, 15% when half is lent, and 25% at most. A tenth stays in the pool.
            Address receipt = await site.DeployAsync(Maven.MTokenName(asset), MToken.Deploy(Chain, controller, name)).ConfigureAwait(false);
            await site.SendAsync(controller.CreateLoanToken(new(name, asset.Decimals, receipt, new(oracle, 1_000, Ray(0.5m), Ray(0.05m), Ray(0.25m), Ray(0.1m), Ray(0.2m), 0), token))).ConfigureAwait(false);
        }

        if (listed.CollateralFactor != 0)
        {
            bool isStaked = !asset.IsNative && options.StakedAssets.Contains(asset.Symbol, StringComparer.OrdinalIgnoreCase);
            Address doorman = isStaked ? await site.DeployAsync(Maven.DoormanName(asset), Doorman.Deploy(Chain, asset.TokenAddress, governance)).ConfigureAwait(false) : Address.Zero;
            await site.SendAsync(controller.CreateCollateralToken(new(name, asset.Decimals, oracle, isStaked, false, isStaked, doorman, 0, token))).ConfigureAwait(false);
        }
        else if (!listed.Borrowable)
        {
            throw new UnsupportedActionException(Maven.ProtocolName, $"{asset} is neither lent nor collateral.");
        }
    }
}
