namespace LendEmu.Protocols;

/// <summary>The same verbs on every lending protocol. Approvals, market entry and position ids are taken care of.</summary>
/// <remarks>
/// <para>A verb returns the receipts that it mined, in order. One that fails puts a <see cref="DevChain"/> back as it was,
/// so await each verb before you start the next on the same chain. It throws
/// <see cref="ContractRevertException"/> for a revert, <see cref="ErrorCodeException"/> for a refusal by error code, or
/// <see cref="UnsupportedActionException"/> when the protocol has no such thing. Paying more ether than the account
/// holds throws <see cref="InvalidTransactionException"/> on a <see cref="DevChain"/>.</para>
/// <para>Every amount but that of a loan may be <see cref="Asset.All"/>.</para>
/// </remarks>
public interface ILendingProtocol
{
    /// <summary>The protocol's name in <see cref="ProtocolRegistry"/>.</summary>
    string Name { get; }

    /// <summary>The assets that can be lent or pledged.</summary>
    IReadOnlyList<Asset> Assets { get; }

    /// <summary>The deployed contracts by name, in any letter case. Each token is under its symbol.</summary>
    IReadOnlyDictionary<string, Contract> Contracts { get; }

    /// <summary>The way in which parameters change.</summary>
    IGovernance Governance { get; }

    /// <summary>Gives the same deployment on another chain, such as a clone of this one.</summary>
    ILendingProtocol On(Connection chain);

    /// <summary>Gives the same deployment with the markets that have been listed since. Nothing is sent.</summary>
    Task<ILendingProtocol> ReloadAsync();

    /// <summary>Adds to an account's wallet, out of nothing.</summary>
    Task<IReadOnlyList<Receipt>> FundAsync(Address account, TokenAmount amount);

    /// <summary>Lends an asset.</summary>
    Task<IReadOnlyList<Receipt>> SupplyAsync(Address account, TokenAmount amount);

    /// <summary>Takes a lent asset back.</summary>
    Task<IReadOnlyList<Receipt>> WithdrawAsync(Address account, TokenAmount amount);

    /// <summary>Pledges an asset from the account's wallet.</summary>
    Task<IReadOnlyList<Receipt>> AddCollateralAsync(Address account, TokenAmount amount);

    /// <summary>Takes a pledged asset back into the account's wallet.</summary>
    Task<IReadOnlyList<Receipt>> RemoveCollateralAsync(Address account, TokenAmount amount);

    /// <summary>Borrows against the account's collateral.</summary>
    Task<IReadOnlyList<Receipt>> BorrowAsync(Address account, TokenAmount amount);

    /// <summary>Repays the account's own debt.</summary>
    Task<IReadOnlyList<Receipt>> RepayAsync(Address account, TokenAmount amount);

    /// <summary>Runs the protocol's whole liquidation procedure, which may let time pass.</summary>
    /// <param name="liquidator">The account that pays.</param>
    /// <param name="borrower">The account that is liquidated.</param>
    /// <param name="maxRepay">The most that is offered. Less is paid if the protocol accepts only less.</param>
    /// <param name="seize">The collateral to take.</param>
    Task<IReadOnlyList<Receipt>> LiquidateAsync(Address liquidator, Address borrower, TokenAmount maxRepay, Asset seize);

    /// <summary>Sets an asset's price, in dollars per whole token.</summary>
    Task<IReadOnlyList<Receipt>> SetPriceAsync(Asset asset, decimal dollars);

    /// <summary>Publishes the current prices again, so that they are fresh after time has passed.</summary>
    Task<IReadOnlyList<Receipt>> RefreshPricesAsync();

    /// <summary>Sends any call, and takes an error code in its answer or events as the failure that it is.</summary>
    Task<Receipt> SendAsync(Address sender, ContractCall call);

    /// <summary>Reads an account's standing, with interest up to the latest block. The chain does not change.</summary>
    Task<Position> GetPositionAsync(Address account);

    /// <summary>Reads an asset's price and rates. The chain does not change.</summary>
    Task<MarketState> GetMarketStateAsync(Asset asset);
}
