using LendEmu.Contracts.Venus;
using static LendEmu.Protocols.CommonActions;
using static LendEmu.Protocols.VenusDaoActions;

namespace LendEmu.Protocols;

/// <summary>The fuzz actions of the bridge, the omnichain proposals and the relayer, on the first remote chain.</summary>
internal static class VenusRemoteActions
{
    private const string Token = VenusStaking.TokenName;

    // What the default limit of one transfer allows at XVS's default price.
    private static readonly UInt256 LargestTransfer = Wad.Of(20_000);

    private static readonly string[] Orders = ["deliver", "hold", "release", "release", "fail", "retry", "retry"];
    private static readonly string[] Limits = ["setMaxSingleTransactionLimit", "setMaxDailyLimit", "setMaxSingleReceiveTransactionLimit", "setMaxDailyReceiveLimit"];

    public static IReadOnlyList<FuzzAction> All { get; } =
    [
        new("bridge", fuzz => BridgeAsync(fuzz, back: false)) { Weight = 20 },
        new("bridgeBack", fuzz => BridgeAsync(fuzz, back: true)) { Weight = 30 },
        Always("relay", fuzz => new("relay", (StepDefinition.BareKey, fuzz.Pick(Orders)!))) with { Weight = 10 },
        new("retryRefused", async fuzz => (await RemoteOf(fuzz).GetRefusedAsync().ConfigureAwait(false)).Count == 0 ? null : new("retryRefused")) { Weight = 20 },
        new("reopen", ReopenAsync) { Weight = 40 },
        Always("setBridge", SetBridge) with { Weight = 8 },
        Always("governRemote", Govern) with { Weight = 6, NeedsManyBlocks = true },
        new("executeRemote", ExecuteAsync) { Weight = 12, NeedsManyBlocks = true },
        new("cancelRemote", CancelAsync) { Weight = 8, NeedsManyBlocks = true },
        Always("setOmnichain", SetOmnichain) with { Weight = 3 },
    ];

    private static VenusRemote RemoteOf(FuzzContext fuzz) => VenusDao.Of(fuzz.Scenario.Protocol).FirstRemote;

    private static Step OnRemote(Step step) => new("remote", (step.Kind, step.Body));

    private static Step Pause(FuzzContext fuzz, string contract) => Send(Deployer, contract, fuzz.Chance(50) ? "pause" : "unpause");

    private static async Task<Step?> BridgeAsync(FuzzContext fuzz, bool back)
    {
        string by = Staker(fuzz);
        Address account = AddressOf(fuzz, by);
        UInt256 held = await (back ? RemoteOf(fuzz).Xvs.BalanceOf(account) : VenusDao.Of(fuzz.Scenario.Protocol).Xvs.BalanceOf(account)).CallAsync().ConfigureAwait(false);
        return held.IsZero ? null : new Step("bridge", ("by", by), ("amount", $"{FixedPoint.Format(fuzz.Units(UInt256.Min(held, LargestTransfer)), 18)} {Token}")).With("back", back ? true : null);
    }

    /// <summary>Lifts what may have had a message refused, since settings at random seldom let a retry through.</summary>
    private static async Task<Step?> ReopenAsync(FuzzContext fuzz)
    {
        VenusRemote remote = RemoteOf(fuzz);
        if (fuzz.Pick(await remote.GetRefusedAsync().ConfigureAwait(false)) is not { } packet)
        {
            return null;
        }

        (bool atHome, string owner) = (packet.To != remote.Id, remote.IsProposal(packet) ? VenusRemote.ExecutorViaOwnerName : VenusRemote.BridgeViaAdminName);
        Step step = await remote.ReceiverOf(packet).Paused().CallAsync().ConfigureAwait(false) ? Send(Deployer, owner, "unpause")
            : remote.IsProposal(packet) ? Send(Deployer, owner, "setMaxDailyReceiveLimit", 100)
            : fuzz.Below(atHome ? 2 : 4) switch
            {
                0 => Send(Deployer, owner, "setMaxDailyReceiveLimit", packet.From, Wad.Of(10_000_000)),
                1 => Send(Deployer, owner, "setMaxSingleReceiveTransactionLimit", packet.From, Wad.Of(1_000_000)),
                2 => Send(Deployer, Token, "setMintCap", VenusRemote.BridgeName, Wad.Of(500_000)),
                _ => Send(Deployer, Token, "updateBlacklist", Staker(fuzz), false),
            };
        return atHome ? step : OnRemote(step);
    }

