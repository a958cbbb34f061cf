using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using LendEmu.Benchmarks;

switch (args)
{
    case ["mainnet", var folder]:
        MainnetSpeed.Report(folder);
        break;
    case ["long-tape", var tape]:
        LongTape.Report(tape);
        break;
    default:
        IConfig config = DefaultConfig.Instance.AddJob(Job.ShortRun.WithToolchain(InProcessEmitToolchain.Instance)).AddDiagnoser(MemoryDiagnoser.Default);
        BenchmarkSwitcher.FromAssembly(typeof(LongTape).Assembly).Run(args, config);
        break;
}
