using System.Text;
using System.Text.RegularExpressions;
using LendEmu.Chain;

namespace LendEmu.Protocols;

/// <summary>A piece of a scenario as plain data: text, a list or a map, with its place in the file. Keys have any letter case.</summary>
internal sealed partial record Field
{
    public static Field Empty { get; } = new() { Text = "" };

    public string? File { get; init; }

    public int Line { get; init; }

    public string? Text { get; init; }

    public IReadOnlyList<Field>? Items { get; init; }

    public IReadOnlyList<(Field Key, Field Value)>? Entries { get; init; }

    /// <summary>Makes data from text, numbers, amounts, lists, and lists of (key, value) pairs.</summary>
    public static Field Of(object value) => value switch
    {
        Field field => field,
        string text => new() { Text = text },
        bool flag => new() { Text = flag ? "true" : "false" },
        Nft nft => new() { Text = $"{nft.Symbol} #{nft.Id}" },
        TokenAmount { Asset: Nft nft } => Of(nft),
        TokenAmount amount => new() { Text = $"{(amount.IsAll ? "all" : FixedPoint.Format(amount.Units, amount.Asset.Decimals))} {amount.Asset.Symbol}" },
        Asset asset => new() { Text = asset.Symbol },
        IEnumerable<(string Key, object Value)> entries => new() { Entries = [.. entries.Select(entry => (Of(entry.Key), Of(entry.Value)))] },
        System.Collections.IEnumerable items => new() { Items = [.. items.Cast<object>().Select(Of)] },
        _ => new() { Text = FormattableString.Invariant($"{value}") },
    };

    public static Field Map(params (string Key, object Value)[] entries) => Of(entries);

    public InputException Error(string cause, Exception? inner = null) => File is null ? new(cause, inner) : new(File, Line, cause, inner);

    public bool Is(string word) => word.Equals(Text?.Trim(), StringComparison.OrdinalIgnoreCase);

    public Field? Find(string key)
    {
        foreach ((Field name, Field value) in Entries ?? [])
        {
            if (name.Is(key))
            {
                return value;
            }
        }

        return null;
    }

    public Field Get(string key) => Find(key) ?? throw Error($"'{key}' is missing.");

    /// <summary>The same map with one key set, or removed if the value is null.</summary>
    public Field With(string key, object? value)
    {
        List<(Field Key, Field Value)> entries = [.. AsMap()];
        int index = entries.FindIndex(entry => entry.Key.Is(key));
        entries.RemoveAll(entry => entry.Key.Is(key));
        if (value is not null)
        {
            entries.Insert(index < 0 ? entries.Count : index, (Of(key), Of(value)));
        }

        return this with { Text = null, Entries = entries };
    }

    /// <summary>Refuses a map with any other key, and suggests the nearest.</summary>
    public Field Allowing(params IReadOnlyList<string> keys) =>
        AsMap().FirstOrDefault(entry => !keys.Any(entry.Key.Is)).Key is { } unknown ? throw unknown.Unknown("key", keys) : this;

    public InputException Unknown(string kind, IEnumerable<string> known) => Error(Suggestions.Unknown(kind, AsText(), known));

    public string AsText() => Text?.Trim() is { Length: > 0 } text ? text : throw Expected("a value");

    public IReadOnlyList<(Field Key, Field Value)> AsMap() => Entries ?? (Text is "" ? [] : throw Expected("keys with values"));

    /// <summary>One item stands for a list of one.</summary>
    public IReadOnlyList<Field> AsList() => Items ?? (Text is "" ? [] : [this]);

    public bool? TryBool() => Text?.Trim().ToUpperInvariant() switch
    {
        "TRUE" or "YES" or "ON" => true,
        "FALSE" or "NO" or "OFF" => false,
        _ => null,
    };

    public bool AsBool() => TryBool() ?? throw Expected("true or false");

    public Address AsAddress() => Address.TryParse(AsText(), out Address address) ? address : throw Expected("an address");

    /// <summary>A path that counts from the folder of the scenario's file.</summary>
    public string AsPath() => AsText().Contains('\0', StringComparison.Ordinal)
        ? throw Expected("a path")
        : Path.Combine(Path.GetDirectoryName(File) ?? "", AsText().Replace('\\', '/'));

    /// <summary>The same path for a file in another folder; as it is written if the folder is null.</summary>
    public string AsPathFrom(string? folder) => folder is null ? AsText() : Path.GetRelativePath(folder, AsPath()).Replace('\\', '/');

    public T AsEnum<T>()
        where T : struct, Enum => Enum.GetNames<T>().FirstOrDefault(Is) is { } name ? Enum.Parse<T>(name) : throw Unknown("choice", Enum.GetNames<T>());

    public InputException Expected(string what) => Error($"expected {what}, but found {(Text is "" ? "nothing" : Printable.Quote(Endpoint.HideUrls(Text ?? ToString())))}.");

    /// <summary>One line of YAML that reads back as the same data, and is safe to print.</summary>
    public override string ToString() =>
        Items is not null ? $"[{string.Join(", ", Items)}]"
        : Entries is not null ? Entries.Count == 0 ? "{}" : $"{{ {string.Join(", ", Entries.Select(entry => $"{entry.Key}: {entry.Value}"))} }}"
        : PlainScalar().IsMatch(Text!) ? Text!
        : $"\"{Printable.Escape(new StringBuilder(Text).Replace("\\", "\\\\").Replace("\"", "\\\"").ToString())}\"";

    [GeneratedRegex(@"^(?!(?:null|Null|NULL)\z)[A-Za-z0-9_](?:[A-Za-z0-9_ .%/()-]*[A-Za-z0-9_%)])?\z")]
    private static partial Regex PlainScalar();
}
