using System.Text;

namespace LendEmu.Solidity.Tests;

public class ArtifactTests
{
    private const string Abi = "[{'type':'function','name':'f','inputs':[{'name':'a','type':'uint'}],'constant':true}]";
    private const string Code = "0x73__$0123456789abcdef0123456789abcdef01$__00";
    private const string Links = "{'src/M.sol':{'M':[{'start':1,'length':20}]}}";
    private const string Docs = "'userdoc':{'methods':{'f(uint256)':{'notice':'Does it.'}}}";

    [TestCase($"{{'_format':'hh-sol-artifact-1','contractName':'Pool','abi':{Abi},'bytecode':'{Code}','linkReferences':{Links}}}", "src/M.sol:M", null)]
    [TestCase($"{{'abi':{Abi},'bytecode':{{'object':'{Code}','linkReferences':{Links}}},'metadata':{{'output':{{{Docs}}},'settings':{{'compilationTarget':{{'P.sol':'Pool'}}}}}}}}", "src/M.sol:M", "Does it.")]
    [TestCase($"{{'address':'0x01','abi':{Abi},'bytecode':'{Code}','metadata':'{{}}',{Docs}}}", "$0123456789abcdef0123456789abcdef01$", "Does it.")]
    public void Reads_hardhat_foundry_and_hardhat_deploy(string json, string library, string? notice)
    {
        Artifact artifact = Wrappers.Read(json, "Pool.json");

        Assert.That((artifact.Abi.Name, artifact.Abi.Functions[0].Signature, artifact.Abi.Functions[0].IsReadOnly), Is.EqualTo(("Pool", "f(uint256)", true)));
        Assert.That(artifact.Bytecode.ToString(), Is.EqualTo($"0x73{new string('0', 42)}"));
        Assert.That(artifact.Links[library], Is.EqualTo([1]));
        Assert.That(artifact.Docs.Of(artifact.Abi.Functions[0]).Notice, Is.EqualTo(notice));
    }

    [Test]
    public void An_abi_as_powershell_saves_it_gives_the_same_code()
    {
        using var folder = new TempFolder();
        File.WriteAllText(folder.PathOf("Sample.abi.json"), $"// saved\r\n{Abi.Replace('\'', '"')}\r\n", Encoding.Unicode);

        Assert.That(WrapperGenerator.Generate([ArtifactReader.Read(folder.PathOf("Sample.abi.json"))], "Test")["Sample.g.cs"], Is.EqualTo(Wrappers.Generate(Abi)));
    }

    [TestCase("", "Sample.json: the file is empty")]
    [TestCase("[\n{'name':", "Sample.json:2: this is not JSON")]
    [TestCase("{'name':'package'}", "expected an ABI")]
    [TestCase("[\n{'name':'f'},\n{'name':'g','inputs':[{'type':'uint7'}]}]", "Sample.json:3: ABI entry 2 ('g'): 'uint7' is not an ABI type")]
    [TestCase("[{'name':'g','inputs':[{'type':'tuple'}]}]", "needs 'components'")]
    [TestCase("[{'name':'g','inputs':7}]", "'inputs' must be a list")]
    [TestCase("['function f()']", "must be a JSON object")]
    [TestCase("[{'name':'\\ud800'}]", "surrogate")]
    [TestCase("{'abi':[],'bytecode':'0x123'}", "hex digits")]
    [TestCase($"{{'abi':[],'bytecode':'0x00','linkReferences':{Links}}}", "outside the bytecode")]
    [TestCase("{'format':'lendemu-artifact','version':2,'abi':[]}", "format version 2")]
    [TestCase("{'format':'lendemu-artifact','version':'1','abi':[]}", "'version' is not a whole number")]
    public void A_bad_file_is_refused_with_its_place_and_cause(string json, string message) =>
        Assert.That(() => Wrappers.Read(json), Throws.TypeOf<InputException>().With.Message.Contains(message));

    [Test]
    public void An_artifact_of_format_1_opens()
    {
        Artifact artifact = ArtifactReader.Read(Repository.PathOf("tests/LendEmu.Solidity.Tests/formats/artifact-1.json"));

        Assert.That((artifact.FullName, artifact.Abi.Functions.Single().Signature), Is.EqualTo(("contracts/Linked.sol:Linked", "eightTimes(uint256)")));
        Assert.That(artifact.Links.Keys, Is.EqualTo(["contracts/Linked.sol:Doubling", "contracts/Linked.sol:Quadrupling"]));
    }
}
