namespace LendEmu.Protocols;

/// <summary>A protocol's real path for changes: a proposal and vote, a timelock, or an owner's call.</summary>
public interface IGovernance
{
    /// <summary>Takes calls through the whole path, and lets as much time pass as that needs.</summary>
    /// <returns>The receipts mined, in order. The calls' own events are in the last.</returns>
    /// <remarks>If a call fails, by a revert or by an error code, this throws and puts a <see cref="DevChain"/> back as it was.</remarks>
    Task<IReadOnlyList<Receipt>> PassAsync(params IEnumerable<ContractCall> calls);

    /// <summary>Gives the calls that make a change, without sending them.</summary>
    /// <exception cref="UnsupportedActionException">The protocol does not have the parameter, or cannot change it.</exception>
    Task<IReadOnlyList<ContractCall>> GetCallsAsync(ParameterChange change);

    /// <summary>Reads a parameter, as a fraction or in whole tokens; null if the protocol does not have it.</summary>
    /// <param name="parameter">The parameter.</param>
    /// <param name="asset">The asset, for a parameter that each has its own value of.</param>
    Task<decimal?> GetValueAsync(Parameter parameter, Asset? asset = null);
}
