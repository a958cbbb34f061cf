using LendEmu.NUnit;

namespace LendEmu.Protocols.Tests.OnCommon;

/// <summary>The contracts that stand around the protocols: the message endpoint, the exchange and the odd tokens.</summary>
public class PeerTests : ChainFixture<MessageEndpoint>
{
    private static readonly Bytes Path = new byte[40], Payload = new([1, 2, 3]);

    private Address Relayer => Chain.Accounts[0];

    private Address Alice => Chain.Accounts[1];

    [Test]
    public void A_message_leaves_with_a_whole_path_and_a_sensible_gas()
    {
        ContractCall Send(Bytes path, int gas) => Deployed.Send(1, path, Payload, Alice, default, new([0, 1, .. Calls.Words(gas).Span])).WithValue(Wad.One);

        Send(new byte[20], 1).Reverts(Alice, "LayerZero: incorrect remote address size");
        Send(Path, 0).Reverts(Alice, "Relayer: gas too low");
        Send(Path, 15_000_001).Reverts(Alice, "Relayer: gas too high");
        Send(Path, 15_000_000).By(Alice).Emits(new MessageEndpoint.PacketSentEvent(1, Alice, default, 1, 15_000_000, Payload));
    }

    [Test]
    public async Task Messages_arrive_from_the_relayer_in_order_and_a_failed_one_blocks_the_next()
    {
        Address failing = await ScriptedContract.Deploy(Chain).SendAsync(Alice);
        ContractCall Deliver(ulong nonce, long gas = 100_000) => Deployed.ReceivePayload(1, Path, failing, nonce, gas, Payload);
        Deliver(1).Reverts(Alice, "LayerZero: only the relayer");
        Deliver(2).Reverts(Relayer, "LayerZero: wrong nonce");
        Deliver(1, gas: long.MaxValue).Reverts(Relayer, "LayerZero: not enough gas");
        Deliver(1).By(Relayer);

        Deliver(2).Reverts(Relayer, "LayerZero: in message blocking");
        Deployed.RetryPayload(1, Path, default).Reverts(Alice, "LayerZero: invalid payload");
        Deployed.ForceResumeReceive(1, Path).Reverts(Alice, "LayerZero: invalid caller");
    }

    [Test]
    public async Task A_swap_needs_a_pool_its_price_and_its_deadline()
    {
        SwapRouter router = await SwapRouter.Deploy(Chain).SendAsync(Alice);
        TestToken[] tokens = [await TestToken.Deploy(Chain, "A", "A", 18).SendAsync(Alice), await TestToken.Deploy(Chain, "B", "B", 18).SendAsync(Alice)];
        foreach (TestToken token in tokens)
        {
            token.Mint(Alice, Wad.One).By(Alice);
            token.Approve(router, Wad.One).By(Alice);
        }

        ContractCall Swap(UInt256 least, UInt256 deadline) => router.SwapExactTokensForTokens(1_000_000, least, [tokens[0], tokens[1]], Alice, deadline);
        Swap(0, UInt256.MaxValue).Reverts(Alice, new SwapRouter.NoPoolError(tokens[0], tokens[1]));
        router.AddLiquidity(tokens[0], tokens[1], 1_000_000, 1_000_000, Alice).By(Alice);

        // After the fee of 0.3%, 997 of 1,997 parts.
        Swap(499_249, UInt256.MaxValue).Reverts(Alice, new SwapRouter.TooLittleOutError(499_248));
        Swap(0, Chain.Timestamp - 1).Reverts(Alice, new SwapRouter.ExpiredError());
    }

    [Test]
    public void A_tokens_fee_is_at_most_the_whole_transfer() =>
        Assert.That(() => FeeOnTransferToken.Deploy(Chain, "F", "F", 18, 10_001).SendAsync(Alice), Reverts.With("fee exceeds the amount"));

    protected override Task<MessageEndpoint> DeployAsync(DevChain chain) => MessageEndpoint.Deploy(chain, 2).SendAsync(chain.Accounts[0]);
}
