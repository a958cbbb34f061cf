namespace LendEmu.Protocols;

/// <summary>A deployment with a scenario's named accounts: what steps, invariants and fuzz actions work on.</summary>
public sealed class ScenarioContext
{
    private readonly IReadOnlyList<Asset> _tokens;

    private ScenarioContext(Connection chain, ILendingProtocol protocol, IReadOnlyDictionary<string, Address> accounts, Address deployer, IReadOnlyList<Asset> tokens) =>
        (Chain, Protocol, Accounts, Deployer, _tokens) = (chain, protocol, accounts, deployer, tokens);

    /// <summary>The chain.</summary>
    public Connection Chain { get; }

    /// <summary>The deployment.</summary>
    public ILendingProtocol Protocol { get; }

    /// <summary>The scenario's accounts by name, in any letter case, in the order of the file.</summary>
    public IReadOnlyDictionary<string, Address> Accounts { get; }

    /// <summary>The chain's first account, which a scenario calls <c>deployer</c>.</summary>
    public Address Deployer { get; }

    /// <summary>Whether the last prices were set to go stale over a wait.</summary>
    internal bool PricesGoStale { get; set; }

    /// <summary>The same accounts on the chains that the deployment governs, by endpoint id.</summary>
    internal OrderedDictionary<ushort, ScenarioContext> Remotes { get; } = [];

    internal static async Task<ScenarioContext> CreateAsync(Connection chain, ILendingProtocol protocol, IReadOnlyDictionary<string, Address> accounts, Address deployer)
    {
        // Amounts may also be of share and reward tokens, and of ether.
        List<Asset> tokens = [.. protocol.Assets];
        foreach ((string name, Contract contract) in protocol.Contracts)
        {
            if (!tokens.Exists(token => token.TokenAddress == contract.Address)
                && contract.Abi.Functions.Any(function => function.Signature == "decimals()")
                && await contract.Call("decimals()").TryReadAsync().ConfigureAwait(false) is [UInt256 decimals] && decimals <= byte.MaxValue)
            {
                tokens.Add(new(name, (byte)(int)decimals, contract));
            }
        }

        ScenarioContext context = new(chain, protocol, accounts, deployer, [.. tokens, new("ETH", 18, Address.Zero)]);
        foreach (VenusRemote remote in VenusDao.RemotesOf(protocol))
        {
            context.Remotes[remote.Id] = await CreateAsync(remote.Chain, remote.Pool, accounts, remote.Pool.Installation.Operator).ConfigureAwait(false);
        }

        return context;
    }

    internal ScenarioContext On(Connection chain)
    {
        ScenarioContext copy = new(chain, Protocol.On(chain), Accounts, Deployer, _tokens) { PricesGoStale = PricesGoStale };
        foreach (VenusRemote remote in VenusDao.RemotesOf(copy.Protocol))
        {
            copy.Remotes[remote.Id] = Remotes[remote.Id].On(remote.Chain);
        }

        return copy;
    }

    /// <summary>Remembers the remote chains and their relayer, and gives the way back, which works any number of times. Null if there are none.</summary>
    internal Action? MarkRemotes()
    {
        if (Remotes.Count == 0)
        {
            return null;
        }

        Relayer relayer = VenusDao.Of(Protocol).Network.Relayer;
        (bool, int) orders = relayer.Orders;
        (ScenarioContext, ChainSnapshot?, bool)[] moments = [.. Remotes.Values.Select(remote => (remote, remote.Chain.Chain?.Snapshot(), remote.PricesGoStale))];
        return () =>
        {
            relayer.Orders = orders;
            foreach ((ScenarioContext remote, ChainSnapshot? moment, bool pricesGoStale) in moments)
            {
                remote.PricesGoStale = pricesGoStale;
                remote.Chain.Chain?.Restore(moment!);
            }
        };
    }

    /// <summary>Null if the protocol refuses to give it, as it may with a stale price.</summary>
    internal async Task<Position?> TryReadPositionAsync(Address account)
    {
        try
        {
            return await Protocol.GetPositionAsync(account).ConfigureAwait(false);
        }
        catch (Exception error) when (error is ContractRevertException or ErrorCodeException)
        {
            return null;
        }
    }

