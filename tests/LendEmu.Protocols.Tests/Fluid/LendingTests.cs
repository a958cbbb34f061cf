using System.Numerics;
using LendEmu.Contracts;
using LendEmu.Contracts.Fluid;
using static LendEmu.Contracts.Fluid.FToken;

namespace LendEmu.Protocols.Tests.OnFluid;

public class LendingTests : VaultFixture
{
    private static readonly Address Permit2 = Address.Parse("0x000000000022D473030F116dDEE9F6B43aC78BA3");

    private FToken Lender => Named<FToken>("fUSDC");

    private LendingFactory Factory => Named<LendingFactory>("LendingFactory");

    private LendingResolver Resolver => Deployed.LendingResolver;

    [Test]
    public void Shares_round_against_their_holder()
    {
        // 7% on 40% of the supply, less the fee: the price becomes 1.0252.
        Open(30, 40_000);
        Wait(365);
        Same((Lender.Name().Read(), Lender.Symbol().Read(), Lender.Decimals().Read(), Lender.TotalAssets().Read()), ("Fluid USDC", "fUSDC", (byte)6, U(102_520 * M)));
        Resolver.GetPreviews(Lender, 1_000_000, 1_000_001).Gives(new(975_419, 1_025_202, 975_420, 1_025_201));

        Lender.Deposit(1_000_000, Carol).By(Alice).Emits(new DepositEvent(Alice, Carol, 1_000_000, 975_419));
        Same(Result(Lender.Mint(1_000_001, Carol, 1_025_202), Alice), 1_025_202);
        Lender.Withdraw(1_000_000, Alice, Carol, 975_420).By(Carol).Emits(new WithdrawEvent(Carol, Alice, Carol, 1_000_000, 975_420));
        Same(Result(Lender.Redeem(Max, Alice, Carol, 0), Carol), 1_025_200);
        Resolver.GetUserPosition(Lender, Carol).Gives(new(0, 0, U(10_000_000 * M), Max));
        Same((Lender.MinDeposit().Read(), Lender.MaxWithdraw(Bob).Read(), Lender.MaxRedeem(Bob).Read()), (2, U((60_000 * M) + 2), Lender.ConvertToShares(U((60_000 * M) + 2)).Read()));
        Near((BigInteger)Lender.MaxMint(Bob).Read(), ((BigInteger.One << 127) - (102_520 * M)) * 10_000 / 10_252, 10);
    }

    [Test]
    public void Its_refusals()
    {
        Refuses(Lender.Deposit(0, Alice), Alice, 20001);
        Refuses(Lender.Deposit(5, Alice, 6), Alice, 20002);
        Refuses(Lender.Withdraw(5, Bob, Bob, 4), Bob, 20003);
        Refuses(Lender.Deposit(5, Nobody), Alice, 20004);
        Refuses(Lender.UpdateRewards(Bob), Bob, 20005);
        Refuses(Lender.LiquidityCallback(Token("USDC"), 1, default), Bob, 20005);
        Refuses(Lender.Rebalance(), Bob, 20009);
        Lender.Withdraw(5, Alice, Bob).Reverts(Alice, "ERC20: insufficient allowance");
        Lender.Approve(Alice, 7).By(Bob);
        Lender.Withdraw(5, Alice, Bob).By(Alice);
        Lender.TransferFrom(Bob, Carol, 2).By(Alice);
        Lender.Transfer(Alice, 3).Reverts(Carol, "ERC20: transfer amount exceeds balance");
    }

