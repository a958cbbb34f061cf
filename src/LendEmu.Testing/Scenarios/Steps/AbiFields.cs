using System.Numerics;
using LendEmu.Contracts;
using LendEmu.Protocols;

namespace LendEmu.Testing;

/// <summary>Reads a scenario's text as ABI values: names for addresses, and amounts or percentages for numbers.</summary>
internal static class AbiFields
{
    public static object Read(ScenarioContext context, Field field, AbiType type)
    {
        object value = type.Kind switch
        {
            AbiKind.UInt or AbiKind.Int => Integer(context, field, type).Value,
            AbiKind.Address => context.AddressOf(field),
            AbiKind.Bool => field.AsBool(),
            AbiKind.String => field.Text ?? throw field.Expected("text"),
            AbiKind.Array => field.AsList().Select(item => Read(context, item, type.Element!)).ToArray(),
            AbiKind.Tuple => Match(field, type.Fields, whole: true).Select(part => Read(context, part.Value, type.Fields[part.Index].Type)).ToArray(),
            _ => field.AsText(),
        };
        try
        {
            return type.Convert(value);
        }
        catch (ArgumentException error)
        {
            throw field.Error(error.Message, error);
        }
    }

    /// <summary>A test of a decoded value. Numbers may be comparisons, and a struct may name only some of its fields.</summary>
    public static Func<object, bool> Pattern(ScenarioContext context, Field field, AbiType type)
    {
        switch (type.Kind)
        {
            case AbiKind.UInt or AbiKind.Int:
                var comparison = Comparison.Parse(field);
                (BigInteger expected, int decimals) = Integer(context, comparison.Value, type);
                Func<BigInteger, bool> holds = comparison.Against(expected, decimals);
                return actual => holds(AbiValues.ToInteger(actual)!.Value);
            case AbiKind.Array:
                Func<object, bool>[] items = [.. field.AsList().Select(item => Pattern(context, item, type.Element!))];
                return actual => actual is IReadOnlyList<object> list && list.Count == items.Length && items.Zip(list).All(pair => pair.First(pair.Second));
            case AbiKind.Tuple:
                (int Index, Func<object, bool> Holds)[] parts =
                    [.. Match(field, type.Fields, whole: false).Select(part => (part.Index, Pattern(context, part.Value, type.Fields[part.Index].Type)))];
                return actual => parts.All(part => part.Holds(((IReadOnlyList<object>)actual)[part.Index]));
            default:
                object wanted = Read(context, field, type);
                return actual => AbiValues.AreEqual(wanted, actual);
        }
    }

    /// <summary>A decoded value in the unit that the scenario used for it, if it used one.</summary>
    public static string Show(ScenarioContext context, object actual, AbiType type, Field? written) =>
        actual is UInt256 units && written?.Text is [_, ..] && Comparison.Parse(written).Value is var value && !IsRaw(value) && Quantity.Parse(value) is { Unit: not "" } quantity
            ? quantity.Unit == "%" ? $"{FixedPoint.Format(units, 16)}%" : context.TokenAmount(quantity).Asset.Units(units).ToString()
            : AbiValues.Format(actual, type, context.Chain.GetLabel);

    /// <summary>Pairs a list with the parameters by position, or a map by name.</summary>
    private static IEnumerable<(int Index, Field Value)> Match(Field field, IReadOnlyList<AbiParameter> parameters, bool whole)
    {
        if (field.Entries is null)
        {
            return field.AsList().Count == parameters.Count ? field.AsList().Index() : throw field.Expected($"a list of {parameters.Count} values");
        }

        field.Allowing([.. parameters.Select(parameter => parameter.Name)]);
        return parameters.Index().Where(parameter => whole || field.Find(parameter.Item.Name) is not null).Select(parameter => (parameter.Index, field.Get(parameter.Item.Name)));
    }

    private static bool IsRaw(Field field) => field.Is("max") || Hex.HasPrefix(field.AsText());

    private static (BigInteger Value, int Decimals) Integer(ScenarioContext context, Field field, AbiType type)
    {
        if (IsRaw(field))
        {
            return (field.Is("max") ? (BigInteger.One << (type.Kind == AbiKind.Int ? type.Size - 1 : type.Size)) - 1 : AbiValues.ToInteger(field.AsText()) ?? throw field.Expected("a number"), 0);
        }

        var quantity = Quantity.Parse(field);
        int decimals = quantity.Unit switch
        {
            "" => 0,
            "%" => 16,
            _ => context.TokenAmount(quantity with { Digits = 0 }).Asset.Decimals,
        };
        return (quantity.Scale(decimals, quantity.Unit is "" ? "a number with no unit" : Printable.Escape(quantity.Unit)), decimals);
    }
}
