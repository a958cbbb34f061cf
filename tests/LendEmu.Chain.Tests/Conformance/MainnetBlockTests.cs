using System.Text.Json;
using LendEmu.Evm;
using static LendEmu.Chain.JsonFields;

namespace LendEmu.Chain.Tests;

public class MainnetBlockTests
{
    [Test]
    public void Every_block_gives_its_header_and_its_recorded_state()
    {
        string[] files = Vectors.Files("mainnet", "blocks");
        Assert.That(files.AsParallel().SelectMany(file => Differences(Vectors.Read(file)).Select(difference => $"{Path.GetFileName(file)}: {difference}")).ToList(), Is.Empty);
        Assert.That(files, Has.Length.EqualTo(65));
    }

    private static IEnumerable<string> Differences(JsonElement json)
    {
        var recorded = new MainnetBlock(json);
        OpenBlock block = recorded.Run(NativeEngine.Untraced);
        JsonElement header = json.Field("block");
        (string Name, bool Holds)[] checks =
        [
            ("gas used", block.GasUsed == header.Field("gasUsed", AsInt64)),
            ("bloom", ReceiptDigests.Bloom(block.Receipts.SelectMany(receipt => receipt.Logs)) == header.Field("logsBloom", AsBytes)),
            ("receipts root", !block.Context.Rules.ReceiptsHaveStatus || ReceiptDigests.ReceiptsRoot(block.Receipts) == header.Field("receiptsRoot", AsBytes32)),
            ("transactions root", ReceiptDigests.TransactionsRoot(block.Receipts) == header.Field("transactionsRoot", AsBytes32)),
            ("senders", recorded.Transactions.All(sent => TransactionCodec.Decode(TransactionCodec.Encode(sent), block.Context.Rules).From == sent.From)),
        ];
        return checks.Where(check => !check.Holds).Select(check => check.Name).Concat(StateDifferences.Between(Apply(recorded.Pre, json.Field("postDiff")), block.State));
    }

    private static WorldState Apply(WorldState state, JsonElement diff) => diff.Members().Aggregate(state, (before, entry) =>
    {
        var (address, changes) = (Address.Parse(entry.Name), entry.Value);
        Account old = before.GetAccount(address) ?? Account.Empty;
        if (changes.ValueKind == JsonValueKind.Null)
        {
            return before.Without(address);
        }

        // A contract that lost its code destroyed itself, storage and all, and was then called back into being
        // (block 116525). The record lists only slots that were written, not those wiped.
        bool wasDestroyed = old.Code is { Length: > 0, DelegatesTo: null } && changes.Optional("code", AsBytes) is { IsEmpty: true };
        return (wasDestroyed ? before.Without(address) : before).With(
            address,
            new(changes.Optional("nonce", AsUInt64) ?? old.Nonce, changes.Optional("balance", AsWord) ?? old.Balance, Bytecode.Of(changes.Optional("code", AsBytes) ?? old.Code.Bytes)),
            changes.Optional("storage") is { } storage ? ChainJson.ReadSlots(storage) : []);
    });
}
