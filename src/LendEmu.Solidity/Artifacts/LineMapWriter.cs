using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using LendEmu.Contracts;
using LendEmu.Evm;

namespace LendEmu.Solidity;

/// <summary>Boils solc's source maps down to a <see cref="LineMap"/>, which needs neither sources nor compiler to be read.</summary>
internal sealed class LineMapWriter
{
    private readonly SyntaxIndex _syntax;
    private readonly OrderedDictionary<SourceFunction, int> _functions = [];

    private LineMapWriter(SyntaxIndex syntax) => _syntax = syntax;

    /// <summary>Null for a contract with no code.</summary>
    public static JsonObject? Write(CompiledContract contract)
    {
        JsonElement creation = contract.Output.At("evm", "bytecode"), runtime = contract.Output.At("evm", "deployedBytecode");
        Bytes creationCode = CodeOf(creation), runtimeCode = CodeOf(runtime);
        int runtimeStart = creationCode.Span.IndexOf(runtimeCode.Span);
        if (runtimeCode.IsEmpty || runtimeStart < 0)
        {
            return null;
        }

        var writer = new LineMapWriter(contract.Syntax);
        writer._functions.Add(contract.Syntax.ContractOf(contract.SourceName, contract.Name), 0);
        (string creationMarks, string runtimeMarks) = (writer.Marks(creationCode, creation), writer.Marks(runtimeCode, runtime));
        List<string> files = [.. writer._functions.Keys.Select(function => function.File).Distinct()];
        return new()
        {
            ["files"] = new JsonArray([.. files.Select(file => JsonValue.Create(file))]),
            ["functions"] = new JsonArray([.. writer._functions.Keys.Select(function => new JsonArray(function.Name, files.IndexOf(function.File), function.Line))]),
            ["runtimeStart"] = runtimeStart,
            ["runtimeLength"] = runtimeCode.Length,
            ["creation"] = creationMarks,
            ["runtime"] = runtimeMarks,
        };
    }

    private static Bytes CodeOf(JsonElement code) => ArtifactReader.WithoutPlaceholders(code.At("object").Text() ?? "");

    private string Marks(Bytes code, JsonElement compiled)
    {
        List<MappedOpcode> opcodes = Read(code, compiled.At("sourceMap").Text() ?? "");
        ForgetSharedRevertTails(opcodes);
        var marks = new StringBuilder();
        (int lastMarked, SourcePlace? inBlock) = (0, null);
        foreach ((int pc, Opcode opcode, SourcePlace? place, char jump) in opcodes)
        {
            bool callsOrReturns = opcode == Opcode.Jump && jump is (LineMap.JumpIn or LineMap.JumpOut);
            bool arrives = place is not null && place != inBlock && (!OnlyMovesWords(opcode) || (callsOrReturns && jump == LineMap.JumpIn));
            if (arrives || callsOrReturns)
            {
                marks.Append(CultureInfo.InvariantCulture, $"{(marks.Length == 0 ? "" : " ")}{pc - lastMarked}{(callsOrReturns ? jump : "")}");
                lastMarked = pc;
            }

            if (arrives)
            {
                _functions.TryAdd(place!.Function, _functions.Count);
                marks.Append(CultureInfo.InvariantCulture, $":{_functions[place.Function]}{(place.Line is { } line ? $":{line}" : "")}");
                inBlock = place;
            }

            inBlock = opcode is Opcode.JumpDest or Opcode.JumpI ? null : inBlock;
        }

        return marks.ToString();
    }

    /// <summary>Each entry of a source map repeats the fields that it leaves out.</summary>
    private List<MappedOpcode> Read(Bytes code, string sourceMap)
    {
        var opcodes = new List<MappedOpcode>();
        string[] fields = ["0", "0", "-1", "-"];
        int pc = 0;
        foreach (string entry in sourceMap.Split(';').TakeWhile(_ => pc < code.Length))
        {
            foreach ((int index, string field) in entry.Split(':').Take(fields.Length).Index().Where(pair => pair.Item.Length > 0))
            {
                fields[index] = field;
            }

            var opcode = (Opcode)code.Span[pc];
            opcodes.Add(new(pc, opcode, _syntax.Find(Number(2), Number(0), Number(1)), fields[3][0]));
            pc += 1 + OpcodeTable.ImmediateSize(opcode);
        }

        return opcodes;

        int Number(int index) => int.Parse(fields[index], CultureInfo.InvariantCulture);
    }

    /// <summary>The optimizer keeps one copy of the last steps of all reverts, with the place of whichever came first.</summary>
    private static void ForgetSharedRevertTails(List<MappedOpcode> opcodes)
    {
        foreach (int end in Enumerable.Range(0, opcodes.Count).Where(index => opcodes[index].Opcode == Opcode.Revert))
        {
            int start = end;
            while (start > 0 && opcodes[start].Opcode != Opcode.JumpDest
                && opcodes[start - 1].Opcode is Opcode.JumpDest or Opcode.MLoad or Opcode.Sub or Opcode.Push0 or Opcode.Push1 or (>= Opcode.Dup1 and <= Opcode.Swap16))
            {
                start--;
            }

            if (opcodes[start..end].Any(step => step.Opcode is Opcode.JumpDest or Opcode.MLoad))
            {
                for (int index = start; index <= end; index++)
                {
                    opcodes[index] = opcodes[index] with { Place = null };
                }
            }
        }
    }

    // Such steps are shared between functions, or stand where paths join, so their places say nothing about what ran.
    private static bool OnlyMovesWords(Opcode opcode) => opcode is Opcode.JumpDest or Opcode.Jump or Opcode.Pop or (>= Opcode.Dup1 and <= Opcode.Swap16);

    private readonly record struct MappedOpcode(int Pc, Opcode Opcode, SourcePlace? Place, char Jump);
}
