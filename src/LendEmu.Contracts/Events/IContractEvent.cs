namespace LendEmu.Contracts;

/// <summary>A generated event type.</summary>
public interface IContractEvent<TSelf>
    where TSelf : class, IContractEvent<TSelf>
{
    /// <summary>The event in its contract's ABI.</summary>
    static abstract AbiEvent Abi { get; }

    /// <summary>Reads its arguments.</summary>
    static abstract TSelf Read(AbiReader reader);
}
