using LendEmu.Protocols;

namespace LendEmu.Testing;

/// <summary>The random steps of a fuzzing campaign or a differential run.</summary>
public sealed record CampaignOptions
{
    /// <summary>The longest sequence.</summary>
    public const int MaxDepth = 5_000;

    /// <summary>The seed. The same one gives the same result on any number of cores. Default: 1.</summary>
    public ulong Seed { get; init; } = 1;

    /// <summary>The steps in all. Default: 10,000.</summary>
    public long Steps { get; init; } = 10_000;

    /// <summary>The steps in one sequence. Each sequence starts from the scenario again. Default: 100.</summary>
    public int Depth { get; init; } = 100;

    /// <summary>How many sequences run at once. Default: one for each core. A node takes one at a time.</summary>
    public int Cores { get; init; } = Environment.ProcessorCount;

    /// <summary>Actions of your own, beside the protocol's.</summary>
    public IReadOnlyList<FuzzAction> Actions { get; init; } = [];

    /// <summary>The names of actions to leave out.</summary>
    public IReadOnlyList<string> Skip { get; init; } = [];

    /// <summary>Is told the number of steps done, after each sequence.</summary>
    public IProgress<long>? Progress { get; init; }

    internal void Validate()
    {
        string? fault = Steps < 1 ? "A campaign needs at least one step."
            : Depth is < 1 or > MaxDepth ? FormattableString.Invariant($"The depth must be from 1 to {MaxDepth:N0}.")
            : Cores < 1 ? "A campaign needs at least one core."
            : Actions.FirstOrDefault(action => action.Weight is < 1 or > 1_000_000) is { } action ? $"The weight of {Printable.Quote(action.Name)} must be from 1 to 1,000,000."
            : null;
        if (fault is not null)
        {
            throw new InputException(fault);
        }
    }
}
