namespace LendEmu.Testing.Tests;

[TestFixtureSource(typeof(PlantedFault), nameof(PlantedFault.All))]
[Parallelizable(ParallelScope.All)]
public class PlantedFaultTests(PlantedFault fault)
{
    private static readonly Scenario Start = Scenario.For("compound");

    [Test]
    public async Task The_fuzzer_finds_it_and_saves_a_short_scenario_that_fails_only_with_it([Values(1UL, 2UL)] ulong seed)
    {
        using var folder = new TempFolder();

        FuzzResult result = await Fuzzer.RunAsync(Start, new() { Seed = seed }, new() { Artifacts = fault.Artifacts });

        Assert.That(result.BrokenInvariant, Is.EqualTo(fault.BrokenInvariant), result.ToString());
        Assert.That(result.Reproduction.Steps, Has.Count.InRange(1, 6), result.ToString());
        result.Reproduction.Save(folder.PathOf("found.yaml"));
        var saved = Scenario.Load(folder.PathOf("found.yaml"));
        Assert.That((await saved.RunAsync()).Steps[^1].Expected, Is.EqualTo($"the invariant {fault.BrokenInvariant}"));
        ScenarioResult sound = await saved.RunAsync(new Target { Artifacts = Repository.PathOf("abi/compound") });
        Assert.That(sound.Failure ?? "", Does.Not.Contain("invariant"));
    }

    [Test]
    public async Task A_differential_run_finds_it_and_shrinks_it([Values(1UL, 2UL)] ulong seed)
    {
        Target faulty = new() { Artifacts = fault.Artifacts };

        DiffResult result = await Differential.RunAsync(Start, new(), faulty, new() { Seed = seed });

        Assert.That(result.ComparedGasAndStorage, Is.False);
        Assert.That(result.Reproduction?.Steps, Has.Count.InRange(1, 6), result.ToString());
        DiffResult again = await Differential.RunAsync(Scenario.Parse(result.Reproduction.ToYaml()), new(), faulty);
        Assert.That(again.Difference with { Step = null }, Is.EqualTo(result.Difference with { Step = null }));
    }
}
