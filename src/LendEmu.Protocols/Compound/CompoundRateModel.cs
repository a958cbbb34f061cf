using LendEmu.Contracts.Compound;

namespace LendEmu.Protocols;

/// <summary>The rate model of a Compound market. Rates are fractions per year of 2,102,400 blocks: 0.02 is 2%.</summary>
public sealed class CompoundRateModel
{
    private readonly Func<Site, Task<Contract>> _deploy;

    private CompoundRateModel(Func<Site, Task<Contract>> deploy) => _deploy = deploy;

    /// <summary>A straight line over utilisation.</summary>
    public static CompoundRateModel WhitePaper(decimal basePerYear, decimal slopePerYear) =>
        Of(site => WhitePaperInterestRateModel.Deploy(site.Chain, Wad.Of(basePerYear), Wad.Of(slopePerYear)));

    /// <summary>A line that steepens at the utilisation <paramref name="kink"/>.</summary>
    public static CompoundRateModel Jump(decimal basePerYear, decimal slopePerYear, decimal jumpSlopePerYear, decimal kink) =>
        Of(site => JumpRateModel.Deploy(site.Chain, Wad.Of(basePerYear), Wad.Of(slopePerYear), Wad.Of(jumpSlopePerYear), Wad.Of(kink)));

    /// <summary>A line that has gained <paramref name="riseAtKink"/> at the kink, and then steepens. The admin can change it.</summary>
    public static CompoundRateModel JumpV2(decimal basePerYear, decimal riseAtKink, decimal jumpSlopePerYear, decimal kink) =>
        Of(site => JumpRateModelV2.Deploy(
            site.Chain, Wad.Of(basePerYear), Wad.Of(riseAtKink), Wad.Of(jumpSlopePerYear), Wad.Of(kink), site.Owner));

    /// <summary>The curve that follows Maker's rates, for a <see cref="CompoundMarketKind.DaiSavings"/> market.</summary>
    public static CompoundRateModel DaiV3(decimal jumpSlopePerYear, decimal kink) =>
        Of(site => site.Maker is var (pot, jug)
            ? DAIInterestRateModelV3.Deploy(site.Chain, Wad.Of(jumpSlopePerYear), Wad.Of(kink), pot, jug, site.Owner)
            : throw new InputException($"The DAI rate model needs a market of the kind {CompoundMarketKind.DaiSavings}."));

    /// <summary>One borrow rate per block at any utilisation, which a test can change through <see cref="FixedRateModel"/>.</summary>
    public static CompoundRateModel Fixed(decimal ratePerBlock) => Of(site => FixedRateModel.Deploy(site.Chain, Wad.Of(ratePerBlock)));

    /// <summary>A model that is deployed already.</summary>
    public static CompoundRateModel At(Address model) =>
        new(site => Task.FromResult<Contract>(new IInterestRateModel(site.Chain, model)));

    internal Task<Contract> DeployAsync(Site site) => _deploy(site);

    private static CompoundRateModel Of<T>(Func<Site, Deployment<T>> deployment)
        where T : Contract => new(async site => await deployment(site).SendAsync(site.Deployer).ConfigureAwait(false));

    internal sealed record Site(Connection Chain, Address Deployer, Address Owner, (Address Pot, Address Jug)? Maker);
}
