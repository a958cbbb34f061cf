namespace LendEmu.Testing.Tests;

internal static class Samples
{
    public const string Header = """
        protocol: compound
        assets:
          WETH: { price: 3000, collateralFactor: 75% }
          USDC: { decimals: 6, borrowable: true }
        accounts:
          alice: [10 WETH]
          bob: [2000000 USDC]
        steps:

        """;

    /// <summary>The line of the first step.</summary>
    public const int FirstLine = 9;

    public static string Liquidation { get; } = Repository.PathOf("examples/liquidation.yaml");

    public static Scenario Of(params string[] steps) => Scenario.Parse(Header + string.Concat(steps.Select(step => $"  - {step}\n")), "test.yaml");
}
