using System.Text.Json;

namespace LendEmu.Contracts;

/// <summary>A contract's functions, events and errors, each list in the order of its signatures.</summary>
public sealed class ContractAbi
{
    private readonly Dictionary<string, AbiFunction> _bySignature;

    internal ContractAbi(string name, IReadOnlyList<AbiMember> members)
    {
        Name = name;
        AbiMember[] sorted = [.. members.OrderBy(member => member.Signature, StringComparer.Ordinal).ThenBy(Details, StringComparer.Ordinal)];
        Constructor = sorted.OfType<AbiFunction>().FirstOrDefault(function => function.Name.Length == 0) ?? new("", [], [], "nonpayable");
        Functions = [.. sorted.OfType<AbiFunction>().Where(function => function.Name.Length > 0).DistinctBy(function => function.Signature)];
        Events = [.. sorted.OfType<AbiEvent>().DistinctBy(source => source.Signature + Indexing(source))];
        Errors = [.. sorted.OfType<AbiError>().DistinctBy(error => error.Signature)];
        _bySignature = Functions.ToDictionary(function => function.Signature);
    }

    /// <summary>The contract's name.</summary>
    public string Name { get; }

    /// <summary>Its constructor, whose name is empty.</summary>
    public AbiFunction Constructor { get; }

    /// <summary>Its functions.</summary>
    public IReadOnlyList<AbiFunction> Functions { get; }

    /// <summary>Its events.</summary>
    public IReadOnlyList<AbiEvent> Events { get; }

    /// <summary>Its custom errors.</summary>
    public IReadOnlyList<AbiError> Errors { get; }

    /// <summary>Reads the JSON list that a Solidity compiler writes.</summary>
    /// <exception cref="FormatException">The text is something else.</exception>
    public static ContractAbi Parse(string name, string json)
    {
        try
        {
            using var document = JsonDocument.Parse(json, AbiJson.Lenient);
            return document.RootElement.ValueKind == JsonValueKind.Array
                ? new(name, [.. document.RootElement.EnumerateArray().Select(AbiJson.ReadEntry).OfType<AbiMember>()])
                : throw new FormatException("An ABI is a JSON list.");
        }
        catch (JsonException error)
        {
            throw new FormatException($"The ABI is not JSON: {Printable.Escape(error.Message)}", error);
        }
    }

    /// <summary>Finds a function by its signature, or by its name: as written if there is one, else in any letter case and without leading underscores.</summary>
    /// <param name="nameOrSignature">Such as <c>transfer</c> or <c>transfer(address,uint256)</c>.</param>
    /// <param name="argumentCount">Chooses among overloads.</param>
    /// <exception cref="ArgumentException">No function matches, or several do.</exception>
    public AbiFunction GetFunction(string nameOrSignature, int? argumentCount = null)
    {
        if (_bySignature.TryGetValue(nameOrSignature, out AbiFunction? exact) && (argumentCount ?? exact.Inputs.Count) == exact.Inputs.Count)
        {
            return exact;
        }

        string wanted = string.Concat(nameOrSignature.Where(character => !char.IsWhiteSpace(character))), name = wanted.Split('(')[0];
        AbiFunction[] named = [.. Functions.Where(function => function.Name == name)];
        if (named.Length == 0)
        {
            named = [.. Functions.Where(function => function.Name.TrimStart('_').Equals(name.TrimStart('_'), StringComparison.OrdinalIgnoreCase))];
        }

        AbiFunction[] fitting = [.. named.Where(function =>
            (wanted == name || function.InputType.Name == wanted[name.Length..]) && (argumentCount ?? function.Inputs.Count) == function.Inputs.Count)];
        string contract = Printable.Escape(Name), quoted = Printable.Quote(nameOrSignature);
        return fitting switch
        {
            [AbiFunction only] => only,
            [] when named.Length == 0 => throw new ArgumentException($"{contract} has no function {quoted}."),
            [] => throw new ArgumentException(
                $"{contract} has no function {quoted}{(argumentCount is null ? "" : $" of {argumentCount} arguments")}; it has {string.Join<AbiFunction>(", ", named)}."),
            _ => throw new ArgumentException($"{quoted} is ambiguous in {contract}; write one of {string.Join<AbiFunction>(", ", fitting)}."),
        };
    }

    /// <summary>The event with this signature.</summary>
    /// <param name="signature">Such as <c>Transfer(address,address,uint256)</c>.</param>
    /// <param name="variant">Which of the events with that signature, where they differ in what they index.</param>
    public AbiEvent GetEvent(string signature, int variant = 0) =>
        Events.Where(source => source.Signature == signature).ElementAtOrDefault(variant)
            ?? throw new ArgumentException($"{Printable.Escape(Name)} has no event {Printable.Quote(signature)}.");

    /// <summary>The error with this signature.</summary>
    public AbiError GetError(string signature) =>
        Errors.FirstOrDefault(error => error.Signature == signature)
            ?? throw new ArgumentException($"{Printable.Escape(Name)} has no error {Printable.Quote(signature)}.");

    private static string Indexing(AbiEvent source) => string.Concat(source.Inputs.Select(input => input.Indexed ? 'i' : '-')) + source.IsAnonymous;

    // Merged ABIs repeat entries; which one is kept must not depend on their order.
    private static string Details(AbiMember member) =>
        (member is AbiEvent source ? Indexing(source) : (member as AbiFunction)?.OutputType.Name) + string.Join(',', member.Inputs.Select(input => input.Name));
}
