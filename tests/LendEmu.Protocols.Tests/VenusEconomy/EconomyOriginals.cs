namespace LendEmu.Protocols.Tests.OnVenusEconomy;

/// <summary>Which original each of our contracts is held to. The per-pool risk fund ships without bytecode.</summary>
internal static class EconomyOriginals
{
    private const string Built = "venus-protocol/artifacts/contracts/";
    private const string Core = "venus-protocol/deployments/bscmainnet/";
    private const string Reserve = "protocol-reserve/deployments/bscmainnet/";

    public static (string Ours, string Original)[] All { get; } =
    [
        ("VAI", $"{Built}Tokens/VAI/VAI.sol/VAI"),
        ("VAIUnitroller", $"{Built}Tokens/VAI/VAIUnitroller.sol/VAIUnitroller"),
        ("VAIVault", $"{Built}VAIVault/VAIVault.sol/VAIVault"),
        ("VAIVaultProxy", $"{Built}VAIVault/VAIVaultProxy.sol/VAIVaultProxy"),
        ("VAIController", $"{Core}VaiUnitroller_Implementation"),
        ("PegStability", $"{Core}PegStability_USDT_Implementation"),
        ("SingleTokenConverter", $"{Reserve}SingleTokenConverterImp"),
        ("Shortfall", "isolated-pools/deployments/bscmainnet/Shortfall_Implementation"),
        ("SwappingRiskFund", "isolated-pools/artifacts/contracts/legacy/RiskFund/RiskFund.sol/RiskFund"),
        .. "Prime PrimeLiquidityProvider".Split(' ').Select(name => (name, $"{Core}{name}_Implementation")),
        .. "ProtocolShareReserve RiskFundConverter ConverterNetwork XVSVaultTreasury".Split(' ').Select(name => (name, $"{Reserve}{name}_Implementation")),
    ];

    public static string Of(string ours) => ours == "RiskFund" ? $"{Reserve}RiskFundV2" : All.Single(pair => pair.Ours == ours).Original;

    /// <summary>The economy's originals with those of a pool.</summary>
    public static string FolderFor(string protocol) => Originals.Build(
        $"{protocol}-economy",
        [.. All, .. protocol == "venus" ? OnVenus.VenusOriginals.All : [.. OnVenusIsolated.VenusIsolatedOriginals.Shared, .. OnVenusIsolated.VenusIsolatedOriginals.Pool]]);
}
