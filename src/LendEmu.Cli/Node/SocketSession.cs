using System.Buffers;
using System.Net.WebSockets;
using System.Text.Json.Nodes;
using LendEmu.Rpc;

namespace LendEmu.Cli.Node;

/// <summary>One WebSocket client: its requests are started in order, and its subscriptions are fed after each change of the node.</summary>
internal sealed class SocketSession(WebSocket socket, RpcDispatcher dispatcher, int maxRequestBytes) : IDisposable
{
    private readonly Subscriptions _subscriptions = new(dispatcher.Node);

    // Held from a request to its answer, so that no notification comes before its subscription's id.
    private readonly SemaphoreSlim _turn = new(1);

    public static string TooLarge(int limit) => $"invalid request: it is over the limit of {limit} bytes, which --max-request-size sets";

    public async Task RunAsync(CancellationToken cancellation)
    {
        using var ended = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        List<Task> background = [NotifyAsync(ended.Token)];
        Task notifying = background[0], receiving = ReceiveAsync(background, ended.Token);
        await Task.WhenAny(notifying, receiving);
        await ended.CancelAsync();

        // A client that goes away ends these with errors that nobody is left to hear.
        await receiving.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await Task.WhenAll(background).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    public void Dispose()
    {
        socket.Dispose();
        _turn.Dispose();
    }

    private async Task ReceiveAsync(List<Task> background, CancellationToken cancellation)
    {
        while (await ReadAsync(cancellation) is { } message)
        {
            await InTurnAsync(async () =>
            {
                Task<ReadOnlyMemory<byte>> answer = dispatcher.AnswerAsync(message, _subscriptions, cancellation).AsTask();
                if (answer.IsCompleted)
                {
                    await SendAsync(await answer, cancellation);
                    return;
                }

                // It waits for a block, which this same client may have yet to ask for.
                background.RemoveAll(task => task.IsCompleted);
                background.Add(SendLaterAsync(answer, cancellation));
            }, cancellation);
        }
    }

    /// <summary>Null once the connection is closed.</summary>
    private async Task<ReadOnlyMemory<byte>?> ReadAsync(CancellationToken cancellation)
    {
        var message = new ArrayBufferWriter<byte>(1024);
        ValueWebSocketReceiveResult part;
        do
        {
            part = await socket.ReceiveAsync(message.GetMemory(512), cancellation);
            message.Advance(part.Count);
        }
        while (!part.EndOfMessage && message.WrittenCount <= maxRequestBytes);

        bool isTooLarge = message.WrittenCount > maxRequestBytes;
        if (!isTooLarge && part.MessageType != WebSocketMessageType.Close)
        {
            return message.WrittenMemory;
        }

        await InTurnAsync(async () =>
        {
            await SendAsync(isTooLarge ? RpcMessages.Refusal(RpcException.InvalidRequest, TooLarge(maxRequestBytes)) : default, cancellation);
            await socket.CloseAsync(isTooLarge ? WebSocketCloseStatus.MessageTooBig : WebSocketCloseStatus.NormalClosure, null, cancellation);
        }, cancellation);
        return null;
    }

    private async Task NotifyAsync(CancellationToken cancellation)
    {
        while (true)
        {
            Task changed = dispatcher.Node.Changed;
            await InTurnAsync(async () =>
            {
                foreach (JsonObject notification in _subscriptions.Poll())
                {
                    await SendAsync(RpcMessages.ToBytes(notification), cancellation);
                }
            }, cancellation);
            await changed.WaitAsync(cancellation);
        }
    }

    private async Task SendLaterAsync(Task<ReadOnlyMemory<byte>> pending, CancellationToken cancellation)
    {
        ReadOnlyMemory<byte> answer = await pending;
        await InTurnAsync(() => SendAsync(answer, cancellation), cancellation);
    }

    private async Task SendAsync(ReadOnlyMemory<byte> message, CancellationToken cancellation)
    {
        if (!message.IsEmpty)
        {
            await socket.SendAsync(message, WebSocketMessageType.Text, endOfMessage: true, cancellation);
        }
    }

    private async Task InTurnAsync(Func<Task> step, CancellationToken cancellation)
    {
        await _turn.WaitAsync(cancellation);
        try
        {
            await step();
        }
        finally
        {
            _turn.Release();
        }
    }
}
