using LendEmu.Evm;

namespace LendEmu.Chain;

internal static class Engines
{
    public static Hardfork NewestFork(EngineKind kind) => kind == EngineKind.Nethereum ? Hardfork.Prague : Hardfork.Osaka;

    /// <exception cref="InputException">The engine lacks the fork.</exception>
    public static IEngine For(EngineKind kind, Hardfork fork) => kind switch
    {
        EngineKind.LendEmu => NativeEngine.Untraced,
        EngineKind.Nethereum when fork is Hardfork.Cancun or Hardfork.Prague => new NethereumEngine(),
        EngineKind.Nethereum => throw new InputException($"The Nethereum engine has Cancun and Prague, not {fork}."),
        _ => throw new ArgumentOutOfRangeException(nameof(kind), kind, "No such engine."),
    };
}