    internal async Task<IReadOnlyDictionary<string, Position>> ReadPositionsAsync()
    {
        OrderedDictionary<string, Position> positions = new(StringComparer.OrdinalIgnoreCase);
        foreach ((string name, Address account) in Accounts)
        {
            if (await TryReadPositionAsync(account).ConfigureAwait(false) is { } position)
            {
                positions[name] = position;
            }
        }

        return positions;
    }

    internal Address Account(Field name) =>
        TryAccount(name) ?? throw name.Unknown("account", Accounts.Keys.Append("deployer"));

    /// <summary>An account, a contract or a literal address.</summary>
    internal Address AddressOf(Field name) =>
        TryAccount(name) ?? Protocol.Contracts.GetValueOrDefault(name.AsText())?.Address
        ?? throw name.Unknown("account or contract", Accounts.Keys.Append("deployer").Concat(Protocol.Contracts.Keys));

    internal Contract Contract(Field name) =>
        Protocol.Contracts.GetValueOrDefault(name.AsText())
        ?? (Address.TryParse(name.AsText(), out Address address) ? Protocol.Contracts.Values.LastOrDefault(contract => contract.Address == address) : null)
        ?? throw name.Unknown("contract", Protocol.Contracts.Keys);

    internal Asset Asset(Field symbol) =>
        TryNft(symbol) is { } nft ? throw symbol.Error($"{nft} is one token, and this takes its whole collection: write {nft.Collection}.") : Find(symbol, Protocol.Assets);

    internal Nft Nft(Field name) => TryNft(name) ?? throw name.Expected("an NFT, such as BAYC#7");

    /// <summary>Null unless the text has the form <c>BAYC #7</c>.</summary>
    internal Nft? TryNft(Field name)
    {
        string text = name.AsText();
        if (text.Split('#', StringSplitOptions.TrimEntries) is not [[_, ..] symbol, var number] || Protocol.Assets.Any(asset => text.EndsWith(asset.Symbol, StringComparison.OrdinalIgnoreCase) && asset.Symbol.Contains('#', StringComparison.Ordinal)))
        {
            return null;
        }

        Asset collection = Find(name with { Text = symbol }, Protocol.Assets);
        return !collection.IsCollection ? throw name.Error($"{collection} is no NFT collection: give it a floor under 'assets'.")
            : number is not "" && Quantity.Parse(name with { Text = number }) is { Unit: "" } id ? collection.WithId(id.ToUnits(0, "a token's id"))
            : throw name.Expected("a token's id after '#'");
    }

    /// <summary>An amount of one of the protocol's assets, <c>all</c> of it, or one NFT.</summary>
    internal TokenAmount Amount(Field amount) => TryNft(amount) is { } nft ? nft.One : amount.AsText().Split((char[]?)null, 2, StringSplitOptions.TrimEntries) switch
    {
        [var first, var symbol] when first.Equals("all", StringComparison.OrdinalIgnoreCase) => Asset(amount with { Text = symbol }).All,
        [var first, ..] when Protocol.Assets.FirstOrDefault(asset => asset.IsCollection && first.Equals(asset.Symbol, StringComparison.OrdinalIgnoreCase)) is { } collection =>
            throw amount.Expected($"one NFT, such as {collection}#7, or a count, such as 2 {collection}"),
        _ => Amount(Quantity.Parse(amount), Protocol.Assets),
    };

    /// <summary>An amount of any token that the deployment has, or of ether.</summary>
    internal TokenAmount TokenAmount(Quantity amount) => Amount(amount, _tokens);

    private static Asset Find(Field symbol, IReadOnlyList<Asset> among) =>
        among.FirstOrDefault(asset => symbol.Is(asset.Symbol)) ?? throw symbol.Unknown("asset", among.Select(asset => asset.Symbol));

    private static TokenAmount Amount(Quantity amount, IReadOnlyList<Asset> among)
    {
        Asset asset = amount.Unit.Length == 0 ? throw amount.Refusal("needs an asset after the number") : Find(amount.Source with { Text = amount.Unit }, among);
        return asset.Units(amount.ToUnits(asset.Decimals, asset.ToString()));
    }

    private Address? TryAccount(Field name) =>
        Accounts.TryGetValue(name.AsText(), out Address address) || Address.TryParse(name.AsText(), out address) ? address
        : name.Is("deployer") ? Deployer
        : default(Address?);
}
