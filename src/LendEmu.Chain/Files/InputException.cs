namespace LendEmu;

/// <summary>A file or an argument cannot be used. The message names the place and the cause.</summary>
public class InputException : Exception
{
    /// <summary>Reports a cause that has no place in a file.</summary>
    public InputException(string message, Exception? innerException = null)
        : base(message, innerException)
    {
    }

    /// <summary>Reports a cause as <c>file:line: cause</c>.</summary>
    public InputException(string file, long? line, string cause, Exception? innerException = null)
        : base($"{Printable.Escape(file)}{(line is null ? "" : $":{line}")}: {cause}", innerException) => (File, Line) = (file, line);

    /// <summary>The file at fault, if there is one.</summary>
    public string? File { get; }

    /// <summary>The line at fault, counted from 1, if it is known.</summary>
    public long? Line { get; }
}
