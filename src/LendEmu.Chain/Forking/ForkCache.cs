using System.Diagnostics;
using System.Text;
using System.Text.Json;
using static LendEmu.Chain.JsonFields;

namespace LendEmu.Chain;

/// <summary>
/// Upstream's answers for one fork point. The file is a header line and then a <c>[key, value]</c> line for each answer.
/// Lines are only ever appended, under a file lock, so processes can share it and a kill can tear nothing but the last line.
/// </summary>
internal sealed class ForkCache(ForkPoint point, string? directory)
{
    private const string Format = "lendemu-fork-cache";
    private const int Version = 1;
    private const int MaxBytes = 1 << 30;

    private static readonly TimeSpan LockTimeout = TimeSpan.FromMinutes(1);

    private readonly Lock _lock = new();
    private readonly Dictionary<string, JsonElement> _entries = [];
    private long _bytesRead;
    private long _linesRead;
    private bool _hasHeader;

    public ForkPoint Point => point;

    public string? File { get; } = directory is null ? null : Path.Combine(directory, $"{point.ChainId}-{point.BlockNumber}-{point.BlockHash}.jsonl");

    /// <summary>The caches of a folder that fit the options, known by their names.</summary>
    public static List<ForkCache> Matching(ForkOptions options) =>
    [
        .. from file in Directory.Exists(options.CacheDirectory) ? Directory.GetFiles(options.CacheDirectory, "*.jsonl").Order(StringComparer.Ordinal).ToArray() : []
           let point = PointNamed(Path.GetFileNameWithoutExtension(file))
           where point is not null && point.ChainId == (options.ChainId ?? point.ChainId) && point.BlockNumber == (options.BlockNumber ?? point.BlockNumber)
           select new ForkCache(point, options.CacheDirectory),
    ];

    /// <summary>Also finds what another chain or process has added since.</summary>
    public JsonElement? Find(string key)
    {
        lock (_lock)
        {
            if (!_entries.ContainsKey(key) && File is not null && new FileInfo(File) is { Exists: true } info && info.Length != _bytesRead)
            {
                Use(File, FileAccess.Read, stream => ReadNewLines(stream));
            }

            return _entries.TryGetValue(key, out JsonElement value) ? value : null;
        }
    }

    public void Add(params IReadOnlyList<(string Key, JsonElement Value)> entries)
    {
        lock (_lock)
        {
            if (File is null)
            {
                foreach ((string key, JsonElement value) in entries)
                {
                    Keep(key, value);
                }
            }
            else if (entries.Any(entry => IsNew(entry.Key, entry.Value)))
            {
                Use(File, FileAccess.ReadWrite, stream => Append(stream, entries));
            }
        }
    }

    private static ForkPoint? PointNamed(string name) =>
        name.Split('-') is [var chain, var number, var hash] && ulong.TryParse(chain, out ulong chainId) && ulong.TryParse(number, out ulong height) && Bytes32.TryParse(hash, out Bytes32 blockHash)
            ? new(chainId, height, blockHash)
            : null;

