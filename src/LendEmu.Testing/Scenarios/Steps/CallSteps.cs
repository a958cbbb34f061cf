using LendEmu.Contracts;
using LendEmu.Protocols;

namespace LendEmu.Testing;

/// <summary>The steps that reach any function of any deployed contract.</summary>
internal static class CallSteps
{
    public static string[] CallKeys { get; } = ["contract", "function", "args", "value"];

    public static StepDefinition[] All { get; } =
    [
        new("send", ["by", .. CallKeys, "returns"], body => $"{body.Words("by")} sends {Describe(body)}", (context, body) => Bind(context, body, sends: true)),
        new("call", ["by", .. CallKeys, "returns", "reverts"], body => $"call {Describe(body)}", (context, body) => Bind(context, body, sends: false)) { IsCheck = true },
    ];

    public static string Describe(Field call) =>
        $"{call.Words("contract")}.{call.Find("function")?.Words().Split('(')[0] ?? "call"}({(call.Find("args") ?? call.Find("data"))?.Words()}){(call.Find("value") is { } value ? $" with {value.Words()}" : "")}";

    public static ContractCall<IReadOnlyList<object>> ReadCall(ScenarioContext context, Field body)
    {
        Contract contract = ForeignContracts.WithFunction(context, body.Get("contract"), body.Get("function")) ?? context.Contract(body.Get("contract"));
        Field arguments = body.Find("args") ?? Field.Empty;
        AbiFunction function = FindFunction(contract, body.Get("function"), arguments.Entries?.Count ?? arguments.AsList().Count);
        ContractCall<IReadOnlyList<object>> call =
            contract.Call(function.Signature, function.Inputs.Count == 0 ? [] : (IReadOnlyList<object>)AbiFields.Read(context, arguments, function.InputType));
        return call.WithValue(ValueOf(context, body));
    }

    /// <summary>A proposal's call may also come encoded, as <c>data</c>.</summary>
    public static ContractCall ReadProposedCall(ScenarioContext context, Field body) => body.Find("data") is { } data
        ? ForeignContracts.WithData(context, body.Allowing("contract", "data", "value").Get("contract"), data).WithValue(ValueOf(context, body))
        : ReadCall(context, body.Allowing(CallKeys));

    private static UInt256 ValueOf(ScenarioContext context, Field body) => body.Find("value") is not { } value ? UInt256.Zero
        : context.TokenAmount(Quantity.Parse(value)) is { Asset.IsNative: true } ether ? ether.Units
        : throw value.Expected("an amount of ETH");

    private static AbiFunction FindFunction(Contract contract, Field name, int argumentCount)
    {
        try
        {
            return contract.Abi.GetFunction(name.AsText(), argumentCount);
        }
        catch (ArgumentException error)
        {
            string bare = name.AsText().Split('(')[0].Trim().TrimStart('_');
            throw contract.Abi.Functions.Any(function => function.Name.TrimStart('_').Equals(bare, StringComparison.OrdinalIgnoreCase))
                ? name.Error(error.Message, error)
                : name.Unknown("function", contract.Abi.Functions.Select(function => function.Name));
        }
    }

    private static StepAction Bind(ScenarioContext context, Field body, bool sends)
    {
        ContractCall<IReadOnlyList<object>> call = ReadCall(context, body);
        Address sender = (sends ? body.Get("by") : body.Find("by")) is { } by ? context.AddressOf(by) : context.Deployer;
        Field? returns = body.Find("returns");
        bool isSingle = call.Function!.Outputs.Count == 1;
        AbiType type = isSingle ? call.Function.Outputs[0].Type : call.Function.OutputType;
        Func<object, bool>? holds = returns is null ? null : AbiFields.Pattern(context, returns, type);
        return async () =>
        {
            // A node's receipt has no return data, so the answer is read beforehand.
            bool reads = !sends || holds is not null;
            Bytes data = reads ? await call.RunAsync(sender, sends ? BlockTag.Pending : BlockTag.Latest).ConfigureAwait(false) : default;
            IReadOnlyList<object>? output = reads ? call.Decode(data) : null;
            StepEffect effect = new(sends ? [await context.Protocol.SendAsync(sender, call).ConfigureAwait(false)] : []) { Output = data };
            if (output is null or [])
            {
                return effect;
            }

            object actual = isSingle ? output[0] : output;
            string shown = AbiFields.Show(context, actual, type, returns);
            return effect with { Returned = shown, Mismatch = holds?.Invoke(actual) == false ? new(Printable.Escape(returns!.Text ?? returns.ToString()), shown) : null };
        };
    }
}
