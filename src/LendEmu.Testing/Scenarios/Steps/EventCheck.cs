using LendEmu.Contracts;
using LendEmu.Protocols;

namespace LendEmu.Testing;

/// <summary>The <c>emits</c> of a step: event names, each alone or with some of its arguments.</summary>
internal sealed class EventCheck(ScenarioContext context, IReadOnlyList<(string Words, Func<Log, bool> Matches)> wanted)
{
    public static EventCheck? Bind(ScenarioContext context, Field? emits) => emits is null ? null : new(
        context,
        [
            .. (emits.Items is [_, ..] ? emits.Items : [emits])
                .SelectMany(item => item.Entries is [_, ..] ? item.Entries : [(item, Field.Empty)])
                .Select(item => (item.Item2.Text is "" ? $"{item.Item1}" : $"{item.Item1} {item.Item2}", Matcher(context, item.Item1, item.Item2))),
        ]);

    public Mismatch? Check(IReadOnlyList<Receipt> receipts)
    {
        Log[] logs = [.. receipts.SelectMany(receipt => receipt.Logs)];
        return wanted.FirstOrDefault(each => !logs.Any(each.Matches)).Words is { } missing
            ? new($"the event {missing}", logs.Length == 0 ? "no events" : string.Join(", ", logs.Select(log => Describe(context.Chain, log))))
            : null;
    }

    public static string Describe(Connection chain, Log log) =>
        chain.Decode(log) is { } known ? $"{chain.GetLabel(log.Address)}.{known.Event.Format(known.Arguments, chain.GetLabel)}" : log.ToString();

    private static Func<Log, bool> Matcher(ScenarioContext context, Field name, Field arguments)
    {
        AbiEvent[] all = [.. context.Protocol.Contracts.Values.Select(contract => contract.Abi).Distinct().SelectMany(abi => abi.Events)];
        List<Func<Log, bool>> variants = [];
        InputException? misfit = null;
        foreach (AbiEvent source in all.Where(source => name.Is(source.Name) || name.Is(source.Signature)))
        {
            try
            {
                Func<object, bool>? holds = arguments.Text is "" ? null : AbiFields.Pattern(context, arguments, source.LoggedType);
                variants.Add(log => source.TryDecode(log) is { } actual && holds?.Invoke(actual) != false);
            }
            catch (InputException error)
            {
                // Another contract's event of the same name may have these arguments.
                misfit ??= error;
            }
        }

        return variants.Count > 0 ? log => variants.Exists(matches => matches(log)) : throw misfit ?? name.Unknown("event", all.Select(source => source.Name));
    }
}
