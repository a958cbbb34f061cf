using LendEmu.Evm.Precompiles;

namespace LendEmu.Evm;

/// <summary>The rules of one fork. Each fork is its predecessor with a list of changes.</summary>
internal sealed record ForkRules
{
    public const int MaxCallDepth = 1024;
    public const int MaxStackHeight = 1024;

    private static readonly ForkRules?[] Built = new ForkRules?[(int)Hardfork.Osaka + 1];

    private ForkRules()
    {
    }

    public Hardfork Fork { get; private init; }

    public OpcodeTraits[] Opcodes { get; private init; } = [];

    public required PrecompileSet Precompiles { get; init; }

    public TransactionType NewestTransactionType { get; private init; } = TransactionType.Legacy;

    public bool RequiresLowS { get; private init; }

    public bool HasReplayProtection { get; private init; }

    public int CreationTransactionGas { get; private init; }

    public int NonZeroCalldataByteGas { get; private init; } = 68;

    public int CalldataFloorTokenGas { get; private init; }

    public long MaxTransactionGas { get; private init; } = long.MaxValue;

    public bool UnpaidCodeDepositFails { get; private init; }

    public int MaxCodeSize { get; private init; } = int.MaxValue;

    public int MaxInitCodeSize { get; private init; } = int.MaxValue;

    public int InitCodeWordGas { get; private init; }

    public bool RefusesEfCode { get; private init; }

    public bool CallsKeepBackGas { get; private init; }

    public bool ClearsEmptyAccounts { get; private init; }

    public int ExponentByteGas { get; private init; } = 10;

    public bool HasColdAccess { get; private init; }

    public bool CoinbaseIsWarm { get; private init; }

    public bool HasNetStorageMetering { get; private init; }

    public int StorageResetGas { get; private init; } = 5000;

    public int StorageClearRefund { get; private init; } = 15_000;

    public int SelfDestructNewAccountGas { get; private init; }

    public int SelfDestructRefund { get; private init; } = 24_000;

    public bool DestroysOnlyNewContracts { get; private init; }

    public int RefundQuotient { get; private init; } = 2;

    public bool ReceiptsHaveStatus { get; private init; }

    public bool HasBaseFee { get; private init; }

    public bool HasWithdrawals { get; private init; }

    public bool HasBeaconRoots { get; private init; }

    public bool HasHistoryContract { get; private init; }

    public bool HasRequests { get; private init; }

    public bool HasDelegation => NewestTransactionType >= TransactionType.SetCode;

    /// <summary>The schedule that the fork began with. Later blob-only upgrades replace it in <see cref="BlockContext"/>.</summary>
    public BlobSchedule? Blobs { get; private init; }

    public int MaxBlobsPerTransaction { get; private init; } = int.MaxValue;

    public bool HasBlobReservePrice { get; private init; }

    public static ForkRules For(Hardfork fork)
    {
        if ((uint)fork >= Built.Length)
        {
            throw new ArgumentOutOfRangeException(nameof(fork), fork, "No such hardfork.");
        }

        return Built[(int)fork] ??= Build(fork);
    }

    /// <summary>Creation code may be twice as long, as on mainnet.</summary>
    public ForkRules WithCodeSizeLimit(int bytes) => this with { MaxCodeSize = bytes, MaxInitCodeSize = (int)Math.Min(2L * bytes, int.MaxValue) };

    private static ForkRules Build(Hardfork fork)
    {
        var rules = new ForkRules { Fork = fork, Opcodes = OpcodeTable.For(fork), Precompiles = PrecompileSet.For(fork) };
        for (Hardfork upgrade = Hardfork.Homestead; upgrade <= fork; upgrade++)
        {
            rules = rules.With(upgrade);
        }

        return rules;
    }

    private ForkRules With(Hardfork upgrade) => upgrade switch
    {
        // EIP-2
        Hardfork.Homestead => this with { RequiresLowS = true, CreationTransactionGas = 32_000, UnpaidCodeDepositFails = true },

        // EIP-150
        Hardfork.TangerineWhistle => this with { CallsKeepBackGas = true, SelfDestructNewAccountGas = GasCosts.NewAccount },

        // EIP-155, 160, 161, 170
        Hardfork.SpuriousDragon => this with { HasReplayProtection = true, ExponentByteGas = 50, ClearsEmptyAccounts = true, MaxCodeSize = 24_576 },

        // EIP-658
        Hardfork.Byzantium => this with { ReceiptsHaveStatus = true },

        // EIP-2028, 2200
        Hardfork.Istanbul => this with { NonZeroCalldataByteGas = 16, HasNetStorageMetering = true },

        // EIP-2929, 2930
        Hardfork.Berlin => this with { HasColdAccess = true, StorageResetGas = 2900, NewestTransactionType = TransactionType.AccessList },

        // EIP-1559, 3529, 3541
        Hardfork.London => this with
        {
            HasBaseFee = true,
            NewestTransactionType = TransactionType.DynamicFee,
            StorageClearRefund = 4800,
            SelfDestructRefund = 0,
            RefundQuotient = 5,
            RefusesEfCode = true,
        },

        // EIP-3651, 3860, 4895
        Hardfork.Shanghai => this with { CoinbaseIsWarm = true, MaxInitCodeSize = 49_152, InitCodeWordGas = 2, HasWithdrawals = true },

        // EIP-4788, 4844, 6780
        Hardfork.Cancun => this with
        {
            HasBeaconRoots = true,
            NewestTransactionType = TransactionType.Blob,
            Blobs = new(Target: 3, Max: 6, UpdateFraction: 3_338_477),
            DestroysOnlyNewContracts = true,
        },

        // EIP-2935, 7623, 7685, 7691, 7702
        Hardfork.Prague => this with
        {
            HasHistoryContract = true,
            CalldataFloorTokenGas = 10,
            HasRequests = true,
            Blobs = new(Target: 6, Max: 9, UpdateFraction: 5_007_716),
            NewestTransactionType = TransactionType.SetCode,
        },

        // EIP-7594, 7825, 7918
        Hardfork.Osaka => this with { MaxBlobsPerTransaction = 6, MaxTransactionGas = 1 << 24, HasBlobReservePrice = true },

        // Petersburg and Paris changed opcodes alone.
        _ => this,
    };
}
