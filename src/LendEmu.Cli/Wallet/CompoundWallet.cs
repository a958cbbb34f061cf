using System.Text.Json.Nodes;
using LendEmu.Contracts.Compound;
using LendEmu.Protocols;

namespace LendEmu.Cli.Wallet;

/// <summary>One account's dealings with Compound. Amounts are in the underlying token, and approvals are exact.</summary>
internal sealed class CompoundWallet(Address owner, WalletNode node, CompoundContracts compound, TransactionSender sender, WalletOutput output, CancellationToken cancellation)
{
    // Above what these cost on mainnet and in our deployment. The first receipt replaces them.
    private const long FirstApprovalGas = 70_000;
    private const long FirstMintGas = 300_000;

    public static Asset Ether { get; } = new("ETH", 18, Address.Zero);

    private Asset Comp => new("COMP", 18, compound.Comp);

    public async Task BalanceAsync(string? token)
    {
        Asset[] plain = [.. compound.Markets.Concat([Comp, Ether]).DistinctBy(asset => asset.TokenAddress)];
        Asset? asset = token is null ? null : plain.FirstOrDefault(asset => Field.Of(token).Is(asset.Symbol));
        Asset[] assets = token is null ? plain : asset is null ? [] : [asset];
        IReadOnlyList<CompoundMarket> markets = token is null ? compound.Markets : asset is null ? [Market(token)] : [];
        List<(TokenAmount Held, TokenAmount? Worth)> balances = [];
        foreach (Asset each in assets)
        {
            balances.Add((await HeldAsync(each), null));
        }

        foreach (CompoundMarket market in markets)
        {
            balances.Add((await HeldAsync(await SharesAsync(market)), market.Units(await market.CToken.BalanceOfUnderlying(owner).CallAsync())));
        }

        output.Result(
            "balances",
            new JsonArray([.. balances.Select(balance => ToJson(balance.Held, balance.Worth))]),
            string.Join(Environment.NewLine, balances.Select(balance => $"{balance.Held}{(balance.Worth is { } worth ? $", worth {worth}" : "")}")));
    }

    public async Task ApproveAsync(string cToken, string amount)
    {
        CompoundMarket market = Market(cToken) is { IsNative: false } token ? token : throw new InputException("Ether needs no approval.");
        TokenAmount approved = await AmountToPayAsync(market, amount);
        await SendAsync(await ApprovalAsync(market, approved));
        output.Result("approved", ToJson(approved), $"Approved {approved}");
    }

    public async Task MintAsync(string cToken, string amount, bool approves)
    {
        CompoundMarket market = Market(cToken);
        TokenAmount paid = AboveZero(await AmountToPayAsync(market, amount));
        if (await HeldAsync(market) is var held && held < paid)
        {
            throw new WalletException($"{owner} has {held}, less than {paid}.");
        }

        ContractCall mint = market.IsNative ? market.CEther.Mint().WithValue(paid) : market.CToken.Mint(paid);
        if (market.IsNative || !approves)
        {
            await (!market.IsNative && await AllowanceAsync(market) is var allowed && allowed < paid
                ? throw new WalletException($"The market may take {allowed}, less than {paid}. Approve first, or use appmint.")
                : SendAsync(await CheckedAsync(mint)));
        }
        else
        {
            await ApproveAndMintAsync(market, paid, mint);
        }

        output.Result("supplied", ToJson(paid), $"Supplied {paid}");
    }

    public async Task RedeemAsync(string cToken, string amount)
    {
        CompoundMarket market = Market(cToken);
        ContractCall redeem = Field.Of(amount).Is("all")
            ? market.CToken.Redeem(AboveZero(await HeldAsync(await SharesAsync(market))))
            : market.CToken.RedeemUnderlying(AboveZero(Amount(market, amount)));
        Receipt receipt = await SendAsync(await CheckedAsync(redeem));
        TokenAmount redeemed = market.Units(receipt.Single<CErc20.RedeemEvent>(market.CToken).RedeemAmount);
        output.Result("redeemed", ToJson(redeemed), $"Redeemed {redeemed}");
    }

    /// <summary>The Comptroller's own figure lacks what was earned since the last action, so a claim is tried out on a fork.</summary>
    public async Task CompEarnedAsync()
    {
        await using DevChain fork = await DevChain.ForkAsync(node.Options, new() { AccountCount = 0, Hardfork = Hardfork.Osaka }, cancellation);
        Comptroller comptroller = compound.Comptroller.On(fork);
        TokenAmount earned = CompPaid(await comptroller.ClaimComp(owner).SendAsync(owner, cancellation)) + Comp.Units(await comptroller.CompAccrued(owner).CallAsync());
        output.Result("earned", ToJson(earned), earned.ToString());
    }

    public async Task ClaimCompAsync()
    {
        TokenAmount claimed = CompPaid(await SendAsync(await CheckedAsync(compound.Comptroller.ClaimComp(owner))));
        output.Result("claimed", ToJson(claimed), $"Claimed {claimed}");
        if (await compound.Comptroller.CompAccrued(owner).CallAsync() is { IsZero: false } owed)
        {
            output.Warn($"the Comptroller has too little COMP, and still owes {Comp.Units(owed)}.");
        }
    }

