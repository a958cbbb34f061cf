using LendEmu.Protocols;

namespace LendEmu.Testing;

/// <summary>Puts questions to a finished run's protocol at any of its steps, on a private clone.</summary>
internal sealed class Rewind
{
    private readonly DevChain _chain;

    private Rewind(DevChain chain, ILendingProtocol protocol) => (_chain, Protocol) = (chain, protocol.On(chain));

    public ILendingProtocol Protocol { get; }

    /// <summary>Null if the run was on a node, or never started.</summary>
    public static Rewind? Of(ScenarioResult result) => result.Context is { Chain.Chain: { } chain } context ? new(chain.CloneUnobserved(), context.Protocol) : null;

    /// <summary>Null where the protocol refuses, as it may with stale prices.</summary>
    public async Task<T?> AskAsync<T>(ChainSnapshot moment, Func<DevChain, Task<T>> question)
    {
        _chain.Restore(moment);
        try
        {
            return await question(_chain).ConfigureAwait(false);
        }
        catch (Exception error) when (error is UnsupportedActionException or InputException or OverflowException || Refusals.Is(error))
        {
            return default;
        }
    }

    public async Task<Dictionary<Asset, MarketState>> MarketsAsync(ChainSnapshot moment)
    {
        Dictionary<Asset, MarketState> markets = [];
        foreach (Asset asset in Protocol.Assets)
        {
            if (await AskAsync(moment, _ => Protocol.GetMarketStateAsync(asset)).ConfigureAwait(false) is { } market)
            {
                markets[asset] = market;
            }
        }

        return markets;
    }

    /// <summary>The position that an account would have had after a step, had only its time passed.</summary>
    public Task<Position?> IdleAsync(StepResult step, Address account) => AskAsync(step.Moments!.Value.Before, chain =>
    {
        if (step.BlockNumber - chain.BlockNumber is > 0 and var blocks)
        {
            chain.SkipBlocks(blocks - 1, TimeSpan.Zero);
            chain.SetNextTimestamp(step.Timestamp);
            chain.SkipBlocks(1);
        }

        return Protocol.GetPositionAsync(account);
    });

    /// <summary>What amounts are worth, for showing. One whose price is unknown counts as nothing.</summary>
    public static double Dollars(IEnumerable<TokenAmount> amounts, IReadOnlyDictionary<Asset, MarketState> markets) =>
        amounts.Sum(amount => (double)FixedPoint.Approximate(amount.Units, amount.Asset.Decimals) * (double)(markets.GetValueOrDefault(amount.Asset)?.Price ?? 0));
}
