using LendEmu.Contracts.Compound;

namespace LendEmu.Protocols;

/// <summary>Deploys markets with their tokens and rate models, and lists them while the deployer is still admin.</summary>
internal sealed class CompoundMarketDeployer(Comptroller comptroller, SimplePriceOracle oracle, Address deployer, Address owner)
{
    private const byte ShareDecimals = 8;
    private const decimal DefaultReserveFactor = 0.075m;

    private readonly Connection _chain = comptroller.Connection;
    private readonly List<(string, Contract)> _others = [];
    private CErc20Delegate? _sharedDelegate;

    public IReadOnlyList<(string Name, Contract Contract)> Others => _others;

    public async Task<CompoundMarket> ListAsync(CompoundMarketOptions options, decimal startingBalance)
    {
        Address token = options.IsEther ? Address.Zero : options.Token ?? await DeployTokenAsync(options, startingBalance).ConfigureAwait(false);
        Savings? savings = options is { Kind: CompoundMarketKind.DaiSavings, IsEther: false } ? await DeployMakerAsync(token).ConfigureAwait(false) : null;
        Contract model = await options.RateModel
            .DeployAsync(new(_chain, deployer, owner, savings is null ? null : (savings.Pot, savings.Jug))).ConfigureAwait(false);
        _others.Add(($"c{options.Symbol}RateModel", model));

        CErc20 cToken = new(_chain, await DeployMarketAsync(options, token, model, savings).ConfigureAwait(false));
        CompoundMarket market = new(options.Symbol, options.Decimals, token, cToken);
        await CompoundErrorCodes.SendAllAsync(comptroller, deployer, Settings(market, options)).ConfigureAwait(false);
        return market;
    }

    private IEnumerable<ContractCall> Settings(CompoundMarket market, CompoundMarketOptions options)
    {
        CErc20 cToken = market.CToken;
        yield return comptroller.SupportMarket(cToken);
        yield return oracle.SetUnderlyingPrice(cToken, market.ScalePrice(options.Price));
        yield return comptroller.SetCollateralFactor(cToken, FixedPoint.Scale(options.CollateralFactor, 18, $"The collateral factor of {market}"));
        yield return cToken.SetReserveFactor(FixedPoint.Scale(options.ReserveFactor ?? DefaultReserveFactor, 18, $"The reserve factor of {market}"));
        if (options.SupplyCompPerBlock != 0 || options.BorrowCompPerBlock != 0)
        {
            yield return comptroller.SetCompSpeeds([cToken], [Wad.Of(options.SupplyCompPerBlock)], [Wad.Of(options.BorrowCompPerBlock)]);
        }

        if (!options.Borrowable)
        {
            yield return comptroller.SetBorrowPaused(cToken, true);
        }
    }

    private async Task<Address> DeployTokenAsync(CompoundMarketOptions options, decimal startingBalance)
    {
        UInt256 units = FixedPoint.Scale(startingBalance, options.Decimals, $"The starting balance of {Printable.Escape(options.Symbol)}");
        TestToken token = await TestToken.Deploy(_chain, options.Symbol, options.Symbol, options.Decimals).SendAsync(deployer).ConfigureAwait(false);
        foreach (Address account in units.IsZero ? [] : await _chain.GetAccountsAsync().ConfigureAwait(false))
        {
            await token.Mint(account, units).SendAsync(deployer).ConfigureAwait(false);
        }

        return token;
    }

    private async Task<Savings> DeployMakerAsync(Address dai)
    {
        MakerVat vat = await MakerVat.Deploy(_chain).SendAsync(deployer).ConfigureAwait(false);
        MakerPot pot = await MakerPot.Deploy(_chain, vat).SendAsync(deployer).ConfigureAwait(false);
        MakerJug jug = await MakerJug.Deploy(_chain).SendAsync(deployer).ConfigureAwait(false);
        MakerDaiJoin join = await MakerDaiJoin.Deploy(_chain, vat, dai).SendAsync(deployer).ConfigureAwait(false);
        _others.AddRange([("Pot", pot), ("Jug", jug)]);
        return new(join, pot, jug);
    }

    private async Task<Address> DeployMarketAsync(CompoundMarketOptions options, Address token, Address model, Savings? savings)
    {
        UInt256 rate = FixedPoint.Scale(
            options.InitialExchangeRate, 18 + options.Decimals - ShareDecimals, $"The initial exchange rate of {Printable.Escape(options.Symbol)}");
        (string name, string symbol) = ($"Compound {options.Symbol}", $"c{options.Symbol}");
        if (options.IsEther)
        {
            return await CEther.Deploy(_chain, comptroller, model, rate, "Compound Ether", "cETH", ShareDecimals, deployer)
                .SendAsync(deployer).ConfigureAwait(false);
        }

        if (options.Kind == CompoundMarketKind.Immutable)
        {
            return await CErc20Immutable.Deploy(_chain, token, comptroller, model, rate, name, symbol, ShareDecimals, deployer)
                .SendAsync(deployer).ConfigureAwait(false);
        }

        Address logic = savings is null
            ? (_sharedDelegate ??= await CErc20Delegate.Deploy(_chain).SendAsync(deployer).ConfigureAwait(false)).Address
            : (await CDaiDelegate.Deploy(_chain).SendAsync(deployer).ConfigureAwait(false)).Address;
        return await CErc20Delegator
            .Deploy(_chain, token, comptroller, model, rate, name, symbol, ShareDecimals, deployer, logic, savings?.Settings ?? Bytes.Empty)
            .SendAsync(deployer).ConfigureAwait(false);
    }

    private sealed record Savings(Address Join, Address Pot, Address Jug)
    {
        /// <summary>The two addresses, ABI-encoded, as the DAI delegate takes them.</summary>
        public Bytes Settings => new([.. new Bytes32(Join.ToWord()).ToArray(), .. new Bytes32(Pot.ToWord()).ToArray()]);
    }
}