    [Test]
    public async Task Native_rewards_accrue_until_their_end_and_the_rebalancer_funds_them()
    {
        const ulong Year = 365 * 86_400;
        Assert.That(() => LendingRewardsRateModel.Deploy(Chain, 0, 1, 1, Carol, Nobody).SendAsync(Admin), NUnit.Reverts.With(new FluidLendingError(23001)));
        LendingRewardsRateModel model = await LendingRewardsRateModel.Deploy(Chain, Year, 1, U(5_000 * M), Carol, Nobody).SendAsync(Admin);
        Lender.UpdateRewards(model).By(Admin).Emits(new LogUpdateRatesEvent(Z, Z), new LogUpdateRewardsEvent(model));
        Wait(10);
        Refuses(model.Start(), Bob, 23003);
        model.Start().By(Carol).Emits(new LendingRewardsRateModel.LogRewardsStartedEvent(Chain.Timestamp, Chain.Timestamp + Year));
        Refuses(model.Start(), Carol, 23004);
        Resolver.GetFTokenRewards(Lender).Gives(new(model, Z * 5));
        Resolver.GetFTokenRewardsRateModelConfig(Lender).Gives(new(Year, Chain.Timestamp, Chain.Timestamp + Year, 1, Z * 50, U(5_000 * M), Carol));
        model.GetRate(U(M)).Gives(new(Z * 50, false, Chain.Timestamp));
        LendingRewardsRateModel next = await LendingRewardsRateModel.Deploy(Chain, 1, 1, 1, Carol, model).SendAsync(Admin);
        next.GetRate(U(100_000 * M)).Gives(new(Z * 5, false, Chain.Timestamp));

        Wait(73);
        Same(Resolver.GetUserPositions(Bob).Read()[1].FTokenDetails.RebalanceDifference, -1_000 * M);
        Lender.UpdateRebalancer(Carol).By(Admin).Emits(new LogUpdateRebalancerEvent(Carol));
        Lender.Rebalance().By(Carol).Emits(new LogUpdateRatesEvent(1_010_000_000_000, Z), new LogRebalanceEvent(U(1_000 * M)));

        // What was not stored before the end is lost.
        Wait(365);
        Lender.Withdraw(Max, Bob, Bob).By(Bob).Emits(new WithdrawEvent(Bob, Bob, Bob, U(101_000 * M), U(100_000 * M)));
        Same(Resolver.GetFTokenInternalData(Lender).Read().RewardsActive, false);
    }

    [Test]
    public async Task A_token_can_neither_enter_again_nor_fail_in_silence()
    {
        ReenterOnTransfer("USDC", Lender.Deposit(5, Alice));
        FailsInside(Lender.Deposit(5, Alice), 20007);

        FalseReturnToken frozen = await FalseReturnToken.Deploy(Chain, "Frozen", "ICE", 18).SendAsync(Admin);
        frozen.Mint(Lender, 5).By(Admin);
        frozen.SetFrozen(true).By(Admin);
        Refuses(Lender.RescueFunds(frozen), Admin, 71002);
    }

    [Test]
    public void Another_withdraws_with_the_owners_permit()
    {
        Refuses(Lender.RedeemWithSignature(5, Bob, Bob, 0, Max, default), Bob, 20006);
        Lender.RedeemWithSignature(5, Alice, Bob, 5, Max, Permit(Lender.DomainSeparator(), Bob, Alice, 5, 0)).By(Alice).Emits(new WithdrawEvent(Alice, Alice, Bob, 5, 5));
        Lender.WithdrawWithSignature(9, 7, Alice, Bob, 7, Max, Permit(Lender.DomainSeparator(), Bob, Alice, 9, 1)).By(Alice);
        Lender.Allowance(Bob, Alice).Gives(2);
    }

