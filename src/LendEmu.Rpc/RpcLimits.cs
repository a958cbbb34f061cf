namespace LendEmu.Rpc;

/// <summary>What one client may ask of a node. docs/node.md states each of these.</summary>
internal static class RpcLimits
{
    public const int DefaultRequestBytes = 16 << 20;
    public const int BatchLength = 1000;
    public const int JsonDepth = 64;
    public const int TraceBytes = 128 << 20;

    /// <summary>Once a batch's answers are this long, its other requests are refused.</summary>
    public const int BatchAnswerBytes = 256 << 20;

    public const int Filters = 10_000;
    public const int Subscriptions = 1000;
    public const int SimulatedBlocks = 256;
    public const int StorageValues = 1024;

    /// <summary>How many of the blocks mined since a filter's last look it reports; one call can mine billions.</summary>
    public const int NewBlocks = 4096;

    public static TimeSpan FilterIdleTime => TimeSpan.FromMinutes(5);

    public static TimeSpan ReceiptWait => TimeSpan.FromSeconds(30);
}
