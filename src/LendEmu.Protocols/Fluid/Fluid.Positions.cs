using LendEmu.Contracts.Fluid;
using Holding = LendEmu.Contracts.Fluid.FluidProbe.Holding;

namespace LendEmu.Protocols;

// What the verbs and the scenario steps do to a position in any type of vault, and to pools.
public sealed partial class Fluid
{
    /// <summary>Sells an amount in the pool of the two assets, for whatever it gives.</summary>
    public Task<IReadOnlyList<Receipt>> SwapAsync(Address account, TokenAmount sell, Asset buy) => RunAsync(async procedure =>
    {
        FluidPool pool = PoolOf(sell.Asset, buy);
        TokenAmount[] paid = await ApproveAllAsync(procedure, account, pool.Address, [sell]).ConfigureAwait(false);
        await procedure.SendAsync(account, Pool(sell.Asset, buy).SwapIn(sell.Asset == pool.Tokens[0], paid[0], 0, account).WithValue(FluidListing.Ether(paid))).ConfigureAwait(false);
    });

    internal Task<IReadOnlyList<Receipt>> SmartLendAsync(Address account, FluidLender lender, TokenAmount[] amounts) => RunAsync(async procedure =>
    {
        amounts = await ApproveAllAsync(procedure, account, lender.Address, amounts).ConfigureAwait(false);
        UInt256[] units = FluidCalls.Units(lender.Name, lender.Assets, amounts);
        await procedure.SendAsync(account, new SmartLending(Chain, lender.Address).Deposit(units[0], units[1], 0, account).WithValue(FluidListing.Ether(amounts))).ConfigureAwait(false);
    });

    /// <summary>Changes the account's newest position in a vault, or a new one.</summary>
    internal Task<IReadOnlyList<Receipt>> OperateAsync(Address account, FluidVault vault, FluidChange change, bool opens) => RunAsync(async procedure =>
        await ChangeAsync(procedure, account, opens ? Unopened(account, vault) : (await PositionsInAsync(account, [vault]).ConfigureAwait(false)).MaxBy(held => held.NftId)!, change).ConfigureAwait(false));

    internal async Task LiquidateAsync(Procedure procedure, Address liquidator, FluidVault vault, TokenAmount[] repay, bool buysAbsorbed)
    {
        repay = await ApproveAllAsync(procedure, liquidator, vault.Address, repay).ConfigureAwait(false);
        await procedure.SendAsync(liquidator, FluidCalls.Liquidate(Chain, vault, repay, liquidator, buysAbsorbed).WithValue(FluidListing.Ether(repay))).ConfigureAwait(false);
    }

    internal Task<FluidProbe.ReportError> ProbeAsync(IReadOnlyList<Address> accounts, IReadOnlyList<Address> vaults, bool withHealth) =>
        Installation.ProbeAsync<FluidProbe.ReportError>(FluidProbe.Deploy(Chain, VaultResolver, accounts, vaults, withHealth).Data, FluidProbe.ContractAbi);

    private static Holding Unopened(Address account, FluidVault vault) => new(account, vault.Address, 0, 0, 0, UInt256.MaxValue, false, false, new(false, 0, 0, 0, 0, 0, 0, 0, 0));

    /// <summary>The account's positions in the vaults, followed by an unopened one for each vault where it has none.</summary>
    private async Task<Holding[]> PositionsInAsync(Address account, FluidVault[] vaults, bool withHealth = false)
    {
        Holding[] held = [.. (await ProbeAsync([account], [], withHealth).ConfigureAwait(false)).Holdings.Where(position => vaults.Any(vault => vault.Address == position.Vault))];
        return [.. held, .. vaults.Where(vault => held.All(position => position.Vault != vault.Address)).Select(vault => Unopened(account, vault))];
    }

    private async Task<Receipt> ChangeAsync(Procedure procedure, Address account, Holding position, FluidChange change)
    {
        FluidVault vault = VaultAt(position.Vault);
        change = change with { Deposit = await ApproveAllAsync(procedure, account, vault.Address, change.Deposit).ConfigureAwait(false) };
        UInt256 ether = FluidListing.Ether(change.Deposit);
        foreach (TokenAmount payment in change.Repay)
        {
            // Closing costs what its block says. Ether for it goes with a margin, which comes back.
            TokenAmount most = payment.IsAll && vault.Debt.Length == 1 ? payment with { Units = position.Debt + (position.Debt / 1_000) + 10_000 } : payment;
            UInt256 units = await ApproveAsync(procedure, account, vault.Address, most).ConfigureAwait(false);
            ether += !payment.Asset.IsNative ? 0 : payment.IsAll ? UInt256.Min(units, await Chain.GetBalanceAsync(account).ConfigureAwait(false)) : units;
        }

        return await procedure.SendAsync(account, FluidCalls.Operate(Chain, vault, position.NftId, change, account).WithValue(ether)).ConfigureAwait(false);
    }

    /// <summary>Gives the amounts with <see cref="Asset.All"/> read as the whole wallet.</summary>
    private async Task<TokenAmount[]> ApproveAllAsync(Procedure procedure, Address owner, Address spender, TokenAmount[] amounts)
    {
        List<TokenAmount> approved = [];
        foreach (TokenAmount amount in amounts)
        {
            approved.Add(amount with { Units = await ApproveAsync(procedure, owner, spender, amount).ConfigureAwait(false) });
        }

        return [.. approved];
    }
}
