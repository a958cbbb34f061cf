using LendEmu.Contracts.Venus;
using static LendEmu.Protocols.CommonActions;

namespace LendEmu.Protocols;

/// <summary>The fuzz actions of the vault, the routes and the stewards.</summary>
internal static class VenusDaoActions
{
    public const string Deployer = "deployer";
    private const string Token = VenusStaking.TokenName;

    /// <summary>None where the deployment is not ours, since they count on the deployer's XVS.</summary>
    public static IEnumerable<FuzzAction> For(ScenarioContext context) => !context.Protocol.Contracts.ContainsKey($"{VenusDao.GovernorName}Logic") ? [] :
    [
        new("stake", StakeAsync) { Weight = 3 },
        new("requestWithdrawal", RequestAsync) { Weight = 4 },
        new("executeWithdrawal", WithdrawAsync) { Weight = 12 },
        new("claimOrDelegate", fuzz => Task.FromResult<Step?>(fuzz.Chance(50) ? Vault(fuzz.Account(), "claim", Staker(fuzz), Token, 0) : Vault(fuzz.Account(), "delegate", Staker(fuzz)))) { Weight = 1 },
        .. context.Protocol.Contracts.ContainsKey(nameof(RiskStewardReceiver)) ? (FuzzAction[])[new("recommend", RecommendAsync), new("steward", StewardAsync) { Weight = 30 }] : [],
        .. context.Remotes.Count > 0 ? VenusRemoteActions.All : [],
    ];

    private static Step Vault(string by, string function, params object[] arguments) => Send(by, nameof(XVSVault), function, arguments);

    public static string Staker(FuzzContext fuzz) => fuzz.Chance(40) ? Deployer : fuzz.Account();

    public static Address AddressOf(FuzzContext fuzz, string name) => fuzz.Scenario.Account(Field.Of(name));

    private static async Task<Step?> StakeAsync(FuzzContext fuzz)
    {
        string by = fuzz.Account();
        UInt256 held = await VenusDao.Of(fuzz.Scenario.Protocol).Xvs.BalanceOf(AddressOf(fuzz, by)).CallAsync().ConfigureAwait(false);
        return held.IsZero ? Send(Deployer, Token, "transfer", by, fuzz.Units(Wad.Of(10_000))) : new("stake", ("by", by), ("amount", $"{FixedPoint.Format(fuzz.Units(held), 18)} {Token}"));
    }

    /// <summary>The deployer asks for so little that it keeps its quorum.</summary>
    private static async Task<Step?> RequestAsync(FuzzContext fuzz)
    {
        (string by, VenusDao dao) = (Staker(fuzz), VenusDao.Of(fuzz.Scenario.Protocol));
        UInt256 staked = (await dao.Vault.GetUserInfo(dao.Xvs, 0, AddressOf(fuzz, by)).CallAsync().ConfigureAwait(false)).Amount;
        return staked.IsZero ? null : Vault(by, "requestWithdrawal", Token, 0, fuzz.Units(by == Deployer ? Wad.Of(100) : staked));
    }

    private static async Task<Step?> WithdrawAsync(FuzzContext fuzz)
    {
        (string by, VenusDao dao) = (Staker(fuzz), VenusDao.Of(fuzz.Scenario.Protocol));
        return (await dao.Vault.GetRequestedAmount(dao.Xvs, 0, AddressOf(fuzz, by)).CallAsync().ConfigureAwait(false)).IsZero ? null : Vault(by, "executeWithdrawal", Token, 0);
    }

    private static async Task<Step?> RecommendAsync(FuzzContext fuzz)
    {
        (Asset asset, Parameter cap) = (fuzz.Pick(fuzz.Scenario.Protocol.Assets)!, fuzz.Pick(VenusStewards.Caps)!);
        UInt256 now = await VenusDaoInvariants.CapAsync(fuzz.Scenario, cap, asset).ConfigureAwait(false);
        return new("recommend", (cap.Name, asset.Units(UInt256.Min(now / 100, UInt256.MaxValue / 200) * fuzz.Pick([40, 50, 90, 100, 120, 150, 160]))));
    }

    private static async Task<Step?> StewardAsync(FuzzContext fuzz)
    {
        VenusStewards stewards = VenusDao.Of(fuzz.Scenario.Protocol).Stewards;
        RiskOracle.RiskParameterUpdate? latest = await stewards.Oracle.GetUpdateById(await stewards.Oracle.UpdateCounter().CallAsync().ConfigureAwait(false)).TryReadAsync().ConfigureAwait(false);
        return latest is null ? null : Send(fuzz.Account(), nameof(RiskStewardReceiver), "processUpdateById", latest.UpdateId);
    }
}
