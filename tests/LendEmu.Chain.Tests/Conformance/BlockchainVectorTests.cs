using System.Text.Json;
using LendEmu.Evm;
using static LendEmu.Chain.JsonFields;

namespace LendEmu.Chain.Tests;

/// <summary>The block-level tests of execution-specs: system calls, withdrawals, requests and both fee markets.</summary>
public class BlockchainVectorTests
{
    [TestCase("single_tx", 207)]
    [TestCase("native", 1126)]
    public void Blocks_import_or_are_refused(string folder, int count) => Vectors.AssertAllHold(Vectors.Files("blockchain_tests", folder), count, Check);

    private static string Check(JsonElement test)
    {
        var chain = new ImportedChain(
            ForkRules.For(HardforkNames.Parse(test.Field("network", AsText))), test.Field("genesisRLP", AsBytes), test.Field("pre", ChainJson.ReadAccounts));
        foreach (JsonElement block in test.Field("blocks").Items())
        {
            string refusal = null, expected = block.OptionalText("expectException");
            try
            {
                chain.Import(block.Field("rlp", AsBytes));
            }
            catch (Exception error) when (error is InvalidBlockException or InvalidTransactionException or FormatException)
            {
                refusal = error.Message;
            }

            if (refusal is null != expected is null)
            {
                return refusal ?? $"a block was imported, but must be refused with {expected}";
            }
        }

        return chain.HeadHash != test.Field("lastblockhash", AsBytes32)
            ? "the head differs"
            : StateDifferences.Between(test.Field("postState", ChainJson.ReadAccounts), chain.State).FirstOrDefault();
    }
}
