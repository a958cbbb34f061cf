using System.Globalization;
using System.Numerics;
using LendEmu.Chain;
using LendEmu.Evm;
using LendEmu.Protocols;
using NUnit.Framework.Constraints;

namespace LendEmu.NUnit;

/// <summary>
/// Constraints on what a receipt, or a list of them, did to a balance: <c>Assert.That(receipt, Changes.BalanceOf(alice).Up(usdc.Amount(5)))</c>.
/// Balances are read just before the first transaction and just after the last, so these need a <see cref="DevChain"/>.
/// </summary>
public static class Changes
{
    /// <summary>An account's balance: of the asset of the <see cref="TokenAmount"/> that follows, or with a plain number, of ether.</summary>
    public static BalanceChange BalanceOf(Address account) => new(account, null);

    /// <summary>An account's balance of an ERC-20 token.</summary>
    public static BalanceChange BalanceOf(Address account, Address token) => new(account, token);
}

/// <summary>A balance whose change is yet to be named.</summary>
public sealed class BalanceChange
{
    private readonly Address _account;
    private readonly Address? _token;

    internal BalanceChange(Address account, Address? token) => (_account, _token) = (account, token);

    /// <summary>It rises by exactly this many units.</summary>
    public Constraint Up(UInt256 units) => By((BigInteger)units, null);

    /// <summary>It falls by exactly this many units.</summary>
    public Constraint Down(UInt256 units) => By(-(BigInteger)units, null);

    /// <summary>It rises by exactly this amount.</summary>
    public Constraint Up(TokenAmount amount) => By((BigInteger)amount.Units, amount.Asset);

    /// <summary>It falls by exactly this amount.</summary>
    public Constraint Down(TokenAmount amount) => By(-(BigInteger)amount.Units, amount.Asset);

    private BalanceConstraint By(BigInteger change, Asset? asset) => asset is null || (_token ?? asset.TokenAddress) == asset.TokenAddress
        ? new(_account, _token ?? asset?.TokenAddress ?? Address.Zero, change, asset)
        : throw new ArgumentException($"{asset} is not the token at {_token}.");

    private sealed class BalanceConstraint(Address account, Address token, BigInteger expected, Asset? asset) : Constraint
    {
        public override string Description => $"the balance of {account} {Describe(expected)}";

        public override ConstraintResult ApplyTo<TActual>(TActual actual)
        {
            BigInteger change = Verdict.ReceiptsIn(actual) is [Receipt first, ..] receipts ? BalanceIn(After(receipts[^1].Local)) - BalanceIn(first.Local.Before) : 0;
            return new Verdict(this, change, change == expected, () => Describe(change));
        }

        private static OpenBlock After(Inclusion mined) => mined.Before.Add(mined.Transaction, NativeEngine.Untraced, Waivers.Call, out _);

        private BigInteger BalanceIn(OpenBlock block) => (BigInteger)(token == Address.Zero
            ? (block.State.GetAccount(account) ?? Account.Empty).Balance
            : new TokenDealer(token, block.Context, block.Hashes).BalanceOf(block.State, account));

        private string Describe(BigInteger change) => change.IsZero ? "unchanged" : $"{(change.Sign > 0 ? "up" : "down")} by {Size(BigInteger.Abs(change))}";

        private string Size(BigInteger units) =>
            asset?.Units((UInt256)units).ToString() ?? string.Create(CultureInfo.InvariantCulture, $"{units} {(token == Address.Zero ? "wei" : $"units of {token}")}");
    }
}
