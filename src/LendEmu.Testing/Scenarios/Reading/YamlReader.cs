using System.Text.RegularExpressions;
using LendEmu.Protocols;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace LendEmu.Testing;

/// <summary>Reads YAML into fields, within stated limits. Scalars stay text, so no number passes through a float.</summary>
internal sealed partial class YamlReader
{
    private const int MaxDepth = 32;
    private const int MaxAliases = 1_000;
    private const int MaxValues = 500_000;

    private readonly string _text;
    private readonly string _file;
    private readonly Parser _parser;
    private readonly Dictionary<AnchorName, (Field Field, int Values, int Height)> _anchors = [];
    private int _aliases;
    private int _values;
    private int _deepest;

    private YamlReader(string text, string file) => (_text, _file, _parser) = (text, file, new(new StringReader(text)));

    private Field Here => new() { File = _file, Line = (int)(_parser.Current?.Start.Line ?? 1) };

    public static Field Read(string text, string file)
    {
        // Text pasted from a web page or a word processor has these in place of spaces and quotes, and may keep its Markdown fence.
        text = CurlyQuotes().Replace(Fence().Replace(text, "").Replace('\u00A0', ' ').Replace('\u202F', ' '), "\"$1\"");

        // YAML would take the number in "BAYC #7" for a comment. No other no-break space is left, so one stands in for the space.
        text = SpaceBeforeTokenId().Replace(text, "\u00A0");
        var reader = new YamlReader(text, file);
        try
        {
            return reader.ReadDocument();
        }
        catch (Exception error) when (error is YamlException or InvalidOperationException)
        {
            int line = error is YamlException { Start.Line: > 0 } yaml ? (int)yaml.Start.Line : reader.Here.Line;
            string cause = error is YamlException ? error.Message : "A bracket or a quote is not closed.";
            string[] lines = text.Split('\n');
            throw cause.Contains(" tab", StringComparison.Ordinal) && Array.FindIndex(lines, each => each.AsSpan().TrimStart(' ') is ['\t', ..]) is >= 0 and var tabbed
                ? new InputException(file, tabbed + 1, "YAML is indented with spaces, and this line has a tab.", error)
                : new InputException(file, line, $"this is not valid YAML. {Printable.Escape(cause)}{Hint(lines.Skip(line - 1).Take(2))}", error);
        }
    }

    private static string Hint(IEnumerable<string> lines) =>
        lines.Any(line => line.AsSpan().TrimStart(' ') is ['\t', ..]) ? " Indent with spaces, not tabs."
        : lines.Any(BareComparison().IsMatch) ? " Put a comparison in quotes, as in \"> 5 USDC\"."
        : "";

    [GeneratedRegex(@" (?=#[0-9][0-9_]* *(?:[,\]}]|\r?$| #))(?<=(?:[\[,] {0,40}|(?:^ {0,80}-|\b(?i:amount|seize|nfts?|with|collateral|supplied|wallet):) {1,40})[A-Za-z][\w.-]{0,40} {1,4}|: {1,40}[A-Z][A-Z0-9_.-]{1,40} )", RegexOptions.Multiline)]
    private static partial Regex SpaceBeforeTokenId();

    [GeneratedRegex(@"^```[A-Za-z]* *$", RegexOptions.Multiline)]
    private static partial Regex Fence();

    [GeneratedRegex(@"[:\[,]\s*>=?\s*[0-9.]")]
    private static partial Regex BareComparison();

    [GeneratedRegex("(?<=[:\\[,] ?)[\u201C\u2018]([<>][^\"\n\u201C\u201D\u2018\u2019]{1,200})[\u201D\u2019]")]
    private static partial Regex CurlyQuotes();

    [GeneratedRegex(@"(?<![\w.,#])[1-9][0-9]{0,2}(,[0-9]{3})*\z", RegexOptions.RightToLeft)]
    private static partial Regex EndsInGroups();

    [GeneratedRegex("^[0-9]{3}(?![0-9x])")]
    private static partial Regex StartsWithGroup();

    private Field ReadDocument()
    {
        _parser.Consume<StreamStart>();
        Field root = _parser.TryConsume<DocumentStart>(out _) ? ReadValue(0) : throw new InputException(_file, null, "the file is empty.");
        _parser.Consume<DocumentEnd>();
        return _parser.TryConsume<DocumentStart>(out _) && ReadValue(0) is { Text: not "" } second
            ? throw second.Error("a second YAML document starts here, and a file holds one scenario.")
            : root;
    }

