using System.Security.Cryptography;
using System.Text.Json;
using System.Text.Json.Nodes;
using LendEmu.Chain;
using LendEmu.Evm;
using Nethereum.KeyStore;
using Nethereum.KeyStore.Crypto;
using Nethereum.KeyStore.Model;
using static LendEmu.Chain.JsonFields;

namespace LendEmu.Cli.Wallet;

/// <summary>An encrypted key, and for each chain the Comptroller and the gas limits that were learnt.</summary>
internal sealed class WalletFile
{
    private const string Format = "lendemu-wallet";
    private const int Version = 1;
    private const int MaxBytes = 1024 * 1024;
    private const long MaxScryptBytes = 1L << 30;

    private static readonly JsonSerializerOptions Indented = new() { WriteIndented = true, NewLine = "\n" };

    private readonly string _path;
    private JsonObject _json;

    private WalletFile(string path, JsonObject json) => (_path, _json) = (path, json);

    public Address Address => Address.Parse((string)_json["address"]!);

    public static Bytes32 NewKey() => ParseKey(RandomNumberGenerator.GetHexString(64)) ?? NewKey();

    /// <summary>Null unless it is 32 bytes of hex that make a key on the curve.</summary>
    public static Bytes32? ParseKey(string hex) =>
        Bytes32.TryParse(hex.Trim(), out Bytes32 key) && !key.ToWord().IsZero && key.ToWord() < DevAccounts.CurveOrder ? key : null;

    public static void RequireAbsent(string path)
    {
        if (Path.Exists(path))
        {
            throw new InputException(path, null, "it exists already, and a wallet is never overwritten. Name another file with --wallet.");
        }
    }

    public static WalletFile Create(string path, Bytes32 key, string password)
    {
        // Nethereum's default has r = 1 with an N that RFC 7914 forbids, which other tools refuse to open.
        var cost = new ScryptParams { Dklen = 32, N = 1 << 17, R = 8, P = 1 };
        var address = Secp256k1Signatures.AddressOf(key);
        string keyStore = new KeyStoreScryptService().EncryptAndGenerateKeyStoreAsJson(password, key.ToArray(), address.ToHex()[2..], cost);
        var json = new JsonObject { ["format"] = Format, ["version"] = Version, ["address"] = address.ToString(), ["keyStore"] = JsonNode.Parse(keyStore), ["chains"] = new JsonObject() };
        TextFile.WriteSecret(path, json.ToJsonString(Indented) + "\n", overwrite: false);
        return new(path, json);
    }

    public static WalletFile Load(string path) =>
        Path.Exists(path) ? new(path, Read(path)) : throw new InputException(path, null, "there is no wallet. Make one with 'lendemu wallet init'.");

    public Bytes32 Unlock(string password)
    {
        JsonNode store = _json["keyStore"]!;
        Bytes32? key;
        try
        {
            if (store["crypto"]?["kdfparams"] is { } cost && (Int128)128 * ((long?)cost["n"] ?? 0) * ((int?)cost["r"] ?? 0) * ((int?)cost["p"] ?? 0) > MaxScryptBytes)
            {
                throw new InputException(_path, null, "the key store's scrypt settings are over the limit of 1 GiB.");
            }

            key = ParseKey(Convert.ToHexString(new KeyStoreService().DecryptKeyStoreFromJson(password, store.ToJsonString())));
        }
        catch (DecryptionException)
        {
            throw new InputException(_path, null, "the password is wrong.");
        }
        catch (Exception error) when (error is not InputException)
        {
            // Nethereum reports a malformed key store with whatever exception it runs into.
            throw new InputException(_path, null, $"the key store is damaged: {Printable.Escape(error.Message)}", error);
        }

        return key is { } valid && Secp256k1Signatures.AddressOf(valid) == Address ? valid : throw new InputException(_path, null, $"the key is not that of {Address}.");
    }

    public Address? ComptrollerOn(ulong chainId) => (string?)_json["chains"]?[$"{chainId}"]?["comptroller"] is { } address ? Address.Parse(address) : null;

    public void SetComptroller(ulong chainId, Address comptroller) => Update(chainId, chain => chain["comptroller"] = comptroller.ToString());

    public long? GasLimitOf(ulong chainId, ContractCall call) => (long?)_json["chains"]?[$"{chainId}"]?["gasLimits"]?[KeyOf(call)];

    public void SetGasLimit(ulong chainId, ContractCall call, long gas) => Update(chainId, chain => (chain["gasLimits"] ??= new JsonObject())[KeyOf(call)] = gas);

    private static string KeyOf(ContractCall call) => $"{call.Target.ToHex()} {call.Function?.Name}";

    private static JsonObject Read(string path)
    {
        try
        {
            var json = JsonElement.Parse(TextFile.Read(path, MaxBytes), new() { AllowDuplicateProperties = false });
            if (json.OptionalText("format") != Format)
            {
                throw new FormatException($"this is not a {Format} file.");
            }

            if (json.Field("version", AsUInt64) is not Version and var version)
            {
                throw new FormatException($"the wallet has version {version}, and this LendEmu reads version {Version}.");
            }

            _ = (json.Field("address", AsAddress), json.Field("keyStore", store => store.Members()));
            foreach (JsonProperty chain in json.Field("chains", chains => chains.Members()))
            {
                _ = chain.Value.Optional("comptroller", AsAddress);
                if (chain.Value.Optional("gasLimits")?.Members().Any(limit => limit.Value.ValueKind != JsonValueKind.Number || !limit.Value.TryGetInt32(out int gas) || gas < GasCosts.Transaction) == true)
                {
                    throw new FormatException($"gasLimits: each must be a whole number, at least {GasCosts.Transaction}.");
                }
            }

            return JsonObject.Create(json)!;
        }
        catch (Exception error) when (error is JsonException or FormatException)
        {
            throw new InputException(path, (error as JsonException)?.LineNumber + 1, error is JsonException ? "this is not valid JSON." : error.Message, error);
        }
    }

    /// <summary>Reads the file again first, since another run may have written it during a long wait.</summary>
    private void Update(ulong chainId, Action<JsonNode> change)
    {
        JsonObject json = Read(_path);
        change(json["chains"]![$"{chainId}"] ??= new JsonObject());
        TextFile.WriteSecret(_path, json.ToJsonString(Indented) + "\n", overwrite: true);
        _json = json;
    }
}
