using System.Text.Json;
using LendEmu.Chain;
using LendEmu.Evm;

namespace LendEmu.Rpc.Tests;

internal static class GenesisConfig
{
    private static readonly string[] Upgrades =
    [
        "homesteadBlock", "eip150Block", "eip158Block", "byzantiumBlock", "constantinopleBlock", "istanbulBlock", "berlinBlock", "londonBlock",
        "mergeNetsplitBlock", "shanghaiTime", "cancunTime", "pragueTime", "osakaTime",
    ];

    /// <summary>The rules that a geth genesis file gives a block.</summary>
    public static ForkRules RulesAt(JsonElement config, ulong number, ulong time) => ForkRules.For(
        (Hardfork)(1 + Array.FindLastIndex(Upgrades, name => config.Optional(name, JsonFields.AsUInt64) <= (name.EndsWith("Time", StringComparison.Ordinal) ? time : number))));
}
