using LendEmu.Evm;

namespace LendEmu.Chain;

internal static class Engines
{
    /// <exception cref="NotSupportedException">The engine lacks the fork.</exception>
    public static IEngine For(EngineKind kind, Hardfork fork) => kind switch
    {
        EngineKind.LendEmu => NativeEngine.Untraced,
        _ => throw new NotSupportedException($"The {kind} engine does not have {fork}."),
    };
}
