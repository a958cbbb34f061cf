using System.Text.Json;
using System.Text.Json.Nodes;

namespace LendEmu.Chain;

internal sealed partial class DevNode
{
    /// <summary>The manifest of the protocol that the node started with. Its dumps keep it.</summary>
    public JsonElement? Deployment { get; set; }

    public string DumpState()
    {
        Moment now = Read(() => Now);
        return DumpWriter.Write(now.Head, new JsonObject()
            .AddIf(now.Clock.Wall is not null, "clock", now.Time)
            .AddAny("deployment", Deployment is { } manifest ? JsonObject.Create(manifest) : null));
    }

    /// <summary>As on anvil, accounts that the dump does not name stay. Time runs on from the dump's, after its last block.</summary>
    public void LoadState(Dump dump) => Atomically(() =>
    {
        Chain.Change(head => dump.LoadOver(head) is var loaded ? loaded with { State = loaded.State.WithOthersOf(head.State) } : head);
        Clock = Clock.SetTo(Math.Max(dump.Clock ?? 0, NodeClock.Checked((UInt256)Chain.Timestamp + 1)));
        Deployment = dump.Deployment ?? Deployment;
    });

    /// <summary>Ends the set-up: a reset comes back to this moment.</summary>
    public void MarkStart() => Change(() =>
    {
        Clock = Clock.Now < Chain.Timestamp ? Clock.SetTo(Chain.Timestamp) : Clock;
        _start = Now;
    });
}
