using LendEmu.Contracts;
using LendEmu.NUnit;
using Emitted = LendEmu.NUnit.Emits;
using Reverted = LendEmu.NUnit.Reverts;

namespace LendEmu.Protocols.Tests;

/// <summary>One-line sends and assertions. A <see cref="DevChain"/> answers at once, so they need not be awaited.</summary>
internal static class Calls
{
    public static T Read<T>(this ContractCall<T> call) => call.CallAsync().GetAwaiter().GetResult();

    public static Receipt By(this ContractCall call, Address sender) => call.SendAsync(sender).GetAwaiter().GetResult();

    public static void Gives<T>(this ContractCall<T> call, T expected) => Assert.That(call.Read(), Is.EqualTo(expected), call.ToString);

    /// <summary>The events are among the receipt's, in this order.</summary>
    public static void Emits(this Receipt receipt, params object[] events) =>
        Assert.That(receipt, events.Skip(1).Aggregate((EventConstraint)Emitted.Event((dynamic)events[0]), (earlier, next) => earlier.Then((dynamic)next)));

    public static void EmitsNo<TEvent>(this Receipt receipt)
        where TEvent : class, IContractEvent<TEvent> => Assert.That(receipt, Emitted.No<TEvent>());

    // A preview leaves the block height alone, so a refusal does not disturb the counts around it.
    public static void Reverts(this ContractCall call, Address sender, string message) => Assert.That(() => call.PreviewAsync(sender), Reverted.With(message));

    public static void Reverts(Action action, string message) => Assert.That(action, Reverted.With(message));

    public static void Reverts(this ContractCall call, Address sender, Bytes data) => Assert.That(() => call.PreviewAsync(sender), Reverted.WithData(data));

    public static void Reverts<TError>(this ContractCall call, Address sender, TError error)
        where TError : class, IContractError<TError> => Assert.That(() => call.PreviewAsync(sender), Reverted.With(error));

    public static void Panics(this ContractCall call, Address sender) =>
        call.Reverts(sender, new Bytes([0x4e, 0x48, 0x7b, 0x71, .. Words(0x11).Span]));

    public static T Throws<T>(Func<Task> action)
        where T : Exception => Assert.Throws<T>(() => action().GetAwaiter().GetResult());

    public static Bytes Words(params UInt256[] words) => words.SelectMany(word => new Bytes32(word).ToArray()).ToArray();
}
