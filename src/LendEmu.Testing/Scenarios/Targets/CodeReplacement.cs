using LendEmu.Contracts;
using LendEmu.Protocols;
using LendEmu.Solidity;

namespace LendEmu.Testing;

/// <summary>A scenario's <c>code</c>: new runtime code for deployed contracts, which keep their storage.</summary>
internal static class CodeReplacement
{
    public static async Task ApplyAsync(ScenarioContext context, Field section)
    {
        foreach ((Field name, Field source) in section.AsMap())
        {
            // A label also reaches the logic behind a proxy.
            Address address = context.Chain.Book.Addresses.Where(known => name.Is(context.Chain.GetLabel(known))).ToArray() is [var only] ? only : context.AddressOf(name);
            if (!await context.Chain.HasCodeAsync(address, BlockTag.Latest).ConfigureAwait(false))
            {
                throw name.Error($"there is no contract at {address} whose code could be replaced.");
            }

            Bytes code = IsHex(source)
                ? Bytes.TryParse(source.AsText(), out Bytes given) ? given : throw source.Expected("an even number of hex digits")
                : await ConstructAsync(context, address, source.Entries is null ? Field.Map(("artifact", source)) : source).ConfigureAwait(false);
            if (context.Chain is DevNodeConnection node)
            {
                await node.SetCodeAsync(address, code).ConfigureAwait(false);
            }
            else
            {
                (context.Chain.Chain ?? throw name.Error($"code is replaced on a {nameof(DevChain)}, or on a node that is given by its URL.")).SetCode(address, code);
            }
        }
    }

    /// <summary>The section for a file in another folder.</summary>
    public static Field ForSaving(Field section, string? folder) => section with
    {
        Text = null,
        Entries =
        [
            .. section.AsMap().Select(entry => (entry.Key, IsHex(entry.Value) ? entry.Value
                : entry.Value.Entries is null ? Field.Of(entry.Value.AsPathFrom(folder))
                : entry.Value.With("artifact", entry.Value.Get("artifact").AsPathFrom(folder)))),
        ],
    };

    private static bool IsHex(Field source) => source.Text is { } text && Hex.HasPrefix(text) && !text.Contains('.', StringComparison.Ordinal);

    /// <summary>Only running the constructor gives runtime code with its immutables filled in.</summary>
    private static async Task<Bytes> ConstructAsync(ScenarioContext context, Address address, Field source)
    {
        Field path = source.Allowing("artifact", "args").Get("artifact");
        Artifact artifact = ArtifactReader.Read(path.AsPath());
        AbiType inputs = artifact.Abi.Constructor.InputType;
        if (artifact.Bytecode.IsEmpty || artifact.Links.Count > 0 || (inputs.Fields.Count > 0 && source.Find("args") is null))
        {
            throw path.Error($"{Printable.Quote(path.Text)} " + (artifact.Bytecode.IsEmpty ? "has no bytecode."
                : artifact.Links.Count > 0 ? "needs libraries: give its linked runtime code as hex."
                : $"has a constructor that takes {inputs}: write {{ artifact: FILE, args: [...] }}."));
        }

        var arguments = new AbiWriter(inputs);
        foreach (object argument in inputs.Fields.Count == 0 ? [] : (IReadOnlyList<object>)AbiFields.Read(context, source.Get("args"), inputs))
        {
            arguments.WriteValue(argument);
        }

        context.Chain.Register(address, artifact.Abi);
        TransactionRequest creation = new() { From = context.Deployer, Data = new([.. artifact.Bytecode.Span, .. arguments.ToBytes().Span]) };
        try
        {
            return await context.Chain.CallAsync(new(creation, artifact.Abi, _ => $"new {Printable.Escape(artifact.Abi.Name)}"), BlockTag.Latest).ConfigureAwait(false);
        }
        catch (ContractRevertException revert)
        {
            throw path.Error(revert.Summary, revert);
        }
    }
}
