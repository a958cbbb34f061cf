using System.Collections.Concurrent;
using System.Text;
using System.Text.Json.Nodes;
using LendEmu.Solidity;
using Nethereum.Util;

namespace LendEmu.Protocols.Tests;

/// <summary>Our contracts on one chain, and the originals at the same addresses on another. Whatever is sent must come out the same on both.</summary>
internal sealed class Twins(DevChain ours, DevChain theirs) : IDisposable
{
    private static readonly ConcurrentDictionary<object, Lazy<DevChain>> Deployments = new();

    public DevChain Theirs => theirs;

    public static Twins Beside(DevChain chain, IEnumerable<(string Ours, string Original)> originals) => new(chain, ChainOf(originals));

    /// <summary>The originals are deployed once for each key, and cloned.</summary>
    public static Twins BesideDeployed(DevChain chain, object key, IEnumerable<(string Ours, string Original)> originals, Func<DevChain, Task> deploy)
    {
        DevChain clone = Deployments.GetOrAdd(key, _ => new(() =>
        {
            DevChain first = ChainOf(originals);
            deploy(first).GetAwaiter().GetResult();
            return first;
        })).Value.Clone();
        Substitute(clone, originals);
        return new(chain, clone);
    }

    public static DevChain ChainOf(params IEnumerable<(string Ours, string Original)> originals)
    {
        var chain = new DevChain();
        Substitute(chain, originals);
        return chain;
    }

    public static void Substitute(DevChain chain, IEnumerable<(string Ours, string Original)> originals) => ((Connection)chain).OtherBuild = code =>
        originals.FirstOrDefault(pair => pair.Ours == code.Abi.Name).Original is { } original
            ? new(code.Abi, Encoding.ASCII.GetBytes(ArtifactReader.Read(Originals.PathOf(original)).Bytecode.ToString()), [])
            : code;

    public T Deploy<T>(Func<DevChain, Deployment<T>> deployment)
        where T : Contract => Both(chain => deployment(chain).SendAsync(chain.Accounts[0]));

    /// <summary>A peer that gives these answers.</summary>
    public ScriptedContract Scripted(params (string Signature, UInt256[] Words)[] answers) => Script(Deploy(chain => ScriptedContract.Deploy(chain)), answers);

    /// <summary>Turns a contract into a faulty one that gives only these answers.</summary>
    public void Replace(Address contract, params (string Signature, UInt256[] Words)[] answers)
    {
        Bytes code = ours.GetCode(Scripted());
        Array.ForEach([ours, theirs], chain => chain.SetCode(contract, code));
        Script(new(ours, contract), answers);
    }

    /// <summary>Guards against comparing a build with itself.</summary>
    public void AssertCodeDiffers(Address contract) => Assert.That(((Connection)ours).GetCodeAsync(contract).Result, Is.Not.EqualTo(((Connection)theirs).GetCodeAsync(contract).Result));

    public T Both<T>(Func<DevChain, Task<T>> action)
    {
        action(theirs).GetAwaiter().GetResult();
        return action(ours).GetAwaiter().GetResult();
    }

    public void Skip(TimeSpan time) => Array.ForEach([ours, theirs], chain => chain.Skip(time));

    /// <summary>Sends a call that must succeed.</summary>
    public Receipt Send(ContractCall call, Address sender) => Try(call, sender) ?? call.By(sender);

    public void Refuses(ContractCall call, Address sender, string reason)
    {
        call.Reverts(sender, reason);
        Try(call, sender);
    }

    public void Refuses<T>(Func<DevChain, Deployment<T>> deployment, string reason)
        where T : Contract => Array.ForEach([ours, theirs], chain => Assert.That(() => deployment(chain).SendAsync(chain.Accounts[0]), NUnit.Reverts.With(reason), chain == ours ? "ours" : "the original"));

    public void Gives<T>(ContractCall<T> call, T expected)
    {
        call.Gives(expected);
        Assert.That(call.Decode(Copy(call).RunAsync(default, BlockTag.Latest).GetAwaiter().GetResult()), Is.EqualTo(expected), () => $"the original's {call}");
    }

    /// <summary>Gives our receipt, or null if both refused alike.</summary>
    public Receipt Try(ContractCall call, Address sender)
    {
        ((Receipt receipt, string outcome), (_, string original)) = (Run(call, sender), Run(Copy(call), sender));
        Assert.That(outcome, Is.EqualTo(original), () => $"{call} from {sender}\n{outcome}\n{original}");
        return receipt;
    }

