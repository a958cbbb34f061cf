using LendEmu.Contracts.Venus;
using Nethereum.Signer;
using Nethereum.Util;

namespace LendEmu.Protocols.Tests.OnVenusEconomy;

public class VaiTests : CoreEconomyFixture
{
    // This yearly rate is 10^12 a block.
    private static readonly UInt256 Rate = (UInt256)70_080_000 * 1_000_000_000_000;

    private VAIController Controller => Economy.VaiController;

    private VAI Vai => Economy.Vai;

    [Test]
    public void Minting_is_bounded_by_collateral_the_cap_the_pause_and_Prime()
    {
        Collateral(Alice, 1_000);
        Both.Gives(Controller.GetMintableVAI(Alice), new(0, 600 * E));
        Both.Refuses(Controller.MintVAI((600 * E) + 1), Alice, "minting more than allowed");
        Both.Refuses(Controller.MintVAI(0), Alice, "amount can't be zero");
        Both.Send(Controller.SetTreasuryData(Admin, Bob, E / 100), Admin);
        Both.Send(Controller.MintVAI(100 * E), Alice).Emits(new VAIController.MintFeeEvent(Alice, E), new VAIController.MintVAIEvent(Alice, 99 * E));
        Both.Gives(Comptroller.GetBorrowingPower(Alice), new(0, 500 * E, 0));

        Both.Send(Controller.SetMintCap(100 * E), Admin);
        Both.Refuses(Controller.MintVAI(1), Alice, "mint cap reached");
        Both.Send(Controller.SetMintCap(200 * E), Admin);
        Both.Send(Controller.ToggleOnlyPrimeHolderMint(), Admin);
        Both.Refuses(Controller.MintVAI(1), Alice, "could not compute mintable amount");
        Both.Send(Economy.Prime.Issue(false, [Alice]), Admin);
        Both.Send(Controller.MintVAI(1), Alice);
        Both.Send(Comptroller.CreatePool("Stable"), Admin);
        Both.Send(Comptroller.EnterPool(1), Bob);
        Both.Refuses(Controller.MintVAI(1), Bob, "VAI mint only allowed in the core Pool");
        Both.Send(Comptroller.SetProtocolPaused(true), Admin);
        Both.Refuses(Controller.RepayVAI(1), Alice, "protocol is paused");
    }

    [Test]
    public void Minting_goes_by_the_bounded_prices()
    {
        Collateral(Alice, 1_000);
        OnBoth(venus => venus.BorrowAsync(Alice, venus.Market("USDC").Amount(100)));
        ScriptedContract bounded = Both.Deploy(chain => ScriptedContract.Deploy(chain));
        Both.Send(Comptroller.SetDeviationBoundedOracle(bounded), Admin);
        foreach ((UInt256 collateral, UInt256 debt) in new[] { (UInt256.Zero, E), (E, UInt256.Zero) })
        {
            Both.Send(bounded.Script("getBoundedPricesView(address)", Calls.Words(collateral, debt)), Admin);
            Both.Gives(Controller.GetMintableVAI(Alice), new(4, 0));
        }

        Both.Send(bounded.Script("getBoundedPricesView(address)", Calls.Words(E / 2, 2 * E)), Admin);
        Both.Gives(Controller.GetMintableVAI(Alice), new(0, 100 * E));
        Both.Refuses(Controller.MintVAI(1), Alice, "no answer is scripted");
        Both.Send(bounded.Script("updateProtectionState(address)", Calls.Words(0)), Admin);
        Both.Send(Controller.MintVAI(100 * E), Alice);
    }

    // A share is worth 0.02 tokens and a unit, and 1.5 dollars times that unit rounds up to 2.
    [Test]
    public void A_shares_price_is_rounded_to_the_nearest()
    {
        ScriptedContract market = Both.Deploy(chain => ScriptedContract.Deploy(chain)), pool = Both.Deploy(chain => ScriptedContract.Deploy(chain));
        Both.Send(market.Script("getAccountSnapshot(address)", Calls.Words(0, E, 0, Wad.Of(0.02m) + 1)), Admin);
        foreach ((string function, Bytes answer) in new[]
        {
            ("getAssetsIn(address)", Calls.Words(32, 1, market.Address.ToWord())), ("deviationBoundedOracle()", Calls.Words(pool.Address.ToWord())), ("getBoundedPricesView(address)", Calls.Words(Wad.Of(1.5m), E)),
            ("getCollateralFactor(address)", Calls.Words(E)), ("markets(address)", Calls.Words(1, E, 0, E, E, 0, 1)), ("vaiMintRate()", Calls.Words(10_000)), ("mintedVAIs(address)", Calls.Words(0)),
        })
        {
            Both.Send(pool.Script(function, answer), Admin);
        }

        Both.Send(Controller.SetComptroller(pool), Admin);
        Both.Gives(Controller.GetMintableVAI(Alice), new(0, Wad.Of(0.03m) + 2));
    }

