using LendEmu.Evm;

namespace LendEmu.Rpc;

/// <summary>Collects a call's logs, and between them one like ERC-20's for each move of ether (ERC-7528).</summary>
internal sealed class TransferTracer : Tracer
{
    private static readonly Address Ether = Address.Parse("0xEeeeeEeeeEeEeeEeEeEeeEEEeeeeEeeeeeeeEEeE");
    private static readonly Bytes32 Transfer = Keccak.Hash("Transfer(address,address,uint256)");

    private readonly Stack<int> _countsAtEntry = new();

    public List<Log> Logs { get; } = [];

    public override void OnEnter(CallKind kind, in Address from, in Address to, in UInt256 value, ReadOnlySpan<byte> input, long gas)
    {
        _countsAtEntry.Push(Logs.Count);
        if (kind is not (CallKind.DelegateCall or CallKind.CallCode) && !value.IsZero)
        {
            Logs.Add(new(Ether, [Transfer, new(from.ToWord()), new(to.ToWord())], new Bytes32(value).ToArray()));
        }
    }

    public override void OnLog(Log log) => Logs.Add(log);

    public override void OnExit(ExecutionStatus status, ReadOnlySpan<byte> output, long gasLeft)
    {
        int before = _countsAtEntry.Pop();
        Logs.RemoveRange(before, status == ExecutionStatus.Success ? 0 : Logs.Count - before);
    }
}
