using LendEmu.Protocols;

namespace LendEmu.Testing;

/// <summary>The steps that are one verb of <see cref="ILendingProtocol"/>.</summary>
internal static class LendingSteps
{
    private delegate Task<IReadOnlyList<Receipt>> Verb(Address account, TokenAmount amount);

    public static StepDefinition[] All { get; } =
    [
        Move("supply", "supplies", protocol => protocol.SupplyAsync),
        Move("withdraw", "withdraws", protocol => protocol.WithdrawAsync),
        Move("addCollateral", "pledges", protocol => protocol.AddCollateralAsync),
        Move("removeCollateral", "takes back", protocol => protocol.RemoveCollateralAsync),
        Move("borrow", "borrows", protocol => protocol.BorrowAsync, allowsAll: false),
        Move("repay", "repays", protocol => protocol.RepayAsync),
        Move("fund", "is given", protocol => protocol.FundAsync, allowsAll: false, actor: "account"),
        new(
            "liquidate",
            ["by", "account", "repay", "seize"],
            body => $"{body.Words("by")} liquidates {body.Words("account")}: {body.Words("repay")} for {body.Words("seize")}",
            (context, body) =>
            {
                (Address by, Address account) = (context.Account(body.Get("by")), context.Account(body.Get("account")));
                (TokenAmount repay, Asset seize) = (context.Amount(body.Get("repay")), context.TryNft(body.Get("seize")) ?? context.Asset(body.Get("seize")));
                return () => StepEffect.OfAsync(context.Protocol.LiquidateAsync(by, account, repay, seize));
            }),
    ];

    private static StepDefinition Move(string name, string words, Func<ILendingProtocol, Verb> verb, bool allowsAll = true, string actor = "by") => new(
        name,
        [actor, "amount"],
        body => $"{body.Words(actor)} {words} {body.Words("amount")}",
        (context, body) =>
        {
            (Address account, TokenAmount amount) = (context.Account(body.Get(actor)), context.Amount(body.Get("amount")));
            return amount.IsAll && !allowsAll
                ? throw body.Get("amount").Error($"'{amount}' has no meaning here: name an amount.")
                : () => StepEffect.OfAsync(verb(context.Protocol)(account, amount));
        });
}
