using System.Text.Json;
using System.Text.Json.Nodes;
using LendEmu.Chain;
using LendEmu.Evm;
using LendEmu.Protocols;
using static LendEmu.Chain.JsonWriting;

namespace LendEmu.Cli.Node;

/// <summary>What a node says of itself at the start, in the layout that scripts know from anvil.</summary>
internal static class NodeBanner
{
    private const string DerivationPath = "m/44'/60'/0'/0/";

    public static IEnumerable<string> Lines(DevNode node, NodeSettings settings)
    {
        DevChain chain = node.Chain;
        BlockContext next = chain.Head.NextContext();
        return
        [
            .. Section("Available Accounts", chain.Accounts.Select((account, index) => $"({index}) {account} ({chain.GetBalance(account) / UInt256.Pow10(18)} ETH)")),
            .. Section("Private Keys", chain.Accounts.Select((account, index) => $"({index}) {node.KeyOf(account)}")),
            .. Section("Wallet", [$"Mnemonic:          {Printable.Escape(chain.Options.Mnemonic)}", $"Derivation path:   {DerivationPath}"]),
            .. Section("Fork", chain.Head.History.Upstream is { } upstream ? [$"{upstream.Point}, from {(object?)upstream.Endpoint ?? "the cache"}"] : []),
            .. Section("Chain", [$"Chain ID:          {next.ChainId}", $"Hardfork:          {next.Rules.Fork}", $"Base fee:          {next.BaseFee}", $"Gas limit:         {next.GasLimit}"]),
            .. Section($"{settings.Protocol}, written to {Printable.Escape(settings.ManifestPath ?? DeploymentManifest.PathFor(chain.ChainId))}", settings.Protocol is null ? [] : Contracts(node.Deployment!.Value)),
        ];
    }

    public static JsonObject Config(DevNode node)
    {
        DevChain chain = node.Chain;
        return new()
        {
            ["available_accounts"] = Array(chain.Accounts, account => account.ToHex()),
            ["private_keys"] = Array(chain.Accounts, account => $"{node.KeyOf(account)}"),
            ["wallet"] = new JsonObject { ["mnemonic"] = chain.Options.Mnemonic, ["derivation_path"] = DerivationPath },
            ["base_fee"] = $"{node.NextBaseFee}",
            ["gas_price"] = $"{node.NextBaseFee + node.SuggestedTip}",
            ["gas_limit"] = $"{chain.Options.GasLimit}",
            ["genesis_timestamp"] = $"{chain.Options.Timestamp}",
        };
    }

    private static IEnumerable<string> Contracts(JsonElement manifest) =>
        manifest.Optional("contracts")?.Members().Select(contract => Printable.Escape($"{contract.Value} {contract.Name}")) ?? [];

    private static IEnumerable<string> Section(string title, IEnumerable<string> lines) => lines.ToList() is [_, ..] body ? [title, "==================", .. body, ""] : [];
}
