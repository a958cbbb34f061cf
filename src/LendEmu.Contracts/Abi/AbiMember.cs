using System.Buffers.Binary;

namespace LendEmu.Contracts;

/// <summary>A function, an event or an error of an ABI.</summary>
public abstract class AbiMember
{
    private protected AbiMember(string name, IReadOnlyList<AbiParameter> inputs)
    {
        (Name, InputType) = (name, AbiType.Tuple(inputs));
        Signature = name + InputType.Name;
        Hash = Keccak.Hash(Signature);
    }

    /// <summary>Its name in Solidity.</summary>
    public string Name { get; }

    /// <summary>Its name and argument types, such as <c>transfer(address,uint256)</c>.</summary>
    public string Signature { get; }

    /// <summary>Its arguments.</summary>
    public IReadOnlyList<AbiParameter> Inputs => InputType.Fields;

    internal AbiType InputType { get; }

    internal Bytes32 Hash { get; }

    internal uint SelectorValue => (uint)(Hash.ToWord().U3 >> 32);

    /// <inheritdoc/>
    public override string ToString() => Printable.Escape(Signature);

    internal bool Selects(Bytes data) => data.Length >= 4 && BinaryPrimitives.ReadUInt32BigEndian(data) == SelectorValue;

    /// <summary>Such as <c>transfer(to: 0x…, amount: 5)</c>.</summary>
    internal string Format(IReadOnlyList<object> arguments, Func<Address, string>? nameOf = null) =>
        Printable.Escape(Name) + AbiValues.Format(arguments, InputType, nameOf);

    /// <summary>The arguments after the selector, or null if the data is not this member's.</summary>
    internal IReadOnlyList<object>? TryDecode(Bytes data) => Selects(data) ? new AbiReader(InputType, data, 4).TryRead(AbiReader.ReadAll) : null;
}

/// <summary>A function or a constructor.</summary>
public sealed class AbiFunction : AbiMember
{
    internal AbiFunction(string name, IReadOnlyList<AbiParameter> inputs, IReadOnlyList<AbiParameter> outputs, string mutability)
        : base(name, inputs) => (OutputType, Mutability) = (AbiType.Tuple(outputs), mutability);

    /// <summary>Its results.</summary>
    public IReadOnlyList<AbiParameter> Outputs => OutputType.Fields;

    /// <summary>The four bytes that start its call data.</summary>
    public Bytes Selector => new(Hash.ToArray().AsSpan(0, 4));

    /// <summary>Whether it is <c>view</c> or <c>pure</c>.</summary>
    public bool IsReadOnly => Mutability is "view" or "pure";

    /// <summary>Whether it accepts ether.</summary>
    public bool IsPayable => Mutability is "payable";

    internal AbiType OutputType { get; }

    internal string Mutability { get; }
}

/// <summary>A custom error.</summary>
public sealed class AbiError : AbiMember
{
    internal AbiError(string name, IReadOnlyList<AbiParameter> inputs)
        : base(name, inputs)
    {
    }
}

/// <summary>An event.</summary>
public sealed class AbiEvent : AbiMember
{
    private readonly int _topicCount;

    internal AbiEvent(string name, IReadOnlyList<AbiParameter> inputs, bool anonymous)
        : base(name, inputs)
    {
        IsAnonymous = anonymous;
        _topicCount = inputs.Count(input => input.Indexed) + (anonymous ? 0 : 1);
        LoggedType = AbiType.Tuple([.. inputs.Select(input => IsHashed(input) ? input with { Type = AbiType.Parse("bytes32") } : input)]);
    }

    /// <summary>The hash of its signature, which is the first topic of its logs unless it is anonymous.</summary>
    public Bytes32 Topic => Hash;

    /// <summary>Whether its logs leave out the signature.</summary>
    public bool IsAnonymous { get; }

    /// <summary>Its arguments as a log has them: of an indexed string, array or struct only the hash is left.</summary>
    internal AbiType LoggedType { get; }

    /// <summary>The arguments of a log, or null if it is another event's.</summary>
    public IReadOnlyList<object>? TryDecode(Log log) => TryRead(log, AbiReader.ReadAll);

    internal T? TryRead<T>(Log log, Func<AbiReader, T> read)
        where T : class
    {
        // An anonymous event can be told only by its shape.
        bool matches = log.Topics.Length == _topicCount
            && (IsAnonymous ? LoggedType.IsDynamic || log.Data.Length == LoggedType.ContentSize : log.Topics[0] == Hash);
        return matches ? new AbiReader(this, log).TryRead(read) : null;
    }

    private static bool IsHashed(AbiParameter input) =>
        input is { Indexed: true, Type.Kind: AbiKind.Bytes or AbiKind.String or AbiKind.Array or AbiKind.Tuple };
}
