using System.Text.Json;

namespace LendEmu;

/// <summary>Which logs to find. With nothing set, it matches every log of the chain.</summary>
public sealed record LogFilter
{
    /// <summary>The first block to search.</summary>
    public ulong FromBlock { get; init; }

    /// <summary>The last block to search; the latest if null.</summary>
    public ulong? ToBlock { get; init; }

    /// <summary>The emitters; any if empty.</summary>
    public IReadOnlyList<Address> Addresses { get; init; } = [];

    /// <summary>For each position, the topics that may stand there; any if that list is empty.</summary>
    public IReadOnlyList<IReadOnlyList<Bytes32>> Topics { get; init; } = [];

    internal bool Matches(Log log) =>
        (Addresses.Count == 0 || Addresses.Contains(log.Address))
        && Topics.Count <= log.Topics.Length
        && Topics.Index().All(allowed => allowed.Item.Count == 0 || allowed.Item.Contains(log.Topics[allowed.Index]));
}

/// <summary>A log and where it was emitted.</summary>
/// <param name="Log">The log.</param>
/// <param name="Receipt">Its transaction's receipt.</param>
/// <param name="LogIndex">Its position among all the logs of its block.</param>
public sealed record MinedLog(Log Log, Receipt Receipt, int LogIndex)
{
    /// <summary>For a log from at or below a fork point, the log as upstream serves it.</summary>
    internal JsonElement? UpstreamJson { get; init; }
}
