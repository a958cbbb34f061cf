namespace LendEmu.Protocols;

/// <summary>Lets a vote or a delay run out. A moment that has passed already moves nothing.</summary>
internal static class Waits
{
    public static async Task SkipToBlockAsync(this Connection chain, UInt256 block)
    {
        // A node mines blocks one by one, and a whole voting period in one request outlasts the client's timeout.
        ulong stride = chain.Chain is null ? 200 : ulong.MaxValue;
        while (await chain.GetBlockNumberAsync().ConfigureAwait(false) is var latest && latest < block)
        {
            await chain.SkipBlocksAsync(Math.Min(stride, (ulong)block - latest)).ConfigureAwait(false);
        }
    }

    public static async Task SkipToTimeAsync(this Connection chain, UInt256 timestamp)
    {
        if (await chain.GetTimestampAsync().ConfigureAwait(false) is var now && now < timestamp)
        {
            await chain.SkipAsync(TimeSpan.FromSeconds((long)(timestamp - now))).ConfigureAwait(false);
        }
    }
}
