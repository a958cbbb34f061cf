using System.Security.Cryptography;
using LendEmu.Evm;

namespace LendEmu.Chain;

internal sealed record Withdrawal(ulong Index, ulong ValidatorIndex, Address Address, ulong Gwei);

/// <summary>What the protocol does in a block besides running its transactions.</summary>
internal static class SystemOperations
{
    private static readonly Address BeaconRoots = Address.Parse("0x000F3df6D732807Ef1319fB7B8bB8522d0Beac02");
    private static readonly Address History = Address.Parse("0x0000F90827F1C53a10cb7A02335B175320002935");
    private static readonly Address WithdrawalRequests = Address.Parse("0x00000961Ef480Eb55e80D19ad83579A64c007002");
    private static readonly Address ConsolidationRequests = Address.Parse("0x0000BBdDc7CE488642fb579F8B00f3a590007251");
    private static readonly Address Deposits = Address.Parse("0x00000000219ab540356cBB839Cbe05303d7705Fa");

    /// <summary>The accounts that the start of a block reads.</summary>
    public static IEnumerable<Address> StartContracts => [BeaconRoots, History];

    /// <summary>EIP-4788 and EIP-2935. Each does nothing where its contract is not deployed.</summary>
    public static OpenBlock Start(OpenBlock block, in Bytes32 parentBeaconRoot)
    {
        if (block.State.Upstream is not null)
        {
            return StartOnFork(block, parentBeaconRoot);
        }

        if (block.Context.Rules.HasBeaconRoots && HasCode(block, BeaconRoots))
        {
            block = Call(block, BeaconRoots, parentBeaconRoot.ToArray(), out _);
        }

        return block.Context.Rules.HasHistoryContract && HasCode(block, History)
            ? Call(block, History, block.Hashes.HashOf(block.Context.Number - 1).ToArray(), out _)
            : block;
    }

    /// <summary>EIP-4895.</summary>
    public static OpenBlock Pay(OpenBlock block, IEnumerable<Withdrawal> withdrawals)
    {
        WorldState state = block.State;
        foreach (Withdrawal withdrawal in withdrawals)
        {
            state = state.With(withdrawal.Address, account => account with { Balance = account.Balance + ((UInt256)withdrawal.Gwei * 1_000_000_000) });
            state = state.GetAccount(withdrawal.Address) is { IsEmpty: true } ? state.Without(withdrawal.Address) : state;
        }

        return block with { State = state };
    }

    /// <summary>EIP-7685: collects the deposits (EIP-6110), and empties the queues of EIP-7002 and EIP-7251.</summary>
    /// <exception cref="InvalidBlockException">A queue is missing or fails, or a deposit is malformed.</exception>
    public static OpenBlock CollectRequests(OpenBlock block, out Bytes32 requestsHash)
    {
        Bytes32 depositEvent = Keccak.Hash("DepositEvent(bytes,bytes,bytes,bytes,bytes)");
        List<byte[]> requests = [[.. block.Receipts.SelectMany(receipt => receipt.Logs)
            .Where(log => log.Address == Deposits && log.Topics is [var topic, ..] && topic == depositEvent)
            .SelectMany(log => DepositRequest(log.Data))]];
        foreach (Address queue in new[] { WithdrawalRequests, ConsolidationRequests })
        {
            bool deployed = HasCode(block, queue);
            block = Call(block, queue, [], out CallResult result);
            requests.Add(deployed && result.Succeeded ? result.Output.ToArray() : throw new InvalidBlockException($"the request queue at {queue} is missing or failed"));
        }

        requestsHash = new(SHA256.HashData([.. requests.SelectMany((data, type) => data.Length == 0 ? [] : SHA256.HashData([(byte)type, .. data]))]));
        return block;
    }

    /// <summary>Writes the slots directly, as both EIPs allow: the calls would first read them from upstream, in every block.</summary>
    private static OpenBlock StartOnFork(OpenBlock block, in Bytes32 parentBeaconRoot)
    {
        const ulong RingSize = 8191;
        (WorldState state, ForkRules rules, ulong time, ulong parent) = (block.State, block.Context.Rules, block.Context.Timestamp, block.Context.Number - 1);
        if (rules.HasBeaconRoots && HasCode(block, BeaconRoots))
        {
            state = state.WithStorage(BeaconRoots, time % RingSize, time).WithStorage(BeaconRoots, (time % RingSize) + RingSize, parentBeaconRoot.ToWord());
        }

        return block with { State = rules.HasHistoryContract && HasCode(block, History) ? state.WithStorage(History, parent % RingSize, block.Hashes.HashOf(parent).ToWord()) : state };
    }

    /// <summary>The five fields of a deposit event, which must be laid out exactly as Solidity does it.</summary>
    private static List<byte> DepositRequest(ReadOnlySpan<byte> data)
    {
        ReadOnlySpan<int> sizes = [48, 32, 8, 96, 8];
        List<byte> request = [];
        for (int field = 0, offset = sizes.Length * 32; field < sizes.Length; offset += 32 + ((int)GasCosts.Words(sizes[field++]) * 32))
        {
            if (data.Length != 576 || UInt256.FromBigEndian(data.Slice(field * 32, 32)) != offset || UInt256.FromBigEndian(data.Slice(offset, 32)) != sizes[field])
            {
                throw new InvalidBlockException("a deposit event is malformed");
            }

            request.AddRange(data.Slice(offset + 32, sizes[field]));
        }

        return request;
    }

    private static bool HasCode(OpenBlock block, in Address address) => block.State.GetAccount(address) is { Code.Length: > 0 };

    private static OpenBlock Call(OpenBlock block, in Address contract, ReadOnlySpan<byte> data, out CallResult result)
    {
        var cursor = new StateCursor(block.State, block.Hashes);
        result = NativeEngine.SystemCall(contract, data, block.Context, cursor, cursor);
        return block with { State = cursor.State };
    }
}

internal sealed class InvalidBlockException(string message) : Exception(message);
