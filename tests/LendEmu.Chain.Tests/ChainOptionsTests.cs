using System.Net.Http.Json;
using System.Text.Json;
using LendEmu.Evm;

namespace LendEmu.Chain.Tests;

public class ChainOptionsTests
{
    [TestCase(DevAccounts.WellKnownMnemonic)]
    [TestCase("abandon abandon abandon abandon abandon abandon abandon abandon abandon abandon abandon about")]
    public async Task Accounts_are_the_ones_that_anvil_funds_and_their_keys_fit(string mnemonic)
    {
        await using Anvil anvil = await Anvil.StartAsync("--accounts", "12", "--mnemonic", mnemonic);
        using var http = new HttpClient();
        using HttpResponseMessage response = await http.PostAsJsonAsync(anvil.Url, new { jsonrpc = "2.0", id = 1, method = "eth_accounts" });
        List<Address> expected = (await response.Content.ReadFromJsonAsync<JsonElement>()).OptionalList("result", JsonFields.AsAddress);
        using var chain = new DevChain(new() { Mnemonic = mnemonic, AccountCount = 12 });

        Assert.That(chain.Accounts, Is.EqualTo(expected));
        Assert.That(chain.Accounts.Select(account => Secp256k1Signatures.AddressOf(chain.GetPrivateKey(account))), Is.EqualTo(expected));
    }

    [Test]
    public void Osaka_is_the_default_with_its_gas_cap()
    {
        const string CountLeadingZeros = "60011e5f5260205ff3";
        using DevChain osaka = new(), prague = new(new() { Hardfork = Hardfork.Prague }), uncapped = new(new() { EnforceTransactionGasCap = false });
        var large = new TransactionRequest { To = Address.Zero, Gas = (1 << 24) + 1 };

        Assert.That(osaka.Run(CountLeadingZeros).Output.ToWord(), Is.EqualTo(255));
        Assert.That(prague.Run(CountLeadingZeros).Status, Is.EqualTo(ExecutionStatus.InvalidOpcode));
        Assert.That(() => osaka.Send(large), Throws.TypeOf<InvalidTransactionException>().With.Message.Contains("16777216"));
        Assert.That(new[] { osaka.Call(large).Succeeded, prague.Send(large).Succeeded, uncapped.Send(large).Succeeded }, Is.All.True);
    }

    [Test]
    public void Nethereum_defaults_to_its_newest_fork_and_refuses_those_it_lacks()
    {
        var options = new ChainOptions { Engine = EngineKind.Nethereum };
        Assert.That(options.Hardfork, Is.EqualTo(Hardfork.Prague));
        Assert.That(() => new DevChain(options with { Hardfork = Hardfork.Osaka }), Throws.TypeOf<InputException>().With.Message.Contains("Cancun and Prague"));
    }

    [Test]
    public void Every_fork_mines_a_transfer([Values] Hardfork fork)
    {
        using var chain = new DevChain(new() { Hardfork = fork });
        chain.Send(new() { From = chain.Accounts[0], To = Address.FromWord(0xB0B), Value = 3 });
        Assert.That(chain.GetBalance(Address.FromWord(0xB0B)), Is.EqualTo(3));
    }
}
