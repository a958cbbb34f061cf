namespace LendEmu.Protocols;

internal static class OptionalReads
{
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
