using System.Globalization;
using System.Text;
using System.Text.Json;
using LendEmu.Contracts;

namespace LendEmu.Solidity;

/// <summary>Finds the function and the statement that a range of solc's source maps lies in.</summary>
internal sealed class SyntaxIndex
{
    private static readonly HashSet<string?> Statements =
    [
        "ExpressionStatement", "VariableDeclarationStatement", "Return", "RevertStatement", "EmitStatement", "Throw",
        "IfStatement", "ForStatement", "WhileStatement", "DoWhileStatement", "TryStatement", "Break", "Continue",
        "YulExpressionStatement", "YulAssignment", "YulVariableDeclaration", "YulIf", "YulSwitch", "YulForLoop",
    ];

    private readonly Dictionary<int, List<Region>> _regionsByFile = [];
    private readonly Dictionary<(string File, string Name), SourceFunction> _contracts = [];
    private readonly Dictionary<(int, int, int), SourcePlace?> _found = [];

    /// <param name="trees">The <c>sources</c> of solc's output.</param>
    /// <param name="files">What was compiled.</param>
    public SyntaxIndex(JsonElement trees, IReadOnlyDictionary<string, SourceFile> files)
    {
        foreach (JsonProperty tree in trees.Properties().Where(tree => tree.Name != ConsoleLibrary.ImportName))
        {
            _regionsByFile[tree.Value.At("id").Number() ?? -1] = RegionsOf(tree.Value.At("ast"), files[tree.Name]);
        }
    }

    /// <summary>Stands for the code of a contract that is in none of its functions.</summary>
    public SourceFunction ContractOf(string file, string name) => _contracts.GetValueOrDefault((file, name)) ?? new(name, file, 1);

    /// <summary>Null for what the compiler generated, and for what is outside all functions.</summary>
    public SourcePlace? Find(int file, int start, int length)
    {
        if (!_found.TryGetValue((file, start, length), out SourcePlace? place))
        {
            _found[(file, start, length)] = place =
                _regionsByFile.GetValueOrDefault(file)?.Where(region => region.Start <= start && start + length <= region.End).MinBy(region => region.End - region.Start)?.Place;
        }

        return place;
    }

    private List<Region> RegionsOf(JsonElement tree, SourceFile file)
    {
        // solc counts bytes.
        int[] breaks = [.. Encoding.UTF8.GetBytes(file.Text).Index().Where(pair => pair.Item == '\n').Select(pair => pair.Index)];
        var regions = new List<Region>();
        var pending = new Stack<(JsonElement Node, string Prefix, SourceFunction? Function)>([(tree, "", null)]);
        while (pending.TryPop(out (JsonElement Node, string Prefix, SourceFunction? Function) next))
        {
            (JsonElement node, string prefix, SourceFunction? function) = next;
            string? kind = node.At("nodeType").Text();
            if (kind == "ContractDefinition")
            {
                string name = node.At("name").Text()!;
                (_contracts[(file.Name, name)], prefix) = (new(name, file.Name, LineOf(node)), $"{name}.");
            }
            else if (kind is "FunctionDefinition" or "ModifierDefinition")
            {
                function = new(prefix + (node.At("name").Text() is { Length: > 0 } name ? name : node.At("kind").Text() ?? "fallback"), file.Name, LineOf(node));
                regions.Add(RegionOf(node, new(function, null)));
            }
            else if (function is not null && Statements.Contains(kind))
            {
                regions.Add(RegionOf(node, new(function, LineOf(node))));
            }

            foreach (JsonElement child in node.Items().Concat(node.Properties().Select(property => property.Value)))
            {
                if (child.ValueKind is JsonValueKind.Object or JsonValueKind.Array)
                {
                    pending.Push((child, prefix, function));
                }
            }
        }

        return regions;

        int LineOf(JsonElement node) => Array.BinarySearch(breaks, RangeOf(node)[0]) is var index && index < 0 ? ~index + 1 : index + 1;
    }

    private static Region RegionOf(JsonElement node, SourcePlace place)
    {
        int[] range = RangeOf(node);
        return new(range[0], range[0] + range[1], place);
    }

    private static int[] RangeOf(JsonElement node) => [.. node.At("src").Text()!.Split(':').Select(part => int.Parse(part, CultureInfo.InvariantCulture))];

    private sealed record Region(int Start, int End, SourcePlace Place);
}
