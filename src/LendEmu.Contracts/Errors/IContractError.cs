namespace LendEmu.Contracts;

/// <summary>A generated type for a custom error.</summary>
public interface IContractError<TSelf>
    where TSelf : class, IContractError<TSelf>
{
    /// <summary>The error in its contract's ABI.</summary>
    static abstract AbiError Abi { get; }

    /// <summary>Reads its arguments.</summary>
    static abstract TSelf Read(AbiReader reader);
}
