using System.Text.RegularExpressions;

namespace LendEmu.Solidity;

/// <param name="Name">What solc calls it: a path relative to the root, or to node_modules.</param>
/// <param name="Path">Where it is on this machine.</param>
/// <param name="Text">Its content.</param>
internal sealed record SourceFile(string Name, string Path, string Text);

/// <summary>The files to compile and all that they import. Following imports here lets a build be checked without starting solc.</summary>
internal sealed partial class SourceGraph
{
    private const int MaxBytes = 16 * 1024 * 1024;
    private const int MaxFiles = 20_000;
    private const string RemappingsFile = "remappings.txt";
    private static readonly string[] ProjectFiles = [RemappingsFile, "foundry.toml", "package.json", "node_modules"];

    private readonly Queue<SourceFile> _unread = new();
    private readonly string _remappingsPath;

    public SourceGraph(IReadOnlyList<string> paths, CompilerSettings settings)
    {
        if (settings.Root is not null && !Directory.Exists(settings.Root))
        {
            throw new InputException(settings.Root, null, "no such folder.");
        }

        string shared = Folders.Common(Path.GetDirectoryName(paths[0])!, paths);
        string project = Path.GetFullPath(settings.Root ?? FindProject(shared));
        Root = Folders.Common(project, paths);
        SearchFolders = [.. Folders.Upward(shared).Union(Folders.Upward(project)).Union(Folders.Upward(Environment.CurrentDirectory))];
        _remappingsPath = Path.Combine(project, RemappingsFile);
        Remappings = [.. (File.Exists(_remappingsPath) ? Remapping.ReadFile(_remappingsPath) : [])
            .Concat(settings.Remappings.Select(text => Remapping.Parse(text)))
            .Select(rule => rule.Rebased(project, Root))];
        Targets = [.. paths.Select(path => Add(Folders.Relative(Root, path), path).Name).Order(StringComparer.Ordinal)];
        while (_unread.TryDequeue(out SourceFile? file))
        {
            foreach (Group import in Tokens().Matches(file.Text).Select(match => match.Groups["path"]).Where(group => group.Success))
            {
                Follow(file, import);
            }
        }
    }

    public string Root { get; }

    /// <summary>Where to look for node_modules, nearest first.</summary>
    public IReadOnlyList<string> SearchFolders { get; }

    public IReadOnlyList<Remapping> Remappings { get; }

    /// <summary>The names of the files that were asked for.</summary>
    public IReadOnlyList<string> Targets { get; }

    public SortedDictionary<string, SourceFile> Files { get; } = new(StringComparer.Ordinal);

    public List<Diagnostic> Errors { get; } = [];

    /// <summary>Every file whose change calls for a new build.</summary>
    public IEnumerable<string> Inputs => Files.Values.Select(file => file.Path).Append(_remappingsPath).Where(File.Exists);

    private static string FindProject(string shared) =>
        Folders.Upward(shared).FirstOrDefault(folder => ProjectFiles.Any(name => Path.Exists(Path.Combine(folder, name))))
            ?? (Folders.Contains(Environment.CurrentDirectory, shared) ? Environment.CurrentDirectory : shared);

    /// <summary>solc's rule for a relative import, in which a step above the root is dropped.</summary>
    private static string Join(string importer, string import)
    {
        List<string> segments = [.. importer.Split('/').SkipLast(1)];
        foreach (string segment in import.Split('/').Where(segment => segment is not ("" or ".")))
        {
            if (segment != "..")
            {
                segments.Add(segment);
            }
            else if (segments.Count > 0)
            {
                segments.RemoveAt(segments.Count - 1);
            }
        }

        return string.Join('/', segments);
    }

    // Comments and strings are matched only to step over them.
    [GeneratedRegex("""//[^\n]*|/\*[\s\S]*?\*/|"(?:\\[\s\S]|[^"\\\n])*"|'(?:\\[\s\S]|[^'\\\n])*'|(?<![\w$])import(?![\w$])(?>//[^\n]*|/\*[\s\S]*?\*/|[^"';])*(?:"(?<path>[^"\n\0]+)"|'(?<path>[^'\n\0]+)')""")]
    private static partial Regex Tokens();

    private void Follow(SourceFile importer, Group import)
    {
        string folder = Path.GetDirectoryName(importer.Path)!;
        bool isRelative = import.Value.Split('/')[0] is "." or "..";
        string direct = isRelative ? Join(importer.Name, import.Value) : import.Value, name = Remapping.Apply(Remappings, importer.Name, direct);
        IEnumerable<string> candidates = isRelative && name == direct
            ? [Path.Combine(folder, import.Value)]
            : Folders.Upward(folder).Union(SearchFolders).Select(parent => Path.Combine(parent, "node_modules", name)).Prepend(Path.Combine(Root, name));
        string? path = candidates.Select(Path.GetFullPath).FirstOrDefault(File.Exists);
        if (path is null && name == ConsoleLibrary.ImportName)
        {
            Files[name] = ConsoleLibrary.Source;
        }
        else if (path is null)
        {
            string advice = isRelative ? "" : " Install its npm package, or add a remapping.";
            Fail($"The import {Printable.Quote(import.Value)}{(name == direct ? "" : $", remapped to {Printable.Quote(name)},")} was not found.{advice}");
        }
        else if (Add(name, path) is { } known && known.Path != path && known.Text != TextFile.Read(path, MaxBytes))
        {
            Fail($"Both {known.Path} and {path} are imported as {Printable.Quote(name)}. Tell them apart with a remapping, or name a root that holds both.");
        }

        void Fail(string message) => Errors.Add(Diagnostic.At(importer, import.Index - 1, true, "SOL6275", message));
    }

    private SourceFile Add(string name, string path)
    {
        if (!Files.TryGetValue(name, out SourceFile? file))
        {
            Files[name] = file = Files.Count < MaxFiles
                ? new(name, path, TextFile.Read(path, MaxBytes))
                : throw new InputException(path, null, $"the build is over the limit of {MaxFiles} files.");
            _unread.Enqueue(file);
        }

        return file;
    }
}
