using LendEmu.Chain;
using LendEmu.Evm;

namespace LendEmu.Protocols.Tests;

public class EngineAgreementTests
{
    [Test]
    public async Task Generated_lending_calls_give_the_same_status_gas_output_logs_and_state_on_both_engines()
    {
        using var chain = new DevChain(new() { Hardfork = Hardfork.Prague });
        Compound compound = await Compound.DeployAsync(chain);
        var (weth, usdc, lender) = (compound.Market("WETH"), compound.Market("USDC"), chain.Accounts[9]);
        foreach (Address account in new[] { chain.Accounts[1], chain.Accounts[2], lender })
        {
            await compound.FundAsync(account, weth.Amount(100));
            await compound.FundAsync(account, usdc.Amount(1_000_000));
        }

        await compound.SupplyAsync(lender, usdc.Amount(500_000));
        var random = new Random(3);
        HashSet<(string Verb, bool Succeeded)> seen = [];
        for (int step = 0; step < 120; step++)
        {
            Address account = chain.Accounts[random.Next(1, 3)];
            (string verb, Task<IReadOnlyList<Receipt>> action) = random.Next(8) switch
            {
                0 => ("pledge", compound.AddCollateralAsync(account, weth.Amount(random.Next(1, 4)))),
                1 => ("release", compound.RemoveCollateralAsync(account, weth.Amount(random.Next(1, 4)))),
                2 or 3 => ("borrow", compound.BorrowAsync(account, usdc.Amount(random.Next(1, 5000)))),
                4 => ("repay", compound.RepayAsync(account, usdc.Amount(random.Next(1, 1000)))),
                5 => ("price", compound.SetPriceAsync(weth, random.Next(1000, 4000))),
                _ => ("liquidate", compound.LiquidateAsync(lender, account, usdc.Amount(random.Next(1, 500)), weth)),
            };
            foreach (Receipt receipt in await ReceiptsOf(action))
            {
                AssertNethereumAgrees(receipt, $"step {step}: {verb}");
                seen.Add((verb, receipt.Succeeded));
            }

            chain.SkipBlocks((ulong)random.Next(20_000));
        }

        Assert.That(seen, Is.SupersetOf(new[] { ("borrow", true), ("borrow", false), ("repay", true), ("release", true), ("liquidate", true), ("liquidate", false) }));
    }

    private static async Task<IReadOnlyList<Receipt>> ReceiptsOf(Task<IReadOnlyList<Receipt>> action)
    {
        try
        {
            return await action;
        }
        catch (ContractRevertException revert)
        {
            return [revert.Receipt];
        }
    }

    private static void AssertNethereumAgrees(Receipt ours, string where)
    {
        (Transaction transaction, OpenBlock before) = ours.Local;
        WorldState expected = before.Add(transaction, NativeEngine.Untraced, Waivers.None, out _).State;
        WorldState actual = before.Add(transaction, new NethereumEngine(), Waivers.None, out Receipt theirs).State;

        Assert.That((theirs.Status, theirs.GasUsed, theirs.Output), Is.EqualTo((ours.Status, ours.GasUsed, ours.Output)), where);
        Assert.That(theirs.Logs, Is.EqualTo(ours.Logs), where);
        Assert.That(StateDifferences.Between(expected, actual), Is.Empty, where);
    }
}
