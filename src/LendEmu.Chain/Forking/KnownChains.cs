using LendEmu.Evm;

namespace LendEmu.Chain;

/// <summary>An upgrade of a chain. It is active once both the height and the time are reached.</summary>
internal sealed record Upgrade(Hardfork Fork, ulong Block = 0, ulong Time = 0, BlobSchedule? Blobs = null, int BlockSeconds = 12)
{
    /// <summary>The name of rules that we do not have; <see cref="Fork"/> is then the nearest that we do.</summary>
    public string? Unsupported { get; init; }
}

/// <summary>When each upgrade came to the chains that we know.</summary>
internal static class KnownChains
{
    public const ulong BnbChain = 56;

    private const ulong Ethereum = 1;
    private const ulong Sepolia = 11_155_111;

    private static readonly BlobSchedule Bpo1 = new(Target: 10, Max: 15, UpdateFraction: 8_346_193);
    private static readonly BlobSchedule Bpo2 = new(Target: 14, Max: 21, UpdateFraction: 11_684_671);
    private static readonly BlobSchedule BnbBlobs = new(Target: 3, Max: 6, UpdateFraction: 3_338_477);

    private static readonly Dictionary<ulong, Upgrade[]> Upgrades = new()
    {
        [Ethereum] =
        [
            new(Hardfork.Frontier),
            new(Hardfork.Homestead, Block: 1_150_000),
            new(Hardfork.TangerineWhistle, Block: 2_463_000),
            new(Hardfork.SpuriousDragon, Block: 2_675_000),
            new(Hardfork.Byzantium, Block: 4_370_000),
            new(Hardfork.Petersburg, Block: 7_280_000),
            new(Hardfork.Istanbul, Block: 9_069_000),
            new(Hardfork.Berlin, Block: 12_244_000),
            new(Hardfork.London, Block: 12_965_000),
            new(Hardfork.Paris, Block: 15_537_394),
            new(Hardfork.Shanghai, Time: 1_681_338_455),
            new(Hardfork.Cancun, Time: 1_710_338_135),
            new(Hardfork.Prague, Time: 1_746_612_311),
            new(Hardfork.Osaka, Time: 1_764_798_551),
            new(Hardfork.Osaka, Time: 1_765_290_071, Blobs: Bpo1),
            new(Hardfork.Osaka, Time: 1_767_747_671, Blobs: Bpo2),
        ],
        [Sepolia] =
        [
            new(Hardfork.London),
            new(Hardfork.Paris, Block: 1_450_409),
            new(Hardfork.Shanghai, Time: 1_677_557_088),
            new(Hardfork.Cancun, Time: 1_706_655_072),
            new(Hardfork.Prague, Time: 1_741_159_776),
            new(Hardfork.Osaka, Time: 1_760_427_360),
            new(Hardfork.Osaka, Time: 1_761_017_184, Blobs: Bpo1),
            new(Hardfork.Osaka, Time: 1_761_607_008, Blobs: Bpo2),
            new(Hardfork.Osaka, Time: 1_791_294_816, Blobs: Bpo2) { Unsupported = "Amsterdam" },
        ],

        // Hertz, Kepler, Haber, Pascal, Lorentz and Mendel. From Lorentz on blocks take 1.5 seconds or less, and our clock has whole ones.
        [BnbChain] =
        [
            new(Hardfork.Istanbul, BlockSeconds: 3),
            new(Hardfork.London, Block: 31_302_048, BlockSeconds: 3),
            new(Hardfork.Shanghai, Time: 1_705_996_800, BlockSeconds: 3),
            new(Hardfork.Cancun, Time: 1_718_863_500, BlockSeconds: 3),
            new(Hardfork.Prague, Time: 1_742_436_600, Blobs: BnbBlobs, BlockSeconds: 3),
            new(Hardfork.Prague, Time: 1_745_903_100, Blobs: BnbBlobs, BlockSeconds: 1),
            new(Hardfork.Osaka, Time: 1_777_343_400, Blobs: BnbBlobs, BlockSeconds: 1),
        ],
    };

    /// <summary>Null for a chain that we do not know.</summary>
    public static Upgrade? At(ulong chainId, ulong number, ulong timestamp) =>
        Upgrades.GetValueOrDefault(chainId)?.Last(upgrade => number >= upgrade.Block && timestamp >= upgrade.Time);
}
