namespace LendEmu.Protocols;

/// <summary>The governance of either kind of Venus pool.</summary>
internal interface IVenusGovernance
{
    /// <summary>Null where the owner is a plain timelock or an account.</summary>
    VenusDao? Dao { get; }
}

/// <summary>Passes calls as a Normal VIP, where there is a governor.</summary>
internal abstract class VenusDaoGovernance<TPool>(TPool pool) : TimelockGovernance<TPool>(pool), IVenusGovernance
    where TPool : LendingProtocol<TPool>
{
    public VenusDao? Dao => Protocol.Installation.Contracts.ContainsKey(VenusDao.GovernorName) ? new(Protocol, Protocol.Installation) : null;

    public override Task<IReadOnlyList<Receipt>> PassAsync(params IEnumerable<ContractCall> calls) => Dao?.PassAsync(new([.. calls])) ?? base.PassAsync(calls);
}
