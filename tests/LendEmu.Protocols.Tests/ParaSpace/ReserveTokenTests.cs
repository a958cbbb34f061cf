using LendEmu.Contracts.ParaSpace;

namespace LendEmu.Protocols.Tests.OnParaSpace;

/// <summary>The tokens of a reserve by themselves, with the test in the pool's place.</summary>
public class ReserveTokenTests : ParaSpaceFixture
{
    private static readonly UInt256 Revision = 142;

    [Test]
    public void A_pToken_is_bound_once()
    {
        PToken token = Create(PToken.Deploy(Chain, Pool));
        ContractCall Bind(Address pool) => token.Initialize(pool, Carol, Dai, Bob, 18, "name", "symbol", Bytes.Parse("0x07"));
        Bind(Alice).Reverts(Admin, "87");
        Bind(Pool).By(Admin).Emits(new PToken.InitializedEvent(Dai, Pool, Carol, Bob, 18, "name", "symbol", Bytes.Parse("0x07")));
        Bind(Pool).Reverts(Admin, "Contract instance has already been initialized");

        Assert.That(new[] { token.Pool(), token.ReserveTreasuryAddress(), token.UnderlyingAssetAddress(), token.GetIncentivesController() }.Select(call => call.Read()), Is.EqualTo(new Address[] { Pool, Carol, Dai, Bob }));
        Assert.That((token.PtokenRevision().Read(), token.Eip712Revision().Read(), token.DomainSeparator().Read()), Is.EqualTo((Revision, Bytes.Parse("0x31"), Domain("name", token))));
        token.PermitTypehash().Gives(Keccak.Hash("Permit(address owner,address spender,uint256 value,uint256 nonce,uint256 deadline)"));
    }

    [Test]
    public void A_debt_token_is_bound_and_keeps_scaled_balances()
    {
        VariableDebtToken token = Create(VariableDebtToken.Deploy(Chain, Pool));
        token.Initialize(Pool, Dai, Address.Zero, 18, "name", "symbol", default).By(Admin).Emits(new VariableDebtToken.InitializedEvent(Dai, Pool, Address.Zero, 18, "name", "symbol", default));
        token.Mint(Alice, Alice, 100, 2 * Ray).By(Pool);
        token.Burn(Alice, 80, 3 * Ray).By(Pool).Emits(new VariableDebtToken.TransferEvent(Alice, Address.Zero, 30), new VariableDebtToken.BurnEvent(Alice, Address.Zero, 30, 50, 3 * Ray));

        // 80 over 3 rounds to 27.
        Assert.That(new[] { token.ScaledBalanceOf(Alice), token.ScaledTotalSupply(), token.GetPreviousIndex(Alice), token.DebtTokenRevision() }.Select(call => call.Read()), Is.EqualTo(new UInt256[] { 23, 23, 3 * Ray, Revision }));
        Assert.That((token.Pool().Read(), token.UnderlyingAssetAddress().Read(), token.DomainSeparator().Read()), Is.EqualTo((Pool.Address, Dai.Address, Domain("name", token))));
        token.DelegationWithSigTypehash().Gives(Keccak.Hash("DelegationWithSig(address delegatee,uint256 value,uint256 nonce,uint256 deadline)"));
    }

    [Test]
    public void An_nToken_is_bound_and_counts_its_flags()
    {
        NToken token = Create(NToken.Deploy(Chain, Pool, true));
        token.Initialize(Pool, Bayc, Bob, "name", "symbol", default).By(Admin).Emits(new NToken.InitializedEvent(Bayc, Pool, Bob, "name", "symbol", default));
        Array.ForEach<ulong>([0, 1], id => Bayc.TransferFrom(Alice, token, id).By(Alice));

        Assert.That(AsPool(token.Mint(Alice, [new(0, true), new(1, false), new(2, false)])), Is.EqualTo(new NToken.MintResult(0, 1)));
        Assert.That((AsPool(token.SetIsUsedAsCollateral(0, true, Alice)), AsPool(token.SetIsUsedAsCollateral(1, true, Alice))), Is.EqualTo((false, true)));
        Assert.That(AsPool(token.BatchSetIsUsedAsCollateral([1, 2], true, Alice)), Is.EqualTo(new NToken.BatchSetIsUsedAsCollateralResult(2, 3)));
        Assert.That(AsPool(token.Burn(Alice, Carol, [0])), Is.EqualTo(new NToken.BurnResult(3, 2)));
        token.TransferOnLiquidation(Bob, Carol, 1).Reverts(Pool, "ERC721: transfer from incorrect owner");
        token.TransferOnLiquidation(Alice, Bob, 1).By(Pool).Emits(new NToken.TransferEvent(Alice, Bob, 1));
        token.TransferUnderlyingTo(Carol, 1).By(Pool);

        Assert.That(
            new[] { Bayc.OwnerOf(0), Bayc.OwnerOf(1), token.Pool(), token.UnderlyingAssetAddress(), token.GetIncentivesController() }.Select(call => call.Read()), Is.EqualTo(new Address[] { Carol, Carol, Pool, Bayc, Bob }));
        Assert.That((token.AtomicPricing().Read(), token.GetAtomicPricingConfig().Read(), token.GetXTokenType().Read(), token.NtokenRevision().Read()), Is.EqualTo((true, true, (byte)1, Revision)));
    }

