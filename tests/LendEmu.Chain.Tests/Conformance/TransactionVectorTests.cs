using System.Text.Json;
using LendEmu.Evm;
using static LendEmu.Chain.JsonFields;

namespace LendEmu.Chain.Tests;

/// <summary>The transaction cases of ethereum/tests.</summary>
public class TransactionVectorTests
{
    [Test]
    public void Each_is_accepted_or_refused_as_its_fork_says() => Vectors.AssertAllHold(Vectors.Files("encoding", "TransactionTests"), 196, test =>
        test.Field("result").Members().Select(fork => Check(test.Field("txbytes", AsBytes), fork.Name, fork.Value)).FirstOrDefault(failure => failure is not null));

    private static string Check(Bytes encoded, string fork, JsonElement expected)
    {
        // Constantinople never went live; it differs from Petersburg in storage gas alone.
        var rules = ForkRules.For(fork == "Constantinople" ? Hardfork.Petersburg : HardforkNames.Parse(fork));
        string exception = expected.OptionalText("exception");
        try
        {
            Transaction transaction = TransactionCodec.Decode(encoded, rules);
            long gas = TransactionValidator.ValidateAlone(transaction, rules, 1, Waivers.None).Minimum;
            var actual = (transaction.From, TransactionCodec.Hash(transaction), gas);
            return exception is not null ? $"{fork} accepts it, but must refuse it with {exception}"
                : actual == (expected.Field("sender", AsAddress), expected.Field("hash", AsBytes32), expected.Field("intrinsicGas", AsInt64)) ? null
                : $"{fork} gives {actual}";
        }
        catch (InvalidTransactionException rejection)
        {
            return exception is null ? $"{fork} refuses it: {rejection.Message}" : null;
        }
    }
}
