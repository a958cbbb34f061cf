using System.Text.Json.Nodes;

namespace LendEmu.Rpc;

internal delegate JsonNode? RpcMethod(RpcParams arguments);

internal delegate ValueTask<JsonNode?> WaitingRpcMethod(RpcParams arguments, CancellationToken cancellation);

/// <summary>The methods by name. Names are separated by spaces, and each <c>anvil_</c> name also stands for its <c>hardhat_</c> twin.</summary>
internal sealed class MethodTable
{
    private const string AnvilPrefix = "anvil_";
    private const string HardhatPrefix = "hardhat_";

    private readonly Dictionary<string, WaitingRpcMethod> _methods = [];

    public IEnumerable<string> Names => _methods.Keys;

    public bool Has(string name) => _methods.ContainsKey(Canonical(name));

    public void Add(string names, RpcMethod method) => AddWaiting(names, (arguments, _) => new(method(arguments)));

    /// <summary>Adds a method that always gives the same result, null unless one is named.</summary>
    public void AddAction(string names, Action<RpcParams> action, bool? result = null) => Add(names, arguments =>
    {
        action(arguments);
        return result;
    });

    public void AddWaiting(string names, WaitingRpcMethod method)
    {
        foreach (string name in names.Split(' '))
        {
            _methods.Add(name, method);
        }
    }

    public ValueTask<JsonNode?> InvokeAsync(string name, RpcParams arguments, CancellationToken cancellation) => _methods.TryGetValue(Canonical(name), out WaitingRpcMethod? method)
        ? method(arguments, cancellation)
        : throw new RpcException(RpcException.MethodNotFound, $"Method not found: the method {Printable.Quote(name)} does not exist");

    private static string Canonical(string name) => name.StartsWith(HardhatPrefix, StringComparison.Ordinal) ? AnvilPrefix + name[HardhatPrefix.Length..] : name;
}
