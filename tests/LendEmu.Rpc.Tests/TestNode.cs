using System.Text;
using LendEmu.Chain;
using Microsoft.Extensions.Time.Testing;

namespace LendEmu.Rpc.Tests;

/// <summary>A node as the server has it, with no socket and a wall clock that the test moves.</summary>
internal sealed class TestNode : RpcCaller
{
    public const long Start = 1_800_000_000;
    public const long Gwei = 1_000_000_000;

    public TestNode(DevChain chain = null, NodeOptions options = null)
        : this(new RpcDispatcher(new DevNode(
            chain ?? new(new() { Timestamp = Start, BlockTime = TimeSpan.Zero, BaseFee = Gwei, EnforceTransactionGasCap = false }),
            (options ?? new()) with { Wall = new FakeTimeProvider(DateTimeOffset.FromUnixTimeSeconds(Start)), IsServer = true, AutoImpersonate = false })))
    {
    }

    private TestNode(RpcDispatcher dispatcher)
        : base(body => Encoding.UTF8.GetString(dispatcher.AnswerAsync(Encoding.UTF8.GetBytes(body), null, default).AsTask().Result.Span)) => Dispatcher = dispatcher;

    public RpcDispatcher Dispatcher { get; }

    public DevChain Chain => Dispatcher.Node.Chain;

    public void Wait(double seconds) => ((FakeTimeProvider)Dispatcher.Node.Options.Wall).Advance(TimeSpan.FromSeconds(seconds));

    public TestNode Reloaded()
    {
        var other = new TestNode();
        other.Ask("anvil_loadState", Text("anvil_dumpState"));
        return other;
    }
}
