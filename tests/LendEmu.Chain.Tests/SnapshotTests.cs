namespace LendEmu.Chain.Tests;

public class SnapshotTests
{
    [Test]
    public void Snapshots_restore_many_times_in_any_order()
    {
        using var chain = new DevChain();
        Address counter = chain.Install(Snippets.Counter);
        ChainSnapshot first = chain.Snapshot();
        Receipt receipt = chain.Poke(counter);
        ChainSnapshot second = chain.Snapshot();
        foreach (var (snapshot, count) in new[] { (first, 0), (second, 1), (first, 0), (second, 1) })
        {
            chain.Poke(counter);
            chain.Restore(snapshot);
            Assert.That(new[] { (int)chain.GetStorage(counter, 0), (int)chain.BlockNumber, (int)chain.GetNonce(chain.Accounts[0]), chain.GetLogs(new()).Count }, Is.All.EqualTo(count));
            Assert.That(chain.GetReceipt(receipt.TransactionHash), count == 0 ? Is.Null : Is.SameAs(receipt));
        }
    }

    [Test]
    public void Restoring_undoes_a_later_time_jump_and_keeps_an_earlier_one()
    {
        using var chain = new DevChain(new() { Timestamp = 1000 });
        Address clock = chain.Install(Snippets.Clock);
        chain.SetNextTimestamp(5000);
        ChainSnapshot snapshot = chain.Snapshot();
        chain.Skip(TimeSpan.FromDays(365));
        chain.Restore(snapshot);

        Assert.That(chain.Read(clock), Is.EqualTo(1000));
        Assert.That(chain.Poke(clock).Output.ToWord(), Is.EqualTo(5000));
    }

    [Test]
    public void Clones_run_in_parallel_without_affecting_each_other()
    {
        using var chain = new DevChain();
        Address counter = chain.Install(Snippets.Counter);
        var counts = Enumerable.Range(1, 16).AsParallel().AsOrdered().Select(pokes =>
        {
            using DevChain clone = chain.Clone();
            return (int)Enumerable.Range(0, pokes * 20).Select(_ => clone.Poke(counter)).ToList()[^1].Output.ToWord() / 20;
        });

        Assert.That(counts.ToList(), Is.EqualTo(Enumerable.Range(1, 16)));
        Assert.That(chain.BlockNumber, Is.Zero);
    }

    [Test]
    public void The_same_steps_give_the_same_hashes_and_other_steps_do_not()
    {
        static Bytes32 HashAfter(int sender)
        {
            using var chain = new DevChain();
            chain.Send(new() { From = chain.Accounts[sender], To = chain.Accounts[9], Value = 1 });
            chain.SkipBlocks(5);
            return chain.LatestBlock.Hash;
        }

        Bytes32 hash = HashAfter(0);
        Assert.That(HashAfter(0), Is.EqualTo(hash));
        Assert.That(HashAfter(1), Is.Not.EqualTo(hash));
    }

    [Test]
    public void Past_blocks_keep_their_state_with_what_was_set_by_hand_at_the_time()
    {
        using var chain = new DevChain();
        Address counter = chain.Install(Snippets.Counter);
        for (int count = 0; count < 200; count++)
        {
            chain.Poke(counter);
        }

        chain.SetStorage(counter, 0, 1000);
        chain.SkipBlocks(10);
        chain.SetStorage(counter, 0, 2000);

        Assert.That(Enumerable.Range(0, 200).Select(block => (int)chain.GetStorage(counter, 0, (ulong)block)), Is.EqualTo(Enumerable.Range(0, 200)));
        Assert.That(new ulong[] { 200, 209, 210 }.Select(block => (int)chain.GetStorage(counter, 0, block)), Is.EqualTo(new[] { 1000, 1000, 2000 }));
        Assert.That(() => chain.GetBalance(counter, 211), Throws.TypeOf<ArgumentOutOfRangeException>().With.Message.Contains("the latest is 210"));
    }
}