    private Field ReadValue(int depth)
    {
        Field place = Here;
        if (_parser.TryConsume<AnchorAlias>(out AnchorAlias? alias))
        {
            (Field known, int values, int height) = ++_aliases > MaxAliases
                ? throw place.Error(FormattableString.Invariant($"the file is over the limit of {MaxAliases:N0} YAML aliases."))
                : _anchors.TryGetValue(alias.Value, out var anchored) ? anchored : throw place.Error($"the alias {Printable.Quote(alias.Value.Value)} has no anchor before it.");
            Count(place, values, depth + height);
            return known with { Line = place.Line };
        }

        (int valuesBefore, int deepestBefore) = (_values, _deepest);
        _deepest = 0;
        Count(place, 1, depth);
        NodeEvent node = _parser.Consume<NodeEvent>();
        Field field = node switch
        {
            Scalar { Style: ScalarStyle.Plain, Value: "~" or "null" or "Null" or "NULL" } => place with { Text = "" },
            Scalar scalar => place with { Text = scalar.Value.Replace("\u00A0#", " #", StringComparison.Ordinal) },
            SequenceStart => place with { Items = ReadItems(depth + 1) },
            _ => place with { Entries = ReadEntries(depth + 1) },
        };
        if (!node.Anchor.IsEmpty)
        {
            _anchors[node.Anchor] = (field, _values - valuesBefore, _deepest - depth);
        }

        _deepest = Math.Max(_deepest, deepestBefore);
        return field;
    }

    private void Count(Field place, int values, int depth)
    {
        (_values, _deepest) = (_values + values, Math.Max(_deepest, depth));
        if (depth > MaxDepth || _values > MaxValues)
        {
            throw place.Error(depth > MaxDepth
                ? $"the nesting is over the limit of {MaxDepth} levels."
                : FormattableString.Invariant($"the file is over the limit of {MaxValues:N0} values, with its YAML aliases expanded."));
        }
    }

    /// <summary>Whether YAML has cut the next scalar off a number: inside brackets it splits <c>1,000.5</c> at the comma.</summary>
    private bool ContinuesNumber(Field? previous) =>
        previous?.Text is { Length: < 256 } and [.., >= '0' and <= '9']
        && _parser.Accept<Scalar>(out Scalar? next) && next is { Style: ScalarStyle.Plain, Value: [>= '0' and <= '9', ..], Start.Index: >= 2 and var start }
        && _text.AsSpan((int)start - 2, 2) is [>= '0' and <= '9', ','];

    private List<Field> ReadItems(int depth)
    {
        List<Field> items = [];
        while (!_parser.TryConsume<SequenceEnd>(out _))
        {
            Field item = ReadValue(depth), first = item;
            while (ContinuesNumber(item) && EndsInGroups().IsMatch(item.Text!) && StartsWithGroup().IsMatch(((Scalar)_parser.Current!).Value))
            {
                item = item with { Text = $"{item.Text},{ReadValue(depth).Text}" };
            }

            items.Add(!ReferenceEquals(item, first) && item.Text!.All(character => character == ',' || char.IsAsciiDigit(character))
                ? throw item.Error($"{Printable.Quote(item.Text)} is ambiguous in a list: put a space after a comma between items, and write thousands as 1_000.")
                : item);
        }

        return items;
    }

    private List<(Field Key, Field Value)> ReadEntries(int depth)
    {
        List<(Field Key, Field Value)> entries = [], merged = [];
        HashSet<string> keys = new(StringComparer.OrdinalIgnoreCase);
        while (!_parser.TryConsume<MappingEnd>(out _))
        {
            bool continues = entries.Count > 0 && ContinuesNumber(entries[^1].Value);
            (Field key, Field value) = (ReadValue(depth), ReadValue(depth));
            if (continues && value.Text is "")
            {
                entries[^1] = (entries[^1].Key, entries[^1].Value with { Text = $"{entries[^1].Value.Text},{key.Text}" });
            }
            else if (key.Text is "<<")
            {
                merged.AddRange(value.AsList().SelectMany(source => source.AsMap()));
            }
            else
            {
                entries.Add(keys.Add(key.AsText()) ? (key, value) : throw key.Error($"the key {Printable.Quote(key.Text)} is there twice."));
            }
        }

        return [.. entries, .. merged.Where(entry => keys.Add(entry.Key.AsText()))];
    }
}
