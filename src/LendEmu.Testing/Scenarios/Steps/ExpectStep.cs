using System.Numerics;
using LendEmu.Protocols;

namespace LendEmu.Testing;

/// <summary>Checks an account's position.</summary>
internal static class ExpectStep
{
    private static readonly (string Key, Func<AssetPosition, TokenAmount> Read)[] Measures =
        [("debt", held => held.Debt), ("collateral", held => held.Collateral), ("supplied", held => held.Supplied), ("wallet", held => held.Wallet)];

    private delegate Task<Mismatch?> Check(Position position);

    public static StepDefinition Definition { get; } = new("expect", ["account", .. Measures.Select(measure => measure.Key), "liquidatable"], Describe, Bind) { IsCheck = true };

    private static string Describe(Field body) => $"expect {body.Words("account")}: " + string.Join(", ", body.With("account", null).AsMap().Select(check =>
        check.Key.Is("liquidatable") ? Standing(check.Value.TryBool() == true) : $"{check.Key.Words()} {check.Value.Words()}"));

    private static string Standing(bool isLiquidatable) => isLiquidatable ? "liquidatable" : "not liquidatable";

    private static StepAction Bind(ScenarioContext context, Field body)
    {
        Address account = context.AddressOf(body.Get("account"));
        List<Check> checks = [];
        foreach ((string key, Func<AssetPosition, TokenAmount> read) in Measures)
        {
            if (body.Find(key) is { } wanted)
            {
                checks.AddRange((wanted.Items is [_, ..] ? wanted.Items : [wanted]).SelectMany(condition =>
                    context.TryNft(condition) is not { } nft ? Bind(context, key, read, condition)
                    : key == "debt" ? throw condition.Error($"{nft} cannot be a debt: NFTs are not borrowed.")
                    : [Bind(context, key, nft)]));
            }
        }

        if (body.Find("liquidatable")?.AsBool() is { } liquidatable)
        {
            checks.Add(position => Task.FromResult(position.IsLiquidatable == liquidatable ? null : new Mismatch(Standing(liquidatable), Standing(!liquidatable))));
        }

        return checks.Count == 0 ? throw body.Error("there is nothing to check: add debt, collateral, supplied, wallet or liquidatable.") : async () =>
        {
            Position position = await context.Protocol.GetPositionAsync(account).ConfigureAwait(false);
            Mismatch[] failed = [.. (await Task.WhenAll(checks.Select(check => check(position))).ConfigureAwait(false)).OfType<Mismatch>()];
            return new([])
            {
                Mismatch = failed.Length == 0 ? null : new(string.Join(", ", failed.Select(each => each.Expected)), string.Join(", ", failed.Select(each => each.Actual))),
            };
        };
    }

    private static Check Bind(ScenarioContext context, string key, Nft nft) => async position =>
    {
        NftHoldings held = await ((INftLending)context.Protocol).GetNftsAsync(position.Account, nft).ConfigureAwait(false);
        IReadOnlyList<Nft> actual = key switch { "collateral" => held.Collateral, "supplied" => held.Supplied, _ => held.Wallet };
        return actual.Contains(nft) ? null : new($"{key} {nft}", $"{key} {(actual.Count == 0 ? $"no {nft.Collection}" : string.Join(", ", actual))}");
    };

    private static IEnumerable<Check> Bind(ScenarioContext context, string key, Func<AssetPosition, TokenAmount> read, Field condition)
    {
        var comparison = Comparison.Parse(condition);
        var quantity = Quantity.Parse(comparison.Value);

        // A bare 0 needs no unit, and holds for every asset.
        IEnumerable<TokenAmount> amounts = quantity is { Unit: "", Digits.IsZero: true } && comparison is { Operator: "", Tolerance: null }
            ? context.Protocol.Assets.Select(asset => asset.Units(UInt256.Zero))
            : [key == "wallet" ? context.TokenAmount(quantity) : context.Amount(comparison.Value)];
        foreach (TokenAmount amount in amounts)
        {
            Func<BigInteger, bool> holds = comparison.Against((BigInteger)amount.Units, amount.Asset.Decimals);
            yield return async position =>
            {
                TokenAmount actual = context.Protocol.Assets.Contains(amount.Asset)
                    ? read(position[amount.Asset])
                    : amount.Asset.Units(await Wallets.BalanceAsync(context.Chain, position.Account, amount.Asset).ConfigureAwait(false));
                return holds((BigInteger)actual.Units) ? null : new($"{key} {Printable.Escape(condition.AsText())}", $"{key} {actual}");
            };
        }
    }
}
