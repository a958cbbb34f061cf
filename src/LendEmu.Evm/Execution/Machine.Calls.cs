using LendEmu.Evm.Precompiles;

namespace LendEmu.Evm;

internal sealed partial class Machine
{
    private ExecutionStatus Call(Frame frame, CallKind kind)
    {
        bool takesValue = kind is CallKind.Call or CallKind.CallCode;
        UInt256 value = takesValue ? frame.Argument(2) : default;
        int ranges = takesValue ? 3 : 2;
        if (kind == CallKind.Call && frame.IsStatic && !value.IsZero)
        {
            return ExecutionStatus.WriteInStaticCall;
        }

        if (!frame.TryReserve(frame.Argument(ranges), frame.Argument(ranges + 1), out MemoryRange input)
            || !frame.TryReserve(frame.Argument(ranges + 2), frame.Argument(ranges + 3), out MemoryRange output)
            || Access(frame, frame.Argument(1), GasCosts.WarmAccess) is not { } callee)
        {
            return ExecutionStatus.OutOfGas;
        }

        TrackedAccount? delegated = DelegateOf(callee);
        long surcharge = (delegated is null ? 0 : Journal.Warm(delegated) ? GasCosts.ColdAccount : GasCosts.WarmAccess)
            + (value.IsZero ? 0 : GasCosts.CallValue)
            + (kind == CallKind.Call && IsBroughtIntoBeing(callee, value) ? GasCosts.NewAccount : 0);
        ulong requested = frame.Argument(0).Saturated;
        if (!frame.TryPay(surcharge) || (!_rules.CallsKeepBackGas && requested > (ulong)frame.Gas))
        {
            return ExecutionStatus.OutOfGas;
        }

        long gas = (long)Math.Min(requested, (ulong)GasToPassOn(frame));
        frame.Gas -= gas;
        frame.OutputTarget = output;
        return Await(frame, StartCall(kind, callee, delegated ?? callee, value, input, gas + (value.IsZero ? 0 : GasCosts.CallStipend)));
    }

    private ExecutionStatus Create(Frame frame, CallKind kind)
    {
        if (frame.IsStatic)
        {
            return ExecutionStatus.WriteInStaticCall;
        }

        int wordGas = _rules.InitCodeWordGas + (kind == CallKind.Create2 ? GasCosts.HashWord : 0);
        if (!frame.TryReserve(frame.Argument(1), frame.Argument(2), out MemoryRange code) || !frame.TryPay(wordGas * GasCosts.Words(code.Length)))
        {
            return ExecutionStatus.OutOfGas;
        }

        if (code.Length > _rules.MaxInitCodeSize)
        {
            return ExecutionStatus.CodeTooLarge;
        }

        Address address = kind == CallKind.Create
            ? ContractAddress.FromNonce(frame.Account.Address, frame.Account.Nonce)
            : ContractAddress.FromSalt(frame.Account.Address, new(frame.Argument(3)), Keccak.Hash(frame.Slice(code)));
        long gas = GasToPassOn(frame);
        frame.Gas -= gas;
        return Await(frame, StartCreation(kind, address, frame.Argument(0), code, gas));
    }

    private long GasToPassOn(Frame frame) => _rules.CallsKeepBackGas ? frame.Gas - (frame.Gas >> 6) : frame.Gas;

    private TrackedAccount? DelegateOf(TrackedAccount account) =>
        _rules.HasDelegation && account.Code.DelegatesTo is { } target ? Journal.Account(target) : null;

    /// <summary>Leaves the caller waiting, or lets it go on at once if the new frame had no code to run.</summary>
    private ExecutionStatus Await(Frame caller, ExecutionStatus started)
    {
        if (started == Running)
        {
            return Waiting;
        }

        Frame callee = _top;
        Resume(caller, callee, Finish(callee, started));
        return Running;
    }

    private ExecutionStatus StartCall(CallKind kind, TrackedAccount callee, TrackedAccount codeOwner, in UInt256 value, MemoryRange input, long gas)
    {
        Frame caller = _top, frame = Open(kind, kind is CallKind.Call or CallKind.StaticCall ? callee : caller.Account, value, gas);
        frame.TakeCallData(caller, input);
        _tracer?.OnEnter(kind, caller.Account.Address, callee.Address, frame.Word(FrameWord.CallValue), frame.CallData, gas);
        ExecutionStatus status = MayStart(caller, value);
        if (status != Running)
        {
            return status;
        }

        if (kind is CallKind.Call or CallKind.StaticCall)
        {
            Journal.Transfer(caller.Account, callee, value);
        }

        return _rules.Precompiles.Find(callee.Address) is { } precompile ? RunPrecompile(frame, precompile) : StartCode(frame, codeOwner.Code);
    }

