using System.IO.Compression;
using System.Text.Json;
using LendEmu.Chain;
using static LendEmu.Chain.JsonFields;

namespace LendEmu.Testing;

internal abstract record TapeStep(int Line, string Label, TransactionRequest Request);

/// <summary><paramref name="Logs"/> is the SHA-256 of each log's address, topics and data, in order.</summary>
internal sealed record TapeTransaction(int Line, string Label, TransactionRequest Request, ulong Timestamp, bool Succeeds, long GasUsed, Bytes32 Logs)
    : TapeStep(Line, Label, Request);

internal sealed record TapeCall(int Line, string Label, TransactionRequest Request, Bytes Output) : TapeStep(Line, Label, Request);

/// <summary>A recorded workload with its expected results: JSON Lines, gzipped or not.</summary>
internal sealed record Tape(string File, ChainOptions Chain, IReadOnlyList<Address> Accounts, IReadOnlyList<TapeStep> Steps)
{
    private const int FormatVersion = 1;
    private const int MaxBytes = 512 << 20;

    /// <exception cref="InputException">The file is not a tape.</exception>
    public static Tape Load(string file)
    {
        Tape? tape = null;
        List<TapeStep> steps = [];
        int line = 0;
        foreach (ReadOnlySpan<char> text in ReadText(file).AsSpan().EnumerateLines())
        {
            line++;
            if (text.IsWhiteSpace())
            {
                continue;
            }

            try
            {
                using var json = JsonDocument.Parse(text.ToString());
                if (tape is null)
                {
                    tape = ReadHeader(file, json.RootElement, steps);
                }
                else
                {
                    steps.Add(ReadStep(line, json.RootElement));
                }
            }
            catch (Exception error) when (error is JsonException or FormatException)
            {
                throw new InputException(file, line, error is JsonException ? "this line is not JSON." : error.Message, error);
            }
        }

        return tape is not null && steps.Count > 0 ? tape : throw new InputException(file, null, "the tape has no steps.");
    }

    private static string ReadText(string file)
    {
        bool isGzip;
        using (Stream start = TextFile.Open(file))
        {
            isGzip = start.ReadByte() == 0x1F && start.ReadByte() == 0x8B;
        }

        try
        {
            using Stream stream = isGzip ? new GZipStream(TextFile.Open(file), CompressionMode.Decompress) : TextFile.Open(file);
            return TextFile.Read(stream, file, MaxBytes);
        }
        catch (InvalidDataException error)
        {
            throw new InputException(file, null, "the gzip data is damaged.", error);
        }
    }

    private static Tape ReadHeader(string file, JsonElement header, List<TapeStep> steps)
    {
        if (header.Field("tape", AsUInt64) is not FormatVersion and var version)
        {
            throw new FormatException($"the tape has format version {version}, and this release reads version {FormatVersion}.");
        }

        var chain = new ChainOptions
        {
            ChainId = header.Field("chainId", AsUInt64),
            Hardfork = header.Field("hardfork", name => HardforkNames.Parse(AsText(name))),
            Timestamp = header.Field("timestamp", AsUInt64),
            GasLimit = header.Field("gasLimit", AsInt64) is > 0 and var gasLimit ? gasLimit : throw new FormatException("gasLimit is 0."),
            AccountBalance = header.Field("balance", AsWord),
            AccountCount = 0,
        };
        return new(file, chain, header.OptionalList("accounts", AsAddress) ?? [], steps);
    }

    private static TapeStep ReadStep(int line, JsonElement step)
    {
        string label = step.OptionalText("label") ?? "";
        JsonElement expect = step.Field("expect");
        if (step.Optional("call") is { } call)
        {
            return new TapeCall(line, label, new() { To = call.Field("to", AsAddress), Data = call.Field("data", AsBytes) }, expect.Field("output", AsBytes));
        }

        TransactionRequest request = step.Field("tx", tx => new TransactionRequest
        {
            From = tx.Field("from", AsAddress),
            To = tx.Optional("to", AsAddress),
            Data = tx.Field("data", AsBytes),
            Value = tx.Optional("value", AsWord) ?? 0,
            Gas = tx.Field("gas", AsInt64),
            GasPrice = 0,
        });
        return new TapeTransaction(
            line, label, request, step.Field("timestamp", AsUInt64), expect.Field("status", AsUInt64) != 0, expect.Field("gasUsed", AsInt64), expect.Field("logs", AsBytes32));
    }
}
