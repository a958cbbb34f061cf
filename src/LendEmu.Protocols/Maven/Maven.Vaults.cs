using LendEmu.Contracts.Maven;

namespace LendEmu.Protocols;

public sealed partial class Maven
{
    private const int RayDecimals = 27;

    /// <inheritdoc/>
    public override async Task<Position> GetPositionAsync(Address account)
    {
        List<OwnedVault> vaults = await VaultsOfAsync(account).ConfigureAwait(false);
        UInt256 ratio = (await LendingController.GetConfig().CallAsync().ConfigureAwait(false)).LiquidationRatio;
        List<AssetPosition> assets = [];
        foreach (Asset asset in Assets)
        {
            UInt256 supplied = LoanTokens.Contains(asset) ? await MToken(asset).BalanceOf(account, 0).CallAsync().ConfigureAwait(false) : 0;
            assets.Add(new(
                asset, asset.Sum(vaults.Where(vault => vault.Lends(asset)).Select(vault => vault.Debt)), asset.Sum(vaults.Select(vault => vault.Holds(asset))), asset.Units(supplied),
                asset.Units(await Wallets.BalanceAsync(Chain, account, asset).ConfigureAwait(false))));
        }

        UInt256[] healths = [.. vaults.Select(vault => vault.Health(ratio))];
        return new(account, assets, healths.Any(health => health < Wad.One)) { Health = Position.LeastHealth(healths) };
    }

    /// <summary>Lenders earn the supply rate only as interest is paid.</summary>
    public override async Task<MarketState> GetMarketStateAsync(Asset asset)
    {
        string name = TokenName(Listed(asset));
        (bool isLent, LendingController.LoanTokenRecord lent) = await LendingController.GetLoanTokenRecordOpt(name).CallAsync().ConfigureAwait(false);
        Address oracle = isLent ? lent.Terms.OracleAddress : (await LendingController.GetColTokenRecordByNameOpt(name).CallAsync().ConfigureAwait(false)).Record.OracleAddress;
        (UInt256 data, UInt256 decimals, _) = await new Aggregator(Chain, oracle).GetLastCompletedData().CallAsync().ConfigureAwait(false);
        decimal price = FixedPoint.Approximate(data, (int)decimals);
        if (!isLent)
        {
            return new(asset, price, 0, 0);
        }

        LendingController.Pool pool = await LendingController.PreviewPool(name).CallAsync().ConfigureAwait(false);
        decimal rate = FixedPoint.Approximate(pool.CurrentInterestRate, RayDecimals), treasuryShare = FixedPoint.Approximate((await LendingController.GetConfig().CallAsync().ConfigureAwait(false)).InterestTreasuryShare, 4);
        return new(asset, price, rate, rate * FixedPoint.Approximate(pool.UtilisationRate, RayDecimals) * (1 - treasuryShare));
    }

    internal async Task<List<OwnedVault>> VaultsOfAsync(Address owner)
    {
        List<OwnedVault> vaults = [];
        foreach (UInt256 id in await LendingController.GetOwnedVaultsByUserOpt(owner).CallAsync().ConfigureAwait(false))
        {
            vaults.Add(new(id, (await LendingController.GetVaultOpt(id, owner).CallAsync().ConfigureAwait(false)).Record, await LendingController.PreviewVault(id, owner).CallAsync().ConfigureAwait(false)));
        }

        return vaults;
    }

    /// <summary>The account's vault for a loan token; with none named, the one that has a loan, or else the first. It is created if there is none.</summary>
    private async Task<OwnedVault> OpenAsync(Procedure procedure, Address owner, Asset? loanToken)
    {
        if ((await VaultsOfAsync(owner).ConfigureAwait(false)).Where(vault => loanToken is null || vault.Lends(loanToken)).OrderBy(vault => vault.Debt.IsZero).FirstOrDefault() is { } found)
        {
            return found;
        }

        Asset lent = loanToken ?? LoanTokens.FirstOrDefault() ?? throw Unsupported("A vault needs a loan token, and there is none.");
        await procedure.SendAsync(owner, VaultFactory.CreateVault(TokenName(lent), "", [], new(false, []))).ConfigureAwait(false);
        return (await VaultsOfAsync(owner).ConfigureAwait(false))[^1];
    }

    private async Task DepositAsync(Procedure procedure, Address owner, OwnedVault vault, TokenAmount amount)
    {
        if (Installation.Find<Doorman>(DoormanName(amount.Asset)) is { } doorman)
        {
            UInt256 staked = await ApproveAsync(procedure, owner, doorman, amount).ConfigureAwait(false);
            await procedure.SendAsync(owner, doorman.Stake(owner, staked)).ConfigureAwait(false);
            await procedure.SendAsync(owner, LendingController.VaultDepositStakedToken(TokenName(amount.Asset), vault.Id, staked)).ConfigureAwait(false);
            return;
        }

        var contract = new Vault(Chain, vault.Record.VaultAddress);
        await PayAsync(procedure, owner, contract, amount, units => contract.Deposit(units, TokenName(amount.Asset))).ConfigureAwait(false);
    }

    private async Task TakeOutAsync(Procedure procedure, Address owner, OwnedVault vault, TokenAmount amount)
    {
        Doorman? doorman = Installation.Find<Doorman>(DoormanName(Listed(amount.Asset)));
        ContractCall[] calls = doorman is null
            ? [new Vault(Chain, vault.Record.VaultAddress).Withdraw(amount, TokenName(amount.Asset))]
            : [LendingController.VaultWithdrawStakedToken(TokenName(amount.Asset), vault.Id, amount), doorman.Unstake(amount)];
        foreach (ContractCall call in calls)
        {
            await procedure.SendAsync(owner, call).ConfigureAwait(false);
        }
    }

    /// <summary>Approves tokens, or attaches coin.</summary>
    private async Task PayAsync(Procedure procedure, Address payer, Address payee, TokenAmount amount, Func<UInt256, ContractCall> callFor)
    {
        UInt256 units = await ApproveAsync(procedure, payer, payee, amount).ConfigureAwait(false);
        await procedure.SendAsync(payer, callFor(units).WithValue(amount.Asset.IsNative ? units : 0)).ConfigureAwait(false);
    }

    /// <summary>A vault as it is stored, and as it is now.</summary>
    internal sealed record OwnedVault(UInt256 Id, LendingController.VaultRecord Record, LendingController.VaultPreview Now)
    {
        public UInt256 Debt => Now.LoanOutstandingTotal;

        public bool Lends(Asset asset) => Record.LoanToken == TokenName(asset);

        public UInt256 Holds(Asset asset) => Now.Balances.FirstOrDefault(held => held.TokenName == TokenName(asset))?.Amount ?? 0;

        /// <summary>Against a ratio per mille, with 18 decimals; the largest number without debt.</summary>
        public UInt256 Health(UInt256 ratio) => ratio * Now.LoanValue / 1_000 is { IsZero: false } needed ? Now.CollateralValue * Wad.One / needed : UInt256.MaxValue;
    }
}