    private static void Use(string file, FileAccess access, Action<FileStream> use)
    {
        bool writes = access != FileAccess.Read;
        long start = Stopwatch.GetTimestamp();
        while (true)
        {
            try
            {
                if (writes)
                {
                    Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(file))!);
                }

                using var stream = new FileStream(file, writes ? FileMode.OpenOrCreate : FileMode.Open, access, writes ? FileShare.None : FileShare.Read, bufferSize: 0);
                use(stream);
                return;
            }
            catch (IOException error) when (IsLocked(error) && Stopwatch.GetElapsedTime(start) < LockTimeout)
            {
                Thread.Sleep(1);
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                throw new InputException(file, null, $"the fork cache cannot be {(writes ? "written" : "read")}: {error.Message}", error);
            }
        }
    }

    /// <summary>EWOULDBLOCK on Linux and on macOS, and a sharing violation on Windows.</summary>
    private static bool IsLocked(IOException error) => error.HResult is 11 or 35 or unchecked((int)0x80070020);

    /// <summary>A null says that upstream knew no such thing, which a better node may correct.</summary>
    private bool IsNew(string key, JsonElement value) =>
        !_entries.TryGetValue(key, out JsonElement known) || (known.ValueKind == JsonValueKind.Null && value.ValueKind != JsonValueKind.Null);

    private void Keep(string key, JsonElement value)
    {
        if (IsNew(key, value))
        {
            _entries[key] = value;
        }
    }

    private void Append(FileStream stream, IEnumerable<(string Key, JsonElement Value)> entries)
    {
        var text = new StringBuilder();
        if (ReadNewLines(stream))
        {
            text.Append('\n');
        }
        else if (stream.Length > _bytesRead)
        {
            stream.SetLength(_bytesRead);
        }

        if (!_hasHeader)
        {
            text.Append(JsonSerializer.Serialize(new { format = Format, version = Version, chainId = point.ChainId, blockNumber = point.BlockNumber, blockHash = point.BlockHash.ToString() })).Append('\n');
        }

        foreach ((string key, JsonElement value) in entries.Where(entry => IsNew(entry.Key, entry.Value)).DistinctBy(entry => entry.Key))
        {
            text.Append(JsonSerializer.Serialize<object[]>([key, value])).Append('\n');
        }

        stream.Seek(0, SeekOrigin.End);
        stream.Write(Encoding.UTF8.GetBytes(text.ToString()));
        ReadNewLines(stream);
    }

    /// <summary>Returns whether the file ends in a whole entry without a line break, as an editor may leave it.</summary>
    private bool ReadNewLines(FileStream stream)
    {
        if (stream.Length < _bytesRead || stream.Length == 0)
        {
            (_bytesRead, _linesRead, _hasHeader) = (0, 0, false);
        }

        byte[] bytes = new byte[stream.Length <= MaxBytes ? stream.Length - _bytesRead : throw new InputException(stream.Name, null, "the fork cache is over the limit of 1 GiB.")];
        stream.Position = _bytesRead;
        stream.ReadExactly(bytes);
        for (ReadOnlySpan<byte> rest = bytes; ;)
        {
            int end = rest.IndexOfAny("\r\n"u8);
            try
            {
                ReadOnlySpan<byte> line = end < 0 ? rest : rest[..end];
                line = line[(line.StartsWith(Encoding.UTF8.Preamble) ? Encoding.UTF8.Preamble.Length : 0)..].Trim(" \t"u8);
                if (!line.IsEmpty)
                {
                    ReadLine(JsonSerializer.Deserialize<JsonElement>(line));
                }

                if (end < 0)
                {
                    return !line.IsEmpty;
                }
            }
            catch (JsonException) when (end < 0)
            {
                return false;
            }
            catch (Exception error) when (error is JsonException or FormatException)
            {
                string cause = error is JsonException ? "this line is not JSON. Delete it, or the file, and run online again." : error.Message;
                throw new InputException(File ?? stream.Name, _linesRead + 1, cause, error);
            }

            int length = end + (rest[end..].StartsWith("\r\n"u8) ? 2 : 1);
            rest = rest[length..];
            (_bytesRead, _linesRead) = (_bytesRead + length, _linesRead + 1);
        }
    }

    private void ReadLine(JsonElement line)
    {
        if (_hasHeader && line.ValueKind == JsonValueKind.Array && line.GetArrayLength() == 2)
        {
            Keep(AsText(line[0]), line[1]);
            return;
        }

        if (line.ValueKind != JsonValueKind.Object || line.OptionalText("format") != Format)
        {
            throw new FormatException($"this is not a line of a {Format} file.");
        }

        if (line.Field("version", AsUInt64) is not Version and var version)
        {
            throw new FormatException($"the fork cache has version {version}, and this LendEmu reads version {Version}.");
        }

        var named = new ForkPoint(line.Field("chainId", AsUInt64), line.Field("blockNumber", AsUInt64), line.Field("blockHash", AsBytes32));
        _hasHeader = named == point ? true : throw new FormatException($"the cache is of {named}, not of the block in its name.");
    }
}
