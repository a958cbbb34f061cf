using System.Numerics;
using LendEmu.Contracts.Evc;
using Change = LendEmu.Protocols.Transition<LendEmu.Protocols.EvcInvariants.Books>;

namespace LendEmu.Protocols;

/// <summary>What every step must keep true. Sums are compared before and after, so they hold beside unknown accounts too.</summary>
internal static class EvcInvariants
{
    public static IReadOnlyList<Invariant> All { get; } =
    [
        Invariant.Of<Books>("connectorComesToRest", ReadAsync, change => change.After.IsAtRest ? null : "a flag or a pending check outlived its transaction"),
        OfAccounts("debtorsHaveOneController", (_, after) => after.Controllers.Count <= 1 && !after.Creditors.Except(after.Controllers).Any()
            ? null
            : $"owes {after.Creditors.Count} vaults, and has {after.Controllers.Count} controllers"),
        OfAccounts("ownersAndNoncesStay", (before, after) => (before.Owner == Address.Zero || before.Owner == after.Owner) && after.Nonce >= before.Nonce ? null : "got another owner, or a lower nonce"),
        OfVaults("debtsAddUp", (before, after) => after.UnitsOfOthers == before.UnitsOfOthers ? null : $"the total moved by {after.UnitsOfOthers - before.UnitsOfOthers} units against the accounts"),
        OfVaults("tokensCoverTheCash", (_, after) => after.SpareTokens.Sign >= 0 ? null : $"{-after.SpareTokens} units are missing"),
        OfVaults("accumulatorNeverFalls", (before, after) => after.Accumulator >= before.Accumulator ? null : $"it went from {before.Accumulator} to {after.Accumulator}"),
        Invariant.Of<Books>("actionsKeepLoansCovered", ReadAsync, ActionsKeepLoansCoveredAsync),
    ];

    public static IEnumerable<ContractCall> Views(ScenarioContext context)
    {
        var evc = (Evc)context.Protocol;
        return
        [
            .. evc.Assets.Select(evc.Vault).SelectMany(vault => new ContractCall[] { vault.TotalAssets(), vault.TotalSupply() }),
            .. evc.Borrowable.Select(evc.LendingVault).SelectMany(vault => new ContractCall[] { vault.TotalBorrowed(), vault.GetInterestRate() }),
            .. context.Accounts.Values.SelectMany(account => new ContractCall[] { evc.Connector.GetCollaterals(account), evc.Connector.GetControllers(account) }),
        ];
    }

    private static Invariant OfAccounts(string name, Func<AccountBooks, AccountBooks, string?> check) => Invariant.Of<Books>(name, ReadAsync, change => change.Before.Accounts
        .Zip(change.After.Accounts, (before, after) => check(before, after) is { } fault ? $"{change.Context.Chain.GetLabel(after.Account)} {fault}" : null).FirstOrDefault(fault => fault is not null));

    private static Invariant OfVaults(string name, Func<VaultBooks, VaultBooks, string?> check) => Invariant.Of<Books>(name, ReadAsync, change => change.Before.Vaults
        .Zip(change.After.Vaults, (before, after) => check(before, after) is { } fault ? $"in the vault of {after.Asset}, {fault}" : null).FirstOrDefault(fault => fault is not null));

    /// <summary>Only a seizure, which shows as a debt taken over, may leave the account that gives up shares unhealthy.</summary>
    private static async Task<string?> ActionsKeepLoansCoveredAsync(Change change)
    {
        var evc = (Evc)change.Context.Protocol;
        Address[] vaults = [.. evc.Assets.Select(asset => evc.Vault(asset).Address)];
        IEnumerable<Address> weakened =
        [
            .. vaults.SelectMany(change.Events<VaultRegularBorrowable.BorrowEvent>).Select(loan => loan.Caller),
            .. vaults.SelectMany(change.Events<VaultSimple.TransferEvent>).Select(move => move.From)
                .Except(vaults.SelectMany(change.Events<VaultRegularBorrowable.RepayEvent>).Where(paid => paid.Caller != paid.Debtor).Select(paid => paid.Debtor)),
        ];
        foreach (Address account in weakened.Distinct().Where(account => account != Address.Zero))
        {
            if (await evc.GetPositionAsync(account).ConfigureAwait(false) is { IsLiquidatable: true } position)
            {
                return FormattableString.Invariant($"{evc.Chain.GetLabel(account)} was left with a health of {position.Health}");
            }
        }

        return null;
    }

    private static async Task<Books> ReadAsync(ScenarioContext context)
    {
        var evc = (Evc)context.Protocol;
        EthereumVaultConnector connector = evc.Connector;
        bool isAtRest = await connector.GetRawExecutionContext().CallAsync().ConfigureAwait(false) == UInt256.One << 200;
        (List<AccountBooks> accounts, List<VaultBooks> vaults) = ([], []);
        foreach (Address account in context.Accounts.Values.Append(context.Deployer).Distinct())
        {
            isAtRest &= !await connector.IsAccountStatusCheckDeferred(account).CallAsync().ConfigureAwait(false);
            accounts.Add(new(
                account, await connector.GetAccountOwner(account).CallAsync().ConfigureAwait(false), await connector.GetNonce(Evc.Prefix(account), 0).CallAsync().ConfigureAwait(false),
                await connector.GetControllers(account).CallAsync().ConfigureAwait(false), []));
        }

        foreach (Asset asset in evc.Assets)
        {
            isAtRest &= !await connector.IsVaultStatusCheckDeferred(evc.Vault(asset)).CallAsync().ConfigureAwait(false);
            vaults.Add(await ReadAsync(evc, asset, accounts).ConfigureAwait(false));
        }

        return new(isAtRest, accounts, vaults);
    }

    private static async Task<VaultBooks> ReadAsync(Evc evc, Asset asset, List<AccountBooks> accounts)
    {
        BigInteger spare = (BigInteger)await Wallets.BalanceAsync(evc.Chain, evc.Vault(asset), asset).ConfigureAwait(false) - await evc.Vault(asset).TotalAssets().ReadAsync().ConfigureAwait(false);
        if (!evc.Borrowable.Contains(asset))
        {
            return new(asset, spare, 0, 0);
        }

        VaultRegularBorrowable vault = evc.LendingVault(asset);
        BigInteger ofOthers = await vault.TotalDebtUnits().ReadAsync().ConfigureAwait(false);
        foreach (AccountBooks account in accounts)
        {
            BigInteger units = await vault.DebtUnitsOf(account.Account).ReadAsync().ConfigureAwait(false);
            ofOthers -= units;
            account.Creditors.AddRange(units.IsZero ? [] : [vault.Address]);
        }

        return new(asset, spare, ofOthers, await vault.InterestAccumulator().ReadAsync().ConfigureAwait(false));
    }

    internal sealed record Books(bool IsAtRest, List<AccountBooks> Accounts, List<VaultBooks> Vaults);

    internal sealed record AccountBooks(Address Account, Address Owner, UInt256 Nonce, IReadOnlyList<Address> Controllers, List<Address> Creditors);

    internal sealed record VaultBooks(Asset Asset, BigInteger SpareTokens, BigInteger UnitsOfOthers, BigInteger Accumulator);
}
