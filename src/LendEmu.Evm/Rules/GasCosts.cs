using System.Runtime.CompilerServices;

namespace LendEmu.Evm;

/// <summary>Prices that have not changed since the fork that brought them. The others are in <see cref="ForkRules"/>.</summary>
internal static class GasCosts
{
    public const int Transaction = 21_000;
    public const int ZeroCalldataByte = 4;
    public const int AccessListAddress = 2400;
    public const int AccessListSlot = 1900;
    public const int Authorization = 25_000;
    public const int AuthorizationRefund = 12_500;

    public const int WarmAccess = 100;
    public const int ColdAccount = 2600;
    public const int ColdSlot = 2100;
    public const int StorageSet = 20_000;

    public const int CallValue = 9000;
    public const int CallStipend = 2300;
    public const int NewAccount = 25_000;
    public const int CodeDepositByte = 200;

    public const int CopyWord = 3;
    public const int HashWord = 6;
    public const int LogByte = 8;

    public const int PerBlob = 1 << 17;
    public const int SystemCall = 30_000_000;

    public static long Words(long bytes) => (bytes + 31) >> 5;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Memory(long words) => (3 * words) + ((words * words) >> 9);
}