    private ExecutionStatus StartCreation(CallKind kind, in Address address, in UInt256 value, MemoryRange code, long gas)
    {
        Frame caller = _top, frame = Open(kind, Journal.Track(address), value, gas);
        TrackedAccount creator = caller.Account, contract = frame.Account;
        frame.TakeCallData(caller, default);
        _tracer?.OnEnter(kind, creator.Address, address, value, caller.Slice(code), gas);
        ExecutionStatus status = creator.Nonce == ulong.MaxValue ? ExecutionStatus.CallLimit : MayStart(caller, value);
        if (status != Running)
        {
            return status;
        }

        // These two outlast a failed creation.
        Journal.SetNonce(creator, creator.Nonce + 1);
        Journal.Warm(contract);
        frame.Checkpoint = Journal.Checkpoint();
        if (Journal.Loaded(contract).Nonce != 0 || contract.Code.Length != 0 || Journal.State.HasStorage(address))
        {
            return ExecutionStatus.AddressCollision;
        }

        Journal.Mark(contract, AccountMarks.Created);
        Journal.SetNonce(contract, _rules.ClearsEmptyAccounts ? 1UL : 0);
        Journal.Transfer(creator, contract, value);
        return StartCode(frame, Bytecode.Of(caller.Slice(code)));
    }

    private Frame Open(CallKind kind, TrackedAccount account, in UInt256 value, long gas)
    {
        Frame caller = _top;
        if (caller.Depth + 1 == _frames.Count)
        {
            _frames.Add(new(_frames.Count));
        }

        Frame frame = _top = _frames[caller.Depth + 1];
        frame.Reset(gas);
        (frame.Kind, frame.Account, frame.Checkpoint) = (kind, account, Journal.Checkpoint());
        frame.IsStatic = caller.IsStatic || kind == CallKind.StaticCall;
        frame.Word(FrameWord.Address) = account.Address.ToWord();
        frame.Word(FrameWord.Caller) = kind == CallKind.DelegateCall ? caller.Word(FrameWord.Caller) : caller.Account.Address.ToWord();
        frame.Word(FrameWord.CallValue) = kind == CallKind.DelegateCall ? caller.Word(FrameWord.CallValue) : value;
        return frame;
    }

    private static ExecutionStatus MayStart(Frame caller, in UInt256 value) =>
        caller.Depth > ForkRules.MaxCallDepth ? ExecutionStatus.CallLimit
        : caller.Account.Balance < value ? ExecutionStatus.InsufficientBalance
        : Running;

    private ExecutionStatus StartCode(Frame frame, Bytecode code)
    {
        frame.Code = code;
        return code.Length == 0 ? ExecutionStatus.Success : Enter(frame, 0, code.TranslationFor(_rules, _tracer is { WantsSteps: true }));
    }

    private static ExecutionStatus RunPrecompile(Frame frame, Precompile precompile)
    {
        long price = precompile.Gas(frame.CallData);
        if (price == long.MaxValue || !frame.TryPay(price))
        {
            return ExecutionStatus.OutOfGas;
        }

        if (precompile.Run(frame.CallData) is not { } output)
        {
            return ExecutionStatus.PrecompileFailure;
        }

        frame.Output = output;
        return ExecutionStatus.Success;
    }

    private ExecutionStatus Finish(Frame frame, ExecutionStatus status)
    {
        if (status == ExecutionStatus.Success && frame.Kind is CallKind.Create or CallKind.Create2)
        {
            status = DepositCode(frame);
        }

        if (status != ExecutionStatus.Success)
        {
            Journal.RevertTo(frame.Checkpoint);
            if (status is not (ExecutionStatus.Revert or ExecutionStatus.InsufficientBalance or ExecutionStatus.CallLimit))
            {
                (frame.Gas, frame.Output) = (0, default);
            }
        }

        _tracer?.OnExit(status, frame.Output, frame.Gas);
        _top = _frames[frame.Depth - 1];
        return status;
    }

    private ExecutionStatus DepositCode(Frame frame)
    {
        ReadOnlySpan<byte> code = frame.Output;
        long price = (long)GasCosts.CodeDepositByte * code.Length;
        if (code.Length > _rules.MaxCodeSize)
        {
            return ExecutionStatus.CodeTooLarge;
        }

        if (_rules.RefusesEfCode && code is [0xEF, ..])
        {
            return ExecutionStatus.InvalidCodePrefix;
        }

        if (price > frame.Gas)
        {
            frame.Output = default;
            return _rules.UnpaidCodeDepositFails ? ExecutionStatus.OutOfGas : ExecutionStatus.Success;
        }

        frame.Gas -= price;
        Journal.SetCode(frame.Account, Bytecode.Of(code));
        return ExecutionStatus.Success;
    }

    private static void Resume(Frame caller, Frame callee, ExecutionStatus status)
    {
        bool succeeded = status == ExecutionStatus.Success;
        caller.Gas += callee.Gas;
        if (callee.Kind is CallKind.Create or CallKind.Create2)
        {
            caller.ReturnData = succeeded ? default : callee.Output;
            caller.Result = succeeded ? callee.Account.Address.ToWord() : default;
            return;
        }

        caller.ReturnData = callee.Output;
        callee.Output.AsSpan(0, Math.Min(callee.Output.Count, caller.OutputTarget.Length)).CopyTo(caller.Slice(caller.OutputTarget));
        Arithmetic.Truth(succeeded, out caller.Result);
    }
}