    /// <summary>Calls each function that the original has, with seeded arguments drawn from these addresses and numbers, and from each sender.</summary>
    public void Sweep(Contract contract, string original, Address[] senders, Address[] addresses, UInt256[] numbers, int rounds, params string[] skipped)
    {
        var random = new Random(TestContext.CurrentContext.CurrentRepeatCount + 1);
        JsonNode[] functions = [.. JsonNode.Parse(File.ReadAllText(Originals.PathOf(original)))["abi"].AsArray()
            .Where(member => (string)member["type"] == "function" && !skipped.Contains((string)member["name"]) && !((string)member["name"]).EndsWith("Ownership", StringComparison.Ordinal)
                && (string)member["name"] != "setAccessControlManager")];
        foreach (JsonNode function in Enumerable.Repeat(functions, rounds).SelectMany(all => all.OrderBy(_ => random.Next())))
        {
            byte[] data = [.. Sha3Keccack.Current.CalculateHash(Encoding.ASCII.GetBytes($"{function["name"]}{Types(function["inputs"])}"))[..4], .. Tuple(Parts(function["inputs"])).Data];
            var call = new ContractCall(contract, contract.Abi.Functions.FirstOrDefault(each => each.Selects(data)), data);
            Try((string)function["stateMutability"] == "payable" ? call.WithValue(Pick(numbers) % (Wad.One * 10)) : call, Pick(senders));
        }

        T Pick<T>(T[] choices) => choices[random.Next(choices.Length)];

        (byte[] Data, bool IsDynamic)[] Parts(JsonNode list) => [.. list.AsArray().Select(each => Draw((string)each["type"], each["components"]))];

        (byte[] Data, bool IsDynamic) Draw(string type, JsonNode components)
        {
            int count = type.EndsWith("[3]", StringComparison.Ordinal) ? 3 : Pick([0, 1, 1, 1, 1, 1, 1, 2]);
            byte[] Items() => Tuple([.. Enumerable.Range(0, count).Select(_ => Draw(type[..type.LastIndexOf('[')], components))]).Data;
            return type switch
            {
                [.., '[', ']'] => ([.. Word(count), .. Items()], true),
                [.., ']'] => (Items(), false),
                "tuple" => Tuple(Parts(components)),
                "string" => Pick(["", "TKN", "BNB", new string('x', 101)]) is var text ? ([.. Word(text.Length), .. Encoding.ASCII.GetBytes(text.PadRight((text.Length + 31) / 32 * 32, '\0'))], true) : default,
                "bytes" => Pick<byte[]>([[], Pick(addresses).ToArray(), [1, 2, 3]]) is var raw ? ([.. Word(raw.Length), .. raw, .. new byte[(32 - raw.Length) % 32]], true) : default,
                "address" => (Word(Pick(addresses).ToWord()), false),
                "bool" => (Word(random.Next(2)), false),
                "uint8" => (Word(Pick([0, 1, 2, random.Next(10)])), false),
                "bytes4" or "bytes32" => (Word(UInt256.Zero), false),
                _ => (Word(type == "uint256" ? Pick(numbers) : Pick(numbers) % 1_000_000_007), false),
            };
        }
    }

    public void Dispose() => theirs.Dispose();

    private static byte[] Word(UInt256 value) => Calls.Words(value).ToArray();

    private static string Types(JsonNode list) =>
        $"({string.Join(',', list.AsArray().Select(each => each["components"] is { } inner ? Types(inner) + ((string)each["type"])[5..] : (string)each["type"]))})";

    private static (byte[] Data, bool IsDynamic) Tuple((byte[] Data, bool IsDynamic)[] parts)
    {
        (List<byte> head, List<byte> tail, int size) = ([], [], parts.Sum(part => part.IsDynamic ? 32 : part.Data.Length));
        foreach ((byte[] data, bool isDynamic) in parts)
        {
            head.AddRange(isDynamic ? Word(size + tail.Count) : data);
            tail.AddRange(isDynamic ? data : []);
        }

        return ([.. head, .. tail], parts.Any(part => part.IsDynamic));
    }

    private static (Receipt Receipt, string Outcome) Run(ContractCall call, Address sender)
    {
        try
        {
            Receipt receipt = call.By(sender);
            return (receipt, string.Join('\n', receipt.Logs.Select(log => $"{log.Address} {string.Join(' ', log.Topics)} {log.Data}").Prepend($"returns {receipt.Output}")));
        }
        catch (ContractRevertException revert)
        {
            return (null, $"reverts {revert.Reason.Data} {Encoding.ASCII.GetString([.. revert.Reason.Data.ToArray().Where(letter => letter is >= 32 and < 127)])}");
        }
    }

    private ScriptedContract Script(ScriptedContract peer, (string Signature, UInt256[] Words)[] answers)
    {
        Array.ForEach(answers, answer => Send(peer.Script(answer.Signature, Calls.Words(answer.Words)), ours.Accounts[0]));
        return peer;
    }

    private ContractCall Copy(ContractCall call) => new ContractCall(call.Contract.On(theirs), call.Function, call.Data).WithValue(call.Value);
}
