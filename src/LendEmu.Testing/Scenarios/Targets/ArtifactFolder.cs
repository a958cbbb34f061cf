using System.Text;
using LendEmu.Contracts;
using LendEmu.Protocols;
using LendEmu.Solidity;

namespace LendEmu.Testing;

/// <summary>Another build of a protocol. A contract that has an artifact of its name here is deployed from that.</summary>
internal sealed class ArtifactFolder(Field place)
{
    private readonly ILookup<string, string> _files = InputFiles.Find([place.AsPath()], ".json")
        .Where(file => !ArtifactReader.IsBookkeeping(file))
        .ToLookup(file => Path.GetFileNameWithoutExtension(file));

    private readonly Dictionary<string, ContractCode?> _read = [];

    /// <summary>Runs a deployment with this build. One that took nothing from it would compare a build with itself, and is refused.</summary>
    public async Task<T> DeployAsync<T>(Connection chain, Func<Task<T>> deploy)
    {
        chain.OtherBuild = Replace;
        try
        {
            T deployed = await deploy().ConfigureAwait(false);
            return _read.Values.Any(code => code is not null)
                ? deployed
                : throw place.Error($"{Printable.Quote(place.Text)} has no artifact of a contract that is deployed: {Printable.Escape(string.Join(", ", _read.Keys))}.");
        }
        finally
        {
            chain.OtherBuild = null;
        }
    }

    private ContractCode Replace(ContractCode ours) => Find(ours.Abi.Name) switch
    {
        null => ours,
        var theirs when theirs.Abi.Constructor.Signature == ours.Abi.Constructor.Signature => theirs,
        var theirs => throw new InputException(
            _files[ours.Abi.Name].First(), null, $"the constructor takes {theirs.Abi.Constructor}, and the protocol deploys it with {ours.Abi.Constructor}."),
    };

    private ContractCode? Find(string name) => _read.TryGetValue(name, out ContractCode? known) ? known : _read[name] = _files[name].ToArray() switch
    {
        [] => null,
        [string file] => ArtifactReader.Read(file) is { Bytecode.IsEmpty: false } artifact
            ? new(artifact.Abi, Encoding.ASCII.GetBytes(artifact.Bytecode.ToString()), [.. artifact.Links.Select(link => Link(link.Key, link.Value))])
            : throw new InputException(file, null, "the artifact has no bytecode."),
        var files => throw place.Error($"two artifacts have one name: {Printable.Escape(files[0])} and {Printable.Escape(files[1])}."),
    };

    private LibraryLink Link(string library, List<int> offsets) =>
        new(library, offsets, () => Find(library.Split(':')[^1]) ?? throw place.Error($"the library {Printable.Quote(library)} has no artifact in {Printable.Quote(place.Text)}."));
}
