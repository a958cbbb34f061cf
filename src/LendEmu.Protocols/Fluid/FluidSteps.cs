namespace LendEmu.Protocols;

/// <summary>What scenarios can say to Fluid alone.</summary>
internal static class FluidSteps
{
    private static readonly (string Key, string Verb)[] Changes = [("deposit", "deposits"), ("withdraw", "withdraws"), ("borrow", "borrows"), ("repay", "repays")];

    public static StepDefinition[] All { get; } =
    [
        ActorSteps.Of<Fluid>("operate", ["vault", "new", .. Changes.Select(change => change.Key)], DescribeOperation, (context, body) =>
        {
            (FluidVault vault, bool opens) = (VaultOf(context, body), body.Find("new")?.AsBool() ?? false);
            FluidChange change = new(Amounts(context, body, "deposit"), Amounts(context, body, "withdraw"), Amounts(context, body, "borrow"), Amounts(context, body, "repay"));
            Checked(body, () => change.Borrow.Any(loan => loan.IsAll) ? throw new InputException("A loan needs an amount.") : FluidCalls.Operate(context.Chain, vault, 0, change, default));
            return (fluid, by) => fluid.OperateAsync(by, vault, change, opens);
        }),
        ActorSteps.Of<Fluid>("liquidateVault", ["vault", "repay", "absorb"], body => $"liquidates {body.Words("repay")} in {body.Words("vault")}", (context, body) =>
        {
            (FluidVault vault, TokenAmount[] repay, bool absorb) = (VaultOf(context, body), [.. body.Get("repay").AsList().Select(context.Amount)], body.Find("absorb")?.AsBool() ?? false);
            Checked(body, () => FluidCalls.Units(vault.Name, vault.Debt, repay));
            return (fluid, by) => fluid.RunAsync(procedure => fluid.LiquidateAsync(procedure, by, vault, repay, absorb));
        }),
        ActorSteps.Of<Fluid>("swap", ["sell", "buy"], body => $"sells {body.Words("sell")} for {body.Words("buy")}", (context, body) =>
        {
            (TokenAmount sell, Asset buy) = (context.Amount(body.Get("sell")), context.Asset(body.Get("buy")));
            return (fluid, by) => fluid.SwapAsync(by, sell, buy);
        }),
        ActorSteps.Of<Fluid>("smartLend", ["token", "deposit"], body => $"lends {body.Words("deposit")} through {body.Words("token")}", (context, body) =>
        {
            FluidLender lender = Among(body.Get("token"), "smart lending", [.. ((Fluid)context.Protocol).Markets.Lenders.Where(known => known.Assets.Length > 1)], known => known.Name);
            TokenAmount[] amounts = [.. body.Get("deposit").AsList().Select(context.Amount)];
            Checked(body, () => FluidCalls.Units(lender.Name, lender.Assets, amounts));
            return (fluid, by) => fluid.SmartLendAsync(by, lender, amounts);
        }),
    ];

    private static string DescribeOperation(Field body) =>
        $"{string.Join(" and ", Changes.Where(change => body.Find(change.Key) is not null).Select(change => $"{change.Verb} {body.Words(change.Key)}"))} in {body.Words("vault")}";

    private static FluidVault VaultOf(ScenarioContext context, Field body) => Among(body.Get("vault"), "vault", ((Fluid)context.Protocol).Markets.Vaults, vault => vault.Name);

    private static T Among<T>(Field name, string kind, IReadOnlyList<T> known, Func<T, string> nameOf) => known.FirstOrDefault(item => name.Is(nameOf(item))) ?? throw name.Unknown(kind, known.Select(nameOf));

    private static TokenAmount[] Amounts(ScenarioContext context, Field body, string key) => [.. (body.Find(key)?.AsList() ?? []).Select(context.Amount)];

    /// <summary>Gives a refusal of the amounts its place in the file.</summary>
    private static void Checked(Field body, Func<object> check)
    {
        try
        {
            check();
        }
        catch (InputException error)
        {
            throw body.Error(error.Message, error);
        }
    }
}
