using LendEmu.Contracts.Venus;
using LendEmu.Testing;

namespace LendEmu.Protocols.Tests.OnVenusGovernance;

/// <summary>The bound is 20%, the debounce two days, and USDC's borrow cap 5,000,000.</summary>
public class StewardTests : DaoFixture
{
    private VenusStewards Stewards => Dao.Stewards;

    private RiskStewardReceiver Receiver => Stewards.Receiver;

    private VenusIsolatedMarket Usdc => Deployed.Market("USDC");

    [Test]
    public async Task A_cap_is_raised_within_bounds_and_what_is_too_large_too_early_or_expired_is_refused()
    {
        await Stewards.RecommendAsync(Parameter.BorrowCap, Usdc.Amount(6_000_000.000001m));
        Receiver.ProcessUpdateById(1).Reverts(Bob, "UpdateNotInRange");
        await Stewards.RecommendAsync(Parameter.BorrowCap, Usdc.Amount(6_000_000));
        Receiver.ProcessUpdateById(1).Reverts(Bob, "UpdateIsExpired");

        Receiver.ProcessUpdateById(2).By(Bob).Emits(new MarketCapsRiskSteward.BorrowCapUpdatedEvent(Usdc.VToken, 6_000_000_000_000), new RiskStewardReceiver.RiskParameterUpdatedEvent(2));
        ulong applied = Chain.Timestamp;

        Deployed.Comptroller.BorrowCaps(Usdc.VToken).Gives(6_000_000_000_000);
        Receiver.LastProcessedTime(new([.. Usdc.VToken.Address.ToArray(), .. "borrowCap"u8])).Gives(applied);
        Receiver.ProcessUpdateById(2).Reverts(Bob, "ConfigAlreadyProcessed");
        Chain.Skip(TimeSpan.FromHours(30));
        await Stewards.RecommendAsync(Parameter.BorrowCap, Usdc.Amount(4_800_000));
        ulong published = Chain.Timestamp;
        Assert.That(new[] { applied + 172_799, applied + 172_800, published + 86_400, published + 86_401 }.Select(OutcomeAt), Is.EqualTo(["UpdateTooFrequent()", "ok", "ok", "UpdateIsExpired()"]));

        string OutcomeAt(ulong time)
        {
            using DevChain copy = Chain.Clone();
            copy.SetNextTimestamp(time);
            try
            {
                Receiver.On(copy).ProcessUpdateById(3).By(Bob);
                return "ok";
            }
            catch (ContractRevertException revert)
            {
                return revert.Reason.ToString();
            }
        }
    }

    [Test]
    public async Task A_short_value_is_padded_on_the_left_and_a_cap_of_nothing_cannot_move()
    {
        Stewards.Oracle.PublishRiskParameterUpdate("r", Bytes.Parse("0x0a012317b000"), "supplyCap", Usdc.VToken, default).By(Admin);
        (await Stewards.ApplyAsync(Bob, Parameter.SupplyCap, Usdc)).Emits(new MarketCapsRiskSteward.SupplyCapUpdatedEvent(Usdc.VToken, 11_000_000_000_000));

        await Stewards.RecommendAsync(Parameter.BorrowCap, Deployed.Market("WETH").Units(1));
        Receiver.ProcessUpdateById(2).Reverts(Bob, "UpdateNotInRange");
        Stewards.Oracle.PublishRiskParameterUpdate("r", new byte[33], "borrowCap", Usdc.VToken, default).By(Admin);
        Receiver.ProcessUpdateById(3).Reverts(Bob, "InvalidUintLength");
    }

    [Test]
    public async Task Governance_switches_types_off_and_pauses()
    {
        await Stewards.RecommendAsync(Parameter.BorrowCap, Usdc.Amount(5_000_001));
        Receiver.ToggleConfigActive("borrowCap").By(Admin).Emits(new RiskStewardReceiver.ToggleConfigActiveEvent("borrowCap", false));
        Receiver.ProcessUpdateById(1).Reverts(Bob, "ConfigNotActive");
        Receiver.SetRiskParameterConfig("borrowCap", Stewards.CapSteward, 5).By(Admin)
            .Emits(new RiskStewardReceiver.RiskParameterConfigSetEvent("borrowCap", Stewards.CapSteward, Stewards.CapSteward, 172_800, 5, false, true));
        Receiver.Pause().By(Admin);
        Receiver.ProcessUpdateByParameterAndMarket("borrowCap", Usdc.VToken).Reverts(Bob, "Pausable: paused");
        Receiver.Unpause().By(Admin);
        Stewards.CapSteward.SetMaxDeltaBps(1).By(Admin).Emits(new MarketCapsRiskSteward.MaxDeltaBpsUpdatedEvent(2_000, 1));

        Receiver.ProcessUpdateById(1).By(Bob);

        Receiver.ProcessedUpdates(1).Gives(true);
    }

    [Test]
    public void Bad_settings_and_strangers_are_refused()
    {
        Receiver.SetRiskParameterConfig("", Bob, 1).Reverts(Admin, "UnsupportedUpdateType");
        Receiver.SetRiskParameterConfig("x", Bob, 0).Reverts(Admin, "InvalidDebounce");
        Receiver.SetRiskParameterConfig("x", default, 1).Reverts(Admin, "ZeroAddressNotAllowed");
        Receiver.ToggleConfigActive("x").Reverts(Admin, "UnsupportedUpdateType");
        Receiver.ProcessUpdateById(1).Reverts(Bob, "UpdateNotFound");
        Stewards.CapSteward.SetMaxDeltaBps(0).Reverts(Admin, "InvalidMaxDeltaBps");
        Stewards.Oracle.PublishRiskParameterUpdate("", default, "x", Bob, default).Reverts(Bob, "SenderNotAuthorized");
        ContractCall[] guarded = [Receiver.Pause(), Receiver.Unpause(), Receiver.ToggleConfigActive("x"), Receiver.SetRiskParameterConfig("x", Bob, 1), Stewards.CapSteward.SetMaxDeltaBps(1)];
        Array.ForEach(guarded, call => call.Reverts(Bob, "Unauthorized"));
        Stewards.CapSteward.ProcessUpdate(new(0, default, "", default, "borrowCap", 1, Usdc.VToken, default)).Reverts(Admin, "OnlyRiskStewardReceiver");

        Receiver.SetRiskParameterConfig("borowCap", Stewards.CapSteward, 1).By(Admin);
        Stewards.Oracle.PublishRiskParameterUpdate("", default, "borowCap", Usdc.VToken, default).By(Admin);
        Receiver.ProcessUpdateById(1).Reverts(Bob, "UnsupportedUpdateType");
    }

    [Test]
    public async Task A_campaign_with_stewards_is_clean()
    {
        FuzzResult result = await Fuzzer.RunAsync(Scenario.For("venus").With("options", Field.Map(("venus", Field.Map(("dao", Field.Map(("stewards", true))))))), new() { Steps = 2_000, Cores = 1 });

        Assert.That(result.Passed, result.ToString);
    }
}
