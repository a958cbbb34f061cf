using LendEmu.Contracts;

namespace LendEmu.Solidity;

/// <summary>The names in use within one class, record or parameter list.</summary>
internal sealed class NameScope(IEnumerable<string> reserved)
{
    private const int MaxUnderscores = 3;

    private static readonly string[] OfObject = ["Equals", "Finalize", "GetHashCode", "GetType", "MemberwiseClone", "ReferenceEquals", "ToString"];

    private readonly HashSet<string> _taken = [.. reserved];

    public static IReadOnlyList<string> OfRecord { get; } = [.. OfObject, "Clone", "Deconstruct", "EqualityContract", "PrintMembers"];

    /// <summary>The members that a wrapper inherits, and those that the generator adds.</summary>
    public static IReadOnlyList<string> OfWrapper { get; } =
    [
        .. OfObject, nameof(Contract.Abi), nameof(Contract.Address), nameof(Contract.Call), nameof(Contract.CallWithData), nameof(Contract.Connection),
        nameof(Contract.DeploymentReceipt), nameof(Contract.GetEventsAsync), nameof(Contract.On), "Encoder", "ToCall", "ContractAbi", "ContractCode", "Deploy",
    ];

    public bool Has(string name) => _taken.Contains(name);

    /// <summary>The name, with underscores after it until it is free.</summary>
    public string Claim(string name)
    {
        string free = name;
        for (int attempt = 1; !_taken.Add(free); attempt++)
        {
            free = attempt <= MaxUnderscores ? free + "_" : $"{name}_{attempt}";
        }

        return free;
    }

    /// <summary>A name for each parameter; those that the ABI names choose first.</summary>
    public string[] Claim(IReadOnlyList<AbiParameter> parameters, Func<string, string, string> spell, string unnamed)
    {
        string[] names = new string[parameters.Count];
        foreach ((int index, AbiParameter parameter) in parameters.Index().OrderBy(item => item.Item.Name.Length == 0))
        {
            names[index] = Claim(spell(parameter.Name, parameters.Count == 1 ? unnamed : $"{unnamed}{index + 1}"));
        }

        return names;
    }
}
