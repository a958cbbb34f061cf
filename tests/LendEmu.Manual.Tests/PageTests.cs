using System.CommandLine.Parsing;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using LendEmu.Cli;
using LendEmu.NUnit;
using LendEmu.Protocols;
using LendEmu.Solidity;
using LendEmu.Testing;

namespace LendEmu.Manual.Tests;

[Parallelizable(ParallelScope.All)]
public partial class PageTests
{
    private static IEnumerable<Snippet> Scenarios => Snippet.Of("yaml").Where(snippet => !snippet.Code.Contains("runs-on:", StringComparison.Ordinal));

    private static IEnumerable<string> Commands => Snippet.All.SelectMany(snippet => CommandLineIn().Matches(snippet.Code)).Select(line => line.Groups["arguments"].Value.Trim()).Distinct();

    [Test]
    public void Every_snippet_is_of_a_kind_that_is_checked() =>
        Assert.That(Snippet.All.Select(snippet => snippet.Language).Distinct(), Is.EquivalentTo((string[])["csharp", "yaml", "sh", "json", "xml", "solidity", ""]));

    [TestCaseSource(nameof(Scenarios))]
    public async Task A_scenario_passes_or_where_it_needs_a_fork_or_a_build_is_read(Snippet snippet)
    {
        Scenario scenario = Scenario.Parse(StepsKey().IsMatch(snippet.Code) ? snippet.Code : $"{snippet.Code}steps: []\n");
        string? protocol = scenario.Protocol ?? scenario.Section("options").AsMap().Select(options => options.Key.AsText()).FirstOrDefault();

        if (snippet.IsRun)
        {
            await scenario.AssertPassesAsync(new() { Protocol = ProtocolRegistry.Get(protocol ?? "compound") });
        }
    }

    [TestCaseSource(nameof(Commands))]
    public void A_command_has_the_flags_that_it_is_shown_with(string arguments)
    {
        string[] words = [.. CommandLineParser.SplitCommandLine(Placeholder().Replace(arguments, "1").Replace("0x…", $"{Address.Zero}", StringComparison.Ordinal))];

        System.CommandLine.ParseResult parsed = CommandLine.Parse(words);

        // A command that takes any number of files would take a misspelt flag for one.
        Assert.That(parsed.Errors.Select(error => error.Message), Is.Empty);
        Assert.That(parsed.Tokens.Where(token => token.Type == TokenType.Argument && token.Value.StartsWith("--", StringComparison.Ordinal)), Is.Empty);
    }

    [Test]
    public void A_stored_file_is_shown_with_keys_that_its_sample_has()
    {
        JsonObject[] samples = [.. Directory.GetDirectories(Repository.PathOf("tests"), "formats", SearchOption.AllDirectories).SelectMany(folder => Directory.GetFiles(folder, "*.json")).Select(Read)];
        foreach (JsonObject shown in Snippet.Of("json").Select(snippet => JsonNode.Parse(snippet.Code).AsObject()).Where(shown => shown.ContainsKey("format")))
        {
            JsonObject sample = samples.Single(stored => (string)stored["format"] == (string)shown["format"] && (int)stored["version"] == (int)shown["version"]);
            Assert.That(shown.Select(entry => entry.Key), Is.SubsetOf(sample.Select(entry => entry.Key)));
        }

        static JsonObject Read(string path) => JsonNode.Parse(File.ReadAllText(path)).AsObject();
    }

    [Test]
    public void Project_files_are_shown_as_the_sample_has_them() => Assert.That(
        Snippet.Of("xml").SelectMany(snippet => snippet.Code.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)).Distinct(),
        Is.SubsetOf(File.ReadLines(Repository.PathOf("examples/liquidation-bot/LiquidationBot.Tests.csproj")).Select(line => line.Trim())));

    [Test]
    public void Solidity_compiles()
    {
        using var folder = new TempFolder();
        string[] files = [.. Snippet.Of("solidity").Select(snippet => folder.Write($"Line{snippet.Line}.sol", $"// SPDX-License-Identifier: MIT\npragma solidity ^0.8.28;\n{snippet.Code}"))];
        Directory.CreateSymbolicLink(folder.PathOf("node_modules"), NodePackages.PathOf());

        BuildResult result = SolidityBuild.Run(files, folder.PathOf("abi"), new() { Root = folder.Root });

        Assert.That(result.Diagnostics, Is.Empty);
        Assert.That(Directory.GetFiles(folder.PathOf("abi"), "*.json"), Is.Not.Empty);
    }

    [Test]
    public void Links_lead_to_files_and_headings_that_exist()
    {
        IEnumerable<string> broken =
            from page in Snippet.Pages
            from link in Link().Matches(File.ReadAllText(page))
            let target = link.Groups["path"].Length == 0 ? page : Path.GetFullPath(link.Groups["path"].Value, Path.GetDirectoryName(page))
            where !Path.Exists(target) || (link.Groups["heading"].Success && !HeadingsOf(target).Contains(link.Groups["heading"].Value))
            select $"{Path.GetFileName(page)}: {link.Value}";

        Assert.That(broken, Is.Empty);
    }

    [Test]
    public void The_README_leads_to_every_page_and_every_protocol_has_one()
    {
        string[] pages = [.. Snippet.Pages.Skip(1).Select(path => $"docs/{Path.GetFileName(path)}")];

        Assert.That(Link().Matches(File.ReadAllText(Snippet.Pages.First())).Select(link => link.Groups["path"].Value), Is.SupersetOf(pages));
        Assert.That(pages, Is.SupersetOf(ProtocolRegistry.All.Select(protocol => $"docs/{protocol.Name}.md")));
    }

    private static IEnumerable<string> HeadingsOf(string path) =>
        File.ReadLines(path).Where(line => line.StartsWith('#')).Select(line => Punctuation().Replace(line, "").Trim().Replace(' ', '-').ToLowerInvariant());

    [GeneratedRegex(@"^(\s*- run: dotnet )?lendemu (?<arguments>[^#\n]*)", RegexOptions.Multiline)]
    private static partial Regex CommandLineIn();

    [GeneratedRegex(@"\$\{\{.*?\}\}|\$[A-Z_]+")]
    private static partial Regex Placeholder();

    [GeneratedRegex("^steps:", RegexOptions.Multiline)]
    private static partial Regex StepsKey();

    [GeneratedRegex(@"\]\((?!https?:)(?<path>[^)#\s]*)(#(?<heading>[^)]+))?\)")]
    private static partial Regex Link();

    [GeneratedRegex(@"[^\w\- ]")]
    private static partial Regex Punctuation();
}
