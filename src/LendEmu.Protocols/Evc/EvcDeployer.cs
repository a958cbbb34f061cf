using LendEmu.Contracts.Evc;

namespace LendEmu.Protocols;

/// <summary>Deploys the connector, a vault for each asset, and the operators. The deployer keeps the oracle, to set prices.</summary>
internal sealed class EvcDeployer(Installation site, EvcOptions options)
{
    private const string WrappedEther = "WETH";

    private Connection Chain => site.Chain;

    public async Task DeployAsync()
    {
        AssetOptions.CheckSymbols(options.Assets);
        EthereumVaultConnector connector = await site.DeployAsync(Evc.ConnectorName, EthereumVaultConnector.Deploy(Chain)).ConfigureAwait(false);
        SampleOracle oracle = await site.DeployAsync(Evc.OracleName, SampleOracle.Deploy(Chain)).ConfigureAwait(false);
        SampleIRM model = await site.DeployAsync(Evc.RateModelName, SampleIRM.Deploy(Chain)).ConfigureAwait(false);
        await site.SendAsync(model.SetInterestRate(Evc.WholePercent(options.InterestRate, "The interest rate"))).ConfigureAwait(false);

        List<(AssetOptions Listed, VaultRegularBorrowable Vault)> vaults = [];
        foreach (AssetOptions listed in options.Assets)
        {
            vaults.Add((listed, new(Chain, await ListAsync(listed, connector, oracle, model).ConfigureAwait(false))));
        }

        await site.SendAsync(
            from lender in vaults.Where(vault => vault.Listed.Borrowable)
            from collateral in vaults.Where(vault => vault.Listed.CollateralFactor != 0)
            select lender.Vault.SetCollateralFactor(collateral.Vault, Evc.WholePercent(collateral.Listed.CollateralFactor, $"The collateral factor of {Printable.Escape(collateral.Listed.Symbol)}"))).ConfigureAwait(false);

        await site.DeployAsync(nameof(VaultDirectory), VaultDirectory.Deploy(Chain, [.. vaults.Select(vault => vault.Vault.Address)])).ConfigureAwait(false);
        await site.DeployAsync(nameof(SimpleWithdrawOperator), SimpleWithdrawOperator.Deploy(Chain, connector)).ConfigureAwait(false);
        await site.DeployAsync(nameof(LightweightOrderOperator), LightweightOrderOperator.Deploy(Chain, connector)).ConfigureAwait(false);
        await site.DeployAsync(nameof(SimpleConditionsEnforcer), SimpleConditionsEnforcer.Deploy(Chain)).ConfigureAwait(false);
        await site.DeployAsync(nameof(TipsPiggyBank), TipsPiggyBank.Deploy(Chain)).ConfigureAwait(false);
        if (!options.DeployerStaysAdmin)
        {
            Address timelock = await site.DeployTimelockAsync(Timelocks.DefaultDelay).ConfigureAwait(false);
            await site.SendAsync([model.TransferOwnership(timelock), .. vaults.Select(vault => vault.Vault.TransferOwnership(timelock))]).ConfigureAwait(false);
        }
    }

    private async Task<Contract> ListAsync(AssetOptions listed, Address connector, SampleOracle oracle, Address model)
    {
        bool isEther = listed is { Symbol: WrappedEther, Decimals: 18 };
        Asset asset = await site.DeployTokenAsync(
            listed, options.StartingBalance, isEther ? async () => await WrappedEtherToken.Deploy(Chain, WrappedEther).SendAsync(site.Operator).ConfigureAwait(false) : null).ConfigureAwait(false);
        (Address token, string title, string name) = (asset.TokenAddress, $"{asset.Symbol} vault", Evc.VaultName(asset));
        Contract vault = !listed.Borrowable ? await site.DeployAsync(name, VaultSimple.Deploy(Chain, connector, token, title, name)).ConfigureAwait(false)
            : isEther ? await site.DeployAsync(name, VaultBorrowableWETH.Deploy(Chain, connector, token, model, oracle, Evc.Dollar, title, name)).ConfigureAwait(false)
            : await site.DeployAsync(name, VaultRegularBorrowable.Deploy(Chain, connector, token, model, oracle, Evc.Dollar, title, name)).ConfigureAwait(false);
        await site.SendAsync(oracle.SetResolvedAsset(vault), oracle.SetPrice(token, Evc.Dollar, FixedPoint.Scale(listed.Price, 18, $"The price of {asset}"))).ConfigureAwait(false);
        return vault;
    }
}