    [Test]
    public async Task A_deposit_takes_the_assets_permit_or_permit2s()
    {
        PermitToken asset = await PermitToken.Deploy(Chain, "P", "P", 18).SendAsync(Admin);
        Refuses(Factory.CreateToken(asset, "fToken", false), Admin, 22004);
        Deployed.LiquidityAdmin.UpdateRateDataV1s([new(asset, 8_000, 0, 0, 0)]).By(Admin);
        Deployed.LiquidityAdmin.UpdateTokenConfigs([new(asset, 0, 0, 10_000)]).By(Admin);
        var lender = new FToken(Chain, Resolver.ComputeFToken(asset, "fToken").Read());
        Factory.CreateToken(asset, "fToken", false).By(Admin).Emits(new LendingFactory.LogTokenCreatedEvent(lender, asset, 3, "fToken"));
        Deployed.LiquidityAdmin.UpdateUserSupplyConfigs([new(lender, asset, 1, 0, 1, U(E))]).By(Admin);
        asset.Mint(Alice, 1_000).By(Alice);
        Same(Resolver.GetFTokensEntireData().Read().Select(token => token.Eip2612Deposits).ToArray(), [false, false, true]);

        lender.DepositWithSignatureEIP2612(1, Alice, 1, Max, Permit(asset.DomainSeparator(), Alice, lender, 1, 0)).By(Alice);
        lender.MintWithSignatureEIP2612(20, Alice, 20, Max, Permit(asset.DomainSeparator(), Alice, lender, 20, 1)).By(Alice);
        Chain.SetCode(Permit2, Chain.GetCode(await TestPermit2.Deploy(Chain).SendAsync(Admin)));
        asset.Approve(Permit2, Max).By(Alice);
        PermitSingle first = new(new(asset, 300, uint.MaxValue, 0), lender, Max), second = first with { Details = first.Details with { Nonce = 1 } };
        lender.DepositWithSignature(300, Alice, 300, first, Sign(first)).By(Alice);
        lender.MintWithSignature(100, Alice, 100, second, Sign(second)).By(Alice);

        PermitSingle third = first with { Details = first.Details with { Nonce = 2 } };
        ContractCall Deposit(PermitSingle permit) => lender.DepositWithSignature(1, Alice, 0, permit, Sign(permit));
        Deposit(second).Reverts(Alice, new TestPermit2.InvalidNonceError());
        Deposit(third).Reverts(Bob, new TestPermit2.InvalidSignerError());
        Deposit(third with { SigDeadline = 1 }).Reverts(Alice, new TestPermit2.SignatureExpiredError(1));
        Deposit(third with { Details = third.Details with { Expiration = 1 } }).Reverts(Alice, new TestPermit2.AllowanceExpiredError(1));

        lender.BalanceOf(Alice).Gives(421);
    }

    [Test]
    public void The_factory_keeps_types_and_roles()
    {
        Refuses(Factory.CreateToken(Token("USDC"), "fToken", false), Bob, 22005);
        Refuses(Factory.CreateToken(Token("USDC"), "fToken", false), Admin, 22003);
        Refuses(Factory.CreateToken(Token("USDC"), "other", false), Admin, 22001);
        Factory.SetAuth(Bob, true).By(Admin).Emits(new LendingFactory.LogSetAuthEvent(Bob, true));
        Same((Resolver.IsLendingFactoryAuth(Bob).Read(), Resolver.IsLendingFactoryDeployer(Bob).Read()), (true, false));
        Factory.SetFTokenCreationCode("fToken", default).By(Bob).Emits(new LendingFactory.LogSetFTokenCreationCodeEvent(Keccak.Hash("fToken"), Nobody));
        Same(Resolver.GetAllFTokenTypes().Read().Single(), "NativeUnderlying");

        Token("WETH").Transfer(Lender, 5).By(Alice);
        Lender.RescueFunds(Token("WETH")).By(Bob).Emits(new TestToken.TransferEvent(Lender, Deployed.Liquidity, 5), new LogRescueFundsEvent(Token("WETH")));
    }

    private Bytes Permit(ContractCall<Bytes32> domain, Address owner, Address spender, UInt256 value, UInt256 nonce) => TypedSigning.Sign(
        domain.Read(),
        TypedSigning.Hash("Permit", ("address", "owner", owner), ("address", "spender", spender), ("uint256", "value", value), ("uint256", "nonce", nonce), ("uint256", "deadline", Max)),
        Chain.GetPrivateKey(owner));

    private Bytes Sign(PermitSingle permit)
    {
        Bytes32 type = Keccak.Hash("PermitSingle(PermitDetails details,address spender,uint256 sigDeadline)PermitDetails(address token,uint160 amount,uint48 expiration,uint48 nonce)");
        (Address token, UInt256 amount, ulong expiration, ulong nonce) = permit.Details;
        Bytes32 details = TypedSigning.Hash("PermitDetails", ("address", "token", token), ("uint160", "amount", amount), ("uint48", "expiration", expiration), ("uint48", "nonce", nonce));
        return TypedSigning.Sign(
            TypedSigning.Hash("EIP712Domain", ("string", "name", "Permit2"), ("uint256", "chainId", Chain.ChainId), ("address", "verifyingContract", Permit2)),
            Keccak.Hash(AbiValues.Encode(("bytes32", type), ("bytes32", details), ("address", permit.Spender), ("uint256", permit.SigDeadline)).Span),
            Chain.GetPrivateKey(Alice));
    }
}
