using LendEmu.Contracts;

namespace LendEmu.Protocols.Tests;

/// <summary>One-line sends and assertions. A <see cref="DevChain"/> answers at once, so they need not be awaited.</summary>
internal static class Calls
{
    public static T Read<T>(this ContractCall<T> call) => call.CallAsync().GetAwaiter().GetResult();

    public static Receipt By(this ContractCall call, Address sender) => call.SendAsync(sender).GetAwaiter().GetResult();

    public static void Gives<T>(this ContractCall<T> call, T expected) => Assert.That(call.Read(), Is.EqualTo(expected), call.ToString);

    /// <summary>The events are among the receipt's, in this order.</summary>
    public static void Emits(this Receipt receipt, params object[] events)
    {
        IEnumerable<Log> rest = receipt.Logs;
        foreach (dynamic expected in events)
        {
            rest = After(rest, expected);
        }
    }

    public static void EmitsNo<TEvent>(this Receipt receipt)
        where TEvent : class, IContractEvent<TEvent> => Assert.That(receipt.Events<TEvent>(), Is.Empty);

    public static void Reverts(this ContractCall call, Address sender, string message) => Reverts(() => Preview(call, sender), message);

    public static void Reverts(Action action, string message) => Assert.That(ReasonOf(action).Text, Is.EqualTo(message));

    public static void Reverts(this ContractCall call, Address sender, Bytes data) =>
        Assert.That(ReasonOf(() => Preview(call, sender)).Data, Is.EqualTo(data));

    public static void Reverts<TError>(this ContractCall call, Address sender, TError error)
        where TError : class, IContractError<TError>
    {
        RevertReason reason = ReasonOf(() => Preview(call, sender));
        Assert.That(reason.As<TError>(), Is.EqualTo(error), reason.ToString);
    }

    public static void Panics(this ContractCall call, Address sender) =>
        call.Reverts(sender, new Bytes([0x4e, 0x48, 0x7b, 0x71, .. Words(0x11).Span]));

    public static T Throws<T>(Func<Task> action)
        where T : Exception => Assert.Throws<T>(() => action().GetAwaiter().GetResult());

    public static Bytes Words(params UInt256[] words) => words.SelectMany(word => new Bytes32(word).ToArray()).ToArray();

    // A preview leaves the block height alone, so a refusal does not disturb the counts around it.
    private static void Preview(ContractCall call, Address sender) => call.PreviewAsync(sender).GetAwaiter().GetResult();

    private static RevertReason ReasonOf(Action action) => Assert.Throws<ContractRevertException>(() => action()).Reason;

    private static IEnumerable<Log> After<TEvent>(IEnumerable<Log> logs, TEvent expected)
        where TEvent : class, IContractEvent<TEvent>
    {
        Assert.That(logs.Select(log => log.As<TEvent>()).OfType<TEvent>().ToList(), Has.Member(expected));
        return logs.SkipWhile(log => !expected.Equals(log.As<TEvent>())).Skip(1);
    }
}
