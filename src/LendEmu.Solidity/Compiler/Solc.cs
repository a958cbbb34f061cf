using System.ComponentModel;
using System.Diagnostics;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace LendEmu.Solidity;

/// <summary>A Solidity compiler that speaks standard JSON: npm's, run by Node, or a native one.</summary>
/// <param name="Program">What to start.</param>
/// <param name="Arguments">What makes it compile its standard input.</param>
/// <param name="Version">Such as 0.8.30.</param>
/// <param name="Marker">A file that changes when the compiler does.</param>
internal sealed partial record Solc(string Program, IReadOnlyList<string> Arguments, string Version, string Marker)
{
    private const int MaxSyntaxDepth = 10_000;
    private const string Node = "node";
    private const string Script = """
        const solc = require(process.argv[1]), chunks = [];
        process.stdin.on('data', chunk => chunks.push(chunk)).on('end', () => process.stdout.write(solc.compile(Buffer.concat(chunks).toString())));
        """;

    /// <exception cref="InputException">There is no compiler.</exception>
    public static Solc Find(string? native, IEnumerable<string> folders)
    {
        if (native is not null)
        {
            return new(native, ["--standard-json"], VersionIn(Run(native, ["--version"], ""), native), Path.GetFullPath(native));
        }

        string manifest = folders.Select(folder => Path.Combine(folder, "node_modules", "solc", "package.json")).FirstOrDefault(File.Exists)
            ?? throw new InputException(
                "no Solidity compiler was found. Install Node.js and run 'npm install --save-dev solc' in the project's folder, "
                + "or name a native solc with --solc (in MSBuild, the property SolcPath).");
        string version = VersionField().Match(TextFile.Read(manifest, ArtifactReader.MaxBytes)).Value;
        return new(Node, ["-e", Script, Path.GetDirectoryName(manifest)!], VersionIn(version, manifest), manifest);
    }

    public JsonElement Compile(string input)
    {
        string output = Run(Program, Arguments, input);
        try
        {
            return JsonElement.Parse(output, new() { MaxDepth = MaxSyntaxDepth });
        }
        catch (JsonException error)
        {
            throw new InputException($"the Solidity compiler answered {Printable.Quote(output)}, which is not JSON.", error);
        }
    }

    private static string VersionIn(string text, string place) =>
        VersionNumber().Match(text) is { Success: true } match ? match.Value : throw new InputException(place, null, "this is not solc: it gives no version.");

    private static string Run(string program, IReadOnlyList<string> arguments, string input)
    {
        var utf8 = new UTF8Encoding(false);
        using Process process = Start(new(program, arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardInputEncoding = utf8,
            StandardOutputEncoding = utf8,
        });
        Task<string> output = process.StandardOutput.ReadToEndAsync(), errors = process.StandardError.ReadToEndAsync();
        try
        {
            process.StandardInput.Write(input);
            process.StandardInput.Close();
        }
        catch (IOException)
        {
            // It ended early; its exit code and its words say why.
        }

        process.WaitForExit();
        string cause = errors.Result.Split('\n').FirstOrDefault(line => line.Length < 1000 && line.Contains("Error", StringComparison.Ordinal)) ?? errors.Result;
        return process.ExitCode == 0
            ? output.Result
            : throw new InputException($"the Solidity compiler ({Printable.Escape(program)}) ended with code {process.ExitCode}: {Printable.Quote(cause.Trim())}");
    }

    private static Process Start(ProcessStartInfo start)
    {
        try
        {
            return Process.Start(start)!;
        }
        catch (Exception error) when (error is Win32Exception or InvalidOperationException)
        {
            throw new InputException(
                start.FileName == Node
                    ? "npm's solc needs Node.js, and 'node' is not on the PATH. Install it from https://nodejs.org, or name a native solc with --solc (in MSBuild, SolcPath)."
                    : $"the compiler {Printable.Quote(start.FileName)} cannot be started. Check its path, and that it is executable.",
                error);
        }
    }

    [GeneratedRegex(@"\d+\.\d+\.\d+")]
    private static partial Regex VersionNumber();

    [GeneratedRegex("\"version\"\\s*:\\s*\"[^\"]*")]
    private static partial Regex VersionField();
}
