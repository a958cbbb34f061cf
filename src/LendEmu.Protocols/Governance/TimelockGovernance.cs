namespace LendEmu.Protocols;

/// <summary>Governance by an owner that is a <see cref="BatchTimelock"/> named <c>Timelock</c>. Without one, the operator is taken to be the owner.</summary>
internal abstract class TimelockGovernance<TProtocol>(TProtocol protocol) : IGovernance
    where TProtocol : LendingProtocol<TProtocol>
{
    protected TProtocol Protocol => protocol;

    public virtual Task<IReadOnlyList<Receipt>> PassAsync(params IEnumerable<ContractCall> calls) => protocol.RunAsync(async procedure =>
    {
        (ContractCall[] actions, Address sender) = ([.. calls], protocol.Installation.Operator);
        if (protocol.Installation.Find<BatchTimelock>(Timelocks.Name) is not { } timelock)
        {
            foreach (ContractCall action in actions)
            {
                await procedure.SendAsync(sender, action).ConfigureAwait(false);
            }

            return;
        }

        // The salt lets the same calls pass twice.
        var salt = new Bytes32(await protocol.Chain.GetBlockNumberAsync().ConfigureAwait(false));
        (Address[] targets, UInt256[] values, Bytes[] data) = ([.. actions.Select(call => call.Target)], [.. actions.Select(call => call.Value)], [.. actions.Select(call => call.Data)]);
        UInt256 delay = await timelock.GetMinDelay().CallAsync().ConfigureAwait(false);
        await procedure.SendAsync(sender, timelock.ScheduleBatch(targets, values, data, default, salt, delay)).ConfigureAwait(false);
        await protocol.Chain.SkipAsync(TimeSpan.FromSeconds((long)delay)).ConfigureAwait(false);
        await BeforeExecutionAsync().ConfigureAwait(false);
        await procedure.SendAsync(sender, timelock.ExecuteBatch(targets, values, data, default, salt).WithValue(values.Aggregate(UInt256.Zero, (sum, value) => sum + value)))
            .ConfigureAwait(false);
    });

    public abstract Task<IReadOnlyList<ContractCall>> GetCallsAsync(ParameterChange change);

    public abstract Task<decimal?> GetValueAsync(Parameter parameter, Asset? asset = null);

    /// <summary>For a protocol whose setters need fresh prices.</summary>
    protected virtual Task BeforeExecutionAsync() => Task.CompletedTask;

    protected UnsupportedActionException Lacks(Parameter parameter) => protocol.Unsupported($"It has no parameter {parameter}.");

    protected Asset AssetOf(Parameter parameter, Asset? asset) => protocol.Listed(asset ?? throw new InputException($"{parameter} is set per asset: name one."));
}

internal static class Timelocks
{
    public const string Name = "Timelock";

    public static TimeSpan DefaultDelay { get; } = TimeSpan.FromDays(2);

    public static Task<BatchTimelock> DeployTimelockAsync(this Installation installation, TimeSpan delay) => installation.DeployAsync(
        Name, BatchTimelock.Deploy(installation.Chain, delay >= TimeSpan.Zero ? (long)delay.TotalSeconds : throw new InputException($"The timelock's delay is negative: {delay}."), installation.Operator));

    /// <summary>Names an existing deployment's owner, if that is a timelock of this kind.</summary>
    public static async Task AddTimelockAsync(this Installation installation, Address owner)
    {
        var timelock = new BatchTimelock(installation.Chain, owner);
        if (await timelock.ProposerRole().TryReadAsync().ConfigureAwait(false) != default)
        {
            installation.Add(Name, timelock);
        }
    }
}
