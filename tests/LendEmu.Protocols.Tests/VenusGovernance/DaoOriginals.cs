namespace LendEmu.Protocols.Tests.OnVenusGovernance;

/// <summary>Which original each of our contracts is held to.</summary>
internal static class DaoOriginals
{
    private const string Bravo = "governance-contracts/artifacts/contracts/Governance/";

    public static (string Ours, string Original)[] All { get; } =
    [
        ("XVS", "venus-protocol/artifacts/contracts/Tokens/XVS/XVS.sol/XVS"),
        ("XVSVault", "venus-protocol/deployments/bscmainnet/XVSVaultProxy_Implementation"),
        ("XVSVaultProxy", "venus-protocol/deployments/ethereum/XVSVaultProxy"),
        ("XVSStore", "venus-protocol/deployments/ethereum/XVSStore"),
        ("VTreasury", "venus-protocol/artifacts/contracts/Governance/VTreasury.sol/VTreasury"),
        ("VTreasuryV8", "venus-protocol/deployments/ethereum/VTreasuryV8"),
        ("GovernorBravoDelegate", $"{Bravo}GovernorBravoDelegate.sol/GovernorBravoDelegate"),
        ("Timelock", $"{Bravo}Timelock.sol/Timelock"),
        ("TimelockV8", "governance-contracts/deployments/ethereum/CriticalTimelock"),
        ("OmnichainProposalSender", "governance-contracts/deployments/bscmainnet/OmnichainProposalSender"),
        ("OmnichainGovernanceExecutor", "governance-contracts/deployments/ethereum/OmnichainGovernanceExecutor"),
        ("OmnichainExecutorOwner", "governance-contracts/deployments/ethereum/OmnichainExecutorOwner_Implementation"),
        ("XVSProxyOFTSrc", "token-bridge/deployments/bscmainnet/XVSProxyOFTSrc"),
        ("XVSProxyOFTDest", "token-bridge/deployments/ethereum/XVSProxyOFTDest"),
        ("BridgedXVS", "token-bridge/deployments/ethereum/XVS"),
        ("XVSBridgeAdmin", "token-bridge/deployments/bscmainnet/XVSBridgeAdmin_Implementation"),
    ];

    public static string Of(string ours) => All.Single(pair => pair.Ours == ours).Original;
}
