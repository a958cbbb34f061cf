using System.Text.Json;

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

    public T? Optional<T>(int index, Func<JsonElement, T> read)
        where T : struct => Has(index) ? Get(index, read) : null;

    public bool Has(int index) => array is { } list
        && index < (list.ValueKind == JsonValueKind.Array ? list.GetArrayLength() : throw new FormatException("'params' must be an array.")) && list[index].ValueKind != JsonValueKind.Null;
}
