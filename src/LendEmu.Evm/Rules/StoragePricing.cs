namespace LendEmu.Evm;

/// <summary>What SSTORE costs on a warm slot, and how it changes the refund.</summary>
internal static class StoragePricing
{
    public static (int Gas, int Refund) Price(ForkRules rules, in UInt256 original, in UInt256 current, in UInt256 value)
    {
        if (rules.HasNetStorageMetering)
        {
            int readGas = rules.Opcodes[(int)Opcode.SLoad].Gas;
            if (current == value)
            {
                return (readGas, 0);
            }

            // EIP-2200: the first change paid for the write, so later ones only correct the refund.
            if (original != current)
            {
                int clearing = original.IsZero ? 0 : value.IsZero ? rules.StorageClearRefund : current.IsZero ? -rules.StorageClearRefund : 0;
                int restoring = original != value ? 0 : (original.IsZero ? GasCosts.StorageSet : rules.StorageResetGas) - readGas;
                return (readGas, clearing + restoring);
            }
        }

        return (current.IsZero && !value.IsZero ? GasCosts.StorageSet : rules.StorageResetGas, !current.IsZero && value.IsZero ? rules.StorageClearRefund : 0);
    }
}
