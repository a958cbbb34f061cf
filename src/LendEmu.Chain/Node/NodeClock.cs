namespace LendEmu.Chain;

/// <summary>Decides the next block's time: <paramref name="Anchor"/>, and the whole seconds that the wall clock has run since.</summary>
internal sealed record NodeClock(TimeProvider? Wall, ulong Anchor, DateTimeOffset Since)
{
    /// <summary>Far enough from the end of 64 bits that the clock can run on.</summary>
    public const ulong MaxTime = long.MaxValue;

    /// <summary>A fixed step from block to block, in place of the wall clock.</summary>
    public ulong? Interval { get; init; }

    public bool FollowsWall => Wall is not null && Interval is null;

    public ulong Now => Anchor + (Wall is null ? 0 : (ulong)Math.Max((Wall.GetUtcNow() - Since).Ticks / TimeSpan.TicksPerSecond, 0));

    /// <summary>The seconds by which it is ahead of the wall clock.</summary>
    public long Offset => (long)Anchor - Since.ToUnixTimeSeconds();

    public static NodeClock Of(TimeProvider? wall) => new(wall, 0, DateTimeOffset.UnixEpoch);

    public NodeClock SetTo(ulong time) => this with { Anchor = Checked(time), Since = Wall?.GetUtcNow() ?? Since };

    public NodeClock Advanced(ulong seconds) => this with { Anchor = Checked((UInt256)Anchor + seconds) };

    /// <summary>As on anvil, blocks of one second share their time, so a burst of them does not push the chain into the future.</summary>
    public ulong NextTimestamp(ChainHead head) => head.NextTimestamp
        ?? (FollowsWall ? Math.Max(Now, head.History.LastTimestamp) : Checked((UInt256)head.History.LastTimestamp + (Interval ?? head.BlockSeconds)));

    public static ulong Checked(in UInt256 time) =>
        time <= MaxTime ? (ulong)time : throw new InputException($"The time {time} is over the limit of {MaxTime} seconds.");
}
