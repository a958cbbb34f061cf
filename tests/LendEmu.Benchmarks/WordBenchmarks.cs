using System.Numerics;
using BenchmarkDotNet.Attributes;

namespace LendEmu.Benchmarks;

/// <summary>The word operations of lending maths, with BigInteger as the peer.</summary>
public class WordBenchmarks
{
    private readonly UInt256 _amount = UInt256.Parse("123456789012345678901234567890");
    private readonly UInt256 _product = UInt256.Parse("1234567890123456789012345678901234567890123456789012345678901234");
    private readonly UInt256 _wad = UInt256.Pow10(18);
    private readonly UInt256 _ray = UInt256.Pow10(27);
    private readonly UInt256 _wide = UInt256.Pow10(45);
    private readonly BigInteger _bigAmount;
    private readonly BigInteger _bigProduct;
    private readonly BigInteger _bigRay;
    private UInt256 _result;

    public WordBenchmarks() => (_bigAmount, _bigProduct, _bigRay) = (_amount, _product, _ray);

    public UInt256 Result => _result;

    [Benchmark]
    public void Add() => UInt256.Add(_product, _amount, out _result);

    [Benchmark]
    public void Multiply() => UInt256.Multiply(_amount, _ray, out _result);

    [Benchmark]
    public void DivideByWad() => UInt256.Divide(_product, _wad, out _result);

    [Benchmark]
    public void DivideByRay() => UInt256.Divide(_product, _ray, out _result);

    [Benchmark]
    public void DivideByThreeLimbs() => UInt256.Divide(_product, _wide, out _result);

    [Benchmark]
    public void MultiplyMod() => UInt256.MultiplyMod(_product, _amount, _wide, out _result);

    [Benchmark]
    public BigInteger BigIntegerMultiply() => _bigAmount * _bigRay;

    [Benchmark]
    public BigInteger BigIntegerDivideByRay() => _bigProduct / _bigRay;
}
