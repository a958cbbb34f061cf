using System.Reflection;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;

namespace LendEmu.Manual.Tests;

/// <summary>Each is compiled as a user's code, with no sight of our internals. It may take a <c>chain</c>, <c>alice</c> and <c>bob</c> for granted.</summary>
[NonParallelizable]
public partial class CSharpSnippetTests
{
    private static readonly MetadataReference[] References =
        [.. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator).Select(path => MetadataReference.CreateFromFile(path))];

    private static readonly string[] Namespaces =
        ["System", "System.IO", "System.Linq", "System.Threading.Tasks", "NUnit.Framework", "LendEmu", "LendEmu.NUnit", "LendEmu.Protocols", "LendEmu.Testing", "LendEmu.Manual.Tests"];

    private static IEnumerable<Snippet> Snippets => Snippet.Of("csharp");

    [TestCaseSource(nameof(Snippets))]
    public async Task It_compiles_and_runs(Snippet snippet)
    {
        string code = $"{snippet.Given}\n{UsingLine().Replace(snippet.Code, "")}";
        bool declaresMembers = MemberStart().IsMatch(snippet.Code);
        string source = $$"""
            {{string.Concat(Namespaces.Select(name => $"using {name};\n"))}}{{string.Concat(UsingLine().Matches(snippet.Code).Select(line => line.Value + "\n"))}}
            public class Page
            {
                static readonly DevChain chain = new();
                static readonly Address alice = chain.Accounts[1], bob = chain.Accounts[2];
                {{(declaresMembers ? code : $"public static async Task RunAsync() {{\n{code}\n}}")}}
            }
            """;
        using var image = new MemoryStream();

        EmitResult result = CSharpCompilation.Create("Snippet", [CSharpSyntaxTree.ParseText(source)], References, new(OutputKind.DynamicallyLinkedLibrary)).Emit(image);

        Assert.That(result.Diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error), Is.Empty);
        if (snippet.IsRun && !declaresMembers)
        {
            await InCopyOfExamplesAsync(() => (Task)Assembly.Load(image.ToArray()).GetType("Page").GetMethod("RunAsync").Invoke(null, null));
        }
    }

    private static async Task InCopyOfExamplesAsync(Func<Task> run)
    {
        using var folder = new TempFolder();
        string before = Environment.CurrentDirectory;
        foreach (string file in ((string[])["examples", "abi/compound"]).SelectMany(name => Directory.GetFiles(Repository.PathOf(name), "*.*", SearchOption.AllDirectories)))
        {
            string copy = folder.PathOf(Path.GetRelativePath(Repository.Root, file));
            Directory.CreateDirectory(Path.GetDirectoryName(copy));
            File.Copy(file, copy);
        }

        Environment.CurrentDirectory = folder.Root;
        try
        {
            await run();
        }
        finally
        {
            Environment.CurrentDirectory = before;
        }
    }

    [GeneratedRegex(@"^using [A-Z][\w.]*;.*$", RegexOptions.Multiline)]
    private static partial Regex UsingLine();

    [GeneratedRegex(@"^(public|internal|\[[A-Z])", RegexOptions.Multiline)]
    private static partial Regex MemberStart();
}
