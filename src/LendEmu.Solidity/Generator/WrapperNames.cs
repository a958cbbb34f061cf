using LendEmu.Contracts;

namespace LendEmu.Solidity;

/// <summary>Chooses the names within one wrapper. They follow from the set of entries, never from their order in the ABI.</summary>
internal sealed class WrapperNames
{
    private readonly NameScope _scope;
    private readonly Dictionary<AbiMember, string> _members = [];
    private readonly Dictionary<AbiFunction, string> _results = [];
    private readonly Dictionary<string, (AbiType Type, string Name)> _structs = [];

    public WrapperNames(ContractAbi abi, string className)
    {
        _scope = new([.. NameScope.OfWrapper, className]);
        foreach (IGrouping<string, AbiFunction> overloads in abi.Functions.GroupBy(function => function.Name).OrderBy(group => Oddness(group.Key)))
        {
            NameFunctions([.. overloads]);
        }

        NameTypes(abi.Events, "Event");
        NameTypes(abi.Errors, "Error");
        NameStructs([.. abi.Functions, abi.Constructor, .. abi.Events, .. abi.Errors]);
        foreach (AbiFunction function in abi.Functions.Where(function => function.Outputs.Count > 1))
        {
            string stem = _members[function];
            string shape = Shape(function.OutputType);
            _results[function] = _results.FirstOrDefault(known => _members[known.Key] == stem && Shape(known.Key.OutputType) == shape).Value
                ?? _scope.Claim(stem + "Result");
        }
    }

    public IEnumerable<(AbiType Type, string Name)> Structs => _structs.Values;

    public string Of(AbiMember member) => _members[member];

    public string Of(AbiType tuple) => _structs[Shape(tuple)].Name;

    public string ResultOf(AbiFunction function) => _results[function];

    // Of foo, Foo, FOO and _foo, the first keeps the plain name.
    private static (int, bool, bool) Oddness(string name) =>
        (name.Count(character => !char.IsAsciiLetterOrDigit(character)), !char.IsAsciiLetterLower(name[0]), !name.Any(char.IsAsciiLetterLower));

    private static string Shape(AbiType type) => type switch
    {
        { Element: { } element } => $"{Shape(element)}[{type.Size}]",
        { Kind: AbiKind.Tuple } => $"{CSharp.Literal(type.StructName ?? "")}({string.Join(',', type.Fields.Select(field => Shape(field.Type) + CSharp.Literal(field.Name)))})",
        _ => type.Name,
    };

    private static string TypeSuffix(AbiMember member) => string.Concat(member.Inputs.Select(input => TypeWord(input.Type)));

    private static string TypeWord(AbiType type) => type switch
    {
        { Element: { } element } => $"{TypeWord(element)}Array{(type.Size == 0 ? "" : type.Size)}",
        { StructName: { } name } => CSharp.TypeName(name.Split('.')[^1], "Tuple"),
        _ => CSharp.TypeName(type.Name, "Tuple"),
    };

    // C# would choose silently among overloads whose arguments convert to each other, as 5 does to uint8 and uint256.
    private static string Likeness(AbiFunction function) => string.Join(',', function.Inputs.Select(input => input.Type switch
    {
        { Kind: AbiKind.Int } => AbiKind.UInt,
        { Kind: AbiKind.FixedBytes } => AbiKind.Bytes,
        var other => other.Kind,
    }));

    private static IEnumerable<(AbiType Type, string Hint)> Tuples(IEnumerable<AbiParameter> parameters, string owner)
    {
        foreach (AbiParameter parameter in parameters)
        {
            AbiType type = parameter.Type.Innermost;
            if (type.Kind == AbiKind.Tuple)
            {
                string hint = CSharp.MemberName(parameter.Name, owner);
                foreach ((AbiType, string) found in Tuples(type.Fields, hint + "Item").Prepend((type, hint)))
                {
                    yield return found;
                }
            }
        }
    }

    private void NameFunctions(AbiFunction[] overloads)
    {
        string stem = CSharp.MemberName(overloads[0].Name, "Function");
        string? shared = null;
        foreach (IGrouping<string, AbiFunction> alike in overloads.GroupBy(Likeness))
        {
            foreach (AbiFunction function in alike)
            {
                _members[function] = alike.Count() == 1 ? shared ??= _scope.Claim(stem) : _scope.Claim(CSharp.TypeName(stem + TypeSuffix(function), stem));
            }
        }
    }

    private void NameTypes(IEnumerable<AbiMember> members, string kind)
    {
        foreach (IGrouping<string, AbiMember> overloads in members.GroupBy(member => member.Name))
        {
            foreach (AbiMember member in overloads)
            {
                bool isOverloaded = overloads.Any(other => other.Signature != member.Signature);
                string stem = CSharp.TypeName(isOverloaded ? $"{member.Name} {TypeSuffix(member)}" : member.Name, kind);
                _members[member] = _scope.Claim(stem.EndsWith(kind, StringComparison.Ordinal) ? stem : stem + kind);
            }
        }
    }

    private void NameStructs(AbiMember[] members)
    {
        (AbiType Type, string Hint)[] tuples = [.. members
            .SelectMany(member => Tuples(member.Inputs, $"{_members.GetValueOrDefault(member)}Argument")
                .Concat(member is AbiFunction function ? Tuples(function.Outputs, $"{_members.GetValueOrDefault(member)}Result") : []))
            .DistinctBy(tuple => Shape(tuple.Type))];
        foreach (IGrouping<string, AbiType> namesakes in tuples.OrderBy(tuple => tuple.Type.StructName is null)
            .GroupBy(tuple => CSharp.TypeName(tuple.Type.StructName?.Split('.')[^1] ?? tuple.Hint, "Struct"), tuple => tuple.Type))
        {
            foreach (AbiType type in namesakes)
            {
                string name = namesakes.Count() == 1 ? namesakes.Key : CSharp.TypeName(type.StructName ?? namesakes.Key, "Struct");

                // A getter often has its struct's name.
                bool isTaken = _scope.Has(name) && !_structs.Values.Any(known => known.Name == name);
                _structs[Shape(type)] = (type, _scope.Claim(isTaken ? name + "Struct" : name));
            }
        }
    }
}
