using LendEmu.Contracts;

namespace LendEmu;

/// <summary>Reads many views in one request to a node, through Multicall3. On a <see cref="DevChain"/>, which has no requests to save, they are read directly.</summary>
/// <param name="chain">The chain that the calls' contracts are on.</param>
public sealed class Multicall(Connection chain)
{
    /// <summary>The most calls in one request; more take several.</summary>
    public const int MaxCallsPerRequest = 500;

    private static readonly ContractAbi Abi = ContractAbi.Parse("Multicall3", """
        [{"type": "function", "name": "aggregate3",
          "inputs": [{"type": "tuple[]", "components": [{"type": "address"}, {"type": "bool"}, {"type": "bytes"}]}],
          "outputs": [{"type": "tuple[]", "components": [{"type": "bool"}, {"type": "bytes"}]}]}]
        """);

    /// <summary>Where Multicall3 is on nearly every chain.</summary>
    public static Address UsualAddress { get; } = Address.Parse("0xcA11bde05977b3631167028862bE2a173976CA11");

    /// <summary>Where it is on this one.</summary>
    public Address Address { get; init; } = UsualAddress;

    /// <summary>Whether to batch. Turn it off on a chain without Multicall3; each call is then a request. Default: true.</summary>
    public bool Enabled { get; init; } = true;

    /// <summary>Gives the results in the order of the calls. In a batch, a contract sees Multicall3 as its caller.</summary>
    /// <exception cref="ContractRevertException">A call failed.</exception>
    /// <exception cref="NoContractException">The chain has no Multicall3, or a call's address no code.</exception>
    public async Task<IReadOnlyList<T>> CallAsync<T>(IEnumerable<ContractCall<T>> calls, BlockTag at = default)
    {
        ContractCall<T>[] all = [.. calls];
        return [.. all.Zip(await CallRawAsync(all, at).ConfigureAwait(false), (call, output) => call.Decode(output))];
    }

    /// <summary>For calls of different types: gives each one's return data, for its <see cref="ContractCall{T}.Decode"/>.</summary>
    /// <inheritdoc cref="CallAsync" path="/exception"/>
    public async Task<IReadOnlyList<Bytes>> CallRawAsync(IEnumerable<ContractCall> calls, BlockTag at = default)
    {
        List<Bytes> outputs = [];
        foreach (ContractCall[] batch in calls.Chunk(MaxCallsPerRequest))
        {
            Bytes[] answers = Enabled && chain.Chain is null ? await AggregateAsync(batch, at).ConfigureAwait(false) : new Bytes[batch.Length];
            foreach ((ContractCall call, Bytes answer) in batch.Zip(answers))
            {
                // A call that gave nothing is made by itself, so that it fails in its own words.
                outputs.Add(answer.IsEmpty ? await call.RunAsync(default, at).ConfigureAwait(false) : answer);
            }
        }

        return outputs;
    }

    private async Task<Bytes[]> AggregateAsync(ContractCall[] calls, BlockTag at)
    {
        try
        {
            object[][] requests = [.. calls.Select(call => new object[] { call.Target, true, call.Data })];
            IReadOnlyList<object> result = await new Contract(chain, Address, Abi).Call("aggregate3", [(object)requests]).CallAsync(at: at).ConfigureAwait(false);
            return [.. ((IReadOnlyList<object>)result[0]).Cast<IReadOnlyList<object>>().Select(answer => answer is [true, Bytes data] ? data : default)];
        }
        catch (NoContractException)
        {
            throw new NoContractException($"This chain has no Multicall3 at {Address}. Name its address, or set {nameof(Enabled)} to false.", Address);
        }
    }
}
