namespace LendEmu.Evm;

internal sealed partial class Machine
{
    private ExecutionStatus LoadStorage(Frame frame)
    {
        TrackedSlot slot = Journal.Slot(frame.Account, frame.A);
        if (Journal.Warm(slot) && !frame.TryPay(GasCosts.ColdSlot - GasCosts.WarmAccess))
        {
            return ExecutionStatus.OutOfGas;
        }

        frame.Result = Journal.Loaded(slot).Current;
        return Running;
    }

    private ExecutionStatus StoreStorage(Frame frame)
    {
        if (frame.IsStatic)
        {
            return ExecutionStatus.WriteInStaticCall;
        }

        // EIP-2200: cheap writes must stay out of reach of the stipend that comes with a transfer.
        if (_rules.HasNetStorageMetering && frame.Gas <= GasCosts.CallStipend)
        {
            return ExecutionStatus.OutOfGas;
        }

        TrackedSlot slot = Journal.Loaded(Journal.Slot(frame.Account, frame.A));
        (int gas, int refund) = StoragePricing.Price(_rules, slot.Original, slot.Current, frame.B);
        if (!frame.TryPay(gas + (Journal.Warm(slot) ? GasCosts.ColdSlot : 0)))
        {
            return ExecutionStatus.OutOfGas;
        }

        Journal.Refund += refund;
        Journal.SetStorage(slot, frame.B);
        return Running;
    }

    private ExecutionStatus AccessTransient(Frame frame)
    {
        TrackedSlot slot = Journal.Slot(frame.Account, frame.A);
        if (frame.Current.Opcode == Opcode.TLoad)
        {
            frame.Result = slot.Transient;
        }
        else if (frame.IsStatic)
        {
            return ExecutionStatus.WriteInStaticCall;
        }
        else
        {
            Journal.SetTransient(slot, frame.B);
        }

        return Running;
    }

    private ExecutionStatus ReadAccount(Frame frame)
    {
        Opcode opcode = frame.Current.Opcode;
        if (Access(frame, opcode == Opcode.ExtCodeCopy ? frame.Argument(0) : frame.A, GasCosts.WarmAccess) is not { } account)
        {
            return ExecutionStatus.OutOfGas;
        }

        switch (opcode)
        {
            case Opcode.ExtCodeCopy: return CopyToMemory(frame, account.Code.Bytes, 1);
            case Opcode.ExtCodeSize: return Give(frame, (ulong)account.Code.Length);
            case Opcode.ExtCodeHash: frame.Result = account.IsEmpty ? default : account.Code.Hash.ToWord(); return Running;
            default: frame.Result = account.Balance; return Running;
        }
    }

    private ExecutionStatus SelfDestruct(Frame frame)
    {
        if (frame.IsStatic)
        {
            return ExecutionStatus.WriteInStaticCall;
        }

        TrackedAccount contract = frame.Account;
        UInt256 balance = contract.Balance;
        if (Access(frame, frame.A, prepaid: 0) is not { } heir || !frame.TryPay(IsBroughtIntoBeing(heir, balance) ? _rules.SelfDestructNewAccountGas : 0))
        {
            return ExecutionStatus.OutOfGas;
        }

        _tracer?.OnEnter(CallKind.SelfDestruct, contract.Address, heir.Address, balance, default, 0);
        Journal.Transfer(contract, heir, balance);
        if (!_rules.DestroysOnlyNewContracts || contract.Has(AccountMarks.Created))
        {
            // A contract that is its own heir burns its balance.
            Journal.SetBalance(contract, default);
            Journal.Refund += Journal.Mark(contract, AccountMarks.Destroyed) ? _rules.SelfDestructRefund : 0;
        }

        _tracer?.OnExit(ExecutionStatus.Success, default, 0);
        return ExecutionStatus.Success;
    }

    /// <summary>Pays what a first access costs beyond the opcode's fixed gas, and only then reads the account.</summary>
    private TrackedAccount? Access(Frame frame, in UInt256 address, int prepaid)
    {
        TrackedAccount account = Journal.Track(Address.FromWord(address));
        return !Journal.Warm(account) || frame.TryPay(GasCosts.ColdAccount - prepaid) ? Journal.Loaded(account) : null;
    }

    private bool IsBroughtIntoBeing(TrackedAccount recipient, in UInt256 value) =>
        _rules.ClearsEmptyAccounts ? !value.IsZero && recipient.IsEmpty : !recipient.Exists;
}
