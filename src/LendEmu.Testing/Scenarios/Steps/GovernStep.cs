using LendEmu.Protocols;

namespace LendEmu.Testing;

/// <summary>A proposal that is ready to pass.</summary>
/// <param name="Calls">What the chain's own governance will call.</param>
/// <param name="PassAsync">Takes it through.</param>
internal sealed record Proposal(IReadOnlyList<ContractCall> Calls, Func<Task<IReadOnlyList<Receipt>>> PassAsync)
{
    public static Proposal Of(ILendingProtocol protocol, IReadOnlyList<ContractCall> calls) => new(calls, () => protocol.Governance.PassAsync(calls));
}

/// <summary>The step that goes through governance.</summary>
internal static class GovernStep
{
    private const string Calls = "calls";

    private static readonly string[] ChangeKeys = [.. Parameter.All.Select(parameter => parameter.Name), Calls];
    private static readonly string[] VenusKeys = ["vip", "route", "remote", "by"];

    public static StepDefinition Definition { get; } = new("govern", [.. ChangeKeys, .. VenusKeys], body => $"govern: {Describe(body)}", Bind);

    /// <summary>Checks the step now, and gives its proposal when it is its turn.</summary>
    public static Func<Task<Proposal>> BindProposal(ScenarioContext context, Field body)
    {
        Func<Task<IReadOnlyList<ContractCall>>>? own = BindChanges(context, body);
        if (!VenusKeys.Any(key => body.Find(key) is not null))
        {
            return own is null ? throw NothingToDo(body) : async () => Proposal.Of(context.Protocol, await own().ConfigureAwait(false));
        }

        if ((context.Protocol.Governance as IVenusGovernance)?.Dao is not { } dao)
        {
            return () => throw new UnsupportedActionException(context.Protocol.Name, "Only Venus's governor takes 'vip', 'route', 'remote' and 'by'.");
        }

        Vip vip = body.Find("vip") is { } path ? VipFile.Read(context, VipFile.Open(path.AsPath())) : new();
        vip = vip with { Route = body.Find("route")?.AsEnum<VenusRoute>() ?? vip.Route, Proposer = body.Find("by") is { } by ? context.AddressOf(by) : default(Address?) };
        Func<Task<IReadOnlyList<ContractCall>>>? remote = body.Find("remote") is { } changes ? BindChanges(RemoteStep.ContextOf(context, changes), changes.Allowing(ChangeKeys)) : null;
        return vip.Calls.Count == 0 && (own ?? remote) is null ? throw NothingToDo(body) : async () =>
        {
            Vip whole = vip with { Calls = [.. vip.Calls, .. own is null ? [] : await own().ConfigureAwait(false), .. remote is null ? [] : await remote().ConfigureAwait(false)] };
            return new(await dao.HomeCallsAsync(whole).ConfigureAwait(false), () => dao.PassAsync(whole));
        };
    }

    private static InputException NothingToDo(Field body) => body.Error("name a parameter to change, or a list of calls.");

    private static string Describe(Field body) => string.Join("; ", body.WithoutOutcome().AsMap().Select(change =>
        change.Key.Is(Calls) ? string.Join("; ", change.Value.AsList().Select(CallSteps.Describe))
        : change.Key.Is("remote") ? $"on the remote chain, {Describe(change.Value)}"
        : $"{change.Key.Words()} {change.Value.Words()}"));

    /// <summary>Null if the map has no call and no parameter change.</summary>
    private static Func<Task<IReadOnlyList<ContractCall>>>? BindChanges(ScenarioContext context, Field body)
    {
        // Each is a call or a parameter change, in the order of the file.
        object[] items = [.. body.AsMap().Where(entry => ChangeKeys.Any(entry.Key.Is)).SelectMany(entry => entry.Key.Is(Calls)
            ? entry.Value.AsList().Select(call => CallSteps.ReadProposedCall(context, call))
            : Changes(context, Parameter.All.First(parameter => entry.Key.Is(parameter.Name)), entry.Value).Cast<object>())];
        return items.Length == 0 ? null : async () =>
        {
            IGovernance governance = context.Protocol.Governance;
            List<ContractCall> calls = [];
            foreach (object item in items)
            {
                calls.AddRange(item is ParameterChange change ? await governance.GetCallsAsync(change).ConfigureAwait(false) : [(ContractCall)item]);
            }

            return calls;
        };
    }

    private static StepAction Bind(ScenarioContext context, Field body)
    {
        Func<Task<Proposal>> getProposal = BindProposal(context, body);
        return async () =>
        {
            IReadOnlyList<Receipt> receipts = await (await getProposal().ConfigureAwait(false)).PassAsync().ConfigureAwait(false);

            // A vote takes days. The proposal's own receipt stays the last.
            if (!context.PricesGoStale)
            {
                await context.Protocol.RefreshPricesAsync().ConfigureAwait(false);
            }

            return new(receipts);
        };
    }

    private static IEnumerable<ParameterChange> Changes(ScenarioContext context, Parameter parameter, Field value) => parameter.IsPerAsset
        ? (value.Entries ?? throw value.Expected($"a value for each asset, as in {{ {context.Protocol.Assets[0]}: ... }}"))
            .Select(entry => parameter.To(context.Asset(entry.Key), ValueOf(parameter, entry.Value, entry.Key)))
        : [parameter.To(ValueOf(parameter, value, null))];

    private static decimal ValueOf(Parameter parameter, Field value, Field? symbol) =>
        parameter.IsRatio ? value.AsRatio()
        : Quantity.Parse(value) is var tokens && symbol?.Is(tokens.Unit) == true ? tokens.ToDecimal()
        : value.AsDecimal();
}
