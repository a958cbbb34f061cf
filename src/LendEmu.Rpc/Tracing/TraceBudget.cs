namespace LendEmu.Rpc;

/// <summary>Ends a request's tracing as soon as its output passes the limit, before that output is held in memory.</summary>
internal sealed class TraceBudget
{
    private long _spent;

    public void Spend(long bytes)
    {
        if ((_spent += bytes) > RpcLimits.TraceBytes)
        {
            throw new RpcException(
                RpcException.ServerError, $"the trace is over the limit of {RpcLimits.TraceBytes} bytes: set limit, disableStack or disableStorage, or use callTracer with onlyTopCall");
        }
    }
}
