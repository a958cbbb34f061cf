namespace LendEmu.Protocols;

/// <summary>A step's arguments, for its description.</summary>
internal static class FieldWords
{
    /// <summary>A value without YAML's quotes and outer brackets.</summary>
    public static string Words(this Field field) =>
        field.Text?.Trim() ?? string.Join(", ", field.Items?.Select(item => item.Text ?? item.ToString()) ?? field.Entries!.Select(entry => $"{entry.Key.Words()} {entry.Value.Words()}"));

    public static string Words(this Field body, string key) => body.Find(key)?.Words() ?? "?";
}
