namespace LendEmu.Protocols;

/// <summary>Conveniences that work on every protocol.</summary>
public static class ProtocolExtensions
{
    /// <summary>Finds an asset by its symbol, in any letter case.</summary>
    /// <exception cref="InputException">The protocol has no such asset.</exception>
    public static Asset Asset(this ILendingProtocol protocol, string symbol)
    {
        ArgumentNullException.ThrowIfNull(protocol);
        return protocol.Assets.FirstOrDefault(asset => asset.Symbol.Equals(symbol, StringComparison.OrdinalIgnoreCase))
            ?? throw new InputException(
                $"{protocol.Name} has no asset {Printable.Quote(symbol)}. It has {string.Join(", ", protocol.Assets)}.");
    }

    /// <summary>Takes parameter changes through governance, all at once.</summary>
    /// <returns>The receipts mined, in order.</returns>
    public static async Task<IReadOnlyList<Receipt>> ChangeAsync(this IGovernance governance, params IEnumerable<ParameterChange> changes)
    {
        ArgumentNullException.ThrowIfNull(governance);
        ArgumentNullException.ThrowIfNull(changes);
        List<ContractCall> calls = [];
        foreach (ParameterChange change in changes)
        {
            calls.AddRange(await governance.GetCallsAsync(change).ConfigureAwait(false));
        }

        return await governance.PassAsync(calls).ConfigureAwait(false);
    }
}