    private static Step SetBridge(FuzzContext fuzz)
    {
        bool atHome = fuzz.Chance(50);
        Step step = fuzz.Below(atHome ? 4 : 7) switch
        {
            0 or 1 => Pause(fuzz, VenusRemote.BridgeViaAdminName),
            2 => Send(Deployer, VenusRemote.BridgeViaAdminName, fuzz.Pick(Limits)!, atHome ? RemoteOf(fuzz).Id : VenusRemote.HomeId, Wad.Of(fuzz.Pick([1_000, 102_000, 1_020_000]))),
            3 => Send(Deployer, VenusRemote.BridgeViaAdminName, "setWhitelist", Staker(fuzz), fuzz.Chance(50)),
            4 => Send(Deployer, Token, "setMintCap", VenusRemote.BridgeName, Wad.Of(fuzz.Pick([0, 20_000, 500_000]))),
            5 => Send(Deployer, Token, "updateBlacklist", Staker(fuzz), fuzz.Chance(35)),
            _ => Send(Staker(fuzz), Token, "transfer", fuzz.Account(), fuzz.Units(Wad.Of(100))),
        };
        return atHome ? step : OnRemote(step);
    }

    /// <summary>A close factor of 91% passes the vote, and is refused only when it runs.</summary>
    private static Step Govern(FuzzContext fuzz)
    {
        (string, object)[] changes = [("closeFactor", $"{fuzz.Pick([5, 20, 50, 70, 90, 91])}%"), ("liquidationIncentive", $"{fuzz.Pick([8, 10, 15])}%")];
        return new("govern", ("route", fuzz.Pick(["normal", "fastTrack", "critical"])!), ("remote", changes[..(1 + fuzz.Below(2))]));
    }

    /// <summary>At times asks the executor itself, which must refuse a proposal before its time.</summary>
    private static async Task<Step?> ExecuteAsync(FuzzContext fuzz)
    {
        VenusRemote remote = RemoteOf(fuzz);
        OmnichainGovernanceExecutor.ProposalQueuedEvent? queued = fuzz.Pick(await remote.GetQueuedAsync().ToListAsync().ConfigureAwait(false));
        return queued is not null && fuzz.Chance(25) ? OnRemote(Send(fuzz.Account(), nameof(OmnichainGovernanceExecutor), "execute", queued.Id))
            : queued is not null || (await VenusDao.Of(fuzz.Scenario.Protocol).Network.Relayer.GetPendingAsync().ConfigureAwait(false)).Any(remote.IsProposal) ? new("executeRemote")
            : null;
    }

    private static async Task<Step?> CancelAsync(FuzzContext fuzz) => fuzz.Pick(await RemoteOf(fuzz).GetQueuedAsync().ToListAsync().ConfigureAwait(false)) is { } queued
        ? OnRemote(Send(fuzz.Chance(90) ? Deployer : fuzz.Account(), nameof(OmnichainGovernanceExecutor), "cancel", queued.Id))
        : null;

    private static Step SetOmnichain(FuzzContext fuzz) => fuzz.Below(4) switch
    {
        0 => Pause(fuzz, nameof(OmnichainProposalSender)),
        1 => Send(Deployer, nameof(OmnichainProposalSender), "setMaxDailyLimit", RemoteOf(fuzz).Id, fuzz.Pick([1, 100])),
        2 => OnRemote(Pause(fuzz, VenusRemote.ExecutorViaOwnerName)),
        _ => OnRemote(Send(Deployer, VenusRemote.ExecutorViaOwnerName, "setMaxDailyReceiveLimit", fuzz.Pick([1, 100]))),
    };
}
