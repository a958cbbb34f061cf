using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Nodes;
using LendEmu.Contracts;
using Nethereum.ABI.ABIDeserialisation;

namespace LendEmu.Solidity.Tests;

[Parallelizable]
public class GeneratorTests
{
    private const string Loan = "'type':'tuple','components':[{'name':'who','type':'address'},{'name':'amount','type':'uint256'}]";

    [Test]
    public void Every_shared_abi_compiles_and_sends_the_selectors_that_nethereum_computes()
    {
        string[] paths = Directory.GetFiles(SharedData.PathOf("protocols"), "*.json", SearchOption.AllDirectories);
        Assert.That(paths, Is.Not.Empty);
        Assembly assembly = Wrappers.Compile(paths.SelectMany((path, index) => WrapperGenerator.Generate([ArtifactReader.Read(path)], $"N{index}").Values));

        foreach ((int index, string path) in paths.Index())
        {
            Type wrapper = assembly.GetTypes().Single(type => type.Namespace == $"N{index}" && !type.IsNested);
            Nethereum.ABI.Model.ContractABI theirs = new ABIJsonDeserialiser().DeserialiseContract(File.ReadAllText(path));
            Type[] nested = wrapper.GetNestedTypes();
            Array.ForEach(nested, type => RuntimeHelpers.RunClassConstructor(type.TypeHandle));

            Assert.That(
                Wrappers.CallAll(wrapper).Select(made => made.Call.Data.ToString()[2..10]), Is.EquivalentTo(theirs.Functions.Select(function => function.Sha3Signature).Distinct()), path);
            Assert.That(nested.Count(type => type.GetInterface("IContractEvent`1") is not null), Is.EqualTo(theirs.Events.DistinctBy(source => source.Sha3Signature).Count()), path);
            Assert.That(nested.Count(type => type.GetInterface("IContractError`1") is not null), Is.EqualTo(theirs.Errors.DistinctBy(error => error.Sha3Signature).Count()), path);
        }
    }

    [Test]
    public void Reordering_a_shared_abi_changes_nothing()
    {
        foreach (string path in Directory.GetFiles(SharedData.PathOf("protocols"), "*.json", SearchOption.AllDirectories))
        {
            string[] entries = [.. JsonElement.Parse(File.ReadAllText(path)).EnumerateArray().Select(entry => entry.GetRawText())];
            Assert.That(Wrappers.Generate(List(Enumerable.Reverse(entries))), Is.EqualTo(Wrappers.Generate(List(entries))), path);
        }
    }

    [Test]
    public void Overloads_and_clashes_get_names_that_do_not_depend_on_order()
    {
        (string Signature, string Name)[] expected =
        [
            ("claim()", "Claim"), ("claim(uint256)", "Claim"), ("claim(address)", "Claim"),
            ("set(uint8)", "SetUint8"), ("set(uint256)", "SetUint256"), ("set(address[])", "SetAddressArray"), ("set(address[2])", "SetAddressArray2"),
            ("foo()", "Foo"), ("FOO()", "Foo_"), ("_foo()", "Foo__"), ("_setRate()", "SetRate"), ("DOMAIN_SEPARATOR()", "DomainSeparator"),
            ("sample()", "Sample_"), ("address()", "Address_"), ("toString()", "ToString_"), ("deploy()", "Deploy_"), ("$()", "Function"),
        ];
        string[] entries = [.. expected.Select(function => function.Signature.Split('(', ')'))
            .Select(parts => $"{{'name':'{parts[0]}','inputs':[{(parts[1].Length == 0 ? "" : $"{{'type':'{parts[1]}'}}")}]}}")];

        Assert.That(Wrappers.CallAll(Wrappers.CompileSample(List(entries))).Select(made => (made.Call.Signature, made.Name)), Is.EquivalentTo(expected));
        Assert.That(Wrappers.Generate(List(Enumerable.Reverse(entries))), Is.EqualTo(Wrappers.Generate(List(entries))));
    }

    [Test]
    public void Any_keyword_or_inherited_member_can_name_anything()
    {
        const BindingFlags All = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static;
        string[] names = [.. Microsoft.CodeAnalysis.CSharp.SyntaxFacts.GetKeywordKinds().Select(Microsoft.CodeAnalysis.CSharp.SyntaxFacts.GetText)
            .Concat(typeof(Contract).GetMembers(All).Concat(typeof(AbiParameter).GetMembers(All)).Select(member => member.Name))
            .Concat("r w x c a chain other read Sample Test LendEmu System Clone ContractAbi ContractCode _ __ 1st".Split(' ')).Distinct()];
        string parameters = List(names.Select(name => $"{{'name':'{name}','type':'uint8[]'}}"));
        string abi = List(names.Select(name => $"{{'name':'{name}'}}")
            .Concat("function event error constructor".Split(' ').Select(kind => $"{{'type':'{kind}','name':'all','inputs':{parameters},'outputs':{parameters}}}"))
            .Concat(names.Select(name => $"{{'name':'get{name}','outputs':[{{'internalType':'struct {name}','type':'tuple','components':[{{'name':'{name}','type':'bool'}}]}}]}}")));

        Assert.That(Wrappers.CallAll(Wrappers.CompileSample($"{{'abi':{abi},'bytecode':'0x00'}}")), Has.Count.EqualTo((2 * names.Length) + 1));
    }

