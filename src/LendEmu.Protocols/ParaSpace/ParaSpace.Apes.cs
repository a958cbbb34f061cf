using LendEmu.Contracts.ParaSpace;

namespace LendEmu.Protocols;

public sealed partial class ParaSpace
{
    private const uint WholeShare = 10_000;

    private P2PPairStaking P2P => Staking<P2PPairStaking>(nameof(P2PPairStaking));

    private AutoCompoundApe CApe => Staking<AutoCompoundApe>(CApeSymbol);

    /// <summary>Stakes APE with a supplied BAYC or MAYC.</summary>
    /// <param name="owner">The ape's owner.</param>
    /// <param name="ape">The ape.</param>
    /// <param name="borrowed">The APE or cAPE to borrow for it.</param>
    /// <param name="cash">The APE to take from the wallet.</param>
    /// <param name="bakc">A BAKC, to stake with the pair and not with the ape alone.</param>
    public Task<IReadOnlyList<Receipt>> StakeApeAsync(Address owner, Nft ape, TokenAmount? borrowed = null, TokenAmount? cash = null, Nft? bakc = null) => RunAsync(async procedure =>
    {
        Address coin = await CApe.ApeCoin().CallAsync().ConfigureAwait(false);
        UInt256 loan = borrowed is { } asked ? LoanUnits(asked) : 0;
        UInt256 paid = cash is not { } own ? 0 : own.Asset.TokenAddress == coin ? await ApproveAsync(procedure, owner, Pool, own).ConfigureAwait(false) : throw Unsupported($"Only APE is staked from a wallet, and not {own.Asset}.");
        UInt256 total = UInt256.Max(loan, paid).BitLength < 183 ? loan + paid : throw Unsupported("A stake must fit 184 bits.");
        if (bakc is not null)
        {
            await ApproveNftsAsync(procedure, owner, bakc).ConfigureAwait(false);
        }

        await procedure.SendAsync(owner, Pool.BorrowApeAndStake(
            new(ape.TokenAddress, borrowed?.Asset.TokenAddress ?? coin, loan, paid),
            bakc is null ? [new(StakingId(ape), total)] : [],
            bakc is null ? [] : [new(StakingId(ape), StakingId(bakc), total)])).ConfigureAwait(false);
    });

    /// <summary>Claims an ape's rewards for its owner, whose cAPE debt they repay first. The sender earns the fee.</summary>
    public Task<IReadOnlyList<Receipt>> CompoundApeAsync(Address sender, Nft ape) => ForOwnerAsync(sender, ape, owner => Pool.ClaimApeAndCompound(ape.TokenAddress, [owner], [[ape.Id]]));

    /// <summary>Ends an ape's stakes, which repay its owner's cAPE debt first.</summary>
    public Task<IReadOnlyList<Receipt>> UnstakeApeAsync(Address sender, Nft ape) => ForOwnerAsync(sender, ape, _ => Pool.UnstakeApePositionAndRepay(ape.TokenAddress, ape.Id));

    /// <summary>The operator matches an account's cAPE with a supplied ape, so no signatures are needed.</summary>
    internal Task<IReadOnlyList<Receipt>> MatchApeAsync(Address coinOfferer, Nft ape, uint apeShare) => RunAsync(async procedure =>
    {
        (byte type, Address owner) = (StakingType(ape), await NToken(ape).OwnerOf(ape.Id).CallAsync().ConfigureAwait(false));
        await Wallets.ApproveAsync(procedure, new(Chain, CApe), coinOfferer, P2P, UInt256.One << 255).ConfigureAwait(false);
        await procedure.SendAsync(Installation.Operator, P2P.MatchPairStakingList(
            new(type, owner, ape.TokenAddress, StakingId(ape), apeShare, 0, UInt256.MaxValue, 0, default, default),
            new(type, coinOfferer, CApe, StakingId(ape), WholeShare - apeShare, 0, UInt256.MaxValue, 0, default, default))).ConfigureAwait(false);
    });

    internal async Task<Bytes32> MatchIdAsync(Address coinOfferer, Nft ape, uint apeShare) => await P2P.GetMatchedOrderHash(
        new(StakingType(ape), ape.TokenAddress, StakingId(ape), apeShare, 0, 0, coinOfferer, WholeShare - apeShare, await P2P.GetApeCoinStakingCap(StakingType(ape)).CallAsync().ConfigureAwait(false), default)).CallAsync().ConfigureAwait(false);

    internal Task<IReadOnlyList<Receipt>> BreakUpAsync(Address coinOfferer, Nft ape, uint apeShare) =>
        RunAsync(async procedure => await procedure.SendAsync(coinOfferer, P2P.BreakUpMatchedOrder(await MatchIdAsync(coinOfferer, ape, apeShare).ConfigureAwait(false))).ConfigureAwait(false));

    private static byte StakingType(Nft ape) => (byte)(ape.Symbol.Equals("BAYC", StringComparison.OrdinalIgnoreCase) ? 0 : 1);

    private uint StakingId(Nft nft) => nft.Id <= uint.MaxValue ? (uint)(ulong)nft.Id : throw Unsupported($"Staking takes ids of 32 bits, and {nft} has more.");

    private T Staking<T>(string name)
        where T : Contract => Installation.Find<T>(name) ?? throw Unsupported("This deployment has no staking: list APE among its assets.");

    private Task<IReadOnlyList<Receipt>> MintCApeAsync(AutoCompoundApe cApe, Address account, UInt256 amount) => RunAsync(async procedure =>
    {
        var coin = new TestToken(Chain, await cApe.ApeCoin().CallAsync().ConfigureAwait(false));
        foreach (ContractCall call in (ContractCall[])[coin.Mint(Installation.Operator, amount), coin.Approve(cApe, amount), cApe.Deposit(account, amount)])
        {
            await procedure.SendAsync(Installation.Operator, call).ConfigureAwait(false);
        }
    });
}
