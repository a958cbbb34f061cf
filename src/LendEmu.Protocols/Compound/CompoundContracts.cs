using LendEmu.Contracts.Compound;

namespace LendEmu.Protocols;

/// <summary>The contracts of one deployment. Those that cannot be found from the Comptroller may be absent.</summary>
internal sealed record CompoundContracts(Comptroller Comptroller, SimplePriceOracle Oracle, Comp Comp)
{
    public IReadOnlyList<CompoundMarket> Markets { get; init; } = [];

    public Timelock? Timelock { get; init; }

    public GovernorBravoDelegate? Governor { get; init; }

    public CompoundLens? Lens { get; init; }

    public Maximillion? Maximillion { get; init; }

    public Reservoir? Reservoir { get; init; }

    /// <summary>What only some markets have, under their own ABIs: rate models, delegates, Maker.</summary>
    public IReadOnlyList<(string Name, Contract Contract)> Others { get; init; } = [];

    public CompoundContracts On(Connection chain) => new(Comptroller.On(chain), Oracle.On(chain), Comp.On(chain))
    {
        Markets = [.. Markets.Select(market => market.On(chain))],
        Timelock = Timelock?.On(chain),
        Governor = Governor?.On(chain),
        Lens = Lens?.On(chain),
        Maximillion = Maximillion?.On(chain),
        Reservoir = Reservoir?.On(chain),
        Others = [.. Others.Select(other => (other.Name, other.Contract.On(chain)))],
    };

    /// <summary>Where names clash the later one wins, so an asset's symbol always means its token.</summary>
    public Dictionary<string, Contract> ByName()
    {
        (string Name, Contract? Contract)[] all =
        [
            ("Unitroller", new Unitroller(Comptroller.Connection, Comptroller)), ("Comptroller", Comptroller), ("Oracle", Oracle),
            ("COMP", Comp), ("Timelock", Timelock), ("Governor", Governor),
            ("Lens", Lens), ("Maximillion", Maximillion), ("Reservoir", Reservoir),
            .. Markets.Select(market => ($"c{market.Symbol}", market.IsNative ? market.CEther : (Contract)market.CToken)),
            .. Others,
            .. Markets.Where(market => !market.IsNative).Select(market => (market.Symbol, (Contract)market.Token)),
        ];

        Dictionary<string, Contract> byName = new(StringComparer.OrdinalIgnoreCase);
        foreach ((string name, Contract? contract) in all)
        {
            if (contract is not null)
            {
                byName[name] = contract;
            }
        }

        return byName;
    }

    public void LabelAddresses()
    {
        foreach ((string name, Contract contract) in ByName().Where(entry => entry.Value is not Unitroller))
        {
            contract.Connection.SetLabel(contract, name);
        }
    }
}
