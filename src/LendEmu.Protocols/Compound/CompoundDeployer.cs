using LendEmu.Contracts.Compound;

namespace LendEmu.Protocols;

/// <summary>Deploys the core, has the markets listed, and hands everything to governance.</summary>
internal sealed class CompoundDeployer(Connection chain, Address deployer, CompoundOptions options)
{
    public async Task<CompoundContracts> DeployAsync()
    {
        CheckOptions();
        Comp comp = await Comp.Deploy(chain, deployer).SendAsync(deployer).ConfigureAwait(false);
        Timelock timelock = await Timelock.Deploy(chain, deployer, (long)options.TimelockDelay.TotalSeconds).SendAsync(deployer).ConfigureAwait(false);
        Address owner = options.DeployerStaysAdmin ? deployer : timelock;
        SimplePriceOracle oracle = await SimplePriceOracle.Deploy(chain).SendAsync(deployer).ConfigureAwait(false);
        Comptroller comptroller = await DeployComptrollerAsync(comp, oracle).ConfigureAwait(false);

        CompoundMarketDeployer lister = new(comptroller, oracle, deployer, owner);
        List<CompoundMarket> markets = [];
        foreach (CompoundMarketOptions market in options.Markets)
        {
            markets.Add(await lister.ListAsync(market, options.StartingBalance).ConfigureAwait(false));
        }

        CompoundContracts contracts = new(comptroller, oracle, comp)
        {
            Markets = markets,
            Others = lister.Others,
            Timelock = timelock,
            Governor = await DeployGovernorAsync(timelock, comp, owner).ConfigureAwait(false),
            Lens = await CompoundLens.Deploy(chain).SendAsync(deployer).ConfigureAwait(false),
            Maximillion = markets.Find(market => market.IsNative) is { } ether
                ? await Maximillion.Deploy(chain, ether.CToken).SendAsync(deployer).ConfigureAwait(false)
                : null,
            Reservoir = await Reservoir.Deploy(chain, Wad.Of(options.ReservoirCompPerBlock), comp, comptroller).SendAsync(deployer).ConfigureAwait(false),
        };
        contracts.LabelAddresses();

        await SendAsync(
            comptroller,
            comp.Transfer(comptroller, Wad.Of(options.ComptrollerComp)),
            comp.Transfer(contracts.Reservoir, Wad.Of(options.ReservoirComp)),
            comp.Delegate(deployer)).ConfigureAwait(false);
        await HandOverAsync(comptroller, markets, timelock, contracts.Governor).ConfigureAwait(false);
        return contracts;
    }

    private void CheckOptions()
    {
        AssetOptions.CheckSymbols(options.Markets);
        if (options.TimelockDelay < TimeSpan.Zero)
        {
            throw new InputException($"The timelock's delay is negative: {options.TimelockDelay}.");
        }

        foreach (CompoundMarketOptions market in options.Markets)
        {
            string? limit = market switch
            {
                { CollateralFactor: > 0.9m } => "a collateral factor is at most 90%",
                { CollateralFactor: > 0, Price: 0 } => "collateral needs a price",
                { ReserveFactor: > 1 } => "a reserve factor is at most 100%",
                { Decimals: > 36 } => "prices have room for at most 36 decimals",
                { IsEther: true, Decimals: not 18 } => "ether has 18 decimals",
                { LiquidationThreshold: { } threshold } when threshold != market.CollateralFactor =>
                    "the collateral factor is also the liquidation threshold",
                _ => null,
            };
            if (limit is not null)
            {
                throw new UnsupportedActionException(Compound.ProtocolName, $"{Printable.Escape(market.Symbol)} cannot be listed: {limit}.");
            }
        }
    }

    private async Task<Comptroller> DeployComptrollerAsync(Comp comp, SimplePriceOracle oracle)
    {
        Unitroller proxy = await Unitroller.Deploy(chain).SendAsync(deployer).ConfigureAwait(false);
        Address logic = options.AutomaticCompPayout
            ? (await AutoPayoutComptroller.Deploy(chain, comp).WithLabel("ComptrollerLogic").SendAsync(deployer).ConfigureAwait(false)).Address
            : (await Comptroller.Deploy(chain, comp).WithLabel("ComptrollerLogic").SendAsync(deployer).ConfigureAwait(false)).Address;

        Comptroller comptroller = new(chain, proxy);
        await SendAsync(
            comptroller,
            proxy.SetPendingImplementation(logic),
            new Comptroller(chain, logic).Become(proxy),
            comptroller.SetPriceOracle(oracle),
            comptroller.SetCloseFactor(Wad.Of(options.CloseFactor)),
            comptroller.SetLiquidationIncentive(Wad.Of(Parameter.IncentiveAsMultiplier(options.LiquidationIncentive)))).ConfigureAwait(false);
        return comptroller;
    }

    private async Task<GovernorBravoDelegate> DeployGovernorAsync(Timelock timelock, Comp comp, Address owner)
    {
        GovernorBravoDelegate logic = await GovernorBravoDelegate.Deploy(chain).WithLabel("GovernorLogic").SendAsync(deployer).ConfigureAwait(false);
        GovernorBravoDelegator proxy = await GovernorBravoDelegator
            .Deploy(chain, timelock, comp, owner, logic, options.VotingPeriodBlocks, options.VotingDelayBlocks, Wad.Of(options.ProposalThreshold))
            .SendAsync(deployer).ConfigureAwait(false);
        return new(chain, proxy);
    }

    private async Task HandOverAsync(Comptroller comptroller, List<CompoundMarket> markets, Timelock timelock, GovernorBravoDelegate governor)
    {
        ContractCall activation = governor.Initiate(await GovernorPredecessor.Deploy(chain).SendAsync(deployer).ConfigureAwait(false));
        if (options.DeployerStaysAdmin)
        {
            await RunThroughAsync(timelock, comptroller, [timelock.SetPendingAdmin(governor)]).ConfigureAwait(false);
            await SendAsync(comptroller, activation).ConfigureAwait(false);
            return;
        }

        Unitroller proxy = new(chain, comptroller);
        await SendAsync(
            comptroller, [proxy.SetPendingAdmin(timelock), .. markets.Select(market => market.CToken.SetPendingAdmin(timelock))]).ConfigureAwait(false);

        // Activation comes last, because it ends the deployer's hold on the timelock.
        ContractCall[] calls =
            [proxy.AcceptAdmin(), .. markets.Select(market => market.CToken.AcceptAdmin()), timelock.SetPendingAdmin(governor), activation];
        await RunThroughAsync(timelock, comptroller, calls).ConfigureAwait(false);
    }

    private async Task RunThroughAsync(Timelock timelock, Comptroller comptroller, ContractCall[] calls)
    {
        // The delay counts from each call's own block, so the common time leaves room for queueing them all.
        TimeSpan wait = options.TimelockDelay + TimeSpan.FromMinutes(calls.Length + 1);
        ulong eta = await chain.GetTimestampAsync().ConfigureAwait(false) + (ulong)wait.TotalSeconds;

        await SendAsync(comptroller, calls.Select(call => timelock.QueueTransaction(call.Target, 0, call.Signature, call.EncodedArguments, eta))).ConfigureAwait(false);
        await chain.SkipAsync(wait).ConfigureAwait(false);
        await SendAsync(comptroller, calls.Select(call => timelock.ExecuteTransaction(call.Target, 0, call.Signature, call.EncodedArguments, eta))).ConfigureAwait(false);
    }

    private Task SendAsync(Comptroller comptroller, params IEnumerable<ContractCall> calls) =>
        CompoundErrorCodes.SendAllAsync(comptroller, deployer, calls);
}
