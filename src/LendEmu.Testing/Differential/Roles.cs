using LendEmu.Contracts;
using LendEmu.Protocols;

namespace LendEmu.Testing;

/// <summary>Matches the addresses of two deployments by what they are there: an account's or a contract's name.</summary>
internal sealed class Roles
{
    private const int AddressSize = 20;

    // From right to left, and only where the two differ.
    private readonly Dictionary<Address, Address> _moved = [];

    public Roles(ScenarioContext left, ScenarioContext right)
    {
        Dictionary<string, Address> ofLeft = Named(left);
        foreach ((string role, Address address) in Named(right))
        {
            Match(ofLeft.GetValueOrDefault(role, address), address);
        }
    }

    private Roles(Roles original) => _moved = new(original._moved);

    public bool AreSameAddresses => _moved.Count == 0;

    public Roles Copy() => new(this);

    public void Match(Address left, Address right)
    {
        if (left != right && left != Address.Zero)
        {
            _moved[right] = left;
        }
    }

    public Address ToLeft(Address right) => _moved.GetValueOrDefault(right, right);

    /// <summary>Addresses stand at any offset: in words, in packed bytes, and in call data within call data.</summary>
    public Bytes ToLeft(Bytes right)
    {
        if (AreSameAddresses)
        {
            return right;
        }

        byte[] data = right.ToArray();
        for (int offset = 0; offset + AddressSize <= data.Length; offset++)
        {
            if (_moved.TryGetValue(new(data.AsSpan(offset, AddressSize)), out Address left))
            {
                left.CopyTo(data.AsSpan(offset));
                offset += AddressSize - 1;
            }
        }

        return Bytes.Own(data);
    }

    public Log ToLeft(Log right) => AreSameAddresses ? right : new(ToLeft(right.Address), [.. right.Topics.Select(topic => new Bytes32(ToLeft(Bytes.Own(topic.ToArray()))))], ToLeft(right.Data));

    /// <summary>Where the addresses differ, so does every hash of one, such as a timelock's id of a call. So a bytes32 is then passed over.</summary>
    public bool AreEqualButForHashes(IReadOnlyList<object>? left, IReadOnlyList<object>? right) =>
        !AreSameAddresses && left is not null && right?.Count == left.Count && left.Zip(right).All(pair => pair.First is Bytes32 || AbiValues.AreEqual(pair.First, pair.Second));

    /// <summary>Contracts that the protocol does not list, such as a proxy's logic, go by their label where only one has it.</summary>
    private static Dictionary<string, Address> Named(ScenarioContext context) => context.Chain.Book.Addresses
        .GroupBy(context.Chain.GetLabel).Where(same => same.Count() == 1).Select(only => (Role: $"label {only.Key}", Address: only.First()))
        .Concat(context.Protocol.Contracts.Select(contract => (Role: $"contract {contract.Key}", contract.Value.Address)))
        .Concat(context.Accounts.Select(account => (Role: $"account {account.Key}", Address: account.Value)))
        .ToDictionary(entry => entry.Role, entry => entry.Address);
}
