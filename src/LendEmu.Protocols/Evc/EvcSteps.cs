using LendEmu.Contracts.Evc;

namespace LendEmu.Protocols;

/// <summary>What scenarios can say to the vault connector alone.</summary>
internal static class EvcSteps
{
    private const byte AtLeast = 3;

    private static readonly string[] ItemKinds =
        ["deposit", "withdraw", "borrow", "repay", "enableCollateral", "disableCollateral", "enableController", "disableController", "notBefore"];

    private static readonly Settings<EvcOptions> Options = new()
    {
        ["interestRate"] = (options, value) => options with { InterestRate = value.AsRatio() },
        ["deployerStaysAdmin"] = (options, value) => options with { DeployerStaysAdmin = value.AsBool() },
    };

    private delegate Task<ContractCall> Item(Evc evc, Procedure procedure, Address account);

    public static StepDefinition[] All { get; } =
    [
        ActorSteps.Of<Evc>("batch", ["items", "relayer", "tip"], body => $"{(body.Find("relayer") is { } relayer ? $"has {relayer.Words()} relay" : "batches")} {body.Words("items")}", BindBatch),
        ActorSteps.Of<Evc>("pullDebt", ["account", "amount"], body => $"takes over {body.Words("amount")} of {body.Words("account")}'s debt", (context, body) =>
        {
            (Address debtor, TokenAmount amount) = (context.Account(body.Get("account")), context.Amount(body.Get("amount")));
            return (evc, by) => evc.RunAsync(async procedure =>
            {
                VaultRegularBorrowable vault = evc.LendingVault(amount.Asset);
                UInt256 units = amount.IsAll ? await vault.DebtOf(debtor).PreviewAsync(by).ConfigureAwait(false) : amount;
                await procedure.SendAsync(by, evc.Batch(by, evc.Connector.EnableController(by, vault), vault.PullDebt(debtor, units))).ConfigureAwait(false);
            });
        }),
        ActorSteps.Of<Evc>("lockdown", ["enabled"], body => $"sets lockdown to {body.Words("enabled")}", (_, body) =>
        {
            bool enabled = body.Get("enabled").AsBool();
            return (evc, by) => evc.RunAsync(procedure => procedure.SendAsync(by, evc.Connector.SetLockdownMode(Evc.Prefix(by), enabled)));
        }),
    ];

    public static EvcOptions ReadOptions(ProtocolOptions neutral) =>
        Options.Apply(new() { StartingBalance = 0, Assets = neutral.Assets is [] ? AssetOptions.Defaults : neutral.Assets }, neutral.Settings);

    private static Func<Evc, Address, Task<IReadOnlyList<Receipt>>> BindBatch(ScenarioContext context, Field body)
    {
        Item[] items = [.. body.Get("items").AsList().Select(item => ReadItem(context, item))];
        Address? relayer = body.Find("relayer") is { } name ? context.Account(name) : default(Address?);
        TokenAmount? tip = body.Find("tip") is not { } amount ? default(TokenAmount?) : relayer is null ? throw amount.Error("a tip needs a 'relayer'.") : context.Amount(amount);
        return (evc, by) => evc.RunAsync(async procedure =>
        {
            List<ContractCall> calls = [];
            foreach (Item item in items)
            {
                calls.Add(await item(evc, procedure, by).ConfigureAwait(false));
            }

            await procedure.SendAsync(relayer ?? by, relayer is { } sender ? await RelayAsync(evc, by, sender, calls, tip).ConfigureAwait(false) : evc.Batch(by, calls)).ConfigureAwait(false);
        });
    }

    /// <summary>The tip goes from the signer's deposit into the piggy bank, which the relayer empties in the same transaction.</summary>
    private static async Task<ContractCall> RelayAsync(Evc evc, Address signer, Address relayer, List<ContractCall> calls, TokenAmount? tip)
    {
        if (tip is not { } amount)
        {
            return await evc.SignPermitAsync(signer, evc.Batch(signer, calls)).ConfigureAwait(false);
        }

        TipsPiggyBank bank = evc.Installation.Get<TipsPiggyBank>(nameof(TipsPiggyBank));
        ContractCall permit = await evc.SignPermitAsync(signer, evc.Batch(signer, [.. calls, evc.Vault(amount.Asset).Withdraw(amount, bank, signer)])).ConfigureAwait(false);
        return evc.Batch(relayer, permit, bank.Withdraw(amount.Asset.TokenAddress, relayer));
    }

    private static Item ReadItem(ScenarioContext context, Field item)
    {
        (Field key, Field value) = item.Allowing(ItemKinds).AsMap() is [var only] ? only : throw item.Expected("one action, such as 'borrow: 100 USDC'");
        string kind = ItemKinds.First(key.Is);
        if (kind == "notBefore")
        {
            long time = value.AsInteger(0, long.MaxValue);
            return (evc, _, _) => Task.FromResult<ContractCall>(evc.Installation.Get<SimpleConditionsEnforcer>(nameof(SimpleConditionsEnforcer)).CurrentBlockTimestamp(AtLeast, (ulong)time));
        }

        return kind is "deposit" or "withdraw" or "borrow" or "repay" ? Move(kind, context.Amount(value)) : Switch(kind, context.Asset(value));
    }

    private static Item Move(string kind, TokenAmount amount) => (evc, procedure, account) => kind switch
    {
        "deposit" => evc.DepositCallAsync(procedure, account, amount),
        "withdraw" => evc.WithdrawCallAsync(account, amount),
        "repay" => evc.RepayCallAsync(procedure, account, amount),
        _ => Task.FromResult(evc.LendingVault(amount.Asset).Borrow(amount, account)),
    };

    private static Item Switch(string kind, Asset asset) => (evc, _, account) => Task.FromResult(kind switch
    {
        "enableCollateral" => evc.Connector.EnableCollateral(account, evc.Vault(asset)),
        "disableCollateral" => evc.Connector.DisableCollateral(account, evc.Vault(asset)),
        "enableController" => evc.Connector.EnableController(account, evc.Vault(asset)),
        _ => evc.Vault(asset).DisableController(),
    });
}
