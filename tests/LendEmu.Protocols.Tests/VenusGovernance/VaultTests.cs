using LendEmu.Contracts.Venus;

namespace LendEmu.Protocols.Tests.OnVenusGovernance;

public class VaultTests : DaoFixture
{
    [Test]
    public void A_request_stops_votes_and_rewards_at_once_and_unlocks_after_the_lock_period()
    {
        Home.Send(Vault.SetRewardAmountPerBlockOrSecond(Xvs, E * 2), Admin);
        Stake(Alice, E * 1_000_000);
        SkipBlocks(9);

        // Half of the stakes, for ten blocks at 2 XVS each.
        Home.Send(Vault.RequestWithdrawal(Xvs, 0, E * 1_000_000), Alice).Emits(new XVSVault.DelegateVotesChangedV2Event(Alice, E * 1_000_000, 0), new XVSVault.ClaimEvent(Alice, Xvs, 0, E * 10));
        ulong unlocks = Chain.Timestamp + (7 * 86_400);

        Home.Skip(TimeSpan.FromDays(7) - TimeSpan.FromSeconds(36));
        Home.Gives(Vault.PendingReward(Xvs, 0, Alice), 0);
        Home.Refuses(Vault.ExecuteWithdrawal(Xvs, 0), Alice, "nothing to withdraw");
        Home.Both(chain => Task.FromResult(Next(chain)));
        Home.Send(Vault.ExecuteWithdrawal(Xvs, 0), Alice);
        Home.Gives(Xvs.BalanceOf(Alice), E * 1_000_010);

        bool Next(DevChain chain)
        {
            chain.SetNextTimestamp(unlocks);
            return true;
        }
    }

    [Test]
    public void What_the_store_lacks_comes_with_the_next_payment()
    {
        Stake(Alice, E * 1_000_000);
        Home.Send(Vault.SetRewardAmountPerBlockOrSecond(Xvs, E * 3_000_000), Admin);

        // One block at the old speed of 0.001 XVS and one at the new, half of each; the store has a million.
        Home.Send(Vault.Claim(Alice, Xvs, 0), Bob).Emits(new XVSVault.VaultDebtUpdatedEvent(Xvs, Alice, 0, Wad.Of(500_000.0005m)));
        Home.Send(Xvs.Transfer(Dao.Store, E * 5_000_000), Admin);
        Home.Send(Vault.Claim(Alice, Xvs, 0), Bob).Emits(new XVSVault.VaultDebtUpdatedEvent(Xvs, Alice, Wad.Of(500_000.0005m), 0));
        Home.Gives(Xvs.BalanceOf(Alice), Wad.Of(4_500_000.0005m));
    }

    [Test]
    public void The_documents_daily_reward_is_paid_over_its_192000_blocks()
    {
        Vault.SetRewardAmountPerBlock(Xvs, 1_607_812_500_000_000).By(Admin);
        UInt256 before = Vault.PendingReward(Xvs, 0, Admin).Read();
        Chain.SkipBlocks(192_000);

        Vault.PendingReward(Xvs, 0, Admin).Gives(before + Wad.Of(308.7m));
    }

    [Test]
    public void A_signature_delegates_once()
    {
        (byte v, Bytes32 r, Bytes32 s) = Signatures.Sign(
            Chain, Admin, "XVSVault", Vault, "Delegation", ("address", "delegatee", Bob.ToString()), ("uint256", "nonce", 0), ("uint256", "expiry", 4_000_000_000));

        Home.Send(Vault.DelegateBySig(Bob, 0, 4_000_000_000, v, r, s), Alice).Emits(new XVSVault.DelegateChangedV2Event(Admin, Admin, Bob));

        Home.Gives(Vault.GetCurrentVotes(Bob), E * 1_000_000);
        Home.Refuses(Vault.DelegateBySig(Bob, 0, 4_000_000_000, v, r, s), Alice, "XVSVault::delegateBySig: invalid nonce");
        Home.Refuses(Vault.DelegateBySig(Bob, 0, 1, v, r, s), Alice, "XVSVault::delegateBySig: signature expired");
        Home.Refuses(Vault.DelegateBySig(Bob, 0, 1, v, r, new(UInt256.MaxValue)), Alice, "ECDSA: invalid signature 's' value");
    }

