namespace LendEmu.Chain.Tests;

public class ClockTests
{
    private const ulong Start = 1_000_000;

    [Test]
    public void Each_block_is_one_block_time_after_the_last_and_calls_see_the_header()
    {
        using var chain = new DevChain(new() { Timestamp = Start });
        Address clock = chain.Install(Snippets.Clock);
        var seen = Enumerable.Range(0, 3).Select(_ => (ulong)chain.Poke(clock).Output.ToWord()).ToList();

        Assert.That(seen, Is.EqualTo(new[] { Start + 12, Start + 24, Start + 36 }));
        Assert.That((chain.Read(clock, 2), chain.Read(clock), chain.Read(clock, BlockTag.Pending)), Is.EqualTo(((UInt256)(Start + 24), (UInt256)(Start + 36), (UInt256)(Start + 48))));
    }

    [TestCase(2_592_000, 216_000UL)]
    [TestCase(100, 8UL)]
    [TestCase(5, 1UL)]
    [TestCase(0, 0UL)]
    public void Skipping_moves_the_clock_exactly_and_the_height_with_it(int seconds, ulong blocks)
    {
        using var chain = new DevChain(new() { Timestamp = Start });
        chain.Skip(TimeSpan.FromSeconds(seconds));
        Assert.That((chain.Timestamp, chain.BlockNumber), Is.EqualTo((Start + (ulong)seconds, blocks)));
    }

    [Test]
    public void A_block_in_the_middle_of_a_trillion_can_be_read_and_found_by_hash()
    {
        using var chain = new DevChain(new() { Timestamp = Start });
        Address height = chain.Install(Snippets.Height);
        chain.SkipBlocks(1_000_000_000_000, TimeSpan.FromHours(1));
        Block middle = chain.GetBlock(500_000);

        Assert.That(middle.Timestamp, Is.EqualTo(Start + (500_000UL * 3600)));
        Assert.That(chain.GetBlock(middle.ParentHash).Number, Is.EqualTo(499_999));
        Assert.That(chain.Read(height, 500_000), Is.EqualTo(500_000));
        Assert.That(chain.GetBlock(1_000_000_000_001), Is.Null);
        Assert.That(chain.GetBlock(Keccak.Hash("no block")), Is.Null);
    }

    [Test]
    public void Contracts_see_the_hashes_of_recent_blocks()
    {
        using var chain = new DevChain();
        chain.SkipBlocks(300);
        Bytes32 HashSeen(int number) => new(chain.Run($"61{number:x4}405f5260205ff3").Output);

        Assert.That(new[] { HashSeen(299), HashSeen(44) }, Is.EqualTo(new[] { chain.GetBlock(299).Hash, chain.GetBlock(44).Hash }).And.Unique);
        Assert.That(new[] { HashSeen(300), HashSeen(43) }, Is.All.EqualTo(Bytes32.Zero));
    }

    [Test]
    public void The_base_fee_falls_by_an_eighth_in_each_skipped_block()
    {
        using var chain = new DevChain(new() { BaseFee = 1_000_000_000 });
        chain.SkipBlocks(1_000_000);
        Assert.That(new ulong[] { 1, 2, 3, 1_000_000 }.Select(number => (long)chain.GetBlock(number).BaseFee), Is.EqualTo(new long[] { 875_000_000, 765_625_000, 669_921_875, 7 }));
    }

    [Test]
    public void Time_that_runs_backwards_or_overflows_is_refused_and_changes_nothing()
    {
        using var chain = new DevChain(new() { Timestamp = Start });
        Assert.That(() => chain.SetNextTimestamp(Start - 1), Throws.TypeOf<ArgumentOutOfRangeException>());
        Assert.That(() => chain.Skip(TimeSpan.FromSeconds(-1)), Throws.TypeOf<ArgumentOutOfRangeException>());
        Assert.That(() => chain.Skip(TimeSpan.FromMilliseconds(1500)), Throws.TypeOf<ArgumentOutOfRangeException>());
        Assert.That(() => chain.SkipBlocks(ulong.MaxValue), Throws.TypeOf<OverflowException>());
        Assert.That((chain.BlockNumber, chain.Timestamp), Is.EqualTo((0UL, Start)));
    }
}
