using System.Text.Json;
using LendEmu.Chain;

namespace LendEmu.Cli.Node;

/// <summary>The contracts that tools expect at the same address on every chain.</summary>
internal static class Predeploys
{
    public static Address Multicall3 { get; } = Multicall.UsualAddress;

    public static Address Create2Deployer { get; } = Address.Parse("0x4e59b44847b379578588920cA78FbF26c0B4956C");

    /// <summary>A constant of that address, like a precompile's behaviour: tools compare its hash before they use it.</summary>
    private static Bytes Create2DeployerCode => Bytes.Parse(
        "7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe03601600081602082378035828234f58015156039578182fd5b8082525050506014600cf3");

    /// <summary>Leaves alone an address that has code already, as on a fork of mainnet.</summary>
    public static void Install(DevChain chain, bool withCreate2Deployer)
    {
        if (withCreate2Deployer && IsVacant(chain, Create2Deployer))
        {
            chain.SetCode(Create2Deployer, Create2DeployerCode);
        }

        // Ours is compiled for Cancun.
        if (chain.Options.Hardfork >= Hardfork.Cancun && IsVacant(chain, Multicall3))
        {
            using Stream resource = typeof(Predeploys).Assembly.GetManifestResourceStream("Multicall3.json")!;
            using var artifact = JsonDocument.Parse(resource);
            using var scratch = new DevChain();
            chain.SetCode(Multicall3, scratch.Call(new() { Data = artifact.RootElement.Field("bytecode", JsonFields.AsBytes) }).Output);
        }
    }

    private static bool IsVacant(DevChain chain, Address address)
    {
        try
        {
            return chain.GetCode(address).IsEmpty;
        }
        catch (ForkException) when (chain.Head.History.Upstream is { ForkOptions.Offline: true })
        {
            // A cache that was made without a node lacks it. A call to it then says so.
            return false;
        }
    }
}
