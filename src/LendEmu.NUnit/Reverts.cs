using System.Runtime.CompilerServices;
using LendEmu.Contracts;
using LendEmu.Protocols;
using NUnit.Framework.Constraints;

namespace LendEmu.NUnit;

/// <summary>Constraints on a delegate or a task that a contract refuses: <c>Assert.That(() => call.SendAsync(alice), Reverts.With("paused"))</c>.</summary>
public static class Reverts
{
    /// <summary>Any revert, halt or error code.</summary>
    public static Constraint ForAnyReason => new RevertConstraint("a revert", _ => true);

    /// <summary>A revert with exactly this message, or a custom error, panic or error code of this name.</summary>
    public static Constraint With(string messageOrName) => new RevertConstraint($"a revert with {AbiValues.Format(messageOrName)}", failure => failure switch
    {
        ContractRevertException { Reason: var reason } => reason.Text == messageOrName || reason.Name == messageOrName,
        _ => ((ErrorCodeException)failure).ErrorName == messageOrName,
    });

    /// <summary>A revert with exactly this data.</summary>
    public static Constraint WithData(Bytes data) => new RevertConstraint($"a revert with {data}", failure => (failure as ContractRevertException)?.Reason.Data == data);

    /// <summary>This custom error, with these arguments.</summary>
    public static Constraint With<TError>(TError error)
        where TError : class, IContractError<TError> => Typed<TError>(Printable.Escape($"{error}"), error.Equals);

    /// <summary>A custom error of this type that meets the condition, if one is given.</summary>
    public static Constraint With<TError>(Func<TError, bool>? condition = null, [CallerArgumentExpression(nameof(condition))] string? conditionText = null)
        where TError : class, IContractError<TError> => Typed($"{TError.Abi}{(condition is null ? "" : $" where {conditionText}")}", condition ?? (_ => true));

    private static RevertConstraint Typed<TError>(string expected, Func<TError, bool> condition)
        where TError : class, IContractError<TError> =>
        new($"a revert with {expected}", failure => (failure as ContractRevertException)?.As<TError>() is { } error && condition(error));

    private sealed class RevertConstraint(string description, Func<Exception, bool> matches) : Constraint
    {
        public override string Description => description;

        public override ConstraintResult ApplyTo<TActual>(Func<TActual> code) => Judge(() => code());

        public override ConstraintResult ApplyTo<TActual>(TActual actual) => actual switch
        {
            Action action => Judge(() => Run(action)),
            Task or Func<Task> => Judge(() => actual is Func<Task> start ? start() : actual),
            _ => throw new ArgumentException("Expected a delegate or a task, such as () => call.SendAsync(alice).", nameof(actual)),
        };

        public override Task<ConstraintResult> ApplyToAsync<TActual>(Func<Task<TActual>> code) => JudgeAsync(code);

        private static object? Run(Action action)
        {
            action();
            return null;
        }

        // The pool's thread keeps a test's synchronisation context from waiting on itself.
        private ConstraintResult Judge(Func<object?> code) => Task.Run(() => JudgeAsync(() => code() switch
        {
            ContractCall call => throw new ArgumentException($"{call} was built but never made. Add SendAsync or PreviewAsync."),
            var result => result as Task ?? Task.CompletedTask,
        })).GetAwaiter().GetResult();

        private async Task<ConstraintResult> JudgeAsync(Func<Task> code)
        {
            try
            {
                await code().ConfigureAwait(false);
                return new Verdict(this, null, false, () => "it succeeded");
            }
            catch (Exception failure) when (failure is ContractRevertException or ErrorCodeException)
            {
                return new Verdict(this, failure, matches(failure), () => failure.Message);
            }
        }
    }
}
