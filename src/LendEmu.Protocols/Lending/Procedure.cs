namespace LendEmu.Protocols;

/// <summary>Several transactions that stand or fall together, with their receipts.</summary>
internal sealed class Procedure
{
    private readonly Func<Address, ContractCall, Task<Receipt>> _send;
    private readonly List<Receipt> _receipts = [];

    private Procedure(Func<Address, ContractCall, Task<Receipt>> send) => _send = send;

    /// <summary>Runs <paramref name="steps"/>. <paramref name="send"/> is the protocol's own, which knows how it reports failure.</summary>
    public static Task<IReadOnlyList<Receipt>> RunAsync(
        Connection chain, Func<Address, ContractCall, Task<Receipt>> send, Func<Procedure, Task> steps) =>
        AtomicallyAsync<IReadOnlyList<Receipt>>(chain, async () =>
        {
            Procedure procedure = new(send);
            await steps(procedure).ConfigureAwait(false);
            return procedure._receipts;
        });

    /// <summary>Puts a <see cref="DevChain"/> back if the work fails. A node may have other users, so it is left as it is.</summary>
    public static async Task<T> AtomicallyAsync<T>(Connection chain, Func<Task<T>> work)
    {
        ChainSnapshot? before = chain.Chain?.Snapshot();
        try
        {
            return await work().ConfigureAwait(false);
        }
        catch when (before is not null)
        {
            chain.Chain!.Restore(before);
            throw;
        }
    }

    public async Task<Receipt> SendAsync(Address sender, ContractCall call)
    {
        Receipt receipt = await _send(sender, call).ConfigureAwait(false);
        _receipts.Add(receipt);
        return receipt;
    }

    public async Task<T> DeployAsync<T>(Address sender, Deployment<T> deployment)
        where T : Contract
    {
        T contract = await deployment.SendAsync(sender).ConfigureAwait(false);
        _receipts.Add(contract.DeploymentReceipt!);
        return contract;
    }
}
