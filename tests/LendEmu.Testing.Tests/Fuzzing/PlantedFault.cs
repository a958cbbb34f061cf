using System.Collections.Concurrent;
using LendEmu.Solidity;

namespace LendEmu.Testing.Tests;

/// <summary>A copy of Compound's markets with one line changed.</summary>
public sealed record PlantedFault(string Name, string File, string Line, string Replacement, string BrokenInvariant)
{
    private static readonly ConcurrentDictionary<string, Lazy<string>> Built = new();

    public static PlantedFault Rounding { get; } = new(
        "rounding-turned-round",
        "compound/markets/CToken.sol",
        "shares = receivedAssets.divWadDown(exchangeRateWad);",
        "shares = (receivedAssets * 1e18 + exchangeRateWad - 1) / exchangeRateWad;",
        "sharesAreFairlyPriced");

    public static PlantedFault Health { get; } = new(
        "health-check-dropped", "compound/markets/CToken.sol", "require(code == NO_ERROR, RedeemComptrollerRejection(code));", "(code);", "actionsKeepLoansCovered");

    public static PlantedFault Accrual { get; } = new(
        "accrual-skipped", "compound/markets/CToken.sol", "accrueInterest();\n        _collectDebt(borrower, assets);", "_collectDebt(borrower, assets);", "interestIsAccrued");

    public static PlantedFault[] All { get; } = [Rounding, Health, Accrual];

    /// <summary>The folder of its artifacts. It is inside the checkout, which has the compiler, and is kept from run to run.</summary>
    public string Artifacts => Built.GetOrAdd(Name, _ => new(Build)).Value;

    public override string ToString() => Name;

    private string Build()
    {
        NodePackages.PathOf("solc");
        string root = Repository.PathOf($"artifacts/faults/{Name}"), contracts = Repository.PathOf("contracts");
        foreach (string source in new[] { "common", "compound" }.SelectMany(folder => Directory.GetFiles(Path.Combine(contracts, folder), "*.sol", SearchOption.AllDirectories)))
        {
            string relative = Path.GetRelativePath(contracts, source).Replace('\\', '/'), text = System.IO.File.ReadAllText(source);
            if (relative == File)
            {
                Assert.That(text.Split(Line), Has.Length.EqualTo(2), $"{File} must have the line once.");
                text = text.Replace(Line, Replacement, StringComparison.Ordinal);
            }

            TextFile.WriteAtomically(Path.Combine(root, relative), text);
        }

        BuildResult result = SolidityBuild.Run([Path.Combine(root, "compound/markets/CErc20Delegate.sol")], Path.Combine(root, "abi"), new(), checkOnly: false);
        Assert.That(result.Succeeded, string.Join('\n', result.Diagnostics));
        return Path.Combine(root, "abi");
    }
}
