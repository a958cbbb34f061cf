using LendEmu.Contracts;
using LendEmu.Protocols;

namespace LendEmu.Testing;

/// <summary>Finds the accounts whose health a review checks.</summary>
internal static class Borrowers
{
    // What most providers allow in one log search.
    private const ulong UpstreamBlocksPerSearch = 10_000;

    public static IReadOnlyList<Address> Find(DevChain chain, ILendingProtocol protocol, ProposalReviewOptions options)
    {
        Address[] contracts = [.. protocol.Contracts.Values.Select(contract => contract.Address).Distinct()];
        AbiEvent[] events = [.. protocol.Contracts.Values.SelectMany(contract => contract.Abi.Events).Where(source => !source.IsAnonymous && source.Name.Contains("Borrow", StringComparison.Ordinal))];
        var filter = new LogFilter { Addresses = contracts, Topics = [[.. events.Select(source => source.Topic).Distinct()]] };
        IEnumerable<Address> named =
            from range in events is [] ? [] : Ranges(chain, options.BorrowersFromBlock)
            from mined in chain.GetLogs(filter with { FromBlock = range.First, ToBlock = range.Last })
            from address in events.Select(source => source.TryDecode(mined.Log)).FirstOrDefault(arguments => arguments is not null)?.OfType<Address>() ?? []
            select address;
        return [.. options.Accounts.Concat(chain.Accounts).Concat(named.Except([.. contracts, Address.Zero])).Distinct()];
    }

    private static IEnumerable<(ulong First, ulong Last)> Ranges(DevChain chain, ulong? fromBlock)
    {
        ulong firstLocal = chain.Fork?.BlockNumber + 1 ?? 0;
        for (ulong first = fromBlock ?? firstLocal, last; first <= chain.BlockNumber; first = last + 1)
        {
            last = first < firstLocal ? Math.Min(first + UpstreamBlocksPerSearch, firstLocal) - 1 : chain.BlockNumber;
            yield return (first, last);
        }
    }
}
