namespace LendEmu.Protocols;

/// <summary>What scenarios can say to Venus's governance, on either kind of pool.</summary>
internal static class VenusDaoSteps
{
    private static readonly Settings<VenusRouteOptions> OfRoute = new()
    {
        ["votingDelayBlocks"] = (route, value) => route with { VotingDelayBlocks = (uint)value.AsInteger(0, uint.MaxValue) },
        ["votingPeriodBlocks"] = (route, value) => route with { VotingPeriodBlocks = (uint)value.AsInteger(0, uint.MaxValue) },
        ["proposalThreshold"] = (route, value) => route with { ProposalThreshold = value.AsDecimal() },
        ["timelockDelay"] = (route, value) => route with { TimelockDelay = value.AsDuration() },
    };

    private static readonly Settings<VenusStewardOptions> OfStewards = new()
    {
        ["maxChange"] = (stewards, value) => stewards with { MaxChange = value.AsRatio() },
        ["debounce"] = (stewards, value) => stewards with { Debounce = value.AsDuration() },
    };

    private static readonly Settings<VenusRemoteOptions> OfRemote = new()
    {
        ["id"] = (remote, value) => remote with { Id = (ushort)value.AsInteger(1, ushort.MaxValue) },
        ["dailyCommands"] = (remote, value) => remote with { DailyCommands = (int)value.AsInteger(0, int.MaxValue) },
        ["transferLimit"] = (remote, value) => remote with { TransferLimit = value.AsDollars() },
        ["dailyTransferLimit"] = (remote, value) => remote with { DailyTransferLimit = value.AsDollars() },
        ["mintCap"] = (remote, value) => remote with { MintCap = value.AsDecimal() },
    };

    private static readonly Settings<VenusDaoOptions> OfDao = new()
    {
        ["normal"] = (dao, value) => dao with { Normal = OfRoute.Apply(dao.Normal, value) },
        ["fastTrack"] = (dao, value) => dao with { FastTrack = OfRoute.Apply(dao.FastTrack, value) },
        ["critical"] = (dao, value) => dao with { Critical = OfRoute.Apply(dao.Critical, value) },
        ["maxOperations"] = (dao, value) => dao with { MaxOperations = (int)value.AsInteger(1, int.MaxValue) },
        ["lockPeriod"] = (dao, value) => dao with { LockPeriod = value.AsDuration() },
        ["vaultRewardSpeed"] = (dao, value) => dao with { VaultRewardSpeed = value.AsDecimal() },
        ["stewards"] = (dao, value) => dao with { Stewards = OfStewards.ApplyIfWanted(value) },
        ["remote"] = (dao, value) => dao with { Remotes = OfRemote.ApplyIfWanted(value) is { } remote ? [remote] : [] },
    };

    private enum RelayOrder
    {
        Deliver,
        Hold,
        Release,
        Fail,
        Retry,
    }

    public static StepDefinition[] All { get; } =
    [
        new("stake", ["by", "amount"], body => $"{body.Words("by")} stakes {body.Words("amount")}", (context, body) =>
        {
            (Address by, UInt256 units) = (context.Account(body.Get("by")), XvsOf(body.Get("amount")));
            return () => StepEffect.OfAsync(VenusDao.Of(context.Protocol).StakeAsync(by, units));
        }),
        new("bridge", ["by", "amount", "back"], body => $"{body.Words("by")} bridges {body.Words("amount")}{(body.Find("back")?.TryBool() == true ? " back" : "")}", (context, body) =>
        {
            (Address by, UInt256 units, bool back) = (context.Account(body.Get("by")), XvsOf(body.Get("amount")), body.Find("back")?.AsBool() ?? false);
            VenusRemote remote = DaoWith(context, body, dao => dao.FirstRemote);
            return () => StepEffect.OfAsync(back ? remote.BridgeBackAsync(by, units) : remote.BridgeOutAsync(by, units));
        }),
        new("relay", [StepDefinition.BareKey], body => $"relayer: {body.Words(StepDefinition.BareKey)}", (context, body) =>
        {
            (Relayer relayer, RelayOrder order) = (DaoWith(context, body, dao => dao.Network.Relayer), body.Get(StepDefinition.BareKey).AsEnum<RelayOrder>());
            return () => StepEffect.OfAsync(RelayAsync(relayer, order));
        }),
        new("executeRemote", [], _ => "execute what is queued on the remote chain", (context, body) =>
        {
            VenusRemote remote = DaoWith(context, body, dao => dao.FirstRemote);
            return () => StepEffect.OfAsync(remote.ExecuteAsync());
        }),
        new("retryRefused", [], _ => "retry what the bridges and the executor refused", (context, body) =>
        {
            VenusRemote remote = DaoWith(context, body, dao => dao.FirstRemote);
            return () => StepEffect.OfAsync(remote.RetryRefusedAsync());
        }),
        new("recommend", [.. VenusStewards.Caps.Select(cap => cap.Name)], body => $"the risk oracle recommends {body.With("reverts", null).With("emits", null).Words()}", (context, body) =>
        {
            (VenusStewards stewards, Parameter cap) = (DaoWith(context, body, dao => dao.Stewards), CapOf(body));
            TokenAmount amount = context.Amount(body.Get(cap.Name));
            return async () => new([await stewards.RecommendAsync(cap, amount).ConfigureAwait(false)]);
        }),
        new("steward", ["by", .. VenusStewards.Caps.Select(cap => cap.Name)], body => $"{body.Words("by")} applies the recommended {body.With("by", null).With("reverts", null).With("emits", null).Words()}", (context, body) =>
        {
            (VenusStewards stewards, Parameter cap) = (DaoWith(context, body, dao => dao.Stewards), CapOf(body));
            (Address by, Asset asset) = (context.Account(body.Get("by")), context.Asset(body.Get(cap.Name)));
            return async () => new([await stewards.ApplyAsync(by, cap, asset).ConfigureAwait(false)]);
        }),
    ];

    /// <summary>Reads the option <c>dao</c>: false for a plain timelock, or settings.</summary>
    public static VenusDaoOptions? ReadOptions(Field value) => OfDao.ApplyIfWanted(value);

    private static T DaoWith<T>(ScenarioContext context, Field step, Func<VenusDao, T> part)
    {
        try
        {
            return part(VenusDao.Of(context.Protocol));
        }
        catch (Exception lacking) when (lacking is InputException or UnsupportedActionException)
        {
            throw step.Error(lacking.Message, lacking);
        }
    }

    private static UInt256 XvsOf(Field amount) =>
        Quantity.Parse(amount) is var xvs && xvs.Unit.Equals(VenusStaking.TokenName, StringComparison.OrdinalIgnoreCase) ? xvs.ToUnits(18, VenusStaking.TokenName) : throw amount.Expected("an amount of XVS");

    private static Parameter CapOf(Field body) =>
        VenusStewards.Caps.Where(cap => body.Find(cap.Name) is not null).ToArray() is [var only] ? only : throw body.Error("name either supplyCap or borrowCap.");

    private static Task<IReadOnlyList<Receipt>> RelayAsync(Relayer relayer, RelayOrder order)
    {
        if (order is RelayOrder.Hold or RelayOrder.Fail)
        {
            (order == RelayOrder.Hold ? (Action)relayer.Hold : relayer.FailNext)();
            return Task.FromResult<IReadOnlyList<Receipt>>([]);
        }

        return order == RelayOrder.Release ? relayer.ReleaseAsync() : order == RelayOrder.Retry ? relayer.RetryAsync() : relayer.DeliverAsync();
    }
}
