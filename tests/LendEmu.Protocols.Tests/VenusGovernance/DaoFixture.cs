using LendEmu.Contracts.Venus;
using LendEmu.NUnit;

namespace LendEmu.Protocols.Tests.OnVenusGovernance;

/// <summary>An isolated pool with stewards and a remote chain. Beside each of the two chains is one with the original bytecode.</summary>
public abstract class DaoFixture : ChainFixture<VenusIsolated>
{
    protected const ushort HomeId = 102;
    protected const ushort RemoteId = 101;

    protected static readonly UInt256 E = Wad.One;

    private static readonly Lazy<VenusIsolated> OriginalPool = new(() => Deploy(Twins.ChainOf(DaoOriginals.All), Twins.ChainOf(DaoOriginals.All)).GetAwaiter().GetResult());

    private protected Twins Home { get; private set; }

    private protected Twins Away { get; private set; }

    protected VenusDao Dao => Deployed.Dao;

    protected VenusDao OriginalDao { get; private set; }

    protected VenusRemote Remote => Dao.Remotes[0];

    protected XVS Xvs => Dao.Xvs;

    protected XVSVault Vault => Dao.Vault;

    protected Address Admin => Chain.Accounts[0];

    protected Address Alice => Chain.Accounts[1];

    protected Address Bob => Chain.Accounts[2];

    protected Address[] People => [Admin, Alice, Bob];

    [SetUp]
    public void PairWithTheOriginals()
    {
        DevChain home = OriginalPool.Value.Chain.Chain.Clone();
        OriginalDao = OriginalPool.Value.On(home).Dao;
        Twins.Substitute(home, DaoOriginals.All);
        Twins.Substitute(OriginalDao.Remotes[0].Chain.Chain, DaoOriginals.All);
        TestCoverage.Lines?.Watch(Remote.Chain.Chain);
        (Home, Away) = (new(Chain, home), new(Remote.Chain.Chain, OriginalDao.Remotes[0].Chain.Chain));
    }

    [TearDown]
    public void ReleaseTheOriginals()
    {
        Home?.Dispose();
        Away?.Dispose();
    }

    protected override Task<VenusIsolated> DeployAsync(DevChain chain) => Deploy(chain, new DevChain());

    /// <summary>Does the same with ours and the originals, whose receipts must have the same events.</summary>
    protected IReadOnlyList<Receipt> OnBoth(Func<VenusDao, Task<IReadOnlyList<Receipt>>> action)
    {
        IReadOnlyList<Receipt> theirs = action(OriginalDao).GetAwaiter().GetResult(), ours = action(Dao).GetAwaiter().GetResult();
        Assert.That(ours.SelectMany(receipt => receipt.Logs).Select(log => log.ToString()), Is.EqualTo(theirs.SelectMany(receipt => receipt.Logs).Select(log => log.ToString())));
        return ours;
    }

    protected IReadOnlyList<Receipt> Deliver() => OnBoth(dao => dao.Network.Relayer.DeliverAsync());

    protected void SkipBlocks(ulong count) => Home.Both(chain =>
    {
        chain.SkipBlocks(count);
        return Task.FromResult(count);
    });

    protected void Stake(Address account, UInt256 units)
    {
        Home.Send(Xvs.Transfer(account, units), Admin);
        OnBoth(dao => dao.StakeAsync(account, units));
    }

    private static Task<VenusIsolated> Deploy(DevChain home, DevChain remote) => VenusIsolated.DeployAsync(home, new()
    {
        Markets = [new("WETH") { Price = 100, CollateralFactor = 0.6m }, new("USDC") { Decimals = 6, Borrowable = true, BorrowCap = 5_000_000, SupplyCap = 10_000_000 }],
        Dao = new() { Stewards = new() { MaxChange = 0.2m }, Remotes = [new() { Chain = remote, DailyCommands = 5 }] },
    });
}