    [Test]
    public void The_rate_floats_only_below_the_peg_and_only_over_a_base()
    {
        Both.Send(Controller.SetFloatRate(2 * E), Admin);
        Price("VAI", 0.9m);
        Both.Gives(Controller.GetVAIRepayRate(), UInt256.Zero);
        Both.Send(Controller.SetBaseRate(Wad.Of(0.04m)), Admin);
        Both.Gives(Controller.GetVAIRepayRate(), Wad.Of(0.24m));
        Both.Send(Controller.SetFloatRate(9), Admin);
        Both.Gives(Controller.GetVAIRepayRate(), Wad.Of(0.04m));
        Price("VAI", 1.1m);
        Both.Gives(Controller.GetVAIRepayRate(), Wad.Of(0.04m));
    }

    [Test]
    public void The_fee_never_compounds_and_goes_to_the_treasury()
    {
        Array.ForEach([Alice, Bob], account => Collateral(account, 1_000));
        ApproveAll(Controller, "VAI");
        Both.Send(Controller.MintVAI(500 * E), Bob);
        Both.Send(Controller.SetBaseRate(Rate), Admin);
        Both.Send(Controller.MintVAI(100 * E), Alice);

        // 100,000 blocks are 10%: 10 on the first 100, and then 20 on 200.
        SkipBlocks(99_999);
        Both.Send(Controller.MintVAI(100 * E), Alice);
        SkipBlocks(99_999);
        Both.Send(Controller.AccrueVAIInterest(), Bob);
        Both.Send(Controller.SetBaseRate(0), Admin);
        Both.Gives(Controller.GetVAIRepayAmount(Alice), 230 * E);
        Both.Gives(Controller.GetVAICalculateRepayAmount(Alice, 115 * E), new(100 * E, 15 * E, 5 * E));
        OnBoth(venus => venus.Economy.RepayVaiAsync(Alice, 115 * E));
        Both.Send(Controller.RepayVAIBehalf(Alice, UInt256.MaxValue), Bob).Emits(new VAIController.RepayVAIEvent(Bob, Alice, 115 * E));

        Both.Gives(Controller.GetVAIRepayAmount(Alice), UInt256.Zero);
        Both.Gives(Vai.BalanceOf(Treasury), 30 * E);
    }

    [TestCase(2_000, true)]
    [TestCase(500, false)]
    public void A_large_VAI_debt_is_liquidated_first(int vai, bool mustWait)
    {
        Collateral(Bob, 100_000);
        Collateral(Alice, 1, "BTC");
        OnBoth(venus => venus.BorrowAsync(Alice, venus.Market("USDC").Amount(10_000)));
        Array.ForEach([Alice, Bob], account => OnBoth(venus => venus.Economy.MintVaiAsync(account, vai * E)));
        Both.Send(Deployed.Liquidator.SetMinLiquidatableVAI(1_000 * E), Admin);
        Both.Send(Deployed.Liquidator.ResumeForceVAILiquidate(), Admin);
        ApproveAll(Deployed.Liquidator, "USDC");
        Price("BTC", 11_000);

        Receipt receipt = OnBoth(venus => venus.Economy.LiquidateVaiAsync(Bob, Alice, 200 * E, venus.Market("BTC")))[^1];

        // 220 dollars are 0.02 BTC, which is one share.
        receipt.Emits(new VAIController.LiquidateVAIEvent(Deployed.Liquidator, Alice, 200 * E, Deployed.Market("BTC").VToken, 100_000_000));
        Assert.That(Both.Try(Deployed.Liquidator.LiquidateBorrow(VUsdc, Alice, E, Deployed.Market("BTC").VToken), Bob), mustWait ? Is.Null : Is.Not.Null);
    }

