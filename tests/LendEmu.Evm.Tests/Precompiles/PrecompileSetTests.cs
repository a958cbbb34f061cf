using System.Reflection;
using System.Runtime.Loader;
using LendEmu.Evm.Precompiles;
using static LendEmu.Evm.Tests.Precompiles.Calls;

namespace LendEmu.Evm.Tests.Precompiles;

public class PrecompileSetTests
{
    [TestCase(Hardfork.Frontier, 4)]
    [TestCase(Hardfork.SpuriousDragon, 4)]
    [TestCase(Hardfork.Byzantium, 8)]
    [TestCase(Hardfork.Petersburg, 8)]
    [TestCase(Hardfork.Istanbul, 9)]
    [TestCase(Hardfork.Shanghai, 9)]
    [TestCase(Hardfork.Cancun, 10)]
    [TestCase(Hardfork.Prague, 17)]
    [TestCase(Hardfork.Osaka, 17, 0x100)]
    public void Each_fork_has_its_addresses(Hardfork fork, int last, params int[] others)
    {
        Address[] expected = [.. Enumerable.Range(1, last).Concat(others).Select(number => Address.FromWord(number))];
        var set = PrecompileSet.For(fork);
        Assert.That(set.Addresses, Is.EqualTo(expected));
        Assert.That(Enumerable.Range(0, 600).Select(number => Address.FromWord(number)).Where(address => set.Find(address) is not null), Is.EqualTo(expected));
    }

    [Test]
    public void An_address_that_only_ends_like_a_precompile_is_none([Values(32, 64, 128, 159)] int bit) =>
        Assert.That(PrecompileSet.For(Hardfork.Osaka).Find(Address.FromWord((UInt256.One << bit) + 1)), Is.Null);

    [Test]
    public void Building_a_set_loads_no_library()
    {
        var context = new RecordingContext();
        Type set = context.LoadFromAssemblyPath(typeof(PrecompileSet).Assembly.Location).GetType(typeof(PrecompileSet).FullName!)!;
        set.GetMethod(nameof(PrecompileSet.For))!.Invoke(null, [(int)Hardfork.Osaka]);
        Assert.That(context.Requested, Is.Not.Empty.And.All.StartWith("System."));
    }

    [TestCase(0x02, "", 60, "e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855")]
    [TestCase(0x02, "616263", 72, "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad")]
    [TestCase(0x03, "", 600, "0000000000000000000000009c1185a5c5e9fc54612808977ee8f548b2258d31")]
    [TestCase(0x03, "616263", 720, "0000000000000000000000008eb208f7e05d987a9b044a8e98c6b087f15a0bfc")]
    [TestCase(0x04, "616263", 18, "616263")]
    public void Hashes_give_their_published_values(int address, string input, long gas, string output)
    {
        Assert.That(At(address).Gas(Convert.FromHexString(input)), Is.EqualTo(gas));
        Assert.That(At(address).Run(Convert.FromHexString(input)), Is.EqualTo(Convert.FromHexString(output)));
    }

    [TestCase(0x04, Hardfork.Frontier, 32, 18)]
    [TestCase(0x04, Hardfork.Frontier, 33, 21)]
    [TestCase(0x06, Hardfork.Petersburg, 128, 500)]
    [TestCase(0x07, Hardfork.Petersburg, 96, 40_000)]
    [TestCase(0x08, Hardfork.Petersburg, 384, 260_000)]
    public void Prices_follow_the_fork_and_the_length(int address, Hardfork fork, int length, long gas) =>
        Assert.That(At(address, fork).Gas(new byte[length]), Is.EqualTo(gas));

    [Test]
    public void The_most_BLAKE2_rounds_are_priced_without_running_them() =>
        Assert.That(At(0x09).Gas([0xff, 0xff, 0xff, 0xff, .. new byte[209]]), Is.EqualTo(4_294_967_295));

    [Test]
    public void Input_of_any_length_is_priced_and_never_throws([Values(Hardfork.Byzantium, Hardfork.Osaka)] Hardfork fork)
    {
        var random = new Random(1);
        var set = PrecompileSet.For(fork);
        foreach (Precompile precompile in set.Addresses.Select(address => set.Find(address)!))
        {
            for (int length = 0; length <= 600; length++)
            {
                byte[] sparse = [.. random.NextBytes(length).Select((value, index) => index % 32 == 31 && value < 128 ? value : (byte)0)];
                foreach (byte[] input in new[] { new byte[length], [.. Enumerable.Repeat(byte.MaxValue, length)], random.NextBytes(length), sparse })
                {
                    long gas = precompile.Gas(input);
                    Assert.That(gas, Is.Not.Negative);
                    if (gas <= 1_000_000)
                    {
                        precompile.Run(input);
                    }
                }
            }
        }
    }

    private sealed class RecordingContext : AssemblyLoadContext
    {
        public List<string?> Requested { get; } = [];

        protected override Assembly? Load(AssemblyName assemblyName)
        {
            Requested.Add(assemblyName.Name);
            return null;
        }
    }
}
