using LendEmu.Contracts.Compound;

namespace LendEmu.Protocols;

/// <summary>A deployment of Compound v2: its contracts, and the verbs that all protocols share.</summary>
public sealed partial class Compound : ILendingProtocol
{
    internal const string ProtocolName = "compound";

    private readonly CompoundContracts _contracts;

    // Sets prices, mints test tokens and votes.
    private readonly Address _operator;

    private Compound(CompoundContracts contracts, Address @operator)
    {
        (_contracts, _operator) = (contracts, @operator);
        Governance = new CompoundGovernance(this, @operator);
    }

    /// <inheritdoc/>
    public string Name => ProtocolName;

    /// <summary>The markets, in the order of listing.</summary>
    public IReadOnlyList<CompoundMarket> Markets => _contracts.Markets;

    /// <inheritdoc/>
    public IReadOnlyList<Asset> Assets => Markets;

    /// <inheritdoc/>
    public IReadOnlyDictionary<string, Contract> Contracts => field ??= _contracts.ByName();

    /// <inheritdoc/>
    public IGovernance Governance { get; }

    /// <summary>The risk manager, at its proxy's address.</summary>
    public Comptroller Comptroller => _contracts.Comptroller;

    /// <summary>The oracle that the Comptroller had when this object was made.</summary>
    public SimplePriceOracle Oracle => _contracts.Oracle;

    /// <summary>The voting and reward token.</summary>
    public Comp Comp => _contracts.Comp;

    /// <summary>The governor, at its proxy's address.</summary>
    /// <exception cref="UnsupportedActionException">No GovernorBravo was found behind the Comptroller.</exception>
    public GovernorBravoDelegate Governor => _contracts.Governor ?? throw Unsupported("No GovernorBravo controls this Comptroller.");

    /// <summary>The contract that runs passed proposals.</summary>
    /// <exception cref="UnsupportedActionException">No Timelock was found behind the Comptroller.</exception>
    public Timelock Timelock => _contracts.Timelock ?? throw Unsupported("The admin of this Comptroller is no Timelock.");

    /// <summary>Many reads in one call.</summary>
    /// <exception cref="UnsupportedActionException">The deployment was attached to, and nothing points to its lens.</exception>
    public CompoundLens Lens => _contracts.Lens ?? throw Unsupported("The lens of an attached deployment is not known.");

    /// <summary>The helper that repays ether debts to the wei.</summary>
    /// <exception cref="UnsupportedActionException">There is no ether market, or the deployment was attached to.</exception>
    public Maximillion Maximillion => _contracts.Maximillion ?? throw Unsupported("No Maximillion was deployed with these markets.");

    /// <summary>The contract that releases COMP to the Comptroller.</summary>
    /// <exception cref="UnsupportedActionException">The deployment was attached to, and nothing points to its reservoir.</exception>
    public Reservoir Reservoir => _contracts.Reservoir ?? throw Unsupported("The Reservoir of an attached deployment is not known.");

    internal static ProtocolDefinition Definition { get; } = new(
        ProtocolName,
        "Compound v2: pooled markets, COMP rewards and GovernorBravo",
        async (chain, options) => await DeployAsync(chain, CompoundSettings.Read(options)).ConfigureAwait(false))
    {
        Invariants = CompoundInvariants.All,
        Actions = CompoundActions.For,
        Views = CompoundBooks.Views,
        Attach = async (chain, at) =>
            await AttachAsync(chain, at.Allowing("address", "voter").Get("address").AsAddress(), at.Find("voter")?.AsAddress()).ConfigureAwait(false),
    };

    private Connection Chain => Comptroller.Connection;

    /// <summary>Deploys from the chain's first account. The hand-over to governance moves the clock by the Timelock's delay.</summary>
    /// <param name="chain">A <see cref="DevChain"/>, or a client of a dev node such as anvil.</param>
    /// <param name="options">The markets and parameters; working defaults if null.</param>
    /// <exception cref="InputException">The options are malformed.</exception>
    /// <exception cref="UnsupportedActionException">A market breaks one of Compound's limits.</exception>
    public static async Task<Compound> DeployAsync(Connection chain, CompoundOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(chain);
        Address deployer = await Wallets.FirstAccountAsync(chain).ConfigureAwait(false);
        CompoundDeployer steps = new(chain, deployer, options ?? new());
        return new(await Procedure.AtomicallyAsync(chain, steps.DeployAsync).ConfigureAwait(false), deployer);
    }

    /// <summary>Finds a deployment that exists already. Nothing is sent.</summary>
    /// <param name="chain">The chain.</param>
    /// <param name="comptroller">The address of its Unitroller.</param>
    /// <param name="voter">The account that proposes and votes; the chain's first if null.</param>
    /// <exception cref="InputException">There is no Comptroller at the address.</exception>
    public static async Task<Compound> AttachAsync(Connection chain, Address comptroller, Address? voter = null)
    {
        CompoundContracts contracts = await CompoundFinder.FindAsync(new(chain, comptroller)).ConfigureAwait(false);
        IReadOnlyList<Address> accounts = await chain.GetAccountsAsync().ConfigureAwait(false);
        return new(contracts, voter ?? (accounts.Count > 0 ? accounts[0] : Address.Zero));
    }

    /// <summary>Finds a market by its asset's symbol, in any letter case.</summary>
    /// <exception cref="InputException">There is no such market.</exception>
    public CompoundMarket Market(string symbol) => (CompoundMarket)this.Asset(symbol);

    /// <inheritdoc cref="ILendingProtocol.On"/>
    public Compound On(Connection chain) => new(_contracts.On(chain), _operator);

    ILendingProtocol ILendingProtocol.On(Connection chain) => On(chain);

    /// <inheritdoc cref="ILendingProtocol.ReloadAsync"/>
    public async Task<Compound> ReloadAsync() => new(await CompoundFinder.AddMarketsAsync(_contracts).ConfigureAwait(false), _operator);

    async Task<ILendingProtocol> ILendingProtocol.ReloadAsync() => await ReloadAsync().ConfigureAwait(false);

    /// <inheritdoc/>
    public Task<Receipt> SendAsync(Address sender, ContractCall call)
    {
        ArgumentNullException.ThrowIfNull(call);
        return Procedure.AtomicallyAsync(call.Contract.Connection, () => CompoundErrorCodes.SendAsync(Comptroller, sender, call));
    }

    /// <summary>The asset may come from a clone, whose wrappers talk to another chain.</summary>
    internal CompoundMarket MarketOf(Asset asset) =>
        Markets.FirstOrDefault(market => market.Equals(asset)) ?? throw new InputException($"This deployment of Compound has no market for {asset}.");

    internal Task<IReadOnlyList<Receipt>> RunAsync(Func<Procedure, Task> steps) =>
        Procedure.RunAsync(Chain, (sender, call) => CompoundErrorCodes.SendAsync(Comptroller, sender, call), steps);

    private static UnsupportedActionException Unsupported(string reason) => new(ProtocolName, reason);
}
