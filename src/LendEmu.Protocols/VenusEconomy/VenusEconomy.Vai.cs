using LendEmu.Contracts.Venus;

namespace LendEmu.Protocols;

public sealed partial class VenusEconomy
{
    /// <summary>Borrows VAI against the account's collateral in the core pool.</summary>
    public Task<IReadOnlyList<Receipt>> MintVaiAsync(Address account, UInt256 units) => SendAsync(account, VaiController.MintVAI(units));

    /// <summary>Repays VAI with its stability fee. More than the debt means all of it.</summary>
    public Task<IReadOnlyList<Receipt>> RepayVaiAsync(Address account, UInt256 units) => PayAsync(account, Vai, VaiController.RepayVAI(units));

    /// <summary>Liquidates VAI debt, through the pool's liquidator contract if it names one.</summary>
    public async Task<IReadOnlyList<Receipt>> LiquidateVaiAsync(Address liquidator, Address borrower, UInt256 units, Asset seize)
    {
        (VAIController controller, Venus pool) = (VaiController, (Venus)_pool);
        (Address gate, Address collateral) = (await pool.Comptroller.LiquidatorContract().CallAsync().ConfigureAwait(false), pool.MarketOf(seize).VToken);
        ContractCall call = gate == Address.Zero ? controller.LiquidateVAI(borrower, units, collateral) : new Liquidator(Chain, gate).LiquidateBorrow(controller, borrower, units, collateral);
        return await PayAsync(liquidator, Vai, call).ConfigureAwait(false);
    }

    /// <summary>Stakes VAI in its vault.</summary>
    public Task<IReadOnlyList<Receipt>> StakeVaiAsync(Address account, UInt256 units) => PayAsync(account, Vai, VaiVault.Deposit(units));

    /// <summary>Gives units of the stablecoin to the peg module for VAI.</summary>
    public async Task<IReadOnlyList<Receipt>> BuyVaiAsync(Address account, UInt256 stablecoinUnits) =>
        await PayAsync(account, await PegStability.StableTokenAddress().CallAsync().ConfigureAwait(false), PegStability.SwapStableForVAI(account, stablecoinUnits)).ConfigureAwait(false);

    /// <summary>Takes units of the stablecoin from the peg module for VAI.</summary>
    public Task<IReadOnlyList<Receipt>> SellVaiAsync(Address account, UInt256 stablecoinUnits) => PayAsync(account, Vai, PegStability.SwapVAIForStable(account, stablecoinUnits));

    private Task<IReadOnlyList<Receipt>> PayAsync(Address payer, Address token, ContractCall call) => RunAsync(async procedure =>
    {
        await ApproveAsync(procedure, token, payer, call.Target).ConfigureAwait(false);
        await procedure.SendAsync(payer, call).ConfigureAwait(false);
    });
}