    [Test]
    public void A_refused_liquidation_answers_with_a_code()
    {
        Address gate = Deployed.Liquidator;
        Collateral(Alice, 1_000);
        Both.Send(Controller.MintVAI(600 * E), Alice);
        Both.Send(Comptroller.SetForcedLiquidation(Controller, true), Admin);
        Both.Send(Comptroller.SetLiquidatorContract(Alice), Admin);
        Assert.That(Both.Send(Controller.LiquidateVAI(Alice, 1, VUsdc), Alice).Single<VAIController.FailureEvent>(Controller).ErrorCode, Is.EqualTo((UInt256)2));
        Both.Send(Comptroller.SetLiquidatorContract(Bob), Admin);
        Both.Send(Controller.LiquidateVAI(Alice, 0, VUsdc), Bob).EmitsNo<VAIController.LiquidateVAIEvent>();
        Both.Send(Vai.Transfer(Bob, 600 * E), Alice);
        Price("USDC", 0.5m);
        ApproveAll(Controller, "VAI");
        Both.Refuses(Controller.LiquidateVAI(Alice, 600 * E, VUsdc), Bob, "VAI_LIQUIDATE_SEIZE_TOO_MUCH");
        Both.Send(Comptroller.SetComptrollerLens(Both.Scripted(("liquidateVAICalculateSeizeTokens(address,address,uint256)", [13, 0]))), Admin);
        Both.Refuses(Controller.LiquidateVAI(Alice, E, VUsdc), Bob, "VAI_LIQUIDATE_COMPTROLLER_CALCULATE_AMOUNT_SEIZE_FAILED");

        Assert.That(Calls.Throws<ErrorCodeException>(() => Deployed.SendAsync(gate, Controller.LiquidateVAI(Alice, 1, VUsdc))).ErrorName, Is.EqualTo("REJECTION"));
    }

    [Test]
    public void A_controller_that_was_replaced_books_no_debt()
    {
        Collateral(Alice, 1_000);
        Both.Send(Comptroller.SetVAIController(Bob), Admin);

        Both.Refuses(Controller.MintVAI(E), Alice, "comptroller rejection");
    }

    [Test]
    public void A_fee_that_the_token_does_not_move_fails_the_repayment_and_the_swap()
    {
        Collateral(Alice, 1_000);
        Both.Send(Controller.MintVAI(E), Alice);
        OnBoth(venus => venus.Economy.BuyVaiAsync(Alice, 100 * E));
        Both.Replace(Vai, ("balanceOf(address)", [100 * E]), ("burn(address,uint256)", [0]), ("transferFrom(address,address,uint256)", [0]));

        Both.Refuses(Controller.RepayVAI(E), Alice, "failed to transfer VAI fee");
        Both.Refuses(Economy.PegStability.SwapVAIForStable(Alice, E), Alice, "VAITransferFail");
    }

    [Test]
    public void A_new_ward_is_noted_and_mints_up_to_the_largest_number()
    {
        ContractCall rely = Vai.Rely(Bob);
        Both.Send(rely, Admin).Emits(new VAI.LogNoteEvent(rely.Function.Selector, Admin, new(Bob.ToWord()), default, new([.. rely.Data.Span, .. new byte[188]])));

        Both.Send(Vai.Mint(Bob, UInt256.MaxValue), Bob);
        Both.Refuses(Vai.Mint(Alice, 1), Bob, "VAI math error");
    }

    [Test]
    public void The_vault_and_the_peg_check_their_set_up()
    {
        Both.Refuses(new VAIVault(Chain, Deployed.Contracts["VAIVaultLogic"]).Become(Economy.VaiVault), Bob, "only proxy admin can change brains");
        Both.Refuses(Economy.VaiVault.SetAccessControl(default), Admin, "invalid acess control manager address");
        Address fine = Both.Scripted(("decimals()", [19]));
        Both.Refuses(chain => PegStability.Deploy(chain, fine, Vai), "TooManyDecimals");
        Both.Send(Economy.PegStability.Pause(), Admin);
        Both.Refuses(Economy.PegStability.Pause(), Admin, "AlreadyPaused");
    }

