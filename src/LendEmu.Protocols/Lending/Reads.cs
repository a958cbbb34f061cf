using System.Numerics;

namespace LendEmu.Protocols;

internal static class Reads
{
    /// <summary>A number for an invariant's arithmetic, which must neither overflow nor stop at zero.</summary>
    public static async Task<BigInteger> ReadAsync(this ContractCall<UInt256> call) => (BigInteger)await call.CallAsync().ConfigureAwait(false);

    /// <summary>Gives the default where the contract does not have the function.</summary>
    public static async Task<T?> TryReadAsync<T>(this ContractCall<T> call)
    {
        try
        {
            return await call.CallAsync().ConfigureAwait(false);
        }
        catch (Exception error) when (error is ContractRevertException or NoContractException or AbiDecodingException)
        {
            return default;
        }
    }
}