    [TestCase("")]
    [TestCase("'internalType':'struct IPool.Loan',")]
    public void A_struct_is_one_type_in_functions_and_events(string internalType)
    {
        Type wrapper = Wrappers.CompileSample($"[{{'name':'open','inputs':[{{'name':'loan',{internalType}{Loan}}}]}},{{'type':'event','name':'Opened','inputs':[{{'name':'it',{internalType}{Loan}}}]}}]");

        Assert.That(wrapper.GetMethod("Open").GetParameters()[0].ParameterType, Is.EqualTo(wrapper.GetNestedType("Loan")));
        Assert.That(wrapper.GetNestedType("OpenedEvent").GetProperty("It").PropertyType, Is.EqualTo(wrapper.GetNestedType("Loan")));
    }

    [Test]
    public void Unnamed_and_namesake_structs_get_usable_types()
    {
        Type wrapper = Wrappers.CompileSample($$"""
            [{'name':'list','outputs':[{'name':'','type':'tuple[]','components':[{'name':'','type':'uint256'},{'name':'',{{Loan}}}]}]},
             {'name':'a','outputs':[{'internalType':'struct A.Data',{{Loan}}}]},
             {'name':'b','outputs':[{'internalType':'struct B.Data','type':'tuple','components':[{'name':'on','type':'bool'}]}]},
             {'name':'terms','outputs':[{'internalType':'struct Terms',{{Loan}}}]}]
            """);

        Assert.That(wrapper.GetNestedTypes().Select(type => type.Name), Is.EquivalentTo(["ListResult", "ListResultItem", "AData", "BData", "TermsStruct"]));
        Assert.That(wrapper.GetNestedType("ListResult").GetProperty("Value2").PropertyType.Name, Is.EqualTo("ListResultItem"));
    }

    [Test]
    public void Events_of_one_signature_are_told_apart_by_what_they_index()
    {
        Type wrapper = Wrappers.CompileSample("[{'type':'event','name':'Sent','inputs':[{'type':'uint256','indexed':true}]},{'type':'event','name':'Sent','inputs':[{'type':'uint256'}]}]");
        var log = new Log(default, [Keccak.Hash("Sent(uint256)"), new((UInt256)7)], default);

        Assert.That(
            wrapper.GetNestedTypes().Select(type => typeof(ReceiptEvents).GetMethod("As").MakeGenericMethod(type).Invoke(null, [log])?.ToString()),
            Is.EquivalentTo([null, "SentEvent_ { Value = 7 }"]));
    }

    [TestCase("\"); } } class Injected { static void M(string s = (\"")]
    [TestCase("x\n} class Injected {")]
    [TestCase("x\u2028} class Injected {\u0085#error no\r")]
    [TestCase("*/ class Injected { } /* \\u0022 \\")]
    [TestCase("</summary><include file='x' path='y'/> & ]]> \0 \uffff \u202e 😀")]
    [TestCase("../../Injected")]
    public void Text_never_becomes_code(string text)
    {
        string quoted = JsonValue.Create(text).ToJsonString(), signature = JsonValue.Create(text.Trim() + "((bool))").ToJsonString();
        string inputs = $"[{{'name':{quoted},'internalType':'struct {quoted[1..]},'type':'tuple','components':[{{'name':{quoted},'type':'bool'}}]}}]";
        string abi = List("function event error".Split(' ').Select(kind => $"{{'type':'{kind}','name':{quoted},'inputs':{inputs},'outputs':{inputs}}}"));
        Artifact artifact = Wrappers.Read($$"""
            {'contractName':{{quoted}},'abi':{{abi}},'bytecode':'{{new string('0', 40)}}','linkReferences':{ {{quoted}}:{ {{quoted}}:[{'start':0}]} },
             'userdoc':{'notice':{{quoted}},'methods':{ {{signature}}:{'notice':{{quoted}} } } },'devdoc':{'details':{{quoted}} } }
            """);
        (string file, string code) = WrapperGenerator.Generate([artifact], "Test").Single();

        Type wrapper = Wrappers.Compile(code).GetTypes().Single(type => type.Namespace == "Test" && !type.IsNested);
        Assert.That(file, Does.Match(@"^\w+\.g\.cs$"));
        Assert.That(wrapper.GetNestedTypes(), Has.Length.EqualTo(3));
        Assert.That(Wrappers.CallAll(wrapper).Single().Call.Signature, Is.EqualTo(text.Trim() + "((bool))"));
    }

    [TestCase("A;class B{}")]
    [TestCase("A..B")]
    [TestCase("A\n")]
    [TestCase("")]
    public void A_bad_namespace_is_refused(string space) => Assert.That(() => WrapperGenerator.Generate([], space), Throws.TypeOf<InputException>());

    [Test]
    public void Contracts_of_one_name_are_merged_if_equal_and_else_named_by_their_place()
    {
        Artifact[] artifacts = [At("v1/Token.sol", "a"), At("v2/Token.sol", "b"), At("v2/copy/Token.sol", "a")];

        Assert.That(WrapperGenerator.Generate(artifacts, "Test").Keys, Is.EqualTo(["V1Token.g.cs", "V2Token.g.cs"]));
        Assert.That(() => WrapperGenerator.Generate([At("Token.sol", "a"), At("Token.sol", "b")], "Test"), Throws.TypeOf<InputException>());

        static Artifact At(string source, string function) => Wrappers.Read($"{{'contractName':'Token','sourceName':'{source}','abi':[{{'name':'{function}'}}]}}");
    }

    private static string List(IEnumerable<string> entries) => $"[{string.Join(',', entries)}]";
}
