using LendEmu.Contracts.Venus;

namespace LendEmu.Protocols;

internal sealed partial class VenusEconomyDeployer
{
    private const decimal LeastSwapDollars = 10;
    private const decimal SwapPoolDollars = 100_000_000;

    private static readonly string[] SwapPermissions = ["swapPoolsAssets(address[],uint256[],address[][],uint256)", "setConvertibleBaseAsset(address)"];

    private async Task<Address> DeployRiskFundAsync()
    {
        if (!options.SwappingRiskFund)
        {
            return await DeployOwnedAsync(nameof(RiskFund), RiskFund.Deploy(Chain), code => code.Initialize(Access), at => new(Chain, at)).ConfigureAwait(false);
        }

        // The tokens come later, so the router stands for the base asset until then.
        SwapRouter router = await site.DeployAsync(nameof(SwapRouter), SwapRouter.Deploy(Chain)).ConfigureAwait(false);
        return await DeployOwnedAsync(
            nameof(RiskFund),
            SwappingRiskFund.Deploy(Chain, _core.Comptroller, _core.Native, _core.Wrapped),
            code => code.Initialize(router, Wad.Of(LeastSwapDollars), router, Access, LoopLimit),
            at => new(Chain, at)).ConfigureAwait(false);
    }

    /// <summary>Gives where the fund's share of income goes: to its converter.</summary>
    private async Task<Address> DeployRiskFundConverterAsync()
    {
        RiskFund fund = site.Get<RiskFund>(nameof(RiskFund));
        Address converter = await DeployOwnedAsync(
            nameof(RiskFundConverter),
            RiskFundConverter.Deploy(Chain, _core.Comptroller, _core.Native, _core.Wrapped),
            code => code.Initialize(Access, Oracle, fund, Registry, Wad.Of(LeastPrivateConversion), [Pool], [[Stablecoin]], [[true]]),
            at => new(Chain, at)).ConfigureAwait(false);
        await site.SendAsync(fund.SetConvertibleBaseAsset(Stablecoin), fund.SetRiskFundConverter(converter)).ConfigureAwait(false);
        return converter;
    }

    /// <summary>Pairs each asset with the stablecoin at the starting prices. Gives where the fund's share of income goes: to itself.</summary>
    private async Task<Address> OpenExchangeAsync()
    {
        SwappingRiskFund fund = site.Get<SwappingRiskFund>(nameof(RiskFund));
        (Asset Asset, decimal Price)[] priced = [.. site.Assets.Zip(assets, (asset, terms) => (asset, terms.Price))];
        (Asset Asset, decimal Price) stablecoin = priced.FirstOrDefault(each => each.Asset.TokenAddress == Stablecoin, (new(options.Stablecoin, 18, Stablecoin), 1));
        foreach ((Asset Asset, decimal Price) income in priced.Where(each => each != stablecoin))
        {
            await site.FillSwapPoolAsync(site.Get<SwapRouter>(nameof(SwapRouter)), income, stablecoin, SwapPoolDollars).ConfigureAwait(false);
        }

        await site.PermitGovernanceAsync(SwapPermissions).ConfigureAwait(false);
        await site.SendAsync(fund.SetConvertibleBaseAsset(Stablecoin), fund.SetPoolRegistry(Registry)).ConfigureAwait(false);
        return fund;
    }
}
