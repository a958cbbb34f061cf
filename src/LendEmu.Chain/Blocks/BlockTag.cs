namespace LendEmu;

/// <summary>Which block to read or call at: the latest (the default), the next, or one by number.</summary>
public readonly record struct BlockTag
{
    private BlockTag(ulong? number, bool isPending) => (Number, IsPending) = (number, isPending);

    /// <summary>The last block mined, with all that was set by hand since.</summary>
    public static BlockTag Latest => default;

    /// <summary>The block that the next transaction will be in.</summary>
    public static BlockTag Pending => new(null, true);

    /// <summary>The block's number, if one was given.</summary>
    public ulong? Number { get; }

    /// <summary>Whether this is <see cref="Pending"/>.</summary>
    public bool IsPending { get; }

    /// <summary>The block with this number.</summary>
    public static implicit operator BlockTag(ulong number) => new(number, false);

    /// <inheritdoc/>
    public override string ToString() => Number is { } number ? $"{number}" : IsPending ? "pending" : "latest";
}