    private static TokenAmount Amount(CompoundMarket market, string text) =>
        Quantity.Parse(Field.Of(text)) is var amount && (amount.Unit is "" || Field.Of(amount.Unit).Is(market.Symbol))
            ? market.Units(amount.ToUnits(market.Decimals, market.ToString())) is { IsAll: false } exact ? exact : throw amount.Refusal("is too large")
            : throw amount.Refusal($"is not an amount of {market}");

    private static TokenAmount AboveZero(TokenAmount amount) => amount.Units.IsZero ? throw new InputException($"The amount is {amount}, so there is nothing to do.") : amount;

    private static async Task<Asset> SharesAsync(CompoundMarket market) => new($"c{market.Symbol}", await market.CToken.Decimals().CallAsync(), market.CToken);

    private static JsonObject ToJson(TokenAmount amount, TokenAmount? underlying = null)
    {
        var json = new JsonObject { ["token"] = amount.Asset.Symbol, ["amount"] = FixedPoint.Format(amount.Units, amount.Asset.Decimals), ["units"] = amount.Units.ToString() };
        if (underlying is { } worth)
        {
            json["underlying"] = ToJson(worth);
        }

        return json;
    }

    /// <summary>A token may call itself anything, so a market can also be named by its address.</summary>
    private CompoundMarket Market(string name) =>
        compound.Markets.FirstOrDefault(market => Field.Of(name).Is($"c{market.Symbol}") || Field.Of(name).Is(market.CToken.Address))
        ?? compound.Markets.FirstOrDefault(market => Field.Of(name).Is(market.Symbol))
        ?? throw Field.Of(name).Unknown("token", compound.Markets.SelectMany(market => new[] { $"c{market.Symbol}", market.Symbol }));

    private async Task<TokenAmount> HeldAsync(Asset asset) => asset.Units(await Wallets.BalanceAsync(node.Connection, owner, asset));

    private async Task<TokenAmount> AllowanceAsync(CompoundMarket market) => market.Units(await market.Token.Allowance(owner, market.CToken).CallAsync());

    private async Task<TokenAmount> AmountToPayAsync(CompoundMarket market, string text) => !Field.Of(text).Is("all") ? Amount(market, text)
        : market.IsNative ? throw new InputException("Supplying all ether would leave none for the fee: name an amount.")
        : await HeldAsync(market);

    private TokenAmount CompPaid(Receipt receipt) => Comp.Units(receipt.Events<TestToken.TransferEvent>(compound.Comp)
        .Where(transfer => transfer.To == owner).Aggregate(UInt256.Zero, (sum, transfer) => sum + transfer.Value));

    /// <summary>USDT and its like change an allowance only by way of zero.</summary>
    private async Task<PlannedCall[]> ApprovalAsync(CompoundMarket market, TokenAmount amount)
    {
        ContractCall approve = market.Token.Approve(market.CToken, amount);
        try
        {
            await approve.PreviewAsync(owner);
            return [new(approve)];
        }
        catch (ContractRevertException)
        {
            if ((await AllowanceAsync(market)).Units.IsZero)
            {
                throw;
            }

            return [new(market.Token.Approve(market.CToken, UInt256.Zero), FirstApprovalGas), new(approve, FirstApprovalGas)];
        }
    }

    private async Task ApproveAndMintAsync(CompoundMarket market, TokenAmount paid, ContractCall mint)
    {
        // The mint cannot be tried before its approval is mined, so the one refusal that can be foreseen is read instead.
        if (await compound.Comptroller.MintGuardianPaused(market.CToken).CallAsync())
        {
            throw new WalletException($"Supplying {market} is paused.");
        }

        try
        {
            await SendAsync([.. await ApprovalAsync(market, paid), new(mint, FirstMintGas)]);
        }
        catch (Exception error) when (error is WalletException or ContractRevertException or ErrorCodeException)
        {
            if (await AllowanceAsync(market) is { Units.IsZero: false } left)
            {
                output.Warn($"an approval of {left} stands. 'lendemu wallet approve c{market} 0' withdraws it.");
            }

            throw;
        }
    }

    /// <summary>Tries the call first, so that a refusal costs no fee. Old markets refuse by returning a code.</summary>
    private async Task<PlannedCall> CheckedAsync(ContractCall call)
    {
        if (call is not ContractCall<UInt256> answering)
        {
            await call.PreviewAsync(owner);
        }
        else if (await answering.PreviewAsync(owner) is { IsZero: false } code)
        {
            throw CompoundErrorCodes.OfOldMarket(call, code);
        }

        return new(call);
    }

    private async Task<Receipt> SendAsync(params PlannedCall[] calls) =>
        CompoundErrorCodes.Check(compound.Comptroller, calls[^1].Call, await sender.SendAsync(calls, cancellation));
}
