namespace LendEmu.Protocols;

/// <summary>The keys that a scenario may set on an options record, each with the way to set it.</summary>
internal sealed class Settings<T>() : Dictionary<string, Func<T, Field, T>>(StringComparer.OrdinalIgnoreCase)
{
    /// <summary>Starts from keys that several records share.</summary>
    public Settings(Settings<T> shared)
        : this()
    {
        foreach ((string key, Func<T, Field, T> set) in shared)
        {
            Add(key, set);
        }
    }

    public T Apply(T options, Field map) =>
        map.Allowing([.. Keys]).AsMap().Aggregate(options, (current, entry) => this[entry.Key.AsText()](current, entry.Value));
}

internal static class Settings
{
    /// <summary>Reads an optional part: true for its defaults, false for none, or its settings.</summary>
    public static T? ApplyIfWanted<T>(this Settings<T> settings, Field value)
        where T : class, new() => value.TryBool() is { } wanted ? wanted ? new() : null : settings.Apply(new(), value);

    /// <summary>Applies a map from symbols to settings.</summary>
    public static IReadOnlyList<T> ApplyBySymbol<T>(this Settings<T> settings, IReadOnlyList<T> assets, Field map)
        where T : AssetOptions
    {
        map.Allowing([.. assets.Select(asset => asset.Symbol)]);
        return [.. assets.Select(asset => settings.Apply(asset, map.Find(asset.Symbol) ?? Field.Empty))];
    }
}
