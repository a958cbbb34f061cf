namespace LendEmu.Evm;

[Flags]
internal enum AccountMarks
{
    None = 0,
    Warm = 1,
    Touched = 2,
    Created = 4,
    Destroyed = 8,
}

/// <summary>An account as the running transaction sees it. Only the <see cref="Journal"/> changes it.</summary>
internal sealed class TrackedAccount
{
    public Address Address;
    public bool IsLoaded;
    public Account? Original;
    public ulong Nonce;
    public UInt256 Balance;
    public Bytecode Code = Bytecode.Empty;
    public AccountMarks Marks;

    /// <summary>The head of the list of slots that were written to.</summary>
    public TrackedSlot? Written;

    public static TrackedAccount None { get; } = new();

    public bool Exists => Original is not null || Has(AccountMarks.Touched);

    public bool IsEmpty => Nonce == 0 && Code.Length == 0 && Balance.IsZero;

    public bool Has(AccountMarks mark) => (Marks & mark) != 0;
}

/// <summary>A storage key as the running transaction sees it, in persistent and in transient storage.</summary>
internal sealed class TrackedSlot
{
    public TrackedAccount Owner = TrackedAccount.None;
    public UInt256 Key;
    public UInt256 Original;
    public UInt256 Current;
    public UInt256 Transient;
    public bool IsLoaded;
    public bool IsWarm;
    public bool IsWritten;
    public TrackedSlot? NextWritten;
}
