namespace LendEmu.Protocols.Tests.OnVenus;

/// <summary>The original of each contract of the core pool. Mainnet's vBNB ships without bytecode.</summary>
internal static class VenusOriginals
{
    private const string Mainnet = "venus-protocol/deployments/bscmainnet";

    public static (string Ours, string Original)[] All { get; } =
    [
        .. "MarketFacet PolicyFacet SetterFacet RewardFacet FlashLoanFacet ComptrollerLens VBep20Delegate VenusLens SnapshotLens".Split(' ').Select(name => (name, $"{Mainnet}/{name}")),
        ("Unitroller", "venus-protocol/artifacts/contracts/Comptroller/Unitroller.sol/Unitroller"),
        ("Diamond", $"{Mainnet}/Unitroller_Implementation"),
        ("VBep20Delegator", $"{Mainnet}/vWBNB"),
        ("Liquidator", $"{Mainnet}/Liquidator_Implementation"),
        ("VBNBAdmin", $"{Mainnet}/VBNBAdmin_Implementation"),
    ];

    public static string Folder => Originals.Build("venus", All);

    public static string Of(string contract) => contract == "VBNB" ? $"{Mainnet}/vBNB" : All.Single(pair => pair.Ours == contract).Original;
}
