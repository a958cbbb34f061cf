using System.Text.Json.Nodes;
using LendEmu.Cli.Wallet;
using LendEmu.Contracts.Compound;

namespace LendEmu.Cli.Tests;

public class WalletFileTests
{
    private const string SampleKey = "0x59c6995e998f97a5a0044966f0945389dc9e86dae88c7a8412f4603b6b78690d";

    private static readonly string Sample = Repository.PathOf("tests/LendEmu.Cli.Tests/formats/wallet-1.json");

    [Test]
    public async Task Init_makes_a_private_file_whose_key_store_ethers_opens_and_never_overwrites_it()
    {
        using var folder = new TempFolder();
        string path = folder.PathOf("new/wallet.json");
        string[] init = ["wallet", "init", "--wallet", path, "--password-file", folder.Write("password", "correct horse\n"), "--json"];

        string address = (string)JsonNode.Parse((await Tool.RunAsync(init)).EnsureSuccess().Output)["address"];

        string written = File.ReadAllText(path);
        const string Decrypt = "console.log(require(process.argv[1]).Wallet.fromEncryptedJsonSync(JSON.stringify(require(process.argv[2]).keyStore), 'correct horse').address)";
        Assert.That(Command.Run("node", ["-e", Decrypt, NodePackages.PathOf("ethers"), path]).EnsureSuccess().Output.Trim(), Is.EqualTo(address));
        Assert.That(OperatingSystem.IsWindows() || File.GetUnixFileMode(path) == (UnixFileMode.UserRead | UnixFileMode.UserWrite));
        Assert.That(await Tool.RunAsync(init), Has.Property("ExitCode").EqualTo(2).And.Property("Error").Contains("never overwritten"));
        Assert.That(File.ReadAllText(path), Is.EqualTo(written));
    }

    [TestCase("0x0000000000000000000000000000000000000000000000000000000000000000")]
    [TestCase("0xffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff")]
    [TestCase("0x59c6995e998f97a5a0044966f0945389dc9e86dae88c7a8412f4603b6b78690")]
    public async Task A_bad_key_is_refused_without_being_shown(string key)
    {
        using var folder = new TempFolder();
        var result = await Tool.RunAsync("wallet", "init", "--wallet", folder.PathOf("wallet.json"), "--key-file", folder.Write("key", key));
        Assert.That(result.Error, Does.Contain("not a private key").And.Not.Contain(key[..20]));
        Assert.That(folder.PathOf("wallet.json"), Does.Not.Exist);
    }

    [Test]
    public void A_wallet_of_version_1_opens_whole()
    {
        using var chain = new DevChain();
        var wallet = WalletFile.Load(Sample);
        Assert.That(wallet.Unlock("sample"), Is.EqualTo(Bytes32.Parse(SampleKey)));
        Assert.That(wallet.ComptrollerOn(1), Is.EqualTo(Address.Parse("0x3d9819210A31b4961b30EF54bE2aeD79B9c9Cd3B")));
        Assert.That(wallet.GasLimitOf(1, new CErc20(chain, Address.Parse("0x5d3a536E4D6DbD6114cc1Ead35777bAB948E3643")).Mint(1)), Is.EqualTo(212_345));
    }

    [TestCase("\"version\": 1,", "\"version\": 2,", "the wallet has version 2")]
    [TestCase("212345", "\"much\"", "gasLimits")]
    [TestCase("\"format\"", "format", "wallet.json:2: this is not valid JSON")]
    [TestCase("\"crypto\"", "\"crypt\"", "the key store is damaged")]
    [TestCase("131072", "1073741824", "over the limit")]
    public void A_damaged_wallet_is_refused(string good, string bad, string message)
    {
        using var folder = new TempFolder();
        string path = folder.Write("wallet.json", File.ReadAllText(Sample).Replace(good, bad, StringComparison.Ordinal));
        Assert.That(() => WalletFile.Load(path).Unlock("sample"), Throws.TypeOf<InputException>().With.Message.Contains(message));
    }
}
