namespace LendEmu.Protocols;

/// <summary>Finds the contracts of an existing deployment from its Comptroller.</summary>
internal static class CompoundFinder
{
    public static async Task<CompoundContracts> FindAsync(Comptroller comptroller)
    {
        Connection chain = comptroller.Connection;
        if (!await comptroller.IsComptroller().TryReadAsync().ConfigureAwait(false))
        {
            throw new InputException($"There is no Compound Comptroller at {comptroller.Address}.");
        }

        List<CompoundMarket> markets = [];
        List<(string, Contract)> models = [];
        foreach (Address address in await comptroller.GetAllMarkets().CallAsync().ConfigureAwait(false))
        {
            CompoundMarket market = await DescribeAsync(new(chain, address), markets).ConfigureAwait(false);
            markets.Add(market);
            models.Add(($"c{market.Symbol}RateModel", new IInterestRateModel(chain, await market.CToken.InterestRateModel().CallAsync().ConfigureAwait(false))));
        }

        Timelock? timelock = await AsTimelockAsync(chain, await comptroller.Admin().CallAsync().ConfigureAwait(false)).ConfigureAwait(false);
        CompoundContracts contracts = new(
            comptroller,
            new(chain, await comptroller.Oracle().CallAsync().ConfigureAwait(false)),
            new(chain, await comptroller.GetCompAddress().CallAsync().ConfigureAwait(false)))
        {
            Markets = markets,
            Others = models,
            Timelock = timelock,
            Governor = timelock is null ? null : await GovernorOfAsync(timelock).ConfigureAwait(false),
        };
        contracts.LabelAddresses();
        return contracts;
    }

    private static async Task<CompoundMarket> DescribeAsync(CErc20 cToken, List<CompoundMarket> earlier)
    {
        string shareSymbol = await cToken.Symbol().CallAsync().ConfigureAwait(false);
        if (shareSymbol == "cETH")
        {
            return new(Unused("ETH", earlier), 18, Address.Zero, cToken);
        }

        // Some old tokens, such as MKR, give their symbol as a bytes32.
        TestToken token = new(cToken.Connection, await cToken.Underlying().CallAsync().ConfigureAwait(false));
        string symbol = await token.Symbol().TryReadAsync().ConfigureAwait(false) ?? shareSymbol.TrimStart('c');
        return new(Unused(symbol, earlier), await token.Decimals().CallAsync().ConfigureAwait(false), token, cToken);
    }

    /// <summary>A second market for one symbol gets a number, as mainnet's WBTC2 did.</summary>
    private static string Unused(string symbol, List<CompoundMarket> earlier) =>
        Enumerable.Range(2, earlier.Count).Select(number => $"{symbol}{number}").Prepend(symbol)
            .First(name => !earlier.Exists(market => market.Symbol.Equals(name, StringComparison.OrdinalIgnoreCase)));

    private static async Task<Timelock?> AsTimelockAsync(Connection chain, Address admin)
    {
        Timelock timelock = new(chain, admin);
        return (await timelock.GracePeriod().TryReadAsync().ConfigureAwait(false)).IsZero ? null : timelock;
    }

    private static async Task<GovernorBravoDelegate?> GovernorOfAsync(Timelock timelock)
    {
        GovernorBravoDelegate governor = new(timelock.Connection, await timelock.Admin().CallAsync().ConfigureAwait(false));
        return (await governor.InitialProposalId().TryReadAsync().ConfigureAwait(false)).IsZero ? null : governor;
    }
}
