using System.Collections.Concurrent;
using LendEmu.Solidity;

namespace LendEmu.Testing.Tests;

/// <summary>A copy of Compound's contracts with lines changed. Each line must be in the contracts once.</summary>
public sealed record PlantedFault(string Name, string BrokenInvariant, params (string Line, string Replacement)[] Edits)
{
    private static readonly ConcurrentDictionary<string, Lazy<string>> Built = new();

    public static PlantedFault Rounding { get; } = new(
        "rounding-turned-round",
        "sharesAreFairlyPriced",
        ("shares = receivedAssets.divWadDown(exchangeRateWad);", "shares = (receivedAssets * 1e18 + exchangeRateWad - 1) / exchangeRateWad;"));

    public static PlantedFault Health { get; } = new(
        "health-check-dropped", "actionsKeepLoansCovered", ("require(code == NO_ERROR, RedeemComptrollerRejection(code));", "(code);"));

    public static PlantedFault Accrual { get; } = new(
        "accrual-skipped", "interestIsAccrued", ("accrueInterest();\n        _collectDebt(borrower, assets);", "_collectDebt(borrower, assets);"));

    /// <summary>A fault for each invariant that the three above leave whole.</summary>
    public static PlantedFault Others { get; } = new(
        "others",
        null,
        ("totalSupply -= shares;", "totalSupply -= shares / 2;"),
        ("totalBorrows -= assets;", "totalBorrows -= assets / 2;"),
        ("_pushAssets(msg.sender, borrowAmount);", "_pushAssets(msg.sender, borrowAmount + 1);"),
        ("if (shortfallUsd == 0) return Code.INSUFFICIENT_SHORTFALL;", "(shortfallUsd);"),
        ("compAccrued[supplier] += earned;", "compAccrued[supplier] += 1 + earned;"))
    { Roots = ["markets/CErc20Delegate.sol", "comptroller/Comptroller.sol"] };

    public static PlantedFault[] All { get; } = [Rounding, Health, Accrual];

    /// <summary>The folder of its artifacts. It is inside the checkout, which has the compiler, and is kept from run to run.</summary>
    public string Artifacts => Built.GetOrAdd(Name, _ => new(Build)).Value;

    private string[] Roots { get; init; } = ["markets/CErc20Delegate.sol"];

    public override string ToString() => Name;

    private string Build()
    {
        NodePackages.PathOf("solc");
        string root = Repository.PathOf($"artifacts/faults/{Name}"), contracts = Repository.PathOf("contracts");
        Dictionary<string, string> sources = new[] { "common", "compound" }
            .SelectMany(folder => Directory.GetFiles(Path.Combine(contracts, folder), "*.sol", SearchOption.AllDirectories))
            .ToDictionary(source => Path.GetRelativePath(contracts, source), File.ReadAllText);
        Assert.That(Edits.Select(edit => string.Concat(sources.Values).Split(edit.Line).Length - 1), Is.All.EqualTo(1));
        foreach ((string path, string text) in sources)
        {
            TextFile.WriteAtomically(Path.Combine(root, path), Edits.Aggregate(text, (changed, edit) => changed.Replace(edit.Line, edit.Replacement, StringComparison.Ordinal)));
        }

        BuildResult result = SolidityBuild.Run([.. Roots.Select(source => Path.Combine(root, "compound", source))], Path.Combine(root, "abi"), new(), checkOnly: false);
        Assert.That(result.Succeeded, string.Join('\n', result.Diagnostics));
        return Path.Combine(root, "abi");
    }
}
