namespace LendEmu.Protocols;

/// <summary>One step of a scenario, as plain data. It names accounts and contracts, so it applies to any deployment.</summary>
public sealed class Step
{
    /// <summary>Makes a step as a scenario would write it: <c>new Step("supply", ("by", "bob"), ("amount", "5 USDC"))</c>.</summary>
    /// <param name="kind">Such as <c>supply</c>.</param>
    /// <param name="arguments">A value is text, a number, a <see cref="TokenAmount"/>, a list, or a list of such pairs.</param>
    public Step(string kind, params (string Key, object Value)[] arguments)
        : this(kind, Field.Of(arguments))
    {
    }

    internal Step(string kind, Field body) => (Kind, Body) = (kind, body);

    /// <summary>Such as <c>supply</c>.</summary>
    public string Kind { get; }

    /// <summary>Its line in the scenario's file; 0 if it came from none.</summary>
    public int Line => Body.Line;

    /// <summary>Always a map.</summary>
    internal Field Body { get; }

    /// <summary>The fuzz action that drew it, which a shrinker may ask for another.</summary>
    internal FuzzAction? Source { get; private init; }

    /// <summary>The text of one argument, or null if the step has none of that name.</summary>
    public string? this[string key] => Body.Find(key) is { } value ? value.Text ?? value.ToString() : null;

    /// <summary>The same step with one argument set, or removed if the value is null.</summary>
    public Step With(string key, object? value) => new(Kind, Body.With(key, value));

    /// <summary>The step as one line of YAML.</summary>
    public override string ToString() => $"{Field.Of(Kind)}: {(Body.Entries is [var (key, only)] && key.Is(StepDefinition.BareKey) ? only : Body)}";

    internal Step MadeBy(FuzzAction? action) => new(Kind, Body) { Source = action };

    internal Step WithBody(Field body) => new(Kind, body) { Source = Source };
}
