using System.Text.RegularExpressions;
using LendEmu.Chain;
using LendEmu.Protocols;

namespace LendEmu.Testing;

/// <summary>A scenario's <c>fork</c>: a URL, or a map with one.</summary>
internal static partial class ForkSection
{
    public static IReadOnlyList<string> Keys { get; } = ["url", "block", "chainId", "cache", "offline"];

    public static ForkOptions Read(Field section)
    {
        Field fork = AsMap(section).Allowing(Keys);
        string? url = fork.Find("url")?.AsText();
        return new()
        {
            Url = VariableOf(fork) is { } name ? Environment.GetEnvironmentVariable(name) is [_, ..] value ? value : null : url,
            BlockNumber = fork.Find("block") is { } block && !block.Is("latest") ? (ulong)block.AsInteger(0, long.MaxValue) : null,
            ChainId = (ulong?)fork.Find("chainId")?.AsInteger(1, long.MaxValue),
            CacheDirectory = fork.Find("cache")?.AsPath(),
            Offline = fork.Find("offline")?.AsBool() ?? false,
        };
    }

    /// <summary>The section that describes a fork. The name of an environment variable stays in place of its value.</summary>
    public static Field Write(Field? section, ForkOptions fork) => (section is not null && VariableOf(AsMap(section)) is not null ? AsMap(section) : Field.Empty.With("url", fork.Url))
        .With("block", fork.BlockNumber).With("chainId", fork.ChainId).With("cache", fork.CacheDirectory).With("offline", fork.Offline ? true : null);

    public static InputException MissingUrl(Field section) => section.Error(
        $"the fork has no URL: {(VariableOf(AsMap(section)) is { } name ? $"set the environment variable {name}" : "add 'url'")}, pass --fork-url, or run from the cache with --offline.");

    /// <summary>The section for a file in another folder. A URL that may hold a key is left out.</summary>
    public static Field ForSaving(Field section, string? folder)
    {
        Field fork = AsMap(section);
        bool isSafe = VariableOf(fork) is not null || Endpoint.TryParse(fork.Find("url")?.Text)?.Uri is { UserInfo: "", PathAndQuery: "/" };
        return (isSafe ? fork : fork.With("url", null)).With("cache", fork.Find("cache")?.AsPathFrom(folder));
    }

    private static Field AsMap(Field section) => section.Text is [_, ..] ? Field.Map(("url", section)) : section;

    private static string? VariableOf(Field fork) => Variable().Match(fork.Find("url")?.Text?.Trim() ?? "") is { Success: true } match ? match.Groups["name"].Value : null;

    // Only a whole URL comes from the environment, so a file cannot send a variable to a host of its choice.
    [GeneratedRegex(@"^\$(?:(?<name>\w+)|\{(?<name>\w+)\})\z")]
    private static partial Regex Variable();
}