    [Test]
    public void The_vault_shares_XVS_by_stake()
    {
        VAIVault vault = Economy.VaiVault;
        Both.Send(Comptroller.SetVenusVAIVaultRate(0), Admin);
        UInt256 early = Token("XVS").BalanceOf(vault).Read();
        Array.ForEach([Alice, Bob], account => Both.Send(Vai.Mint(account, 300 * E), Admin));
        OnBoth(venus => venus.Economy.StakeVaiAsync(Alice, 100 * E));
        OnBoth(venus => venus.Economy.StakeVaiAsync(Bob, 300 * E));
        Both.Send(Token("XVS").Transfer(vault, 40 * E), Admin);
        Both.Send(vault.Claim(Alice), Admin);
        Both.Gives(vault.PendingXVS(Bob), 30 * E);
        Both.Refuses(vault.Withdraw(301 * E), Bob, "withdraw: not good");
        Both.Send(vault.Withdraw(300 * E), Bob);

        Both.Gives(Token("XVS").BalanceOf(Alice), (10 * E) + early);
        Both.Gives(Token("XVS").BalanceOf(Bob), 30 * E);
        Sweep("VAIVault", "VAIVault", [Alice, Bob], [0, 1, E, 100 * E], "pause");
    }

    [TestCase(0.9, 8.1, 0.9)]
    [TestCase(1.1, 9, 1)]
    public void Ten_stablecoins_in_count_as_at_most_ten_dollars(decimal price, decimal vai, decimal fee)
    {
        Price("USDT", price);
        Both.Gives(Economy.PegStability.PreviewSwapStableForVAI(10 * E), Wad.Of(vai));
        OnBoth(venus => venus.Economy.BuyVaiAsync(Alice, 10 * E))[^1].Emits(new PegStability.StableForVAISwappedEvent(10 * E, Wad.Of(vai), Wad.Of(fee)));
    }

    [TestCase(0.9, 1, 1, 0.1)]
    [TestCase(1.1, 10, 11, 1.1)]
    public void Stablecoins_out_count_as_at_least_a_dollar_each(decimal price, decimal stablecoins, decimal burnt, decimal fee)
    {
        OnBoth(venus => venus.Economy.BuyVaiAsync(Alice, 100 * E));
        Price("USDT", price);
        Both.Gives(Economy.PegStability.PreviewSwapVAIForStable(Wad.Of(stablecoins)), Wad.Of(burnt + fee));
        OnBoth(venus => venus.Economy.SellVaiAsync(Alice, Wad.Of(stablecoins)))[^1].Emits(new PegStability.VAIForStableSwappedEvent(Wad.Of(burnt), Wad.Of(stablecoins), Wad.Of(fee)));
    }

    [Test]
    public void A_permit_allows_all_and_counts_once()
    {
        ContractCall Permit(Address signer, UInt256 expiry)
        {
            byte[] terms = Sha3Keccack.Current.CalculateHash([.. Vai.PermitTypehash().Read().ToArray(), .. Calls.Words(Alice.ToWord(), Bob.ToWord(), 0, expiry, 1).Span]);
            EthECDSASignature signature = new EthECKey(Chain.GetPrivateKey(signer).ToString())
                .SignAndCalculateV(Sha3Keccack.Current.CalculateHash([0x19, 1, .. Vai.DomainSeparator().Read().ToArray(), .. terms]));
            return Vai.Permit(Alice, Bob, 0, expiry, true, signature.V[0], new(signature.R.PadTo32Bytes()), new(signature.S.PadTo32Bytes()));
        }

        Both.Refuses(Permit(Bob, 0), Bob, "VAI/invalid-permit");
        Both.Refuses(Permit(Alice, 1), Bob, "VAI/permit-expired");
        Both.Send(Permit(Alice, 0), Bob).Emits(new VAI.ApprovalEvent(Alice, Bob, UInt256.MaxValue));
        Both.Refuses(Permit(Alice, 0), Bob, "VAI/invalid-nonce");
    }

    [TestCase("VAI", "deny")]
    [TestCase("VAIUnitroller")]
    [TestCase("VAIVaultProxy")]
    [TestCase("VAIController", "setPrimeToken")]
    [TestCase("PegStability", "setOracle", "pause")]
    public void Every_function_answers_as_the_original(string name, params string[] last)
    {
        Array.ForEach([Admin, Alice, Bob], account => Collateral(account, 1_000));
        Array.ForEach([Controller, Economy.PegStability.Address], spender => ApproveAll(spender, "VAI", "USDT"));

        Sweep(name, name, [Admin, Alice, Bob, VUsdc], [0, 1, 9, 1_000, 10_000, E / 10, E, 300 * E, 100_000 * E], last);
    }
}
