using LendEmu.Contracts.Fluid;

namespace LendEmu.Protocols;

/// <summary>What the directory adds to the rates: prices, staking rates and merkle rewards. A deployment without one has none of them.</summary>
internal sealed class FluidRewards(Fluid fluid)
{
    private readonly FluidDirectory? _directory = fluid.Installation.Find<FluidDirectory>(Fluid.DirectoryName);

    public async Task<FluidToken> TokenAsync(Address token)
    {
        // A reward's token is none of the deployment's assets, and must not become one.
        Asset asset = fluid.Assets.FirstOrDefault(known => known.Token() == token) ?? await FluidMarkets.DescribeAsync(fluid.Installation.On(fluid.Chain), token).ConfigureAwait(false);
        (Address feed, UInt256 staking) = _directory is null ? default : (await _directory.FeedOf(token).CallAsync().ConfigureAwait(false), await _directory.StakingAprOf(token).CallAsync().ConfigureAwait(false));
        return new(token, asset.Symbol, asset.Decimals, feed == Address.Zero ? null : await PriceFeeds.ReadAsync(fluid.Chain, feed).ConfigureAwait(false), staking.IsZero ? null : (long)(ulong)staking);
    }

    public async Task<FluidMerkleProgram?> ProgramAsync(long id) => await ProgramsAsync().ConfigureAwait(false) is var programs && id > 0 && id <= programs.Count
        ? Describe((int)id, programs[(int)id - 1], await CycleAsync(programs[(int)id - 1]).ConfigureAwait(false))
        : null;

    /// <summary>The running programs of a market that holds these amounts; null if there are none.</summary>
    public async Task<IReadOnlyList<FluidReward>?> OfAsync(Address market, params (FluidToken Token, UInt256 Units)[] supplied)
    {
        List<FluidReward> rewards = [];
        foreach ((int index, FluidDirectory.Program program) in (await ProgramsAsync().ConfigureAwait(false)).Index().Where(entry => entry.Item.Market == market))
        {
            if (await CycleAsync(program).ConfigureAwait(false) is { } cycle)
            {
                FluidToken token = await TokenAsync(await new MerkleDistributor(fluid.Chain, program.Distributor).Token().CallAsync().ConfigureAwait(false)).ConfigureAwait(false);
                double points = 10_000 * Dollars(token, cycle.Amount) * Year.Seconds / (ulong)(cycle.EndTime - cycle.StartTime) / supplied.Sum(part => Dollars(part.Token, part.Units));
                rewards.Add(new("merkle", double.IsFinite(points) ? (long)Math.Round(points) : 0, token, new(Describe(index + 1, program, cycle))));
            }
        }

        return rewards.Count == 0 ? null : rewards;
    }

    private static double Dollars(FluidToken token, UInt256 units) => (double)FixedPoint.Approximate(units, token.Decimals) * ((double?)token.Price ?? double.NaN);

    private static FluidMerkleProgram Describe(int id, FluidDirectory.Program program, MerkleDistributor.Reward? cycle) =>
        new(id, program.Distributor, cycle is null ? 0 : cycle.Amount / (cycle.EndTime - cycle.StartTime));

    private async Task<IReadOnlyList<FluidDirectory.Program>> ProgramsAsync() => _directory is null ? [] : await _directory.Programs().CallAsync().ConfigureAwait(false);

    private async Task<MerkleDistributor.Reward?> CycleAsync(FluidDirectory.Program program)
    {
        ulong now = await fluid.Chain.GetTimestampAsync().ConfigureAwait(false);
        return (await new MerkleDistributor(fluid.Chain, program.Distributor).GetCycleRewards().TryReadAsync().ConfigureAwait(false))?.FirstOrDefault(cycle => cycle.StartTime <= now && now < cycle.EndTime);
    }
}
