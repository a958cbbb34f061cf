using LendEmu.Contracts.ParaSpace;

namespace LendEmu.Protocols;

/// <summary>A reserve's configuration word.</summary>
internal readonly record struct ParaSpaceConfiguration(UInt256 Word)
{
    public bool IsCollection => !Bits(168, 4).IsZero;

    public static async Task<ParaSpaceConfiguration> ReadAsync(Pool pool, Address asset) => new((await pool.GetConfiguration(asset).CallAsync().ConfigureAwait(false)).Data);

    /// <summary>A user's two flags for a reserve.</summary>
    public static (bool Borrows, bool IsCollateral) FlagsOf(Pool.UserConfigurationMap user, ushort reserveId) =>
        (!((user.Data >> (2 * reserveId)) & 1).IsZero, !((user.Data >> (2 * reserveId)) & 2).IsZero);

    public UInt256 Bits(int first, int count) => (Word >> first) & ((UInt256.One << count) - 1);
}
