namespace LendEmu.Evm;

internal sealed record Account(ulong Nonce, UInt256 Balance, Bytecode Code)
{
    public static Account Empty { get; } = new(0, default, Bytecode.Empty);

    public bool IsEmpty => Nonce == 0 && Balance.IsZero && Code.Length == 0;
}

/// <summary>All that the EVM reads. An exception from here ends the transaction with nothing written.</summary>
internal interface IStateReader
{
    /// <summary>Null if the account does not exist.</summary>
    Account? GetAccount(in Address address);

    UInt256 GetStorage(in Address address, in UInt256 slot);

    /// <summary>Whether any slot is set, which rules out creating a contract there (EIP-7610).</summary>
    bool HasStorage(in Address address);

    Bytes32 GetBlockHash(ulong number);
}

/// <summary>Takes a transaction's changes, once it has ended.</summary>
internal interface IStateWriter
{
    /// <summary>Sets the account's fields and the listed slots; its other slots stay.</summary>
    void Update(in Address address, Account account, ReadOnlySpan<(UInt256 Slot, UInt256 Value)> storage);

    /// <summary>Removes the account and its storage.</summary>
    void Delete(in Address address);
}