    [Test]
    public void Prime_hears_of_deposits_and_requests()
    {
        // A token has no such function, so the call shows by failing.
        Home.Send(Vault.SetPrimeToken(Xvs, Xvs, 0), Admin).Emits(new XVSVault.NewPrimeTokenEvent(default, Xvs, default, Xvs, 0, 0));
        Assert.That((Home.Try(Vault.Deposit(Xvs, 0, 1), Admin), Home.Try(Vault.RequestWithdrawal(Xvs, 0, 1), Admin)), Is.EqualTo(((Receipt)null, (Receipt)null)));

        Home.Send(Vault.SetPrimeToken(Dao.Treasury, Xvs, 0), Admin);
        Assert.That(Dao.Vault.Connection.Format(Chain.Trace(Home.Send(Vault.Deposit(Xvs, 0, 1), Admin))), Does.Contain("VTreasury"));
    }

    [Test]
    public void A_new_vault_needs_its_store_and_one_kind_of_clock()
    {
        XVSVault vault = NewVault();
        Home.Refuses(vault.SetAccessControl(default), Admin, "invalid acess control manager address");
        Home.Refuses(vault.InitializeTimeManager(false, 0), Admin, "Invalid blocks per year");
        Home.Refuses(vault.InitializeTimeManager(true, 1), Admin, "Invalid time based configuration");
        Home.Send(vault.InitializeTimeManager(true, 0), Admin);

        Home.Refuses(vault.SetBlocksPerYear(1), Admin, "Cannot update for time based network");
        Home.Refuses(vault.Add(Xvs, 1, Xvs, 0, 1), Admin, "Store contract address is empty");
        Home.Refuses(vault.Delegate(Bob), Admin, "XVSVault::getStakeAmount: xvs address is not set");
    }

    [Test]
    public void Votes_staked_for_another_reward_do_not_follow_a_new_delegate()
    {
        (XVSVault vault, Address reward) = (NewVault(), Deployed.Market("USDC").TokenAddress);
        Address store = Home.Scripted(("setRewardToken(address,bool)", [0]), ("safeRewardTransfer(address,address,uint256)", [0]));
        ContractCall[] calls =
        [
            vault.InitializeTimeManager(false, 1), vault.SetXvsStore(Xvs, store), vault.Add(reward, 1, Xvs, 0, 1),
            Xvs.Approve(vault, E), vault.Delegate(Alice), vault.Deposit(reward, 0, E), vault.Delegate(Bob),
        ];
        Array.ForEach(calls, call => Home.Send(call, Admin));

        Home.Gives(vault.GetCurrentVotes(Alice), E);
        Home.Refuses(vault.RequestWithdrawal(reward, 0, E), Admin, "XVSVault::_moveVotes: vote amount underflows");
    }

    [Test]
    public void Votes_are_recorded_up_to_block_two_to_the_32nd()
    {
        SkipBlocks(uint.MaxValue - Chain.BlockNumber - 1);
        Home.Send(Vault.Delegate(Bob), Admin);

        Home.Refuses(Vault.Delegate(Alice), Admin, "XVSVault::_writeCheckpoint: block number or second exceeds 32 bits");
    }

    [Test]
    public void A_token_that_answers_false_is_not_staked()
    {
        Home.Send(Vault.Add(Xvs, 1, Home.Scripted(("balanceOf(address)", [0]), ("transferFrom(address,address,uint256)", [0])), 0, 1), Admin);

        Home.Refuses(Vault.Deposit(Xvs, 1, E), Alice, "SafeBEP20: BEP20 operation did not succeed");
    }

