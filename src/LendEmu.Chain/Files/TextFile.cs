using System.Text;

namespace LendEmu;

/// <summary>The one place that reads users' text files and writes ours.</summary>
internal static class TextFile
{
    /// <summary>Reads UTF-8, UTF-16 or UTF-32 text, with or without a byte-order mark. Lines end in LF afterwards.</summary>
    /// <exception cref="InputException">The file is missing, unreadable, too large or in another encoding.</exception>
    public static string Read(string path, int maxBytes)
    {
        using Stream stream = Open(path);
        return Read(stream, path, maxBytes);
    }

    /// <inheritdoc cref="Read(string, int)"/>
    public static string Read(Stream stream, string name, int maxBytes)
    {
        using var content = new MemoryStream();
        byte[] buffer = new byte[64 * 1024];
        for (int count; (count = stream.Read(buffer)) > 0; content.Write(buffer, 0, count))
        {
            if (content.Length + count > maxBytes)
            {
                throw new InputException(name, null, FormattableString.Invariant($"the file is over the limit of {maxBytes:N0} bytes."));
            }
        }

        string text = Decode(content.GetBuffer().AsSpan(0, (int)content.Length), name);

        // Ctrl-Z is the end-of-file mark that Windows' `copy` leaves.
        return text.TrimStart('\uFEFF').TrimEnd('\u001A').Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
    }

    /// <exception cref="InputException">The file is missing or unreadable.</exception>
    public static Stream Open(string path)
    {
        try
        {
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            string cause = Directory.Exists(path) ? "this is a folder, not a file."
                : File.Exists(path) ? $"the file cannot be read: {error.Message}"
                : "no such file.";
            throw new InputException(path, null, cause, error);
        }
    }

    /// <summary>Writes UTF-8 so that a reader, or a crash, sees the old file or the new one and nothing in between.</summary>
    /// <exception cref="InputException">The place cannot be written to.</exception>
    public static void WriteAtomically(string path, string text) => Write(path, partial => File.WriteAllText(partial, text), overwrite: true);

    /// <summary>As <see cref="WriteAtomically"/>, for a key: only its owner can read the file, and it is on the disk before it replaces the old one.</summary>
    /// <exception cref="InputException">The place cannot be written to, or is taken.</exception>
    public static void WriteSecret(string path, string text, bool overwrite) => Write(
        path,
        partial =>
        {
            var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
            if (!OperatingSystem.IsWindows())
            {
                options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
            }

            using var stream = new FileStream(partial, options);
            stream.Write(Encoding.UTF8.GetBytes(text));
            stream.Flush(flushToDisk: true);
        },
        overwrite);

    private static void Write(string path, Action<string> writeTo, bool overwrite)
    {
        string partial = $"{path}.{Guid.NewGuid():N}.partial";
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
            writeTo(partial);
            File.Move(partial, path, overwrite);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            if (File.Exists(partial))
            {
                File.Delete(partial);
            }

            throw new InputException(path, null, $"the file cannot be written: {error.Message}", error);
        }
    }

    private static string Decode(ReadOnlySpan<byte> bytes, string name)
    {
        // With no mark, the zero bytes of an ASCII first character show the width and the order.
        Encoding encoding = bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] or [not 0, 0, 0, 0, ..] => new UTF32Encoding(bigEndian: false, false, true),
            [0, 0, 0xFE, 0xFF, ..] or [0, 0, 0, not 0, ..] => new UTF32Encoding(bigEndian: true, false, true),
            [0xFF, 0xFE, ..] or [not 0, 0, ..] => new UnicodeEncoding(bigEndian: false, false, true),
            [0xFE, 0xFF, ..] or [0, not 0, ..] => new UnicodeEncoding(bigEndian: true, false, true),
            _ => new UTF8Encoding(false, true),
        };
        try
        {
            return encoding.GetString(bytes);
        }
        catch (DecoderFallbackException error)
        {
            int line = bytes[..Math.Clamp(error.Index, 0, bytes.Length)].Count((byte)'\n') + 1;
            throw new InputException(name, line, $"this is not {encoding.WebName.ToUpperInvariant()} text; save the file as UTF-8.", error);
        }
    }
}
