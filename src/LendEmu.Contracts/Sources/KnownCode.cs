using System.Reflection;
using System.Runtime.CompilerServices;
using LendEmu.Evm;

namespace LendEmu.Contracts;

/// <summary>Code that one of this process's wrappers deploys.</summary>
/// <param name="Contract">The wrapper's code.</param>
/// <param name="Lines">The lines of its creation code or of its runtime code, whichever was met.</param>
internal sealed record KnownCode(ContractCode Contract, LineMap Lines)
{
    private static readonly ConditionalWeakTable<Assembly, ContractCode[]> ByAssembly = [];
    private static readonly ConditionalWeakTable<Bytecode, StrongBox<KnownCode?>> Recognised = [];

    /// <summary>
    /// Recognises code by its bytes, so that it does not matter who deployed it, or through which wrapper it is called.
    /// Wrappers are searched for only when a trace is wanted.
    /// </summary>
    public static KnownCode? Of(Bytecode? code) => code is { Length: > 0 } ? Recognised.GetValue(code, static met => new(Search(met.Bytes))).Value : null;

    /// <summary>Whether this is the runtime code of one wrapper's contract.</summary>
    public static bool IsOf(Bytes code, ContractCode contract) => contract.Lines is var (_, runtime) && code.Length == runtime.Code.Length && StartsAs(code, runtime.Code);

    private static KnownCode? Search(Bytes code)
    {
        foreach (ContractCode contract in AppDomain.CurrentDomain.GetAssemblies().SelectMany(assembly => ByAssembly.GetValue(assembly, CodeIn)))
        {
            if (contract.Lines is not var (creation, runtime))
            {
                continue;
            }

            // A constructor's arguments follow its code.
            if ((IsOf(code, contract) ? runtime : StartsAs(code, creation.Code) ? creation : null) is { } lines)
            {
                return new(contract, lines);
            }
        }

        return null;
    }

    /// <summary>Deployment fills in libraries and immutables where the compiler left zeros.</summary>
    private static bool StartsAs(ReadOnlySpan<byte> code, ReadOnlySpan<byte> compiled)
    {
        int index = 0;
        while (index < compiled.Length && index < code.Length && (compiled[index] == code[index] || compiled[index] == 0))
        {
            index++;
        }

        return index == compiled.Length;
    }

    private static ContractCode[] CodeIn(Assembly assembly) => assembly.IsDynamic ? [] :
    [
        .. assembly.GetCustomAttributes<DeployableAttribute>().Select(listed => listed.Wrapper).OrderBy(wrapper => wrapper.FullName, StringComparer.Ordinal)
            .Select(wrapper => wrapper.GetProperty(nameof(ContractCode))?.GetValue(null)).OfType<ContractCode>(),
    ];
}
