using System.Text.Json;
using LendEmu.Chain;

namespace LendEmu.Rpc;

/// <summary>A request's positional arguments. A missing or malformed one is a <see cref="FormatException"/> that gives its position.</summary>
internal readonly struct RpcParams(JsonElement? array)
{
    public T Get<T>(int index, Func<JsonElement, T> read) => Has(index) ? GetOr(index, read, default!) : throw new FormatException($"Argument {index} is missing.");

    public T GetOr<T>(int index, Func<JsonElement, T> read, T absent)
    {
        try
        {
            return Has(index) ? read(array!.Value[index]) : absent;
        }
        catch (FormatException error)
        {
            throw new FormatException($"Argument {index}: {error.Message}", error);
        }
    }

    public bool Has(int index) => array?.Items().ElementAtOrDefault(index).ValueKind is not (null or JsonValueKind.Undefined or JsonValueKind.Null);
}
