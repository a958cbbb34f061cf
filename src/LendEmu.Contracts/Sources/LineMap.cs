using System.Globalization;
using System.Text.Json;

namespace LendEmu.Contracts;

/// <summary>A function or modifier, such as <c>Vault.open</c>, and the line that it starts on.</summary>
internal sealed record SourceFunction(string Name, string File, int Line);

/// <summary>The statement that starts on a line, or with no line the function's own entry and exit.</summary>
internal sealed record SourcePlace(SourceFunction Function, int? Line);

/// <summary>What it means that an opcode runs: control arrives at a place, jumps into or out of a function, or both.</summary>
internal sealed record CodeMark(SourcePlace? Place, char Jump);

/// <summary>The Solidity lines of one contract's creation code or runtime code.</summary>
internal sealed class LineMap
{
    public const char JumpIn = 'i';
    public const char JumpOut = 'o';

    private readonly Lazy<CodeMark?[]> _marks;

    private LineMap(Bytes code, SourceFunction[] functions, string marks) =>
        (Code, Contract, _marks) = (code, functions[0], new(() => ReadMarks(marks, functions, code.Length)));

    /// <summary>The code as compiled, with zeros where libraries and immutables go.</summary>
    public Bytes Code { get; }

    /// <summary>The contract's declaration.</summary>
    public SourceFunction Contract { get; }

    /// <summary>By pc.</summary>
    public CodeMark?[] Marks => _marks.Value;

    /// <summary>Reads the <c>lineMap</c> of an artifact, which docs/debugging.md describes.</summary>
    public static (LineMap Creation, LineMap Runtime) Parse(ReadOnlySpan<byte> json, Bytes creationCode)
    {
        var map = JsonElement.Parse(json);
        JsonElement files = map.GetProperty("files");
        SourceFunction[] functions = [.. map.GetProperty("functions").EnumerateArray()
            .Select(entry => new SourceFunction(entry[0].GetString()!, files[entry[1].GetInt32()].GetString()!, entry[2].GetInt32()))];
        Bytes runtimeCode = new(creationCode.Span.Slice(map.GetProperty("runtimeStart").GetInt32(), map.GetProperty("runtimeLength").GetInt32()));
        return (new(creationCode, functions, map.GetProperty("creation").GetString()!), new(runtimeCode, functions, map.GetProperty("runtime").GetString()!));
    }

    private static CodeMark?[] ReadMarks(string text, SourceFunction[] functions, int codeLength)
    {
        var marks = new CodeMark?[codeLength];
        int pc = 0;
        foreach (string[] fields in text.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(mark => mark.Split(':')))
        {
            pc += Number(fields[0].TrimEnd(JumpIn, JumpOut));
            SourcePlace? place = fields.Length == 1 ? null : new(functions[Number(fields[1])], fields.Length == 2 ? null : Number(fields[2]));
            marks[pc] = new(place, fields[0][^1]);
        }

        return marks;
    }

    private static int Number(string digits) => int.Parse(digits, NumberStyles.None, CultureInfo.InvariantCulture);
}