    [Test]
    public void The_pool_moves_pTokens_and_cash()
    {
        PDai.TransferOnLiquidation(Bob, Alice, 5).By(Pool).Emits(new PToken.TransferEvent(Bob, Alice, 5));
        PDai.TransferUnderlyingTo(Carol, 7).By(Pool).Emits(new TestToken.TransferEvent(PDai, Carol, 7));
        PDai.MintToTreasury(9, Ray).By(Pool).Emits(new PToken.MintEvent(Pool, Admin, 9, 0, Ray));
        PDai.Approve(Carol, 3).By(Alice).Emits(new PToken.ApprovalEvent(Alice, Carol, 3));

        Assert.That(new[] { PDai.HandleRepayment(Bob, 1), NBayc.HandleRepayment(Bob, 1) }.SelectMany(call => call.By(Pool).Logs), Is.Empty);
        Assert.That((PDai.ScaledTotalSupply().Read(), Pool.PoolRevision().Read(), Pool.AddressesProvider().Read()), Is.EqualTo(((100_000 * E) + 9, Revision, Deployed.Provider.Address)));
    }

    [Test]
    public void Nobody_else_may_act_as_the_pool_a_token_or_the_admin()
    {
        (NTokenApeStaking ape, VariableDebtToken debt) = (new(Chain, NBayc), Get<VariableDebtToken>("vDebtDAI"));
        ContractCall[] ofPool =
        [
            PDai.Burn(Bob, Alice, 1, Ray), PDai.MintToTreasury(1, Ray), PDai.TransferOnLiquidation(Bob, Alice, 1), PDai.TransferUnderlyingTo(Alice, 1), PDai.HandleRepayment(Alice, 1), debt.Mint(Alice, Alice, 1, Ray), debt.Burn(Alice, 1, Ray),
            ape.Mint(Alice, []), ape.Burn(Alice, Alice, []), ape.TransferOnLiquidation(Bob, Alice, 0), ape.TransferUnderlyingTo(Alice, 0), ape.HandleRepayment(Alice, 1), ape.SetIsUsedAsCollateral(0, true, Alice),
            ape.BatchSetIsUsedAsCollateral([], true, Alice), ape.StartAuction(0), ape.EndAuction(0), ape.DepositApeCoin([]), ape.WithdrawApeCoin([], Alice), ape.ClaimApeCoin([], Alice), ape.DepositBAKC([]),
            ape.WithdrawBAKC([], Alice), ape.ClaimBAKC([], Alice), ape.UnstakePositionAndRepay(0, Alice),
        ];
        ContractCall[] ofToken = [Pool.FinalizeTransfer(Dai, Bob, Alice, false, 1, 1, 0), Pool.FinalizeTransferERC721(Bayc, 0, Bob, Alice, true, 1), Pool.RepayAndSupply(Bayc, Alice, 1)];
        ContractCall[] ofAdmin =
        [
            PDai.RescueTokens(Usdc, Alice, 0), PDai.SetIncentivesController(Alice), ape.RescueERC20(Dai, Alice, 0), ape.RescueERC721(Mayc, Alice, []), ape.RescueERC1155(Dai, Alice, [], [], default),
            ape.SetApprovalForAllTo(Bayc, Alice, true), ape.SetBalanceLimit(1), ape.SetUnstakeApeIncentive(1), Pool.RescueTokens(0, Dai, Alice, 0), Pool.SetClaimApeForCompoundFee(1),
        ];

        Array.ForEach([(ofPool, "23"), (ofToken, "11"), (ofAdmin, "1")], group => Array.ForEach(group.Item1, call => call.Reverts(Alice, group.Item2)));
        Assert.That((ape.GetApeStaking().Read(), ape.GetBAKC().Read()), Is.EqualTo((Staking.Address, Bakc.Address)));
    }

    private T AsPool<T>(ContractCall<T> call) => call.Decode(call.By(Pool).Output);
}
