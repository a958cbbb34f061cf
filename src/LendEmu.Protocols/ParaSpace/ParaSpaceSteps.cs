namespace LendEmu.Protocols;

/// <summary>What scenarios can say to ParaSpace alone.</summary>
internal static class ParaSpaceSteps
{
    private static readonly Settings<ParaSpaceAuction> OfAuction = new()
    {
        ["max"] = (auction, value) => auction with { Max = value.AsDecimal() },
        ["knee"] = (auction, value) => auction with { Knee = value.AsDecimal() },
        ["min"] = (auction, value) => auction with { Min = value.AsDecimal() },
        ["linearStep"] = (auction, value) => auction with { LinearStep = value.AsDecimal() },
        ["exponentialStep"] = (auction, value) => auction with { ExponentialStep = value.AsDecimal() },
        ["tick"] = (auction, value) => auction with { Tick = value.AsDuration() },
    };

    private static readonly Settings<ParaSpaceAssetOptions> OfAsset = new()
    {
        ["liquidationIncentive"] = (asset, value) => asset with { LiquidationIncentive = value.AsRatio() },
        ["protocolFee"] = (asset, value) => asset with { ProtocolFee = value.AsRatio() },
        ["rates"] = (asset, value) => asset with { Rates = Rates(value.Allowing("kink", "baseRate", "slope1", "slope2")) },
        ["auction"] = (asset, value) => value.TryBool() is { } auctioned
            ? asset with { Auctioned = auctioned }
            : asset with { Auction = OfAuction.Apply(asset.Completed().Auction ?? new(), value) },
    };

    private static readonly Settings<ParaSpaceOptions> Options = new()
    {
        ["assets"] = (options, value) => options with { Assets = OfAsset.ApplyBySymbol([.. options.Assets.Select(ParaSpaceAssetOptions.Of)], value) },
        ["auctionRecoveryHealth"] = (options, value) => options with { AuctionRecoveryHealth = value.AsDecimal() },
        ["apeRewardsPerHour"] = (options, value) => options with { ApeRewardsPerHour = value.AsDecimal() },
        ["compoundFee"] = (options, value) => options with { CompoundFee = value.AsRatio() },
        ["deployerStaysAdmin"] = (options, value) => options with { DeployerStaysAdmin = value.AsBool() },
    };

    public static StepDefinition[] All { get; } =
    [
        new("floor", null, body => $"floor: {string.Join(", ", Floors(body).Select(floor => $"{floor.Key.Words()} at {floor.Value.Words()}"))}", BindFloor),
        OnNft("startAuction", "starts the auction of", paraSpace => paraSpace.StartAuctionAsync),
        OnNft("endAuction", "ends the auction of", paraSpace => paraSpace.EndAuctionAsync),
        OnNft("compoundApe", "compounds the rewards of", paraSpace => paraSpace.CompoundApeAsync),
        OnNft("unstakeApe", "ends the stakes of", paraSpace => paraSpace.UnstakeApeAsync),
        OnMatch("matchApe", "stakes cAPE with", paraSpace => paraSpace.MatchApeAsync),
        OnMatch("breakUpMatch", "breaks up with", paraSpace => paraSpace.BreakUpAsync),
        ActorSteps.Of<ParaSpace>("flashClaim", ["nfts", "receiver"], body => $"flash-claims with {body.Words("nfts")}", (context, body) =>
        {
            (Nft[] nfts, Address? receiver) = ([.. body.Get("nfts").AsList().Select(context.Nft)], body.Find("receiver") is { } name ? context.AddressOf(name) : default(Address?));
            return (paraSpace, by) => paraSpace.FlashClaimAsync(by, nfts, receiver);
        }),
        ActorSteps.Of<ParaSpace>("stakeApe", ["nft", "borrow", "amount", "with"], body => $"stakes APE with {body.Words("nft")}", (context, body) =>
        {
            (Nft ape, Nft? bakc) = (context.Nft(body.Get("nft")), body.Find("with") is { } paired ? context.Nft(paired) : null);
            (TokenAmount? borrowed, TokenAmount? cash) = (Optional("borrow"), Optional("amount"));
            return (borrowed ?? cash) is null ? throw body.Error("name what is staked: 'borrow', 'amount' or both.")
                : borrowed?.IsAll == true ? throw body.Get("borrow").Expected("an amount")
                : (paraSpace, by) => paraSpace.StakeApeAsync(by, ape, borrowed, cash, bakc);

            TokenAmount? Optional(string key) => body.Find(key) is { } amount ? context.Amount(amount) : null;
        }),
    ];

    public static ParaSpaceOptions ReadOptions(ProtocolOptions neutral) =>
        Options.Apply(neutral.Assets is [] ? new() { StartingBalance = 0 } : new() { StartingBalance = 0, Assets = neutral.Assets }, neutral.Settings);

    private static ParaSpaceRates Rates(Field rates) => new(rates.Get("kink").AsRatio(), rates.Get("baseRate").AsRatio(), rates.Get("slope1").AsRatio(), rates.Get("slope2").AsRatio());

    private static IReadOnlyList<(Field Key, Field Value)> Floors(Field body) => body.With("reverts", null).With("emits", null).AsMap();

    private static StepAction BindFloor(ScenarioContext context, Field body)
    {
        (Asset Collection, decimal Ether)[] floors = [.. Floors(body).Select(floor =>
            (context.Asset(floor.Key) is { IsCollection: true } collection ? collection : throw floor.Key.Expected("an NFT collection"), floor.Value.AsEther()))];
        return floors.Length == 0 ? throw body.Error("name a collection and its floor, as in { BAYC: 20 ETH }.") : async () =>
        {
            List<Receipt> receipts = [];
            foreach ((Asset collection, decimal ether) in floors)
            {
                receipts.AddRange(await ((ParaSpace)context.Protocol).SetFloorAsync(collection, ether).ConfigureAwait(false));
            }

            return new(receipts);
        };
    }

    private static StepDefinition OnNft(string name, string words, Func<ParaSpace, Func<Address, Nft, Task<IReadOnlyList<Receipt>>>> verb) =>
        ActorSteps.Of<ParaSpace>(name, ["nft"], body => $"{words} {body.Words("nft")}", (context, body) =>
        {
            Nft nft = context.Nft(body.Get("nft"));
            return (paraSpace, by) => verb(paraSpace)(by, nft);
        });

    private static StepDefinition OnMatch(string name, string words, Func<ParaSpace, Func<Address, Nft, uint, Task<IReadOnlyList<Receipt>>>> verb) =>
        ActorSteps.Of<ParaSpace>(name, ["nft", "share"], body => $"{words} {body.Words("nft")}", (context, body) =>
        {
            (Nft nft, decimal points) = (context.Nft(body.Get("nft")), Math.Min(body.Get("share").AsRatio(), 2) * 10_000);
            return points <= 10_000 && decimal.IsInteger(points)
                ? (paraSpace, by) => verb(paraSpace)(by, nft, (uint)points)
                : throw body.Get("share").Expected("the ape's share, in steps of 0.01% up to 100%");
        });
}
