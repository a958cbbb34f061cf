using LendEmu.Contracts.Venus;

namespace LendEmu.Protocols;

/// <summary>Names what there is of the economy around a pool that exists already.</summary>
internal static class VenusEconomyFinder
{
    /// <summary>Nothing on the chain leads to the peg module, so that is not found.</summary>
    public static async Task AddVenusVaiAsync(this Installation site, Comptroller pool)
    {
        var controller = new VAIController(site.Chain, await pool.VaiController().CallAsync().ConfigureAwait(false));
        if (site.AddUnlessZero(nameof(VAI), new VAI(site.Chain, await controller.GetVAIAddress().TryReadAsync().ConfigureAwait(false))))
        {
            site.Add(nameof(VAIController), controller);
            site.AddUnlessZero(nameof(VAIVault), new VAIVault(site.Chain, await pool.VaiVaultAddress().CallAsync().ConfigureAwait(false)));
        }
    }

    /// <summary>Follows the pool to Prime, and a market to the reserve, its converters and the auctions.</summary>
    public static async Task AddVenusEconomyAsync(this Installation site, Address comptroller, Address market)
    {
        var prime = new Prime(site.Chain, await new Comptroller(site.Chain, comptroller).Prime().TryReadAsync().ConfigureAwait(false));
        if (site.AddUnlessZero(nameof(PrimeLiquidityProvider), new PrimeLiquidityProvider(site.Chain, await prime.PrimeLiquidityProvider().TryReadAsync().ConfigureAwait(false))))
        {
            site.Add(nameof(Prime), prime);
        }

        var vToken = new Contracts.VenusIsolated.VToken(site.Chain, market);
        var shortfall = new Shortfall(site.Chain, await vToken.Shortfall().TryReadAsync().ConfigureAwait(false));
        var fund = new SwappingRiskFund(site.Chain, await shortfall.RiskFund().TryReadAsync().ConfigureAwait(false));
        bool swaps = await fund.PancakeSwapRouter().TryReadAsync().ConfigureAwait(false) != Address.Zero;
        if (site.AddUnlessZero(nameof(RiskFund), swaps ? fund : new RiskFund(site.Chain, fund)))
        {
            site.Add(nameof(Shortfall), shortfall);
        }

        var reserve = new ProtocolShareReserve(site.Chain, await vToken.ProtocolShareReserve().TryReadAsync().ConfigureAwait(false));
        for (UInt256 row = 0; row < await reserve.TotalDistributions().TryReadAsync().ConfigureAwait(false); row += 1)
        {
            site.Add(nameof(ProtocolShareReserve), reserve);
            await site.AddConverterAsync((await reserve.DistributionTargets(row).CallAsync().ConfigureAwait(false)).Destination, prime).ConfigureAwait(false);
        }
    }

    private static async Task AddConverterAsync(this Installation site, Address address, Prime prime)
    {
        var single = new SingleTokenConverter(site.Chain, address);
        Address destination = await single.DestinationAddress().TryReadAsync().ConfigureAwait(false);
        if (destination == Address.Zero || site.Contracts.Values.Any(known => known.Address == address))
        {
            return;
        }

        site.AddUnlessZero(nameof(ConverterNetwork), new ConverterNetwork(site.Chain, await single.ConverterNetwork().CallAsync().ConfigureAwait(false)));
        Address baseAsset = await single.BaseAsset().TryReadAsync().ConfigureAwait(false);
        if (baseAsset == Address.Zero)
        {
            site.AddUnlessZero(nameof(RiskFundConverter), new RiskFundConverter(site.Chain, address));
            site.AddUnlessZero(nameof(RiskFund), new RiskFund(site.Chain, destination));
            return;
        }

        string purpose = destination == await prime.PrimeLiquidityProvider().TryReadAsync().ConfigureAwait(false) ? "Prime"
            : await new XVSVaultTreasury(site.Chain, destination).XvsVault().TryReadAsync().ConfigureAwait(false) != Address.Zero ? "Vault"
            : "Burn";
        site.Add(site.UnusedName($"{await new TestToken(site.Chain, baseAsset).Symbol().TryReadAsync().ConfigureAwait(false)}{purpose}Converter"), single);
        _ = purpose == "Vault" && site.AddUnlessZero(nameof(XVSVaultTreasury), new XVSVaultTreasury(site.Chain, destination));
    }

    /// <summary>A name that is taken, as VAI is where it is an asset, stays with what has it.</summary>
    private static bool AddUnlessZero(this Installation site, string name, Contract contract)
    {
        _ = contract.Address == Address.Zero || site.Contracts.ContainsKey(name) ? null : site.Add(name, contract);
        return contract.Address != Address.Zero;
    }
}
