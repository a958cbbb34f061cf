using System.Text.Json;
using LendEmu.Contracts;
using LendEmu.Protocols;

namespace LendEmu.Testing;

/// <summary>The JSON file that Venus's governance portal imports.</summary>
public static class VipFile
{
    private const int MaxBytes = 4 * 1024 * 1024;

    private static readonly string[] Texts = ["title", "description", "forDescription", "againstDescription", "abstainDescription"];

    /// <summary>Reads a file for a Venus pool of either kind. An address may also be given as one of the deployment's names.</summary>
    /// <exception cref="InputException">The file is malformed.</exception>
    public static async Task<Vip> LoadAsync(string path, ILendingProtocol pool)
    {
        ArgumentNullException.ThrowIfNull(pool);
        Connection chain = pool.Contracts.Values.First().Connection;
        return Read(await ScenarioContext.CreateAsync(chain, pool, new Dictionary<string, Address>(), (await chain.GetAccountsAsync().ConfigureAwait(false)).ElementAtOrDefault(0)).ConfigureAwait(false), Open(path));
    }

    /// <summary>Checks what needs no deployment.</summary>
    internal static Field Open(string path)
    {
        Field file = YamlReader.Read(TextFile.Read(path, MaxBytes), path);
        _ = file.Entries ?? throw file.Expected("a VIP's JSON object");
        Field meta = file.Get("meta");
        _ = Texts.Select(meta.Get).FirstOrDefault(text => text.Text is null) is { } other ? throw other.Expected("text") : RouteOf(file);
        int count = ListOf(file, "signatures").Count;
        foreach (string key in (string[])["targets", "params", .. ((string[])["values", "dstChainIds"]).Where(optional => file.Find(optional) is not null)])
        {
            _ = ListOf(file, key).Count == count ? key : throw file.Get(key).Error($"there are {count} signatures and {ListOf(file, key).Count} {key}.");
        }

        return count > 0 ? file : throw file.Get("signatures").Error("a VIP needs at least one action.");
    }

    internal static Vip Read(ScenarioContext home, Field file) => new([.. ListOf(file, "signatures").Select((signature, index) =>
    {
        ScenarioContext context = file.Find("dstChainIds")?.Items![index] is { } id && id.AsInteger(0, ushort.MaxValue) is not (0 or VenusRemote.HomeId) and var remote
            ? home.Remotes.GetValueOrDefault((ushort)remote) ?? throw id.Error($"the deployment has no remote chain {remote}.")
            : home;
        Field target = ListOf(file, "targets")[index], arguments = ListOf(file, "params")[index];
        Field call = signature with { Text = null, Entries = Field.Map(("contract", target), ("function", signature), ("args", arguments)).Entries };
        return CallSteps.ReadCall(context, call).WithValue(file.Find("values")?.Items![index] is { } wei ? (UInt256)AbiFields.Read(context, wei, AbiType.Parse("uint256")) : 0);
    })])
    {
        Route = RouteOf(file),
        Description = JsonSerializer.Serialize(file.Get("meta").AsMap().ToDictionary(entry => entry.Key.AsText(), entry => entry.Value.Text ?? entry.Value.ToString())),
    };

    private static VenusRoute RouteOf(Field file) => (VenusRoute)file.Get("type").AsInteger(0, (int)VenusRoute.Critical);

    private static IReadOnlyList<Field> ListOf(Field file, string key) => file.Get(key).Items ?? throw file.Get(key).Expected("a list");
}
