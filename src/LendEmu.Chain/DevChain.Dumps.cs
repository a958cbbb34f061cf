using LendEmu.Chain;

namespace LendEmu;

public sealed partial class DevChain
{
    /// <summary>
    /// Saves the chain to a file, atomically: its blocks, receipts, clock and every past state.
    /// Of a fork it saves what changed here, and the fork point, but not the URL.
    /// </summary>
    /// <exception cref="InputException">The file cannot be written.</exception>
    public void DumpState(string path)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(path);
        TextFile.WriteAtomically(path, DumpWriter.Write(SettledHead));
    }

    /// <summary>Replaces the chain by one that <see cref="DumpState"/>, a node or anvil saved. New blocks keep this chain's id and hardfork.</summary>
    /// <exception cref="InputException">The file is no dump, has an unknown version, or belongs on another fork. Nothing was changed.</exception>
    public void LoadState(string path)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(path);
        var dump = Dump.Open(path);
        Change(_ => dump.LoadOver(SettledHead));
    }
}
