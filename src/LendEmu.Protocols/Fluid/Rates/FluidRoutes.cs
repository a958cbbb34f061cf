using System.Globalization;

namespace LendEmu.Protocols;

/// <summary>The paths of Fluid's rates API.</summary>
internal static class FluidRoutes
{
    public static IReadOnlyList<ApiRoute> All { get; } =
    [
        Of("/v2/lending/{chainId}/tokens", async (rates, _) => await rates.GetLendingTokensAsync().ConfigureAwait(false)),
        Of("/v2/lending/{chainId}/tokens/{address}", async (rates, item) => await rates.GetLendingTokenAsync(AddressIn(item)).ConfigureAwait(false)),
        Of("/v2/borrowing/{chainId}/vaults", async (rates, _) => await rates.GetVaultsAsync().ConfigureAwait(false)),
        Of("/v2/borrowing/{chainId}/vaults/{id}", async (rates, item) => await rates.GetVaultAsync(IdIn(item)).ConfigureAwait(false)),
        Of("/v2/smart-lending/{chainId}/tokens", async (rates, _) => await rates.GetSmartLendingsAsync().ConfigureAwait(false)),
        Of("/v2/smart-lending/{chainId}/tokens/{address}", async (rates, item) => await rates.GetSmartLendingAsync(AddressIn(item)).ConfigureAwait(false)),
        Of("/programs/{id}/apr", async (rates, item) => await rates.GetProgramAsync(IdIn(item)).ConfigureAwait(false)),
    ];

    private static ApiRoute Of(string pattern, Func<FluidRates, string, Task<object?>> read) => new(pattern, (protocol, item) => read(((Fluid)protocol).Rates, item));

    private static Address AddressIn(string item) => Address.TryParse(item, out Address address) ? address : throw new InputException($"{Printable.Quote(item)} is no address.");

    private static long IdIn(string item) =>
        long.TryParse(item, NumberStyles.None, CultureInfo.InvariantCulture, out long id) ? id : throw new InputException($"{Printable.Quote(item)} is no id: give a whole number.");
}
