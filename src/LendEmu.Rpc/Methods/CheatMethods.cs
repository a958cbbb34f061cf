using System.Text.Json;
using LendEmu.Chain;
using static LendEmu.Chain.JsonFields;
using static LendEmu.Chain.JsonWriting;

namespace LendEmu.Rpc;

/// <summary>The methods that set state by hand, unlock accounts, and save or restore the chain.</summary>
internal sealed class CheatMethods(DevNode node)
{
    public void AddTo(MethodTable methods)
    {
        methods.AddAction("anvil_setBalance tenderly_setBalance evm_setAccountBalance", OnAccount((account, arguments) => node.Chain.SetBalance(account, arguments.Get(1, AsWord))));
        methods.AddAction("anvil_addBalance tenderly_addBalance", OnAccount((account, arguments) => node.Chain.SetBalance(account, node.Chain.GetBalance(account) + arguments.Get(1, AsWord))));
        methods.AddAction("anvil_setNonce evm_setAccountNonce", OnAccount((account, arguments) => node.Chain.SetNonce(account, arguments.Get(1, AsUInt64))));
        methods.AddAction("anvil_setCode evm_setAccountCode", OnAccount((account, arguments) => node.Chain.SetCode(account, arguments.Get(1, AsBytes))));
        methods.AddAction("anvil_setStorageAt evm_setAccountStorageAt", OnAccount((account, arguments) => node.Chain.SetStorage(account, arguments.Get(1, AsWord), arguments.Get(2, AsWord))), true);
        methods.AddAction("anvil_dealERC20 anvil_setERC20Balance", OnAccount((holder, arguments) => node.Chain.Deal(arguments.Get(1, AsAddress), holder, arguments.Get(2, AsWord))));
        methods.AddAction("anvil_setERC20Allowance", OnAccount((owner, arguments) => node.Chain.Change(head => head.WithState(
            new TokenDealer(arguments.Get(2, AsAddress), head.At(BlockTag.Latest).Context, head.History).Allow(head.CurrentState, owner, arguments.Get(1, AsAddress), arguments.Get(3, AsWord))))));

        methods.AddAction("anvil_impersonateAccount", OnAccount((account, _) => node.Impersonated = node.Impersonated.Add(account)));
        methods.AddAction("anvil_stopImpersonatingAccount", OnAccount((account, _) => node.Impersonated = node.Impersonated.Remove(account)));
        methods.AddAction("anvil_autoImpersonateAccount", arguments => node.AutoImpersonate = arguments.Get(0, AsBoolean));
        methods.AddAction("anvil_impersonateSignature", arguments => node.Change(() => node.Chain.Change(head =>
            head with { Next = head.Next with { Rules = ForgedRecovery.AddTo(head.NextContext().Rules, arguments.Get(0, AsBytes), arguments.Get(1, AsAddress)) } })));
        methods.AddAction("anvil_setLoggingEnabled", arguments => node.Logs = arguments.Get(0, AsBoolean));

        methods.Add("evm_snapshot anvil_snapshot", _ => Quantity(node.Snapshot()));
        methods.Add("evm_revert anvil_revert", arguments => node.Revert(arguments.Get(0, AsWord).Saturated));
        methods.AddAction("anvil_reset", Reset);
        methods.AddAction("anvil_setRpcUrl", arguments => (node.Chain.Head.History.Upstream ?? throw new InputException("This chain is no fork.")).MoveTo(arguments.Get(0, AsText)));
        methods.Add("anvil_dumpState", _ => Dump.Compress(node.DumpState()).ToString());
        methods.AddAction("anvil_loadState", arguments => node.LoadState(Dump.Parse(arguments.Get(0, AsBytes), "The dump")), true);
    }

    private Action<RpcParams> OnAccount(Action<Address, RpcParams> change) => arguments => node.Change(() => change(arguments.Get(0, AsAddress), arguments));

    private void Reset(RpcParams arguments)
    {
        JsonElement? forking = arguments.Optional(0, json => json.Optional("forking") ?? json);
        node.Reset(forking?.OptionalText("jsonRpcUrl"), forking?.Optional("blockNumber", AsUInt64));
    }
}
