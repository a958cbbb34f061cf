namespace LendEmu.Protocols;

/// <summary>A way to make random steps. Steps are plain data, so what it finds can be shrunk, saved and run again.</summary>
/// <param name="Name">Its name in the summary.</param>
/// <param name="Next">Makes a step that suits the chain as it stands, or gives null if none does. It must not change the chain.</param>
public sealed record FuzzAction(string Name, Func<FuzzContext, Task<Step?>> Next)
{
    /// <summary>How often it is tried, relative to the others. Default: 10, as for most common actions.</summary>
    public int Weight { get; init; } = 10;

    /// <summary>Whether it needs thousands of blocks, which a node mines one by one. A campaign with one-block waits leaves it out.</summary>
    public bool NeedsManyBlocks { get; init; }
}
