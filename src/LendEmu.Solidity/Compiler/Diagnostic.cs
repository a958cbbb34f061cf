namespace LendEmu.Solidity;

/// <summary>A compiler's error or warning.</summary>
internal sealed record Diagnostic(bool IsError, string Code, string Message, string? File = null, int Line = 1, int Column = 1)
{
    public string Severity => IsError ? "error" : "warning";

    public static Diagnostic At(SourceFile source, int position, bool isError, string code, string message)
    {
        ReadOnlySpan<char> before = source.Text.AsSpan(0, position);
        return new(isError, code, message, source.Path, before.Count('\n') + 1, position - before.LastIndexOf('\n'));
    }

    /// <summary>The form that MSBuild and editors turn into a link.</summary>
    public override string ToString() => Printable.Escape($"{(File is null ? "solc " : $"{File}({Line},{Column})")}: {Severity} {Code}: {Message.ReplaceLineEndings(" ")}");
}
