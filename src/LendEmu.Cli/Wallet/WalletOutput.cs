using System.Text.Json.Nodes;

namespace LendEmu.Cli.Wallet;

/// <summary>Tells of each transaction as it happens, or with <c>--json</c> of all of them at the end.</summary>
internal sealed class WalletOutput(TextWriter output, TextWriter error, bool asJson)
{
    private readonly List<SentTransaction> _sent = [];
    private readonly JsonObject _json = [];

    public SentTransaction Sent(SentTransaction transaction)
    {
        _sent.Add(transaction);
        Line($"Sent {transaction.Call} with nonce {transaction.Nonce} and gas limit {transaction.GasLimit}: {transaction.Hash}");
        return transaction;
    }

    public void Mined(SentTransaction transaction, Receipt receipt) =>
        Line($"{transaction.Call.Function?.Name} {(receipt.Succeeded ? "succeeded" : "failed")} in block {receipt.BlockNumber}, using {receipt.GasUsed} gas");

    public void Resending(SentTransaction failed, long estimate) => Warn(failed.RanOutOfGas
        ? $"{failed.Call} ran out of gas at {failed.GasLimit} in {failed.Hash}. It is sent again, with the new estimate of {estimate}. Find out why its cost rose."
        : $"{failed.Call} failed for want of its approval, and is sent again.");

    public void Warn(string text) => error.WriteLine($"warning: {text}");

    public void Result(string key, JsonNode value, string line)
    {
        _json[key] = value;
        Line(line);
    }

    public void Fail(string message)
    {
        _json["error"] = message;
        error.WriteLine($"error: {message}");
    }

    public void Finish()
    {
        if (_sent.Count > 0)
        {
            _json["transactions"] = new JsonArray([.. _sent.Select(ToJson)]);
        }

        if (asJson && _json.Count > 0)
        {
            output.WriteLine(_json.ToJsonString());
        }
    }

    private static JsonObject ToJson(SentTransaction sent) => new()
    {
        ["function"] = sent.Call.Function?.Name,
        ["hash"] = sent.Hash.ToString(),
        ["nonce"] = sent.Nonce,
        ["gasLimit"] = sent.GasLimit,
        ["status"] = sent.Receipt is null ? "pending" : sent.Receipt.Succeeded ? "succeeded" : sent.RanOutOfGas ? "outOfGas" : "failed",
        ["gasUsed"] = sent.Receipt?.GasUsed,
        ["blockNumber"] = sent.Receipt?.BlockNumber,
    };

    private void Line(string text)
    {
        if (!asJson)
        {
            output.WriteLine(text);
        }
    }
}
