using LendEmu.Protocols;

namespace LendEmu.Testing;

/// <summary>The accounts of a campaign whose scenario names none.</summary>
internal static class Cast
{
    private const decimal DollarsOfEachAsset = 1_000_000;

    private static readonly string[] Names = ["alice", "bob", "carol", "dave"];

    /// <summary>Sets the stage, and gives the scenario with every wallet written out, so that a saved copy starts the same.</summary>
    public static async Task<(Scenario Scenario, Stage Stage)> SetAsync(Scenario scenario, Target target)
    {
        try
        {
            if (scenario.Accounts.Count > 0)
            {
                return (scenario, await Stage.SetAsync(scenario, target).ConfigureAwait(false));
            }

            Stage stage = await Stage.SetAsync(scenario.With("accounts", Names), target).ConfigureAwait(false);
            List<TokenAmount> wallet = [];
            foreach (Asset asset in stage.Context.Protocol.Assets)
            {
                decimal price = (await stage.Context.Protocol.GetMarketStateAsync(asset).ConfigureAwait(false)).Price;
                wallet.Add(asset.Amount(Math.Ceiling(DollarsOfEachAsset / Math.Max(price, 0.000_001m))));
            }

            scenario = scenario.With("accounts", Names.Select(name => (name, (object)wallet)));
            await stage.FundAsync(scenario).ConfigureAwait(false);
            return (scenario, stage);
        }
        catch (UnsupportedActionException unsupported)
        {
            throw scenario.Section("assets").Error(unsupported.Message, unsupported);
        }
    }
}