    [Test]
    public void The_token_is_handed_over_and_frozen()
    {
        Home.Send(Xvs.TransferOwnership(Alice), Admin);
        Home.Send(Xvs.Freeze(), Alice);

        Home.Refuses(Xvs.Transfer(Bob, 1), Admin, "Token is locked");
        Home.Refuses(Xvs.Unfreeze(), Admin, "Should be owner");
        Home.Gives(Xvs.TotalSupply(), E * 30_000_000);
    }

    [TestCase(2_000)]
    [TestCase(50_000, Explicit = true, Category = "VenusGovernanceLongRun")]
    public void Seeded_steps_give_the_same_as_on_the_original_bytecode(int steps)
    {
        var (random, usdc, succeeded) = (new Random(7), new TestToken(Chain, Deployed.Market("USDC").TokenAddress), new HashSet<string>());
        Home.Send(Vault.Add(Xvs, 37, usdc, E / 7, 3_600), Admin);
        foreach (Address account in People)
        {
            Home.Send(Xvs.Transfer(account, E * 100_000), Admin);
            Array.ForEach([Xvs.Approve(Vault, UInt256.MaxValue), usdc.Approve(Vault, UInt256.MaxValue)], call => Home.Send(call, account));
        }

        for (int step = 0; step < steps; step++)
        {
            (Address by, Address other, UInt256 pid) = (People[random.Next(3)], People[random.Next(3)], random.Next(21) / 10);
            UInt256 amount = (UInt256)random.NextInt64(0, 1_000_000) * UInt256.Pow10(random.Next(pid.IsZero ? 18 : 7));
            (ContractCall call, Address sender) = random.Next(20) switch
            {
                < 4 => ((ContractCall)Vault.Deposit(Xvs, pid, amount), by),
                < 8 => (Vault.RequestWithdrawal(Xvs, pid, amount), by),
                < 10 => (Vault.ExecuteWithdrawal(Xvs, pid), by),
                10 or 11 => (Vault.Claim(other, Xvs, pid), by),
                12 => (Vault.Delegate(random.Next(5) == 0 ? default : other), by),
                13 => (Vault.Set(Xvs, pid, random.Next(3) * 41), Admin),
                14 => (Vault.SetRewardAmountPerBlockOrSecond(Xvs, amount / 1_000), Admin),
                15 => (Vault.SetWithdrawalLockingPeriod(Xvs, pid, random.Next(4) * 6_000), Admin),
                16 => (Xvs.Transfer(random.Next(4) == 0 ? Vault : Dao.Store, amount / 10), Admin),
                17 => (Vault.GetPriorVotes(other, Chain.BlockNumber - (ulong)random.Next(300) + 2), by),
                18 => (Vault.GetWithdrawalRequests(Xvs, pid, other), by),
                _ => (Vault.GetEligibleWithdrawalAmount(Xvs, pid, other), by),
            };
            _ = Home.Try(call, sender) is not null && succeeded.Add(call.Function.Name);
            Home.Try(random.Next(2) == 0 ? Vault.PendingReward(Xvs, pid, by) : Vault.GetUserInfo(Xvs, pid, by), by);
            SkipBlocks((ulong)random.Next(1, 60));
        }

        Assert.That(succeeded, Has.Count.EqualTo(12));
    }

    private XVSVault NewVault()
    {
        (XVSVault code, XVSVaultProxy proxy) = (new(Chain, Deployed.Contracts["XVSVaultLogic"]), Home.Deploy(chain => XVSVaultProxy.Deploy(chain)));
        XVSVault vault = new(Chain, proxy);
        Home.Send(proxy.SetPendingImplementation(code), Admin);
        Home.Refuses(code.Become(proxy), Bob, "only proxy admin can change brains");
        Home.Send(code.Become(proxy), Admin);
        Home.Send(vault.SetAccessControl(Home.Scripted(("isAllowedToCall(address,string)", [1]))), Admin);
        return vault;
    }
}
