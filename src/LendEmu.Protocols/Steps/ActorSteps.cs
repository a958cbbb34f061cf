namespace LendEmu.Protocols;

/// <summary>A protocol's own steps that one account, named under <c>by</c>, takes.</summary>
internal static class ActorSteps
{
    /// <param name="name">The step's key.</param>
    /// <param name="keys">Its arguments besides <c>by</c>.</param>
    /// <param name="describe">What the account does, such as <c>moves to mode 2</c>.</param>
    /// <param name="bind">Reads the arguments, and gives the verb.</param>
    public static StepDefinition Of<TProtocol>(
        string name, string[] keys, Func<Field, string> describe, Func<ScenarioContext, Field, Func<TProtocol, Address, Task<IReadOnlyList<Receipt>>>> bind) =>
        new(name, ["by", .. keys], body => $"{body.Words("by")} {describe(body)}", (context, body) =>
        {
            (Address actor, Func<TProtocol, Address, Task<IReadOnlyList<Receipt>>> verb) = (context.Account(body.Get("by")), bind(context, body));
            return () => StepEffect.OfAsync(verb((TProtocol)context.Protocol, actor));
        });
}
