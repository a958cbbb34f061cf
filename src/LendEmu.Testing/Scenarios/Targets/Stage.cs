using LendEmu.Protocols;

namespace LendEmu.Testing;

/// <summary>A scenario's set-up on a target: the protocol deployed, and the accounts named and funded.</summary>
internal sealed class Stage(ProtocolDefinition definition, ScenarioContext context, bool isNative)
{
    public ProtocolDefinition Definition => definition;

    public ScenarioContext Context => context;

    public bool IsSlow => context.Chain.Chain is not { Options.Engine: EngineKind.LendEmu };

    public static ProtocolDefinition ProtocolOf(Scenario scenario, Target target) =>
        target.Protocol ?? ProtocolRegistry.Get(scenario.Protocol ?? throw scenario.Header.Error("'protocol' is missing, and none was chosen for the run."));

    /// <summary>Whether the scenario was written for this protocol, so that all of it must work.</summary>
    public static bool IsNative(Scenario scenario, ProtocolDefinition protocol) => scenario.Protocol is null || scenario.Protocol == protocol.Name;

    /// <exception cref="UnsupportedActionException">The protocol cannot have these assets.</exception>
    public static async Task<Stage> SetAsync(Scenario scenario, Target target)
    {
        ProtocolDefinition definition = ProtocolOf(scenario, target);
        Connection chain = await Chains.StartAsync(scenario, target).ConfigureAwait(false);
        bool isNative = IsNative(scenario, definition);
        scenario = scenario.On(target, keepsProtocol: true);
        chain.SkipsOneBlock = scenario.Header.Find("oneBlockWaits")?.AsBool() ?? false;
        target.Coverage?.Watch(chain.Chain ?? throw new ArgumentException("Coverage cannot be counted on a node.", nameof(target)));
        IReadOnlyList<Address> available = await chain.GetAccountsAsync().ConfigureAwait(false);
        OrderedDictionary<string, Address> accounts = NameAccounts(scenario, available);
        foreach ((string name, Address address) in accounts.Prepend(new("deployer", available[0])))
        {
            chain.SetLabel(address, name);
        }

        ILendingProtocol protocol = await (scenario.Header.Find("attach") is null ? DeployAsync(scenario, definition, chain) : AttachAsync(scenario, definition, chain))
            .ConfigureAwait(false);
        var stage = new Stage(definition, await ScenarioContext.CreateAsync(chain, protocol, accounts, available[0]).ConfigureAwait(false), isNative);
        await CodeReplacement.ApplyAsync(stage.Context, scenario.Section("code")).ConfigureAwait(false);
        await stage.FundAsync(scenario).ConfigureAwait(false);
        return stage;
    }

    /// <summary>Checks a step against this deployment. What another protocol lacks is unsupported there, and no mistake in the file.</summary>
    /// <exception cref="InputException">The step is malformed.</exception>
    public BoundStep Bind(Step step)
    {
        StepDefinition kind = StepCatalog.Find(step.Kind, definition) ?? StepCatalog.Find(step.Kind, protocol: null)
            ?? throw (step.Body with { Text = step.Kind }).Unknown("step", StepCatalog.Names);
        StepCatalog.CheckKeys(kind, step.Body);
        try
        {
            return StepCatalog.Find(step.Kind, definition) is null
                ? throw step.Body.Error($"{definition.Name} has no step '{kind.Name}'.")
                : new(step, kind, context, kind.Bind(context, step.Body), EventCheck.Bind(context, step.Body.Find("emits")));
        }
        catch (InputException lacking) when (!isNative && (StepCatalog.Find(step.Kind, definition) is null || StepCatalog.NamesContracts(step)))
        {
            return new(step, kind, context, () => throw new UnsupportedActionException(definition.Name, $"The step is written for another protocol ({lacking.Message})"), null);
        }
    }

    /// <summary>Whether a step is well formed here.</summary>
    public bool Accepts(Step step)
    {
        try
        {
            return Bind(step) is not null;
        }
        catch (InputException)
        {
            return false;
        }
    }

