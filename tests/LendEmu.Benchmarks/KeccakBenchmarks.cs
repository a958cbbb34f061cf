using BenchmarkDotNet.Attributes;
using Org.BouncyCastle.Crypto.Digests;

namespace LendEmu.Benchmarks;

public class KeccakBenchmarks
{
    private readonly byte[] _input = new byte[1024];
    private readonly byte[] _output = new byte[32];
    private readonly KeccakDigest _peer = new(256);

    [Params(64, 1024)]
    public int Length { get; set; }

    [Benchmark(Baseline = true)]
    public int BouncyCastle()
    {
        _peer.BlockUpdate(_input, 0, Length);
        return _peer.DoFinal(_output, 0);
    }

    [Benchmark]
    public Bytes32 Ours() => Keccak.Hash(_input.AsSpan(0, Length));
}
