using System.Diagnostics;
using System.Text.Json;
using LendEmu.Chain.Tests;
using LendEmu.Evm;

namespace LendEmu.Benchmarks;

/// <summary>Gas per second on recorded mainnet blocks, on one thread, with senders given and state in memory.</summary>
internal static class MainnetSpeed
{
    public static void Report(string folder)
    {
        List<MainnetBlock> blocks = [.. Directory.GetFiles(folder, "*.json").Select(file => new MainnetBlock(JsonElement.Parse(File.ReadAllBytes(file))))];
        GC.Collect();
        for (int pass = 1; pass <= 5; pass++)
        {
            var clock = Stopwatch.StartNew();
            long gas = blocks.Sum(block => block.Run(NativeEngine.Untraced).GasUsed);
            Console.WriteLine($"pass {pass}: {blocks.Count} blocks, {gas / 1e6:N0} Mgas, {gas / 1e6 / clock.Elapsed.TotalSeconds:N0} Mgas/s");
        }
    }
}
