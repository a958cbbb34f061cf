namespace LendEmu.Protocols.Tests.OnVenusIsolated;

/// <summary>Which original each of our contracts is held to.</summary>
internal static class VenusIsolatedOriginals
{
    private const string Bsc = "isolated-pools/deployments/bscmainnet/";

    public static (string Ours, string Original)[] Shared { get; } =
    [
        ("AccessControlManager", "governance-contracts/deployments/ethereum/AccessControlManager"),
        ("ResilientOracle", "oracle/deployments/bscmainnet/ResilientOracle_Implementation"),
        ("BoundValidator", "oracle/deployments/bscmainnet/BoundValidator_Implementation"),
        ("ChainlinkOracle", "oracle/deployments/bscmainnet/ChainlinkOracle_Implementation"),
    ];

    public static (string Ours, string Original)[] Pool { get; } =
    [
        ("Comptroller", $"{Bsc}ComptrollerImpl"),
        ("VToken", $"{Bsc}VTokenImpl"),
        ("PoolRegistry", $"{Bsc}PoolRegistry_Implementation"),
        ("PoolLens", $"{Bsc}PoolLens"),
        ("JumpRateModelV2", $"{Bsc}JumpRateModelV2_base0bps_slope1000bps_jump25000bps_kink8000bps_bpy21024000"),
        ("RewardsDistributor", "isolated-pools/deployments/arbitrumone/RewardsDistributorImpl"),
        ("NativeTokenGateway", "isolated-pools/deployments/ethereum/NativeTokenGateway_vWETH_Core"),
    ];

    public static (string Ours, string Original)[] Models { get; } =
    [
        ("WhitePaperInterestRateModel", "isolated-pools/artifacts/contracts/WhitePaperInterestRateModel.sol/WhitePaperInterestRateModel"),
        ("TwoKinksInterestRateModel", "isolated-pools/deployments/ethereum/TwoKinks_base0bps_slope1000bps_kink8000bps_slope27000bps_base20bps_kink29000bps_jump30000bps_bpy2628000"),
    ];

    public static (string Ours, string Original)[] All { get; } = [.. Shared, .. Pool, .. Models];

    public static string Folder => Originals.Build("venus-isolated", [.. Shared, .. Pool]);

    public static string Of(string ours) => All.Single(pair => pair.Ours == ours).Original;
}
