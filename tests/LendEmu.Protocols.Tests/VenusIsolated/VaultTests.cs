using LendEmu.Contracts.VenusIsolated;

namespace LendEmu.Protocols.Tests.OnVenusIsolated;

public class VaultTests : PoolFixture
{
    private VenusERC4626 _vault;

    [SetUp]
    public void MakeTheVault()
    {
        _vault = new(Chain, Deployed.VaultFactory.ComputeVaultAddress(Usdc.VToken).Read());
        Deployed.VaultFactory.CreateERC4626(Usdc.VToken).By(Bob).Emits(new VenusERC4626Factory.CreateERC4626Event(Usdc.VToken, _vault));
        Usdc.Token.Approve(_vault, UInt256.MaxValue).By(Alice);
        _vault.Deposit(Usdc.Amount(100), Alice).By(Alice).Emits(new VenusERC4626.DepositEvent(Alice, Alice, Usdc.Amount(100), 100 * E));
    }

    [Test]
    public void The_factory_makes_one_vault_for_each_registered_market()
    {
        ScriptedContract fake = ScriptedContract.Deploy(Chain).SendAsync(Admin).Result;
        fake.Script("comptroller()", Calls.Words(Pool.Address.ToWord())).By(Admin);
        fake.Script("underlying()", Calls.Words(Usdc.TokenAddress.ToWord())).By(Admin);

        Deployed.VaultFactory.CreateERC4626(Usdc.VToken).Reverts(Bob, "VenusERC4626Factory__ERC4626AlreadyExists");
        Deployed.VaultFactory.CreateERC4626(fake).Reverts(Bob, "VenusERC4626Factory__InvalidVToken");
        _vault.Initialize2(Bob, Bob, 1, Bob).Reverts(Bob, "Initializable: contract is already initialized");
        Assert.That((_vault.Name().Read(), _vault.Symbol().Read(), _vault.Owner().Read()), Is.EqualTo(("ERC4626-Wrapped Venus USDC", "v4626USDC", Admin)));
    }

    [Test]
    public void Fifty_dollars_at_a_rate_of_1_03_burn_48_54_shares()
    {
        Usdc.Token.Transfer(Usdc.VToken, Usdc.Amount(3)).By(Bob);

        Assert.That(FixedPoint.Approximate(_vault.PreviewWithdraw(Usdc.Amount(50)).Read(), 18), Is.EqualTo(48.5437m).Within(0.0001m));
        _vault.Withdraw(Usdc.Amount(50), Bob, Alice).Reverts(Bob, "ERC20: insufficient allowance");
        _vault.Approve(Bob, 49 * E).By(Alice);
        var paid = _vault.Withdraw(Usdc.Amount(50), Bob, Alice).By(Bob).Single<VenusERC4626.WithdrawEvent>();
        Assert.That(paid.Assets, Is.EqualTo(Usdc.Amount(50).Units));
        Assert.That(FixedPoint.Approximate(paid.Shares, 18), Is.EqualTo(48.5437m).Within(0.0001m));
    }

    [Test]
    public void Shares_are_minted_and_redeemed_at_par()
    {
        _vault.PreviewDeposit(1_000_000).Gives(E);
        _vault.PreviewRedeem(E).Gives((UInt256)1_000_000);
        _vault.Mint(E, Bob).By(Alice).Emits(new VenusERC4626.DepositEvent(Alice, Bob, 1_000_000, E));

        // 10^18 · 101·10^8 / (101·10^18 + 10^12) is just under 10^8 vTokens.
        _vault.Redeem(E, Bob, Bob).By(Bob).Emits(new VenusERC4626.WithdrawEvent(Bob, Bob, Bob, 999_999, E));
    }

    [Test]
    public void Caps_pauses_and_zeros_are_refused()
    {
        Pool.SetMarketSupplyCaps([Usdc.VToken], [Usdc.Amount(101)]).By(Admin);
        _vault.MaxDeposit(Alice).Gives((UInt256)999_999);
        _vault.Deposit(1_000_000, Alice).Reverts(Alice, "ERC4626__DepositMoreThanMax");
        _vault.Mint(E, Alice).Reverts(Alice, "ERC4626__MintMoreThanMax");
        _vault.Deposit(0, Alice).Reverts(Alice, new VenusERC4626.ERC4626ZeroAmountError("deposit"));
        _vault.Deposit(1, default).Reverts(Alice, "ZeroAddressNotAllowed");

        Pool.SetActionsPaused([Usdc.VToken], [0, 1], true).By(Admin);
        _vault.MaxMint(Alice).Gives(UInt256.Zero);
        _vault.Withdraw(1, Alice, Alice).Reverts(Alice, "ERC4626__WithdrawMoreThanMax");
        _vault.Redeem(1, Alice, Alice).Reverts(Alice, "ERC4626__RedeemMoreThanMax");
    }

    [Test]
    public void A_markets_error_code_is_passed_on()
    {
        Both.Replace(Usdc.VToken, ("accrueInterest()", [0]), ("totalSupply()", [0]), ("exchangeRateStored()", [E]), ("balanceOf(address)", [0]), ("mint(uint256)", [9]));

        _vault.Deposit(1, Alice).Reverts(Alice, new VenusERC4626.VenusERC4626VenusError(9));
    }

    [Test]
    public void Rewards_go_to_the_recipient_and_stray_tokens_to_the_owner()
    {
        var token = (TestToken)Deployed.Contracts["RewardToken"];
        UInt256 amount = _vault.ClaimRewards().By(Bob).Single<VenusERC4626.ClaimRewardsEvent>().Amount;

        // One block's reward, shared with the 100 units of vTokens that listed the market.
        Assert.That(amount, Is.EqualTo(Wad.Of(0.001m) * 10_000_000_000 / 10_000_000_100));
        ((Contracts.Venus.IncomeCollector)Deployed.Contracts["IncomeCollector"]).Release(token, _vault, amount).By(Admin);
        _vault.SweepToken(token).By(Admin).Emits(new VenusERC4626.SweepTokenEvent(token, Admin, amount));
        _vault.SetRewardRecipient(Bob).Reverts(Bob, "Unauthorized");
        _vault.SetRewardRecipient(Bob).By(Admin).Emits(new VenusERC4626.RewardRecipientUpdatedEvent(Income, Bob));
        _vault.SetMaxLoopsLimit(100).Reverts(Admin, "Comptroller: Invalid maxLoopsLimit");
        _vault.ClaimRewards().By(Alice);
        Assert.That(token.BalanceOf(Bob).Read(), Is.GreaterThan(UInt256.Zero));
    }
}
