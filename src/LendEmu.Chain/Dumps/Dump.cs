using System.IO.Compression;
using System.Text.Json;
using LendEmu.Evm;
using static LendEmu.Chain.JsonFields;

namespace LendEmu.Chain;

/// <summary>A saved chain, ours or anvil's: JSON, which may be gzipped, which in turn may be the hex of <c>anvil_dumpState</c>.</summary>
internal sealed class Dump
{
    public const string Format = "lendemu-state";
    public const int Version = 1;
    public const int MaxBytes = 512 << 20;

    private readonly JsonElement _json;
    private readonly string _name;

    private Dump(JsonElement json, string name)
    {
        (_json, _name) = (json, name);
        IsOurs = json.Optional("format") is not null;
        if (IsOurs ? json.Field("format", AsText) != Format : json.Optional("accounts") is null)
        {
            throw new FormatException("It is not a state dump of LendEmu or anvil.");
        }

        if (IsOurs && json.Field("version", AsWord) is var version && version != Version)
        {
            throw new FormatException($"It has version {version} of the format {Format}, and this release reads version {Version}. Update LendEmu.");
        }

        Fork = IsOurs && json.Optional("fork") is { } fork ? new(fork.Field("chainId", AsUInt64), fork.Field("blockNumber", AsUInt64), fork.Field("blockHash", AsBytes32)) : null;
        Clock = IsOurs ? json.Optional("node")?.Optional("clock", AsUInt64) : null;
        Deployment = IsOurs ? json.Optional("node")?.Optional("deployment") : null;
    }

    public ForkPoint? Fork { get; }

    /// <summary>The time of the node that wrote it.</summary>
    public ulong? Clock { get; }

    /// <summary>The manifest of the protocol that its node deployed.</summary>
    public JsonElement? Deployment { get; }

    private bool IsOurs { get; }

    /// <exception cref="InputException">It cannot be read, or is no dump.</exception>
    public static Dump Open(string path)
    {
        using Stream file = TextFile.Open(path);
        using var content = new BufferedStream(file);
        return Parse(content, path);
    }

    /// <inheritdoc cref="Open"/>
    public static Dump Parse(Bytes content, string name) => Parse(new MemoryStream(content.ToArray()), name);

    public static Bytes Compress(string text)
    {
        using var packed = new MemoryStream();
        using (var writer = new StreamWriter(new GZipStream(packed, CompressionLevel.Fastest)))
        {
            writer.Write(text);
        }

        return Bytes.Own(packed.ToArray());
    }

    /// <summary>The chain that the dump holds. It goes on under the rules and the chain id of the one that it replaces.</summary>
    /// <exception cref="InputException">The dump is malformed, or belongs on another fork.</exception>
    public ChainHead LoadOver(ChainHead current) => Explained(_name, () =>
    {
        ForkPoint? here = current.History.Upstream?.Point;
        if (IsOurs && Fork != here)
        {
            throw new FormatException($"It was made on {Describe(Fork)}, and this is {Describe(here)}.");
        }

        ChainHead loaded = IsOurs ? DumpReader.Read(_json, current) : AnvilDumpReader.Read(_json, current);
        BlockContext next = current.NextContext();
        return loaded with { Next = loaded.Next with { Rules = next.Rules, ChainId = next.ChainId } };
    });

    private static string Describe(ForkPoint? fork) => fork is null ? "a chain that is no fork" : $"a fork of {fork}";

    private static Dump Parse(Stream content, string name) => Explained(name, () =>
    {
        string text = TextFile.Read(IsGzip(content) ? new GZipStream(content, CompressionMode.Decompress) : content, name, MaxBytes);
        return text.AsSpan().Trim().Trim('"') is ['0', 'x', '1', 'f' or 'F', ..] and var hex
            ? Parse(Bytes.Parse(hex), name)
            : new Dump(JsonElement.Parse(text, new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip }), name);
    });

    private static bool IsGzip(Stream content)
    {
        bool isGzip = content.CanSeek && content.ReadByte() == 0x1F && content.ReadByte() == 0x8B;
        if (content.CanSeek)
        {
            content.Position = 0;
        }

        return isGzip;
    }

    private static T Explained<T>(string name, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (JsonException error)
        {
            throw new InputException(name, error.LineNumber + 1, "this is not valid JSON; the dump may be cut short.", error);
        }
        catch (Exception error) when (error is FormatException or OverflowException or InvalidDataException)
        {
            throw new InputException(name, null, error is InvalidDataException ? "the gzip data is damaged." : error.Message, error);
        }
    }
}
