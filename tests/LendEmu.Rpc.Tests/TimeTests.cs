using System.Text.Json.Nodes;
using static LendEmu.Rpc.Tests.TestNode;
using static LendEmu.TestSupport.RpcCaller;

namespace LendEmu.Rpc.Tests;

public class TimeTests
{
    private const long Year = 365 * 86_400;

    [Test]
    public void Blocks_follow_the_wall_clock_and_a_burst_does_not_run_ahead_of_it()
    {
        var node = new TestNode();
        node.Wait(100);
        for (int count = 0; count < 50; count++)
        {
            node.Send(Bob);
        }

        node.Wait(7.5);
        node.Ask("evm_mine");
        Assert.That((node.TimeOf(1), node.TimeOf(50), node.TimeOf(51)), Is.EqualTo((Start + 100, Start + 100, Start + 107)));
    }

    [Test]
    public void The_clock_runs_on_from_a_time_that_was_set()
    {
        var node = new TestNode();
        node.Ask("evm_setNextBlockTimestamp", Start + 1000);
        node.Wait(30);
        node.Ask("evm_mine");
        node.Wait(5);
        Assert.That((long)node.Ask("evm_increaseTime", 60), Is.EqualTo(1030));
        node.Ask("evm_mine");
        node.Ask("evm_setTime", (Start + 5000) * 1000);
        node.Wait(2);
        node.Ask("evm_mine");
        Assert.That((node.TimeOf(1), node.TimeOf(2), node.TimeOf(3)), Is.EqualTo((Start + 1000, Start + 1065, Start + 5002)));
        Assert.That(node.Refusal("evm_setNextBlockTimestamp", Start).Message, Does.Contain("lower than previous block's timestamp"));
    }

    [Test]
    public void A_revert_undoes_a_jump_and_keeps_an_earlier_one([Values(0, 500)] int earlier, [Values] bool fixedStep)
    {
        var node = new TestNode();
        node.Ask(fixedStep ? "anvil_setBlockTimestampInterval" : "evm_increaseTime", 1);
        node.Ask("evm_increaseTime", earlier);
        string id = node.Text("evm_snapshot");
        node.Ask("evm_increaseTime", Year);
        node.Ask("evm_mine");
        node.Wait(40);
        node.Ask("evm_revert", id);
        node.Ask("evm_mine");
        Assert.That(node.TimeOf("latest"), Is.EqualTo(Start + 1 + earlier));
    }

    [Test]
    public void Calls_see_the_same_time_after_a_revert()
    {
        var node = new TestNode();
        string clock = node.Install(Clock), id = node.Text("evm_snapshot");
        node.Wait(3);
        node.Send(Bob);
        node.Ask("evm_revert", id);
        Assert.That(node.Read(clock), Is.EqualTo(Start));
    }

    [Test]
    public void A_million_blocks_are_mined_at_once_and_each_can_be_read()
    {
        var node = new TestNode();
        node.Ask("anvil_mine", 1_000_000, 12);
        Assert.That((node.Count("eth_blockNumber"), node.TimeOf("latest"), node.TimeOf(500_000)), Is.EqualTo((1_000_000, Start + 12_000_000, Start + 6_000_000)));
        Assert.That(Number(node.Ask("eth_getBlockByHash", (string)node.Block(500_001)["parentHash"], false)["number"]), Is.EqualTo(500_000));
        node.Ask("evm_mine");
        Assert.That(node.TimeOf("latest"), Is.EqualTo(Start + 12_000_000));
    }

    [Test]
    public void An_interval_spaces_every_block_and_takes_no_time()
    {
        var node = new TestNode();
        node.Ask("hardhat_mine", "0xa", "0xe10");
        Assert.That(Enumerable.Range(1, 10).Select(number => node.TimeOf(number) - node.TimeOf(number - 1)), Is.All.EqualTo(3600));
    }

    [Test]
    public void A_fixed_step_ignores_pauses()
    {
        var node = new TestNode();
        node.Ask("anvil_setBlockTimestampInterval", 12);
        node.Send(Bob);
        node.Wait(100);
        node.Send(Bob);
        node.Send(Bob);
        Assert.That((node.TimeOf(1), node.TimeOf(2), node.TimeOf(3)), Is.EqualTo((Start + 12, Start + 24, Start + 36)));
    }

    [Test]
    public void A_call_at_a_block_sees_that_blocks_time_however_long_we_wait()
    {
        var node = new TestNode();
        string clock = node.Install(Clock);
        node.Wait(4);
        node.Send(Bob);
        node.Ask("anvil_mine", 3, 7);
        node.Wait(1000);
        Assert.That(Enumerable.Range(0, 5).Select(number => node.Read(clock, Hex(number))), Is.EqualTo(new[] { 0, 4, 11, 18, 25 }.Select(seconds => Start + seconds)));
        Assert.That((node.Read(clock), node.Read(clock, "pending")), Is.EqualTo((Start + 25, Start + 1025)));
    }

    [Test]
    public void Mining_past_the_end_of_time_changes_nothing()
    {
        var node = new TestNode();
        Assert.That(node.Refusal("anvil_mine", "0xffffffffffff", "0xffffffff").Code, Is.EqualTo(-32602));
        Assert.That(node.Count("eth_blockNumber"), Is.Zero);
    }

    [Test]
    public void The_next_blocks_fields_can_be_set()
    {
        var node = new TestNode();
        node.Ask("anvil_setNextBlockBaseFeePerGas", 800);
        node.Ask("anvil_setCoinbase", Bob);
        node.Ask("evm_setBlockGasLimit", 1_000_000);
        node.Ask("anvil_setChainId", 5);
        Assert.That(node.Read(node.Install("0x465f5260205ff3")), Is.EqualTo(5));
        node.Ask("anvil_mine", 2);
        JsonNode second = node.Block(2);
        Assert.That((Number(node.Block(1)["baseFeePerGas"]), Number(second["baseFeePerGas"])), Is.EqualTo((800, 700)));
        Assert.That(((string)second["miner"], Number(second["gasLimit"]), node.Count("eth_chainId")), Is.EqualTo((Bob, 1_000_000, 5)));
    }

    [Test]
    public async Task In_process_the_clock_moves_only_when_told()
    {
        using var chain = new DevChain();
        ulong start = chain.Timestamp;
        Nethereum.JsonRpc.Client.IClient client = chain.CreateWeb3().Client;
        await client.SendRequestAsync<object>("evm_increaseTime", null, 100);
        await client.SendRequestAsync<object>("evm_mine");
        await client.SendRequestAsync<object>("anvil_mine", null, 3);
        Assert.That((chain.BlockNumber, chain.Timestamp - start), Is.EqualTo((4UL, 148UL)));
    }
}
