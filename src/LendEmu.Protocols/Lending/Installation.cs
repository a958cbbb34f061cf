using LendEmu.Contracts;

namespace LendEmu.Protocols;

/// <summary>A deployment's assets and named contracts. A deployer or a finder fills it; the adapter that then gets it only reads it.</summary>
/// <param name="chain">Where it is.</param>
/// <param name="operator">The account that deploys, sets prices, mints test tokens and governs.</param>
internal sealed class Installation(Connection chain, Address @operator)
{
    private readonly List<Asset> _assets = [];
    private readonly Dictionary<string, Contract> _contracts = new(StringComparer.OrdinalIgnoreCase);

    public Connection Chain => chain;

    public Address Operator => @operator;

    public IReadOnlyList<Asset> Assets => _assets;

    public IReadOnlyDictionary<string, Contract> Contracts => _contracts;

    /// <summary>What it governs on other chains.</summary>
    public LinkedDeployments? Links { get; set; }

    /// <summary>Deploys from the chain's first account. If that fails, a <see cref="DevChain"/> is as it was.</summary>
    public static async Task<Installation> DeployAsync(Connection chain, Func<Installation, Task> deploy)
    {
        ArgumentNullException.ThrowIfNull(chain);
        var installation = new Installation(chain, await Wallets.FirstAccountAsync(chain).ConfigureAwait(false));
        return await Procedure.AtomicallyAsync(chain, async () =>
        {
            await deploy(installation).ConfigureAwait(false);
            return installation;
        }).ConfigureAwait(false);
    }

    /// <summary>An empty one for a deployment that exists already. A chain without accounts can still be read.</summary>
    public static async Task<Installation> StartAttachingAsync(Connection chain, Address? @operator)
    {
        ArgumentNullException.ThrowIfNull(chain);
        return new(chain, @operator ?? (await chain.GetAccountsAsync().ConfigureAwait(false)).ElementAtOrDefault(0));
    }

    /// <summary>A copy, on the same chain or on another.</summary>
    public Installation On(Connection other)
    {
        var copy = new Installation(other, @operator) { Links = Links?.On(other) };
        copy._assets.AddRange(_assets);
        foreach ((string name, Contract contract) in _contracts)
        {
            copy._contracts[name] = contract.On(other);
        }

        return copy;
    }

    public T? Find<T>(string name)
        where T : Contract => _contracts.GetValueOrDefault(name) as T;

    public T Get<T>(string name)
        where T : Contract => Find<T>(name) ?? throw new InputException($"This deployment has no {typeof(T).Name} named {Printable.Quote(name)}.");

    /// <summary>Names a contract, for scenarios and traces. The name may be taken only by the same address.</summary>
    public T Add<T>(string name, T contract)
        where T : Contract
    {
        _contracts[name] = _contracts.GetValueOrDefault(name) is { } other && other.Address != contract.Address
            ? throw new InputException($"Two contracts would be named {Printable.Quote(name)}: give the asset another symbol.")
            : contract;
        chain.SetLabel(contract, name);
        return contract;
    }

    /// <summary>The name, or if it is taken, the name with a number, as mainnet's WBTC2.</summary>
    public string UnusedName(string name) => Enumerable.Range(2, _contracts.Count).Select(number => $"{name}{number}").Prepend(name).First(tried => !_contracts.ContainsKey(tried));

    public Asset Add(Asset asset)
    {
        _assets.Add(asset);
        return asset;
    }

    public async Task<T> DeployAsync<T>(string name, Deployment<T> deployment)
        where T : Contract => Add(name, await deployment.SendAsync(@operator).ConfigureAwait(false));

    /// <summary>Sends calls as the operator, one after the other.</summary>
    public async Task SendAsync(params IEnumerable<ContractCall> calls)
    {
        foreach (ContractCall call in calls)
        {
            await call.SendAsync(@operator).ConfigureAwait(false);
        }
    }

    /// <summary>Deploys an asset's token under its symbol, and gives each of the chain's accounts that many whole tokens.</summary>
    /// <param name="options">The asset.</param>
    /// <param name="startingBalance">The whole tokens for each account.</param>
    /// <param name="deployment">A token with an open <c>mint</c>, if a <see cref="TestToken"/> will not do.</param>
    public async Task<Asset> DeployTokenAsync(AssetOptions options, decimal startingBalance, Func<Task<Contract>>? deployment = null)
    {
        Contract token = deployment is null
            ? await DeployAsync(options.Symbol, TestToken.Deploy(chain, options.Symbol, options.Symbol, options.Decimals)).ConfigureAwait(false)
            : Add(options.Symbol, await deployment().ConfigureAwait(false));
        var asset = new Asset(options.Symbol, options.Decimals, token);
        IReadOnlyList<Address> holders = startingBalance == 0 ? [] : await chain.GetAccountsAsync().ConfigureAwait(false);
        await SendAsync(holders.Select(holder => new TestToken(chain, token).Mint(holder, asset.Amount(startingBalance)))).ConfigureAwait(false);
        return Add(asset);
    }

    /// <summary>The asset of a token that exists already; it is added if it is new.</summary>
    public async Task<Asset> DescribeTokenAsync(Address address)
    {
        if (_assets.Find(known => known.TokenAddress == address) is { } asset)
        {
            return asset;
        }

        // Some old tokens, such as MKR, give their symbol as a bytes32.
        var token = new TestToken(chain, address);
        string symbol = UnusedName(await token.Symbol().TryReadAsync().ConfigureAwait(false) ?? address.ToString());
        return Add(new Asset(symbol, await token.Decimals().CallAsync().ConfigureAwait(false), Add(symbol, token)));
    }

    /// <summary>Simulates the creation of a contract that does its reading in its constructor, and reverts with the answer. It may accrue interest, and is never deployed.</summary>
    public async Task<TReport> ProbeAsync<TReport>(Bytes creation, ContractAbi abi, BlockTag at = default)
        where TReport : class, IContractError<TReport>
    {
        try
        {
            await chain.CallAsync(new(new() { Data = creation }, abi, _ => $"Reading through {abi.Name}"), at).ConfigureAwait(false);
        }
        catch (ContractRevertException revert) when (revert.As<TReport>() is { } report)
        {
            return report;
        }

        throw new InvalidOperationException("The chain ran the probe without giving its report.");
    }
}
