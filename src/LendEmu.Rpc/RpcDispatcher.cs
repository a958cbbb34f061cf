using System.Text.Json;
using System.Text.Json.Nodes;
using LendEmu.Chain;

namespace LendEmu.Rpc;

internal delegate JsonNode? RpcMethod(RpcParams arguments);

/// <summary>Answers JSON-RPC requests from a chain. It knows no transport.</summary>
internal sealed class RpcDispatcher
{
    private readonly Dictionary<string, RpcMethod> _methods = [];

    public RpcDispatcher(DevChain chain)
    {
        new ReadMethods(chain).AddTo(_methods);
        new TransactionMethods(chain).AddTo(_methods);
        new FeeMethods(chain).AddTo(_methods);
    }

    public JsonObject Answer(JsonElement request)
    {
        var response = new JsonObject { ["jsonrpc"] = "2.0", ["id"] = null };
        try
        {
            string method;
            try
            {
                response["id"] = request.Optional("id") is { ValueKind: JsonValueKind.Number or JsonValueKind.String } id ? JsonValue.Create(id.Clone()) : null;
                method = request.Field("method", JsonFields.AsText);
            }
            catch (FormatException error)
            {
                throw new RpcException(RpcException.InvalidRequest, $"invalid request: {error.Message}");
            }

            response["result"] = Invoke(method, new(request.Optional("params")));
        }
        catch (RpcException error)
        {
            var body = new JsonObject { ["code"] = error.Code, ["message"] = error.Message };
            if (error.Details is not null)
            {
                body["data"] = error.Details;
            }

            response["error"] = body;
        }

        return response;
    }

    private JsonNode? Invoke(string name, RpcParams arguments)
    {
        RpcMethod method = _methods.GetValueOrDefault(name) ?? throw new RpcException(RpcException.MethodNotFound, $"the method {Printable.Quote(name)} does not exist");
        try
        {
            return method(arguments);
        }
        catch (Exception error) when (error is FormatException or ArgumentException or OverflowException)
        {
            throw new RpcException(RpcException.InvalidParams, error.Message);
        }
        catch (InvalidTransactionException error)
        {
            throw new RpcException(RpcException.TransactionRejected, error.Message);
        }
        catch (ExecutionFailedException error)
        {
            throw RpcException.From(error.Result);
        }
    }
}
