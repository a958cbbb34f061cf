using LendEmu.Contracts.Compound;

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

        Timelock? timelock = await AsTimelockAsync(chain, await comptroller.Admin().CallAsync().ConfigureAwait(false)).ConfigureAwait(false);
        CompoundContracts contracts = new(
            comptroller,
            new(chain, await comptroller.Oracle().CallAsync().ConfigureAwait(false)),
            new(chain, await comptroller.GetCompAddress().CallAsync().ConfigureAwait(false)))
        {
            Timelock = timelock,
            Governor = timelock is null ? null : await GovernorOfAsync(timelock).ConfigureAwait(false),
        };
        return await AddMarketsAsync(contracts).ConfigureAwait(false);
    }

    /// <summary>Adds the listed markets that are not known yet, with their rate models.</summary>
    public static async Task<CompoundContracts> AddMarketsAsync(CompoundContracts known)
    {
        Connection chain = known.Comptroller.Connection;
        (List<CompoundMarket> markets, List<(string, Contract)> others) = ([.. known.Markets], [.. known.Others]);
        foreach (Address address in (await known.Comptroller.GetAllMarkets().CallAsync().ConfigureAwait(false)).Except(known.Markets.Select(market => market.CToken.Address)))
        {
            CompoundMarket market = await DescribeAsync(new(chain, address), markets).ConfigureAwait(false);
            markets.Add(market);
            others.Add(($"c{market.Symbol}RateModel", new IInterestRateModel(chain, await market.CToken.InterestRateModel().CallAsync().ConfigureAwait(false))));
        }

        CompoundContracts contracts = known with { Markets = markets, Others = others };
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