    /// <summary>An independent stage from this moment; null on a node.</summary>
    public Stage? Clone()
    {
        Connection? clone = context.Chain.Chain is { } chain ? Connection.To(chain.Clone()) : null;
        clone?.SkipsOneBlock = context.Chain.SkipsOneBlock;
        return clone is null ? null : new(definition, context.On(clone), isNative);
    }

    /// <inheritdoc cref="Chains.CheckpointAsync"/>
    public async Task<Func<Task>> CheckpointAsync()
    {
        (Func<Task> rewind, Action? rewindRemotes, bool pricesGoStale) = (await context.Chain.CheckpointAsync().ConfigureAwait(false), context.MarkRemotes(), context.PricesGoStale);
        return () =>
        {
            context.PricesGoStale = pricesGoStale;
            rewindRemotes?.Invoke();
            return rewind();
        };
    }

    private static OrderedDictionary<string, Address> NameAccounts(Scenario scenario, IReadOnlyList<Address> available)
    {
        Queue<Address> free = new(available.Skip(1).Except(scenario.Wallets.Select(account => account.Address).OfType<Address>()));
        int needed = scenario.Wallets.Count(account => account.Address is null);
        return available.Count == 0 || free.Count < needed
            ? throw scenario.Section("accounts").Error($"the scenario needs a deployer and {needed} more accounts, and the chain has {available.Count}.")
            : new(scenario.Wallets.Select(account => KeyValuePair.Create(account.Name.AsText(), account.Address ?? free.Dequeue())), StringComparer.OrdinalIgnoreCase);
    }

    private static async Task<ILendingProtocol> AttachAsync(Scenario scenario, ProtocolDefinition definition, Connection chain)
    {
        Field at = scenario.Section("attach");
        try
        {
            return definition.Attach is null || !IsNative(scenario, definition)
                ? throw new UnsupportedActionException(definition.Name, "It cannot attach to this deployment.")
                : await definition.Attach(chain, at.Entries is null ? Field.Map(("address", at)) : at).ConfigureAwait(false);
        }
        catch (InputException error) when (error is { File: null } and not ForkException)
        {
            throw at.Error(error.Message, error);
        }
    }

    private static async Task<ILendingProtocol> DeployAsync(Scenario scenario, ProtocolDefinition definition, Connection chain)
    {
        Field? settings = scenario.Section("options").Find(definition.Name);
        try
        {
            Task<ILendingProtocol> Deploy() => definition.DeployAsync(chain, new() { Assets = scenario.Assets, Settings = settings ?? Field.Empty });
            return await (scenario.Header.Find("artifacts") is { } folder ? new ArtifactFolder(folder).DeployAsync(chain, Deploy) : Deploy()).ConfigureAwait(false);
        }
        catch (Exception error) when (error is InputException { File: null } and not ForkException || Refusals.Is(error))
        {
            throw (settings ?? scenario.Section("assets")).Error($"{definition.Name} cannot be deployed like this: {Refusals.Describe(error)}", error);
        }
    }

    public async Task FundAsync(Scenario scenario)
    {
        bool lendsEther = context.Protocol.Assets.Any(asset => asset.IsNative);
        foreach ((Field name, Field wallet, Address? given) in scenario.Wallets)
        {
            // A wallet is what the file says, but where gas has a price an account that lists no ether keeps what pays for it.
            if (lendsEther && given is null && (context.Chain is DevNodeConnection or { Chain: not null } || wallet.AsList().Any(amount => context.Amount(amount).Asset.IsNative)))
            {
                await context.Chain.SetBalanceAsync(context.Account(name), UInt256.Zero).ConfigureAwait(false);
            }

            foreach (Field amount in wallet.AsList())
            {
                Step fund = new("fund", amount with { Text = null, Items = null, Entries = Field.Map(("account", name), ("amount", amount)).Entries });
                StepOutcome outcome = await Bind(fund).ApplyAsync().ConfigureAwait(false);
                if (outcome.Error is { } error)
                {
                    throw error as UnsupportedActionException ?? (Exception)amount.Error($"the wallet cannot be filled: {Refusals.Describe(error)}", error);
                }
            }
        }
    }
}
